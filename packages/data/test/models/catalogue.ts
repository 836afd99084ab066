import { defineModel, t, type Model } from '@rxrepo/data';
import { ProviderQuerier } from '@rxrepo/querier';
import { Server } from './support.js';

export class Artist extends defineModel('Artist', {
  id: t.int(),
  name: t.string({ required: true }),
  albums: t.many<Album>(() => Album, { inverse: 'artist' }),
  bestId: t.int(),
  best: t.one<Album>(() => Album, { key: 'bestId' }),
}) {}

export class Album extends defineModel('Album', {
  id: t.int(),
  title: t.string({ required: true }),
  artistId: t.int(),
  artist: t.one<Artist>(() => Artist, { key: 'artistId' }),
  tracks: t.many<Track>(() => Track, { inverse: 'album', cascade: true }),
}) {}

export class Track extends defineModel('Track', {
  id: t.int(),
  name: t.string({ required: true }),
  albumId: t.int(),
  album: t.one<Album>(() => Album, { key: 'albumId' }),
}) {}

export const models = [Artist, Album, Track];

export const data = () => ({
  Artist: [
    { id: 1, name: 'Queen', bestId: null },
    { id: 2, name: 'Nina', bestId: null },
  ],
  Album: [
    { id: 1, title: 'Jazz', artistId: 1 },
    { id: 2, title: 'The Game', artistId: 1 },
    { id: 3, title: 'Pastel Blues', artistId: 2 },
  ],
  Track: [
    { id: 1, name: 'Mustapha', albumId: 1 },
    { id: 2, name: 'Jealousy', albumId: 1 },
    { id: 3, name: 'Sinnerman', albumId: 3 },
  ],
});

/** Queriers for the catalogue, and a way to see one column of a table as the back end has it, by identifier. */
export function backEnd(dialect: 'nested' | 'flat') {
  const tables: Record<string, any[]> = data();
  const server = new Server(models, tables);
  const provider = (model: Model.Type) => {
    const rows = tables[model.type]!;
    return new ProviderQuerier(model, {
      create(row) {
        const links = { Artist: 'bestId', Album: 'artistId', Track: 'albumId' }[model.type]!;
        rows.push({ [links]: null, ...row, id: rows.length + 1 });
        return { ...rows.at(-1) };
      },
      update: (id, patch) => ({ ...Object.assign(rows[id - 1], patch) }),
    });
  };
  const writers = dialect === 'flat' ? models.map(provider) : [];
  for (const writer of writers) writer.types.delete('query');
  return {
    server,
    queriers: [server, ...writers],
    column: async (model: Model.Type, name: string) => {
      const rows =
        dialect === 'flat' ? tables[model.type]! : (await (model as any).findAll({}, undefined, server.other())).result;
      return Object.fromEntries(rows.map((row: any) => [row.id, row[name]]));
    },
  };
}

export const ids = (list: readonly { id?: number | null }[] | undefined) => list?.map(({ id }) => id);
