import {
  DecodeError,
  DefinitionError,
  NotFoundError,
  QuerierError,
  UnsupportedError,
  ValidationError,
  defineModel,
  t,
} from '@rxrepo/data';
import type { CrudConfig } from '@rxrepo/querier/crud';
import { describe, expect, it } from 'vitest';
import { Engine, type Row } from './engine.js';
import { Album, Artist, Tag } from './models.js';
import { failure, seeded } from './seed.js';
import { flat, flatConfig } from './servers/flat.js';
import { nested, nestedConfig } from './servers/nested.js';
import { paged } from './servers/paged.js';
import { relay } from './servers/relay.js';

const id = 'a00000';
const load = async ({ options }: Engine) =>
  (await Album.findOne({ id }, ['title', 'linerNotes', 'version'], options))! as Album;
const issuesOf = (album: Album) => album.$state.issues.map(({ path, message }) => [path, message]);

describe.each(Object.entries({ nested, relay, flat, paged }))('on the %s server', (_, serve) => {
  it('an update keeps what another client changed', async () => {
    const store = seeded(1, 40);
    const engine = serve(store);
    const album = await load(engine);
    store.tables.Album[0]!.year = 1999;
    album.linerNotes = 'New';
    await album.save();
    expect(store.tables.Album[0]).toMatchObject({
      title: 'Album 0',
      linerNotes: 'New',
      year: 1999,
      artistId: 'artist',
    });
    expect(store.tables.Album[0]!.tagIds).toHaveLength(40);
    expect(engine.mutations[0]!.operation).toMatch(/^mutation updateAlbum\(/);
  });

  it('a change to a many keeps the members that the client has not seen', async () => {
    const store = seeded(1, 2);
    const { options } = serve(store);
    const album = (await Album.findOne({ id }, [{ tags: ['name'] }], options))!;
    store.tables.Album[0]!.tagIds.push(store.insert('Tag', { id: 'theirs', name: 'Theirs' }).id);
    album.tags!.splice(0, 1, new Tag({ name: 'Mine' }));
    await album.save();
    expect(store.related(store.tables.Album[0]!, 'tags').map(({ name }) => name)).toEqual(['Tag 1', 'Theirs', 'Mine']);
  });

  it('a row that is gone is not found, and its delete matches nothing', async () => {
    const store = seeded(2);
    const engine = serve(store);
    const album = await load(engine);
    store.remove('Album', id);
    album.title = 'New';
    expect(await failure(album.save())).toBeInstanceOf(NotFoundError);
    expect(await Album.deleteAll([id, 'a00001'], engine.options)).toBe(false);
    expect(store.tables.Album).toEqual([]);
  });
});

describe('errors as data', () => {
  it('go on the field and the row that they are about, and end the batch', async () => {
    const store = seeded(0);
    const albums = ['fine', 'taken', 'later'].map((title) => new Album({ title }));
    const error = await failure(Album.saveAll(albums, undefined, relay(store).options));
    expect(error).toBeInstanceOf(QuerierError);
    expect(error).toMatchObject({ kind: 'graphql', issues: [{ path: 'title', source: 'server' }] });
    expect(albums.map(issuesOf)).toEqual([[], [['title', 'Choose another.']], []]);
    expect(albums.map((album) => album.id)).toEqual([store.tables.Album[0]!.id, undefined, undefined]);
  });

  it('lead back from the name of an input', async () => {
    const store = seeded(1);
    store.insert('Artist', { id: 'retired', name: 'Bo' });
    const engine = relay(store);
    const album = await load(engine);
    album.artist = (await Artist.findOne({ id: 'retired' }, ['name'], engine.options)) as Artist;
    await failure(album.save());
    expect(issuesOf(album)).toEqual([['artist', 'Choose another.']]);

    const other = await load(paged(store));
    other.linerNotes = 'rude';
    expect((await failure(other.save())).issues).toMatchObject([{ path: 'linerNotes', code: 'RUDE' }]);
  });

  it('include any member of a union that the config does not know', async () => {
    const error = await failure(new Album({ title: 'throttled' }).save(undefined, relay().options));
    expect(error).toMatchObject({ kind: 'graphql', message: expect.stringContaining('Throttled') });
  });

  it.each(Object.entries({ flat, paged }))(
    'refuse a delete on the %s server, after those before it',
    async (_, serve) => {
      const store = seeded(3);
      store.tables.Album[1]!.title = 'kept';
      const { options } = serve(store);
      const { result } = await Album.findAll({}, ['title'], options);
      expect(
        await failure(
          Album.deleteAll(
            result.map((album) => album.id!),
            options,
          ),
        ),
      ).toBeInstanceOf(QuerierError);
      expect(result.map(({ $state }) => $state.deleted)).toEqual([true, false, false]);
      expect(store.tables.Album).toHaveLength(2);
    },
  );
});

describe('an update', () => {
  it('sends the version that the client saw, and keeps up with it', async () => {
    const store = seeded(1);
    const engine = flat(store);
    const album = await load(engine);
    for (const title of ['Second', 'Third']) await Object.assign(album, { title }).save(['title']);
    store.tables.Album[0]!.version++;
    expect((await failure(Object.assign(album, { title: 'Stale' }).save())).message).toBe('CONFLICT');
    expect(engine.mutations.map(({ variables }) => variables.version)).toEqual([1, 2, 3]);
  });

  it('reads a version that the model lacks', async () => {
    class Slim extends defineModel('Album', { id: t.string(), title: t.string() }) {}
    const store = seeded(1);
    store.tables.Album[0]!.version = 7;
    await Object.assign((await Slim.findOne({ id }, ['title'], flat(store).options))!, { title: 'New' }).save();
    expect(store.tables.Album[0]).toMatchObject({ title: 'New', version: 8 });
  });

  it('does not take a missing target of a link for its own row', async () => {
    const store = seeded(1);
    const engine = nested(store);
    const album = await load(engine);
    album.artist = await new Artist({ name: 'Bo' }).save(undefined, engine.options);
    store.remove('Artist', album.artist.id);
    expect((await failure(album.save())).message).toBe('The artist does not exist.');
  });
});

describe('a write that the server cannot take sends nothing', () => {
  const refused = async (engine: Engine, call: PromiseLike<unknown>, type: unknown = UnsupportedError) => {
    const error = await failure(call);
    expect(error).toBeInstanceOf(type);
    expect(engine.sent).toEqual([]);
    return error.message;
  };

  it('with a field that the input lacks, also in a later row', async () => {
    const engine = nested(undefined, { ...nestedConfig, create: { ...nestedConfig.create, takes: ['title'] } });
    const albums = [new Album({ title: 'a' }), new Album({ title: 'b', year: 1 })];
    expect(await refused(engine, Album.saveAll(albums, undefined, engine.options))).toMatch(
      /^Album\.year: .*create\.takes/,
    );
  });

  it('with a field that no flat argument takes, or without one that is required', async () => {
    class Wide extends defineModel('Tag', { id: t.string(), name: t.string(), color: t.string() }) {}
    const engine = flat();
    expect(await refused(engine, new Wide({ name: 'a', color: 'b' }).save(undefined, engine.options))).toMatch(
      /\$data\.color/,
    );
    expect(await refused(engine, new Wide({}).save(undefined, engine.options), ValidationError)).toMatch(
      /^Tag\.name: /,
    );
  });

  it('without the operation, or a way to write a link', async () => {
    const engine = nested(undefined, { ...nestedConfig, links: false, models: { Album: { delete: false } } });
    expect(await refused(engine, Album.deleteOne(id, engine.options))).toMatch(/cannot delete.*`delete`/);
    const save = new Album({ title: 'a', artist: { id: 'artist' } }).save(undefined, engine.options);
    expect(await refused(engine, save)).toMatch(/^Album\.artist: .*inputs\.artist/);
    const withNew = new Album({ title: 'a', tags: [{ name: 'new' }] }).save(undefined, engine.options);
    expect(await refused(engine, withNew)).toMatch(/^Album\.tags: .*inputs\.tags/);
  });

  it('if the identifier of the new row would stay unknown', async () => {
    const engine = flat(undefined, { ...flatConfig, create: { ...flatConfig.create, id: false, ok: '' } });
    expect(await refused(engine, new Tag({ name: 'a' }).save(undefined, engine.options))).toMatch(/create\.row/);
  });
});

describe('a write whose row cannot be read back', () => {
  it('still counts as written', async () => {
    const store = seeded(0);
    const engine = flat(store);
    engine.before = ({ operation }) => {
      if (operation.startsWith('query')) throw new QuerierError('Offline.', { kind: 'network' });
    };
    const album = new Album({ title: 'a' });
    expect((await failure(album.save(undefined, engine.options))).message).toBe('Offline.');
    await album.save();
    expect(store.tables.Album.map((row) => row.id)).toEqual([album.id]);
  });

  const failing = (type: string) =>
    new Engine(
      `type Tag { id: ID! name: ${type} } type Query { tag: Tag } type Mutation { add(name: String): Tag }`,
      { add: { id: 'new', name: () => new Error('No access.') } },
      { create: { field: 'add', args: { 'name: String': '$data.name' } } },
    );

  it('keeps the identifier beside a field that failed', async () => {
    const tag = new Tag({ name: 'a' });
    expect((await failure(tag.save(undefined, failing('String').options))).message).toBe('No access.');
    expect(tag.id).toBe('new');
  });

  it('says that the row was created if the failure took the identifier with it', async () => {
    const error = await failure(new Tag({ name: 'a' }).save(undefined, failing('String!').options));
    expect(error).toBeInstanceOf(DecodeError);
    expect(error).toMatchObject({
      message: expect.stringContaining('created the row'),
      cause: { message: 'No access.' },
    });
  });
});

describe('a row with a composite key and a key column', () => {
  class Track extends defineModel(
    'Track',
    {
      disc: t.int(),
      number: t.int(),
      slug: t.string(),
      artistId: t.string(),
      artist: t.one(() => Artist, { key: 'artistId' }),
    },
    { identifier: ['disc', 'number'] },
  ) {}
  const sdl = `
    scalar JSON type Artist { id: ID! name: String }
    type Track { disc: Int number: Int slug: String artistId: ID artist: Artist }
    type Columns { disc: Int number: Int slug: String artistId: ID }
    type Query { track(key: JSON, slug: String): Track }
    type Mutation { updateTracks(where: JSON, set: JSON): [Columns!]! deleteTrack(disc: Int, number: Int): Int! }`;
  const row = { disc: 1, number: 2, slug: 'two', artistId: 'artist', artist: { id: 'artist', name: 'Ada' } };
  const root = {
    track: ({ slug = 'two' }: Row) => (slug === 'two' ? row : new Error('No track matches.')),
    updateTracks: [row],
    deleteTrack: 1,
  };
  const config = {
    find: { field: 'track', args: { 'key: JSON': '$id', 'slug: String': '$by.slug' } },
    update: { field: 'updateTracks', args: { 'where: JSON': '$id', 'set: JSON': '$data' }, flat: true },
    delete: { field: 'deleteTrack', args: { 'disc: Int': '$id.disc', 'number: Int': '$id.number' } },
    missing: { message: '^no <name> matches' },
    models: {
      Track: {
        inputs: {
          '*': { set: { '<field>': { set: '$value' } } },
          artistId: { set: { artist: { connect: '$value' } } },
        },
      },
    },
  } satisfies CrudConfig;
  const key = { disc: 1, number: 2 };

  it('is found by its key or another unique field', async () => {
    const { options, sent } = new Engine(sdl, root, config);
    expect((await Track.findOne(key, ['slug'], options))!.slug).toBe('two');
    expect(await Track.findOne({ slug: 'three' }, ['slug'], options)).toBeNull();
    expect(sent.map(({ variables }) => variables)).toEqual([{ key }, { slug: 'three' }]);
  });

  it('is written in the spelling of its input, and read again for its relations', async () => {
    const { options, sent } = new Engine(sdl, root, config);
    const track = Object.assign((await Track.findOne(key, ['disc'], options))!, {
      slug: 'two',
      artistId: 'artist',
    }) as Track;
    await track.save([{ artist: ['name'] }]);
    expect(sent[1]!.variables).toEqual({ where: key, set: { slug: { set: 'two' }, artist: { connect: 'artist' } } });
    expect(track.artist!.name).toBe('Ada');
    expect(await Track.deleteOne([1, 2], options)).toBe(true);
    expect(sent.at(-1)!.variables).toEqual(key);
  });

  it('is never addressed by part of its key', async () => {
    const { options, sent } = new Engine(sdl, root, {
      ...config,
      delete: { field: 'deleteTrack', args: { 'disc: Int': '$id.disc' } },
    });
    const error = await failure(Track.deleteOne([1, 2], options));
    expect(error).toBeInstanceOf(DefinitionError);
    expect([error.message, sent]).toEqual([expect.stringMatching(/delete\.args .*\$id\.number/), []]);
  });
});
