import { Scope } from '@rxrepo/data';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Album, Artist, backEnd, ids } from './catalogue.js';

const step = fc.record({
  action: fc.constantFrom('one', 'key', 'shape', 'null', 'newParent', 'add', 'remove', 'newMember'),
  artist: fc.nat(9),
  album: fc.nat(9),
});
const rounds = fc.array(
  fc.record({
    side: fc.constantFrom('album', 'artist'),
    subject: fc.nat(9),
    steps: fc.array(step, { minLength: 1, maxLength: 4 }),
    end: fc.constantFrom('save', 'save', 'optimistic', 'revert'),
    forked: fc.boolean(),
  }),
  { maxLength: 5 },
);

it.each(['nested', 'flat'] as const)(
  'keeps both ends of a relation and a %s server in step',
  async (dialect) => {
    await fc.assert(
      fc.asyncProperty(rounds, async (all) => {
        const { queriers, column } = backEnd(dialect);
        const options = { scope: new Scope({ queriers }) };
        const loaded = await Artist.findAll({}, ['name', { albums: ['title', 'artistId', { artist: [] }] }], options);
        const artists: Artist[] = loaded.result;
        const albums: Album[] = artists.flatMap((artist) => artist.albums!);
        let parents = new Map<Album, Artist | null>(albums.map((album) => [album, album.artist!]));

        for (const { side, subject, steps, end, forked } of all) {
          const wanted = new Map(parents);
          const made: Artist[] = [];
          const main: any = side === 'album' ? albums[subject % albums.length] : artists[subject % artists.length];
          const model = forked ? main.fork() : main;
          for (const { action, ...picks } of steps) {
            const artist = artists[picks.artist % artists.length]!;
            const album = albums[picks.album % albums.length]!;
            if (side === 'album') {
              const parent = action === 'newParent' ? new Artist({ name: 'New', albums: [] }) : artist;
              if (action === 'key') model.artistId = artist.id;
              else model.artist = action === 'shape' ? { id: artist.id } : action === 'null' ? null : parent;
              made[0] = parent;
              wanted.set(main, action === 'null' ? null : parent);
              expect(model.artist).toBe(wanted.get(main));
            } else if (action === 'newMember' || action === 'newParent') {
              model.albums.push({ title: 'New' });
              wanted.set(model.albums.at(-1), main);
            } else if (model.albums.includes(album)) {
              model.albums = model.albums.filter((member: Album) => member !== album);
              wanted.set(album, parents.get(album) === main ? null : parents.get(album)!);
            } else {
              model.albums.push(action === 'shape' ? { id: album.id } : album);
              wanted.set(album, main);
            }
          }
          expect(model.$state.dirty).toBe([...wanted].some(([album, parent]) => parents.get(album) !== parent));
          if (end === 'revert') model.revert();
          else {
            await model.save(undefined, { optimistic: end === 'optimistic' });
            parents = wanted;
            artists.push(...made.filter((artist) => !artist.$state.new && !artists.includes(artist)));
            albums.push(...[...wanted.keys()].filter((album) => !albums.includes(album)));
          }

          const keys = Object.fromEntries([...parents].map(([album, parent]) => [album.id, parent && parent.id]));
          expect(await column(Album, 'artistId')).toEqual(keys);
          for (const album of side === 'album' ? [...albums, model] : albums) {
            expect([album.artistId, album.artist && album.artist.id]).toEqual([keys[album.id], keys[album.id]]);
          }
          for (const artist of side === 'artist' ? [...artists, model] : artists) {
            const members = albums.filter((album) => keys[album.id!] === artist.id);
            expect(ids(artist.albums)!.sort()).toEqual(ids(members)!.sort());
          }
          expect([model, ...artists, ...albums].filter(({ $state }) => $state.dirty)).toEqual([]);
        }
      }),
      { seed: Number(process.env.SEED ?? 20240102), numRuns: Number(process.env.RUNS ?? 80) },
    );
  },
  120_000,
);
