import { LimitError, QuerierError, UnsupportedError, defineModel, t } from '@rxrepo/data';
import type { CrudConfig } from '@rxrepo/querier/crud';
import { GraphQLError } from 'graphql';
import { describe, expect, it } from 'vitest';
import { Engine, type Row } from './engine.js';
import { Album, Artist } from './models.js';
import { failure, range, years } from './seed.js';

const albumsOf = (length: number) => range(0, length).map((year) => ({ id: `a${year}`, year }));

function refuse(message: string, extensions = {}): never {
  throw new GraphQLError(message, { extensions });
}

describe('a required page number whose start is not known', () => {
  const sdl = 'type Album { id: ID! year: Int } type Query { albums(page: Int!, size: Int!): [Album!]! }';
  const list = { field: 'albums', args: { 'page: Int!': '$page01', 'size: Int!': '$limit' } };
  const serve = (length: number, indexOf: (page: number) => number) => {
    const albums = ({ page, size }: Row) => {
      const index = indexOf(page);
      return index < 0 ? [] : albumsOf(length).slice(index * Math.min(size, 5), (index + 1) * Math.min(size, 5));
    };
    return new Engine(sdl, { albums }, { list });
  };

  it.each<[string, (page: number) => number]>([
    ['counts from 0', (page) => page],
    ['takes 0 for 1', (page) => Math.max(page - 1, 0)],
    ['answers 0 with nothing', (page) => page - 1],
    ['refuses 0', (page) => (page ? page - 1 : refuse('page must be at least 1'))],
    ['passes 0 on to its database', (page) => (page ? page - 1 : refuse('OFFSET must not be negative'))],
  ])('gives every page on a server that %s', async (_, indexOf) => {
    for (const length of [0, 1, 5, 12]) {
      const { options } = serve(length, indexOf);
      expect(years((await Album.findAll({}, ['year'], options)).result)).toEqual(range(0, length));
      for (const page of [0, 1, 3]) {
        const { result } = await Album.findAll({ page, size: 3 }, ['year'], options);
        expect(years(result)).toEqual(range(0, length).slice(page * 3, page * 3 + 3));
      }
    }
  });

  it('does not pass over page 0 after another failure', async () => {
    const { options } = serve(12, (page) => page || refuse('The page service is down'));
    expect(await failure(Album.findAll({}, ['year'], options))).toBeInstanceOf(QuerierError);
  });
});

it('gives no rows past the end, where the server answers with its last page', async () => {
  const sdl = `
    type Album { id: ID! year: Int }
    type Page { items: [Album!]! total: Int! }
    type Query { albums(page: Int, size: Int): Page! }`;
  const albums = ({ page, size }: Row) => {
    const start = Math.min(page, Math.ceil(7 / size) - 1) * size;
    return { items: albumsOf(7).slice(start, start + size), total: 7 };
  };
  const args = { 'page: Int': '$page0', 'size: Int': '$limit' };
  const { options } = new Engine(sdl, { albums }, { list: { field: 'albums', args, rows: 'items', total: 'total' } });
  const read = async (page: number) => years((await Album.findAll({ page, size: 3 }, ['year'], options)).result);
  expect([await read(2), await read(3), await read(9)]).toEqual([[6], [], []]);
});

describe('a refused page size', () => {
  const sdl = 'type Album { id: ID! year: Int } type Query { albums(skip: Int, take: Int): [Album!]! }';
  const list = { field: 'albums', args: { 'skip: Int': '$offset', 'take: Int': '$limit' } };
  const serve = (message: string, extensions: object) => {
    const albums = ({ skip, take }: Row) =>
      take > 30 ? refuse(message, extensions) : albumsOf(70).slice(skip, skip + take);
    return new Engine(sdl, { albums }, { list });
  };

  it.each([
    ['Bad Request Exception', { originalError: { message: ['take must not be greater than 30'], statusCode: 400 } }],
    ['take is too large', {}],
    ['Page size exceeds the maximum', {}],
    ['At most 30 items per page', {}],
  ])('is lowered after "%s"', async (message, extensions) => {
    const { options } = serve(message, extensions);
    expect(years((await Album.findAll({}, ['year'], options)).result)).toEqual(range(0, 70));
  });

  it.each([
    ['Rate limit exceeded', {}],
    ['Boom', { stacktrace: ['at take (albums.js:12:7)'] }],
  ])('is not read into "%s"', async (message, extensions) => {
    const { options, sent } = serve(message, extensions);
    expect(await failure(Album.findAll({}, ['year'], options))).toBeInstanceOf(QuerierError);
    expect(sent).toHaveLength(1);
  });
});

describe.each([
  ['its page', true],
  ['all pages', false],
])('a `count` of %s', (_, countsPage) => {
  it.each([3, 20, 47])('gives all of %i rows, and no wrong total', async (length) => {
    const sdl = `
      type Album { id: ID! year: Int }
      type Page { items: [Album!]! count: Int! }
      type Query { albums(offset: Int, limit: Int): Page! }`;
    const albums = ({ offset, limit }: Row) => {
      const items = albumsOf(length).slice(offset, offset + Math.min(limit, 20));
      return { items, count: countsPage ? items.length : length };
    };
    const args = { 'offset: Int': '$offset', 'limit: Int': '$limit' };
    const { options } = new Engine(sdl, { albums }, { list: { field: 'albums', args, rows: 'items', total: 'count' } });
    expect(years((await Album.findAll({}, ['year'], options)).result)).toEqual(range(0, length));
    const { total, counted, hasMore } = await Album.findAll({ size: 3 }, ['year'], options);
    expect({ total, counted, hasMore }).toEqual({
      total: countsPage ? 3 : length,
      counted: !countsPage,
      hasMore: length > 3,
    });
  });
});

