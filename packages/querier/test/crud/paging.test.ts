import { DecodeError, LimitError, QuerierError } from '@rxrepo/data';
import type { CrudConfig } from '@rxrepo/querier/crud';
import { describe, expect, it } from 'vitest';
import { Engine, type Row } from './engine.js';
import { Album, Artist } from './models.js';
import { failure, range, seeded, years } from './seed.js';
import { flat } from './servers/flat.js';
import { nested, nestedConfig } from './servers/nested.js';
import { paged } from './servers/paged.js';
import { relay } from './servers/relay.js';

const sdl = `
  type Album { id: ID! year: Int }
  type Edge { cursor: String node: Album }
  type Page { items: [Album!]! edges: [Edge!]! total: Int more: Boolean next: Int }
  type Query { albums(limit: Int, offset: Int, page: Int, after: ID, token: Int): Page! }`;

const limit = { 'limit: Int': '$limit' };
const styles: Record<string, { list: Partial<CrudConfig.List>; first?: number; stride?: 'asked' }> = {
  offsets: { list: { args: { ...limit, 'offset: Int': '$offset' } } },
  'pages from 0': { list: { args: { ...limit, 'page: Int': '$page0' } } },
  'pages from 1': { list: { args: { ...limit, 'page: Int': '$page1' } }, first: 1 },
  'pages that start where the uncapped size puts them': {
    list: { args: { ...limit, 'page: Int': '$page0' } },
    stride: 'asked',
  },
  'pages of a fixed size': { list: { args: { 'page: Int': '$page1' } }, first: 1 },
  'pages from 0, which the config does not know': { list: { args: { ...limit, 'page: Int': '$page' } } },
  'pages from 1, which the config does not know': { list: { args: { ...limit, 'page: Int': '$page' } }, first: 1 },
  'tokens that are numbers': { list: { args: { ...limit, 'token: Int': '$after' }, cursor: 'next' } },
  'tokens without a limit': { list: { args: { 'token: Int': '$after' }, cursor: 'next' } },
  "the last row's id": { list: { args: { ...limit, 'after: ID': '$after' }, cursor: 'items.id' } },
  "the last edge's cursor": {
    list: { args: { ...limit, 'after: ID': '$after' }, rows: 'edges.node', cursor: 'edges.cursor' },
  },
};

function serve({ list, first = 0, stride }: (typeof styles)[string], length: number, cap: number, more: object = {}) {
  const rows = range(0, length).map((year) => ({ id: `a${year}`, year }));
  const albums = ({ limit = cap, offset = 0, page = first, after, token = 0 }: Row) => {
    const size = Math.min(limit, cap);
    const start = offset + token + (page - first) * (stride ? limit : size) + (after ? Number(after.slice(1)) + 1 : 0);
    const items = rows.slice(start, start + size);
    const edges = items.map((node) => ({ cursor: node.id, node }));
    const end = start + items.length;
    return { items, edges, total: length, more: end < length, next: end < length ? end : null };
  };
  return new Engine(sdl, { albums }, { list: { field: 'albums', rows: 'items', ...list, ...more } });
}

describe.each(Object.entries(styles))('a list with %s', (_, style) => {
  it.each([{}, { total: 'total' }, { more: 'more' }, { total: 'total', more: 'more' }, { max: 3 }])(
    'gives every page exactly under any cap, with %o',
    async (signs) => {
      for (const [length, cap] of [
        [0, 4],
        [7, 1],
        [7, 50],
        [12, 4],
        [14, 2],
        [14, 4],
      ] as const) {
        const { options } = serve(style, length, cap, signs);
        expect(years((await Album.findAll({}, ['year'], options)).result)).toEqual(range(0, length));
        for (const [page, size] of [
          [0, 4],
          [1, 4],
          [2, 4],
          [3, 4],
          [0, 7],
          [1, 7],
          [1, 5],
          [2, 5],
          [9, 5],
          [6, 1],
        ] as const) {
          const list = await Album.findAll({ page, size }, ['year'], options);
          const end = (page + 1) * size;
          expect([length, cap, page, size, years(list.result), list.hasMore]).toEqual([
            ...[length, cap, page, size],
            range(page * size, Math.min(end, length)),
            end < length,
          ]);
        }
      }
    },
  );

  it('gives the first 20 of 10,000 rows in one request', async () => {
    const engine = serve(style, 10_000, 50);
    const list = await Album.findAll({ page: 0, size: 20 }, ['year'], engine.options);
    expect([years(list.result), list.hasMore, list.counted, engine.sent.length]).toEqual([
      range(0, 20),
      true,
      false,
      1,
    ]);
  });
});

