import { defineMutation, defineQuery, LimitError, QuerierError, t } from '@rxrepo/data';
import { supabase } from '@rxrepo/querier/supabase';
import { expect, it } from 'vitest';
import { models } from '../conformance/models.js';
import type { Row } from '../hasura/database.js';
import { withFunctions } from '../hasura/functions.js';
import { ids, range, within } from '../hasura/limits.js';
import { supabaseSchema } from './schema.js';
import { connection, supabaseEngine } from './server.js';

const { Author, Book } = models;
const all = Object.values(models);

/** An author with eight books, of which the last four have no `pages`, on a server that gives three rows at a time. */
function serve() {
  const paging = 'first: Int, last: Int, after: Cursor, offset: Int, orderBy: [BookOrderBy!]';
  function firstBooks(args: Row) {
    const rows = engine.database.rows(Book).filter(({ id }) => id <= args.upTo);
    return connection(Book, rows, args, 3);
  }
  const schema = withFunctions(
    supabaseSchema(all, ({ type }) => type, false),
    `extend type Query {
      firstBooks(upTo: Int!, ${paging}): BookConnection
      bestAuthor: Author
      describe(doc: JSON, big: BigInt, sum: BigFloat, at: Datetime, filter: BookFilter): JSON
    }
    extend type Mutation { touchBooks(upTo: Int!, ${paging}): BookConnection }`,
    {
      firstBooks,
      touchBooks: firstBooks,
      bestAuthor: () => engine.database.rows(Author)[0],
      describe: (args) => JSON.stringify(args),
    },
  );
  const books = range(8).map((id) => ({ id, title: 'x', authorId: 1, pages: id > 4 ? null : 9 - id, extra: { id } }));
  const engine = supabaseEngine(all, { Author: [{ id: 1, name: 'Ann' }], Book: books }, { schema, maxRows: 3 });
  return { engine, on: within(engine) };
}

const set = {
  args: {
    upTo: t.int(),
    first: t.int(),
    last: t.int(),
    offset: t.int(),
    orderBy: t.array(t.json(), { scalar: 'BookOrderBy' }),
  },
  returns: t.many(() => Book),
};
const firstBooks = defineQuery('firstBooks', set);

it.each([
  [{ upTo: 0 }, [], 1],
  [{ upTo: 3 }, range(3), 1],
  [{ upTo: 8 }, range(8), 3],
  [{ upTo: 8, first: 2 }, range(2), 1],
  [{ upTo: 8, first: 5, offset: 1 }, range(5, 2), 2],
  [{ upTo: 8, last: 2 }, [7, 8], 1],
  [{ upTo: 8, orderBy: [{ pages: 'AscNullsLast' }] }, [4, 3, 2, 1, 5, 6, 7, 8], 3],
])('follows the connection of a function to its end, given %j', async (args, expected, requests) => {
  const { engine, on } = serve();
  const books = await firstBooks(args, ['extra'], on);
  expect(books.map(({ extra }) => extra.id)).toEqual(expected);
  expect(engine.sent).toHaveLength(requests);
});

it('fails rather than cut a list that it cannot follow', async () => {
  const { engine, on } = serve();
  await expect(firstBooks({ upTo: 8, last: 5 }, [], on)).rejects.toThrow(LimitError);
  const touchBooks = defineMutation('touchBooks', set);
  expect(ids(await touchBooks({ upTo: 3 }, [], on))).toEqual(range(3));
  await expect(touchBooks({ upTo: 4 }, [], on)).rejects.toThrow(/touchBooks ran, but the server gave only 3/);
  expect(engine.only('mutation')).toHaveLength(2);
});

it('follows the capped relations of a result', async () => {
  const bestAuthor = defineQuery('bestAuthor', { returns: t.one(() => Author) });
  const author = await bestAuthor({}, [{ books: ['extra'] }], serve().on);
  expect(author!.books.map(({ extra }) => extra.id)).toEqual(range(8));
});

it('sends JSON as text and reads it back, but leaves an input object as it is', async () => {
  const args = { doc: t.json(), big: t.int({ scalar: 'BigInt' }), sum: t.decimal(), at: t.date() };
  const filter = t.json({ scalar: 'BookFilter' });
  const describe = defineQuery('describe', { args: { ...args, filter }, returns: t.json() });
  const given = { doc: { a: [1] }, big: 7, sum: 1.5, at: new Date(0), filter: { id: { eq: 1 } } };
  expect(await describe(given, undefined, serve().on)).toEqual({
    doc: '{"a":[1]}',
    big: '7',
    sum: '1.5',
    at: '1970-01-01T00:00:00.000+00:00',
    filter: { id: { eq: 1 } },
  });
});

it.each([
  ['PGRST301', true],
  ['PGRST303', true],
  ['PGRST300', false],
  ['42501', false],
])('takes the code %s for an expired login: %s', (code, expected) => {
  const error = new QuerierError('Refused.', { kind: 'http', errors: [{ message: 'Refused.', extensions: { code } }] });
  expect(supabase().isUnauthorized!(error)).toBe(expected);
});