describe('a many that cannot page', () => {
  const sdl = `
    type Album { id: ID! year: Int }
    type Albums { items: [Album!]! total: Int! }
    type Artist { id: ID! albums(limit: Int): Albums! }
    type Query { artists: [Artist!]! albums(artistId: ID!, offset: Int, limit: Int): [Album!]! }`;
  const limited = { args: { 'limit: Int': '$limit' }, rows: 'items' };
  const lengths = [45, 3, 20, 21];
  const serve = (members: CrudConfig.Members, filters = true, hidden = 0) => {
    const own = (artist: number) =>
      albumsOf(lengths[artist]!).map((album) => ({ ...album, id: `${artist}${album.id}` }));
    const artists = lengths.map((total, id) => ({ id, albums: { items: own(id).slice(0, 20), total } }));
    const albums = ({ artistId, offset, limit }: Row) =>
      own(artistId)
        .slice(hidden)
        .slice(offset, offset + limit);
    const args = { 'artistId: ID!': '$where.artistId', 'offset: Int': '$offset', 'limit: Int': '$limit' };
    const where = { fields: { 'artist.id': { eq: { artistId: '$value' } } } };
    const models = {
      Artist: { list: { field: 'artists' } },
      Album: { list: { field: 'albums', args }, ...(filters && { where }) },
    };
    return new Engine(sdl, { artists, albums }, { members, models });
  };

  it.each([
    ['with a total', { rows: 'items', total: 'total' }],
    ['at a known size', { ...limited, max: 20 }],
    ['without a sign', limited],
  ])("is read from its target's list where the server cuts it %s", async (_, members) => {
    const { result } = await Artist.findAll({}, [{ albums: ['year'] }], serve(members).options);
    expect(result.map(({ albums }) => years(albums))).toEqual(lengths.map((length) => range(0, length)));
  });

  it('is not taken from a list that hides some of the members', async () => {
    const graph = [{ albums: ['year'] }] as const;
    const sure = serve({ rows: 'items', total: 'total' }, true, 1);
    expect(await failure(Artist.findAll({}, graph, sure.options))).toBeInstanceOf(LimitError);
    const { result } = await Artist.findAll({}, graph, serve(limited, true, 1).options);
    expect(years(result[2]!.albums)).toEqual(range(0, 20));
  });

  it('is an error where that list cannot be filtered', async () => {
    const { options } = serve({ rows: 'items', total: 'total' }, false);
    expect(await failure(Artist.findAll({}, [{ albums: ['year'] }], options))).toBeInstanceOf(LimitError);
  });
});

describe('an operator that the server lacks', () => {
  const Task = defineModel('Task', {
    id: t.int(),
    effort: t.number(),
    done: t.boolean(),
    state: t.enum(['A', 'B', 'C']),
  });
  const sdl = `
    enum State { A B C }
    type Task { id: Int! }
    type Query { tasks(minId: Int, maxId: Int, minEffort: Float, done: Boolean, states: [State!]): [Task!]! }`;
  const rows = range(0, 6).map((id) => ({
    id,
    done: [true, false, null][id % 3],
    state: ['A', 'B', 'C', null][id % 4],
  }));
  const tasks = ({ minId = 0, maxId = 9, done, states }: Row) =>
    rows.filter(
      (row) =>
        row.id >= minId && row.id <= maxId && row.done === (done ?? row.done) && (states?.includes(row.state) ?? true),
    );
  const args = Object.fromEntries(
    ['minId: Int', 'maxId: Int', 'minEffort: Float', 'done: Boolean', 'states: [State!]'].map((key) => [
      key,
      `$where.${key.split(':')[0]}`,
    ]),
  );
  const fields = {
    id: { gte: { minId: '$value' }, lte: { maxId: '$value' } },
    effort: { gte: { minEffort: '$value' } },
    done: { eq: { done: '$value' } },
    state: { in: { states: '$value' } },
  };
  const { options } = new Engine(sdl, { tasks }, { list: { field: 'tasks', args }, where: { fields } });

  it.each<[Row, number[]]>([
    [{ id: { gt: 1, lt: 4 } }, [2, 3]],
    [{ id: 3 }, [3]],
    [{ done: { ne: true } }, [1, 4]],
    [{ state: { ne: 'A' } }, [1, 2, 5]],
    [{ state: { notIn: ['A', 'B'] } }, [2]],
  ])('is made from those that it has for %j', async (where, ids) => {
    expect((await Task.findAll({ where }, ['id'], options)).result.map(({ id }) => id)).toEqual(ids);
  });

  it.each<Row>([{ effort: { gt: 1 } }, { id: { gt: 2 ** 31 - 1 } }])(
    'is not made where %j would not be exact',
    async (where) => {
      expect(await failure(Task.findAll({ where }, ['id'], options))).toBeInstanceOf(UnsupportedError);
    },
  );
});
