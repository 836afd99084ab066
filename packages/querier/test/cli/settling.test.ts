import { GraphQLError } from 'graphql';
import { describe, expect, it } from 'vitest';
import { run } from '../testing/run.js';
import { pullFromUrl } from './pull-from-url.js';

const sdl = `
  scalar Date
  type Shelf { id: Int!, label: String!, books(first: Int = 3): [Book!]! }
  type Book { id: Int!, title: String!, pages: Int, bought: Date, shelf: Shelf }
  type Books { rows: [Book!]!, count: Int! }
  type Query {
    browseBooks(page: Int, size: Int, sort: String, title: String, pagesFrom: Int, pagesTo: Int, shelfId: Int): Books!
    loadBook(bookId: Int!): Book!
    allShelves: [Shelf!]!
  }
  type Mutation {
    makeShelf(label: String!): Shelf!
    dropShelf(id: Int!): Boolean!
    makeBook(title: String!, pages: Int, bought: Date, shelfId: Int): Book!
    amendBook(bookId: Int!, title: String, pages: Int, bought: Date, shelfId: Int): Book!
    dropBook(bookId: Int!): Boolean!
  }`;

/** What the schema above leaves open. */
const habits = {
  lenient: { firstPage: 1, refusesOver: Infinity, descending: /^-(\w+)$/, title: 'part', time: '', countsPage: false },
  strict: {
    firstPage: 0,
    refusesOver: 40,
    descending: /^(\w+):desc$/,
    title: 'whole',
    time: 'T10:00:00.000Z',
    countsPage: true,
  },
};

async function serve(
  { firstPage, refusesOver, descending, title, time, countsPage }: typeof habits.lenient,
  length: number,
) {
  let serial = 1000;
  const shelves = [{ id: 1, label: 'Top' }];
  const books: any[] = Array.from({ length }, (_, n) => ({
    id: n + 1,
    title: `Volume ${n + 1}`,
    pages: n + 1,
    bought: `2020-01-02${time}`,
    shelfId: 1,
  }));
  const limited = (size: number) => {
    if (size > refusesOver) throw new GraphQLError(`Ask for ${refusesOver} rows at most.`);
    return size;
  };
  const shelf = (row: any) =>
    row && {
      ...row,
      books: ({ first }: any) =>
        books
          .filter(({ shelfId }) => shelfId === row.id)
          .slice(0, limited(first))
          .map(book),
    };
  const book = (row: any): any => ({ ...row, shelf: () => shelf(shelves.find(({ id }) => id === row.shelfId)) });
  const stored = (bookId: number) => {
    const row = books.find(({ id }) => id === bookId);
    if (!row) throw new GraphQLError(`Unknown book (${bookId})`);
    return row;
  };
  const drop = (rows: any[], id: number) => rows.some((row, at) => row.id === id && rows.splice(at, 1));
  const rootValue = {
    browseBooks({ page = firstPage, size = 10, sort = 'id', pagesFrom, pagesTo, ...args }: any) {
      const [, down] = descending.exec(sort) ?? [];
      const key = down ?? sort.replace(/:asc$/, '');
      const rows = books
        .filter(
          (row) =>
            args.title === undefined ||
            (title === 'whole' ? row.title === args.title : row.title.toLowerCase().includes(args.title.toLowerCase())),
        )
        .filter(
          (row) =>
            (pagesFrom === undefined || (row.pages ?? NaN) >= pagesFrom) &&
            (pagesTo === undefined || (row.pages ?? NaN) < pagesTo),
        )
        .filter((row) => args.shelfId === undefined || row.shelfId === args.shelfId);
      const compare = (a: any, b: any) =>
        a == null || b == null ? Number(a == null) - Number(b == null) : Number(a > b) - Number(a < b);
      rows.sort((a, b) => compare(a[key], b[key]) * (down ? -1 : 1));
      const start = Math.max(page - firstPage, 0) * limited(size);
      const slice = rows.slice(start, start + size);
      return { rows: slice.map(book), count: (countsPage ? slice : rows).length };
    },
    loadBook: ({ bookId }: any) => book(stored(bookId)),
    allShelves: () => shelves.map(shelf),
    makeShelf: (values: any) => shelf(shelves[shelves.push({ id: ++serial, ...values }) - 1]),
    dropShelf: ({ id }: any) => drop(shelves, id),
    makeBook: (values: any) => book(books[books.push({ id: ++serial, ...values }) - 1]),
    amendBook: ({ bookId, ...values }: any) => book(Object.assign(stored(bookId), values)),
    dropBook: ({ bookId }: any) => drop(books, bookId),
  };
  return pullFromUrl(sdl, rootValue);
}

