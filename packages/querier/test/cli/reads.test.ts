import { Scope } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { GraphQLError, buildSchema, graphql } from 'graphql';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { listen } from './project.js';
import { pulled } from './pulled.js';

type Row = Record<string, any>;

/** 120 songs, of which the first band has 30 and the second the rest. */
const songs = Array.from({ length: 120 }, (_, at) => ({
  id: at + 1,
  title: `Song ${at + 1}`,
  plays: (at * 7) % 120,
  live: at % 2 === 0,
  bandId: at < 30 ? 1 : 2,
}));

interface Shape {
  query?: string;
  types?: string;
  relation?: string;
  members?: (all: Row[], args: Row) => unknown;
  root?: Row;
  from?: 'url';
}

async function serve({ query = '', types = '', relation = '', members = (all) => all, root, from }: Shape) {
  const sdl = `
    type Band { id: Int!, songs${relation}: [Song!]! }
    type Song { id: Int!, title: String!, plays: Int!, live: Boolean!, band: Band }
    type Query { bands: [Band!]!, song(id: Int!): Song ${query} } ${types}`;
  const own = (id: number) => songs.filter(({ bandId }) => bandId === id);
  const bands = [1, 2].map((id) => ({ id, songs: (args: Row) => members(own(id), args) }));
  const schema = buildSchema(sdl);
  const url = await listen(async (request, response) => {
    const { query: source, variables: variableValues } = JSON.parse(await text(request));
    const result = await graphql({ schema, source, variableValues, rootValue: { bands, ...root } });
    response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
  });
  const { exports, stdout } = await pulled(from ? url : sdl);
  const options = { scope: new Scope({ queriers: [new HttpQuerier(url, { dialect: exports.dialect })] }) };
  const list = (filter: Row = {}) => exports.Song.findAll(filter, ['id'], options);
  const ids = async (filter?: Row) => (await list(filter)).result.map(({ id }: Row) => id);
  const lengths = async () =>
    (await exports.Band.findAll({}, [{ songs: ['id'] }], options)).result.map((band: Row) => band.songs.length);
  return { exports, stdout, options, list, ids, lengths };
}

const idsWhere = (test: (song: Row) => boolean = () => true) => songs.filter(test).map(({ id }) => id);