describe('a list', () => {
  it('goes on from the cursor of the page before', async () => {
    const engine = relay(seeded(200));
    for (const page of range(0, 5)) {
      const { result } = await Album.findAll({ page, size: 20 }, ['year'], engine.options);
      expect(years(result)).toEqual(range(page * 20, page * 20 + 20));
    }
    expect(engine.sent.map(({ variables }) => variables.first)).toEqual([20, 20, 20, 20, 20]);
  });

  it('reads on past short and empty pages that have a token', async () => {
    const engine = flat(seeded(300));
    const where = { year: { in: [1, 150, 151, 290] } };
    const pages = [];
    for (const page of [0, 1]) pages.push(await Album.findAll({ where, page, size: 2 }, ['year'], engine.options));
    expect(pages.map(({ result, hasMore }) => [years(result), hasMore])).toEqual([
      [[1, 150], true],
      [[151, 290], false],
    ]);
    expect(engine.sent.length).toBeLessThan(16);
  });

  it('counts in the same request, and not at all under count: false', async () => {
    const engine = nested(seeded(60));
    expect((await Album.findAll({ page: 1, size: 10 }, ['year'], engine.options)).total).toBe(60);
    const list = await Album.findAll({ page: 2, size: 10 }, ['year'], { ...engine.options, count: false });
    expect([list.counted, list.hasMore]).toEqual([false, true]);
    expect(engine.sent.map(({ operation }) => operation.includes('albumsCount'))).toEqual([true, false]);
    expect(engine.sent[0]!.operation).toMatch(/^query findAllAlbum\(/);
  });

  it('goes uncounted where the count cannot take its filter', async () => {
    const { options } = nested(seeded(9), { ...nestedConfig, count: { field: '<names>Count' } });
    const list = await Album.findAll({ where: { year: { gt: 3 } }, size: 2 }, ['year'], options);
    expect([years(list.result), list.counted]).toEqual([[4, 5], false]);
  });

  it('shows a row once when an insert pushes it onto the next page', async () => {
    const store = seeded(60);
    const engine = nested(store);
    engine.before = () => engine.sent.length === 2 && store.insert('Album', { id: 'a', title: 'First' });
    expect(years((await Album.findAll({}, ['year'], engine.options)).result)).toEqual(range(0, 60));
  });

  it('asks for smaller pages if the server names the largest that it allows', async () => {
    const engine = relay(seeded(45, 25));
    let message = 'first must be between 1 and 20';
    engine.before = ({ variables }) => {
      if (Object.values(variables).includes(100))
        throw new QuerierError(message, { kind: 'graphql', errors: [{ message }] });
    };
    const { result } = await Album.findAll({}, ['year', { tags: ['name'] }], engine.options);
    expect([years(result), result[44]!.tags!.length]).toEqual([range(0, 45), 25]);
    message = 'The rate limit is 20 a minute';
    expect((await failure(Album.findAll({}, ['title'], engine.options))).message).toBe(message);
  });

  it('fails when the server does not move on', async () => {
    const engine = serve(styles.offsets!, 9, 4);
    engine.before = ({ variables }) => (variables.offset = 0);
    const error = await failure(Album.findAll({}, ['year'], engine.options));
    expect(error).toBeInstanceOf(DecodeError);
    expect(error.message).toMatch(/pages of albums do not move on.*list\.args/);
  });
});

describe('a list that cannot page', () => {
  it('is cut to the page here', async () => {
    const list = await Album.findAll({ page: 1, size: 4 }, ['year'], serve({ list: {} }, 9, 50).options);
    expect([years(list.result), list.total, list.hasMore]).toEqual([range(4, 8), 9, true]);
  });

  it('is asked again with a higher limit', async () => {
    const { result } = await Album.findAll({}, ['year'], serve({ list: { args: limit } }, 1001, Infinity).options);
    expect(result).toHaveLength(1001);
  });

  it.each([{ max: 4 }, { total: 'total' }, { more: 'more' }, { cursor: 'next' }, { args: limit, max: 4 }])(
    'is an error if %o shows that it was cut',
    async (sign) => {
      const { options } = serve({ list: {} }, 9, 4, sign);
      expect(await failure(Album.findAll({}, ['year'], { ...options, count: false }))).toBeInstanceOf(LimitError);
      expect(years((await Album.findAll({ size: 3 }, ['year'], options)).result)).toEqual([0, 1, 2]);
    },
  );
});

describe.each(Object.entries({ nested, relay, flat, paged }))('a many on the %s server', (_, serve) => {
  it('is followed to its end at any depth', async () => {
    const { options } = serve(seeded(45, 33));
    const album = await Album.findOne(
      { id: 'a00044' },
      [{ artist: [{ albums: ['year', { tags: ['name'] }] }] }],
      options,
    );
    expect(years(album!.artist!.albums)).toEqual(range(0, 45));
    expect(new Set(album!.artist!.albums!.map(({ tags }) => tags!.length))).toEqual(new Set([33]));
  });
});

describe('a many', () => {
  it('continues the lists of many rows in one request', async () => {
    const engine = relay(seeded(20, 33));
    await Album.findAll({}, [{ tags: ['name'] }], engine.options);
    expect(engine.sent).toHaveLength(2);
  });

  it("is the caller's own window if their arguments page it", async () => {
    const engine = relay(seeded(45));
    for (const [args, expected] of [
      [{ first: 3 }, range(0, 3)],
      [{ last: 2 }, [43, 44]],
    ] as const) {
      const artist = await Artist.findOne(
        { id: 'artist' },
        [{ albums: () => ({ albums: ['year'], ...args }) }],
        engine.options,
      );
      expect(years(artist!.albums)).toEqual(expected);
    }
    expect(engine.sent).toHaveLength(2);
  });

  it("is followed if the caller's options hold no paging", async () => {
    const albums = () => ({ albums: ['year' as const], options: { sort: '-year' } });
    const artist = await Artist.findOne({ id: 'artist' }, [{ albums }], paged(seeded(45)).options);
    expect(years(artist!.albums)).toEqual(range(0, 45).reverse());
  });

  it('is an error if its row cannot be read again', async () => {
    const { options } = nested(seeded(45), { ...nestedConfig, models: { Artist: { list: false, find: false } } });
    const error = await failure(Album.findAll({ size: 1 }, [{ artist: [{ albums: ['year'] }] }], options));
    expect(error).toBeInstanceOf(LimitError);
    expect(error.message).toMatch(/^Artist\.albums: .* more than 25 members.*`find` for Artist/);
  });
});
