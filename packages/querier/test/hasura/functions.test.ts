import { DecodeError, defineMutation, defineQuery, DefinitionError, t } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { models } from '../conformance/models.js';
import type { Row } from './database.js';
import { withFunctions } from './functions.js';
import { ids, range, within } from './limits.js';
import { conventions, hasuraSchema } from './schema.js';
import { hasuraEngine } from './server.js';

const { Author, Book } = models;
const all = Object.values(models);

/** Two authors with seven books each, for a role that sees three rows at a time. */
function serve() {
  const window = (rows: Row[], { offset = 0, limit = 3 }: Row) => rows.slice(offset, offset + Math.min(limit, 3));
  const books = (upTo: number) => engine.database.rows(Book).filter(({ id }) => id <= upTo);
  const schema = withFunctions(
    hasuraSchema(all, conventions.verbatim, true),
    `input first_books_args { up_to: Int }
    input NoteInput { text: String! }
    type Report { note: String, best: Author, others: [Author!] }
    extend type query_root {
      first_books(args: first_books_args!, limit: Int, offset: Int): [Book!]!
      featured: [Book!]!
      shelf(width: Int!): [Book!]!
      echo(at: timestamptz, on: date, sum: numeric, big: bigint, doc: jsonb, ids: [Int], must: [[Int!]!]): jsonb
    }
    extend type mutation_root { touch(args: first_books_args!): [Book!]!, report(input: NoteInput!): Report }`,
    {
      first_books: (args) => window(books(args.args.up_to), args),
      featured: () => books(5),
      shelf: ({ width }) => books(width),
      echo: (args) => args,
      touch: ({ args }) => books(args.up_to),
      report({ input: { text } }) {
        const [second, first] = engine.database.rows(Author);
        return text ? { note: text, best: first, others: [second, first] } : null;
      },
    },
  );
  const seed = {
    Author: range(2).map((id) => ({ id, name: `Author ${id}` })),
    Book: range(14).map((id) => ({ id, title: `Book ${id}`, authorId: id > 7 ? 2 : 1 })),
  };
  const engine = hasuraEngine(all, seed, { schema, limit: 3 });
  return { engine, on: within(engine) };
}

const upTo = t.int({ name: 'up_to' });

describe('a SQL function', () => {
  const firstBooks = defineQuery('first_books', {
    args: { upTo },
    input: 'first_books_args',
    returns: t.many(() => Book),
  });

  it.each([
    [0, 1],
    [2, 2],
    [6, 3],
    [7, 3],
  ])('gives all its %i rows in its own order, past the row limit', async (length, requests) => {
    const { engine, on } = serve();
    expect(ids(await firstBooks({ upTo: length }, ['title'], on))).toEqual(range(length).reverse());
    expect(engine.sent).toHaveLength(requests);
  });

  it("keeps to the caller's offset and limit", async () => {
    const args = { args: t.object({ upTo }, { scalar: 'first_books_args' }), limit: t.int(), offset: t.int() };
    const paged = defineQuery('first_books', { args, returns: t.many(() => Book) });
    const { engine, on } = serve();
    expect(ids(await paged({ args: { upTo: 9 }, offset: 1, limit: 5 }, [], on))).toEqual([8, 7, 6, 5, 4]);
    expect(engine.sent).toHaveLength(2);
  });

  it('gives one row from a list of at most one, and never drops a second', async () => {
    const touch = defineMutation('touch', { args: { upTo }, input: 'first_books_args', returns: t.one(() => Book) });
    const { on } = serve();
    expect(await touch({ upTo: 0 }, [], on)).toBeNull();
    expect((await touch({ upTo: 1 }, ['title'], on))!.title).toBe('Book 1');
    await expect(touch({ upTo: 2 }, [], on)).rejects.toThrow(DecodeError);
  });

  it('is sent once as a mutation', async () => {
    const touch = defineMutation('touch', { args: { upTo }, input: 'first_books_args', returns: t.many(() => Book) });
    const { engine, on } = serve();
    expect(ids(await touch({ upTo: 3 }, [], on))).toEqual([3, 2, 1]);
    expect(engine.sent).toHaveLength(1);
  });
});

describe('an action', () => {
  it('gives its list whole, with or without arguments', async () => {
    const { engine, on } = serve();
    const shelf = defineQuery('shelf', { args: { width: t.int() }, returns: t.many(() => Book) });
    expect(await shelf({ width: 4 }, [], on)).toHaveLength(4);
    expect(engine.sent).toHaveLength(1);
    expect(await defineQuery('featured', { returns: t.many(() => Book) })({}, [], on)).toHaveLength(5);
  });

  const note = { args: { text: t.string() }, input: 'NoteInput' };

  it('has the capped relations inside its payload followed, and is not sent again for that', async () => {
    const returns = t.object({ note: t.string(), best: t.one(() => Author), others: t.many(() => Author) });
    const { engine, on } = serve();
    const graph = ['note', { best: [{ books: ['title'] }], others: [{ books: [] }] }] as const;
    const report = (await defineMutation('report', { ...note, returns })({ text: 'Hi' }, graph, on))!;
    expect([report.note, ids(report.best!.books)]).toEqual(['Hi', range(7)]);
    expect(report.others!.map(({ books }) => ids(books))).toEqual([range(7, 8), range(7)]);
    expect(engine.only('mutation')).toHaveLength(1);
  });

  it('has a null result if there is a null on its path', async () => {
    const best = defineMutation('report', { ...note, path: 'best', returns: t.one(() => Author) });
    const { on } = serve();
    expect((await best({ text: 'Hi' }, ['name'], on))!.name).toBe('Author 1');
    expect(await best({ text: '' }, ['name'], on)).toBeNull();
  });
});

describe('arguments', () => {
  const echo = defineQuery('echo', {
    args: {
      at: t.date(),
      on: t.day(),
      sum: t.decimal(),
      big: t.bigint(),
      doc: t.json(),
      ids: t.array(t.int()),
      must: t.array(t.array(t.int())),
      mood: t.enum(['GLAD']),
    },
    returns: t.json(),
  });

  it("are variables of Hasura's scalars, non-null as far as their values allow", async () => {
    const { engine, on } = serve();
    const args = {
      at: new Date(0),
      on: null,
      sum: 1.5,
      big: 7n,
      doc: { a: '"' },
      ids: [1, null as never],
      must: [[1]],
    };
    expect(await echo(args, undefined, on)).toEqual({
      ...args,
      at: '1970-01-01T00:00:00.000+00:00',
      sum: '1.5',
      big: '7',
    });
    expect(engine.sent[0]!.operation).toContain(
      'query echo($at:timestamptz!,$on:date,$sum:numeric!,$big:bigint!,$doc:jsonb!,$ids:[Int]!,$must:[[Int!]!]!)',
    );
  });

  it('are left out if they are absent', async () => {
    const { engine, on } = serve();
    await echo({ at: undefined }, undefined, on);
    expect(engine.sent).toEqual([{ operation: 'query echo{echo}', variables: {} }]);
  });

  it('need a scalar if their type cannot be told', async () => {
    const { engine, on } = serve();
    const failure = expect(Promise.resolve(echo({ mood: 'GLAD' }, undefined, on))).rejects;
    await failure.toThrow(DefinitionError);
    await failure.toThrow(/argument mood.*`scalar`/);
    expect(engine.sent).toEqual([]);
  });
});