describe('the reads that pull infers', { timeout: 60_000 }, () => {
  it.each(['last', 'maxSongs', 'songLimit'])('read a relation whole that `%s` caps', async (name) => {
    const members = (all: Row[], args: Row) => (name === 'last' ? all.slice(-args.last) : all.slice(0, args[name]));
    expect(await (await serve({ relation: `(${name}: Int = 5)`, members })).lengths()).toEqual([30, 90]);
  });

  it('take no bound on a column for a limit, and name a default that narrows a relation', async () => {
    const members = (all: Row[], { maxPlays }: Row) => all.slice(0, Number(maxPlays === 5));
    const { lengths, stdout } = await serve({ relation: '(maxPlays: Int = 5)', members });
    expect(await lengths()).toEqual([1, 1]);
    expect(stdout).toContain('Band.songs(maxPlays): has a default');
  });

  it('take no round number of members for a cap', async () => {
    const members = (all: Row[], { limit }: Row) => (all.length === 30 ? all.slice(0, limit) : []);
    expect(await (await serve({ relation: '(limit: Int = 5)', members, from: 'url' })).lengths()).toEqual([30, 0]);
  });

  it.each<[string, string, string, (args: Row) => unknown]>([
    [
      'a cursor that is a number',
      'songFeed(cursor: Int, take: Int): Batch',
      'type Batch { songs: [Song!]!, nextCursor: Int }',
      ({ cursor = 1 }) => ({ songs: songs.slice(cursor - 1, cursor + 34), nextCursor: songs[cursor + 34]?.id }),
    ],
    [
      'the last id',
      'songFeed(lastId: Int, limit: Int): [Song!]!',
      '',
      ({ lastId = 0 }) => songs.slice(lastId, lastId + 35),
    ],
    [
      'a required page from 0',
      'songFeed(page: Int!): [Song!]!',
      '',
      ({ page }) => songs.slice(page * 35, page * 35 + 35),
    ],
    [
      'a wrapper that only numbers its pages',
      'songFeed(page: Int = 1): Batch',
      'type Batch { songs: [Song!]!, totalPages: Int }',
      ({ page }) => ({ songs: songs.slice(page * 35 - 35, page * 35), totalPages: 4 }),
    ],
  ])('page by %s', async (_, query, types, songFeed) => {
    expect(await (await serve({ query, types, root: { songFeed } })).ids()).toEqual(idsWhere());
  });

  it.each(['totalSongs', 'songCount'])('count by `%s`', async (name) => {
    const root = { songs: ({ skip, take }: Row) => ({ songs: songs.slice(skip, skip + take), [name]: 120 }) };
    const types = `type Batch { songs: [Song!]!, ${name}: Int! }`;
    const { list } = await serve({ query: 'songs(skip: Int, take: Int): Batch!', types, root });
    expect(await list({ size: 2 })).toMatchObject({ total: 120, counted: true });
  });

  it('probe filters on the first page, and bounds among many rows', async () => {
    const list = ({ page, size, titleLike = '', afterPlays = -1, isLive, byBand }: Row) =>
      songs
        .filter(({ title, plays }) => title.toLowerCase().includes(titleLike.toLowerCase()) && plays > afterPlays)
        .filter(({ live, bandId }) => live === (isLive ?? live) && bandId === (byBand ?? bandId))
        .slice(page * size, page * size + size);
    const query =
      'songs(page: Int!, size: Int!, titleLike: String, afterPlays: Int, isLive: Boolean, byBand: Int): [Song!]!';
    const { ids } = await serve({ query, root: { songs: list }, from: 'url' });
    expect(await ids({ where: { title: { contains: 'song 12' } } })).toEqual([12, 120]);
    expect(await ids({ where: { plays: { gt: 70 }, live: true, 'band.id': 2 } })).toEqual(
      idsWhere(({ plays, live, bandId }) => plays > 70 && live && bandId === 2),
    );
  });

  it('sort by the words of a shop', async () => {
    const sorted = ({ sort }: Row) =>
      [...songs].sort((a, b) => (a.plays - b.plays) * (sort === 'PLAYS_HIGH_TO_LOW' ? -1 : 1));
    const types = 'enum SongSort { PLAYS_LOW_TO_HIGH PLAYS_HIGH_TO_LOW }';
    const { ids } = await serve({ query: 'songs(sort: SongSort): [Song!]!', types, root: { songs: sorted } });
    expect(await ids({ sort: 'plays', dir: 'desc', size: 1 })).toEqual(idsWhere(({ plays }) => plays === 119));
  });

  it('list the rows of a parent where the server needs one', async () => {
    const root = { songs: ({ bandId }: Row) => songs.filter((song) => song.bandId === bandId) };
    const { ids, exports, stdout } = await serve({ query: 'songs(bandId: Int!): [Song!]!', root, from: 'url' });
    expect(await ids({ where: { 'band.id': 1 } })).toEqual(idsWhere(({ bandId }) => bandId === 1));
    await expect(ids()).rejects.toMatchObject({ name: 'UnsupportedError' });
    expect(stdout).toContain('its list needs a parent');
    expect(exports.songs).toBeTypeOf('function');
  });

  it('know the usual words for a missing row, but not those of a broken database', async () => {
    const messages = ['Song does not exist', '5 NOT_FOUND: song', 'relation "songs" does not exist'];
    const song = ({ id }: Row) => new GraphQLError(messages[id]!);
    const { exports, options } = await serve({ root: { song } });
    const found = [0, 1, 2].map((id) => exports.Song.findOne({ id }, ['id'], options).catch(({ name }: Error) => name));
    expect(await Promise.all(found)).toEqual([null, null, 'QuerierError']);
  });
});