const ids = ({ result }: any) => result.map(({ id }: any) => id);

describe('pull, given a URL', { timeout: 120_000 }, () => {
  it.each(Object.entries(habits))('reads what the schema of a %s server leaves open', async (_, habit) => {
    const { exports, probes, options, stdout, text } = await serve(habit, 33);
    const { Book, Shelf } = exports;
    expect(probes.filter((query) => !/^\s*query /.test(query))).toEqual([]);
    expect(probes.length).toBeLessThan(50);
    expect(stdout).not.toContain('the schema does not');
    expect(text).toContain(`'page: Int': '$page${habit.firstPage}'`);
    expect(Book.fields.get('bought').kind).toBe(habit.time ? 'date' : 'day');

    expect(ids(await Book.findAll({ sort: 'pages', dir: 'desc', size: 2, page: 1 }, ['id'], options))).toEqual([
      31, 30,
    ]);
    expect(ids(await Book.findAll({ where: { pages: { gte: 3, lt: 5 } } }, ['id'], options))).toEqual([3, 4]);
    expect((await Book.findAll({}, ['id'], options)).total).toBe(33);
    expect((await Shelf.findOne({ id: 1 }, [{ books: ['id'] }], options)).books).toHaveLength(33);
    expect(await Book.findOne({ id: 99 }, ['id'], options)).toBeNull();
    const [equal, like] = [{ title: 'Volume 3' }, { title: { like: 'volume 33' } }].map((where) =>
      Book.findAll({ where }, ['id'], options).then(ids, ({ name }: Error) => name),
    );
    expect([await equal, await like]).toEqual(
      habit.title === 'whole' ? [[3], 'UnsupportedError'] : ['UnsupportedError', [33]],
    );
  });

  it.each([
    ['rows', 3],
    ['no rows', 0],
  ])('gives models that pass the conformance suite, if the tables have %s', async (_, length) => {
    const { exports, querier, stdout } = await serve(habits.lenient, length);
    const { failed, passed } = await run({ models: exports.models, querier });
    expect(failed).toEqual({});
    expect(Object.keys(passed).length).toBeGreaterThan(30);
    expect(stdout.includes('does not show whether `page` counts from 0 or 1')).toBe(length === 0);
  });

  it.each<[meaning: string, matches: (state: unknown, own: string) => boolean, listed: number[]]>([
    ['any', (state, own) => !state || state === own, [1, 2]],
    ['the others', (state, own) => (state === 'OPEN') === (own === 'OPEN'), [1]],
    ['none', (state, own) => state === own, [1]],
  ])('lifts a default that narrows a list, or else notes it, where null means %s', async (_, matches, listed) => {
    const rows = ['OPEN', 'SHUT'].map((state, at) => ({ id: at + 1, state }));
    const select = ({ state }: any) => rows.filter((row) => matches(state, row.state));
    const { exports, options, stdout } = await pullFromUrl(
      `enum State { OPEN, SHUT } type Issue { id: Int!, state: State! }
       type Query { issues(state: State = OPEN): [Issue!]!, issueCount(state: State = OPEN): Int! }`,
      { issues: select, issueCount: (args: any) => select(args).length },
    );
    const all = await exports.Issue.findAll({}, ['id'], options);
    expect([ids(all), all.total]).toEqual([listed, listed.length]);
    expect(ids(await exports.Issue.findAll({ where: { state: 'SHUT' } }, ['id'], options))).toEqual([2]);
    expect(stdout.includes('issues(state): has a default')).toBe(listed.length === 1);
  });
});
