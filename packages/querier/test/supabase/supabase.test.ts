import { defineModel, enumerate, t, UnsupportedError } from '@rxrepo/data';
import { describe, expect, it, vi } from 'vitest';
import { models } from '../conformance/models.js';
import { rows } from '../conformance/rows.js';
import { ids, limits, range, tags, within } from '../hasura/limits.js';
import { supabaseEngine, type Setup } from './server.js';

const { Author, Book, Review, Tag } = models;
const serve = (setup: Setup = {}, seed: Parameters<typeof supabaseEngine>[1] = rows) =>
  supabaseEngine(Object.values(models), seed, setup);

limits((models, seed, { cap, counts, maxBodyBytes }) =>
  supabaseEngine(models, seed, { maxRows: cap, totalCount: counts, options: { maxBodyBytes } }),
);

describe('the simulated engine', () => {
  it('has the traps of the real one', async () => {
    const here = within(serve({}, { Tag: tags(40) }));
    const count = async (args: string) => {
      const data: any = await Tag.commit(`{ tagCollection(${args}) { edges { cursor } } }`, {}, here);
      return data.tagCollection.edges.length;
    };
    expect(await count('first: 100')).toBe(30);
    expect(await count('filter: { or: [], not: {}, id: {} }')).toBe(30);
    expect(await count('filter: { label: { eq: null } }')).toBe(0);
    const deleted = Tag.commit('mutation { deleteFromTagCollection { affectedCount } }', {}, here);
    await expect(deleted).rejects.toThrow(/too many/);
  });
});

it('follows pages by cursor, so that a delete between two of them hides no row', async () => {
  const engine = serve({}, { Tag: tags(40) });
  engine.before = () => void (engine.sent.length === 2 && engine.database.delete(Tag, { id: 1 }));
  expect(ids((await Tag.findAll({}, [], within(engine))).result)).toEqual(range(40));
});

it('uses totalCount on the tables that have it', async () => {
  const engine = serve({
    totalCount: true,
    options: { totalCount: false, names: { Tag: { totalCount: 'totalCount' } } },
  });
  expect((await Tag.findAll({ size: 1 }, [], within(engine))).total).toBe(5);
  expect(engine.sent).toHaveLength(1);
  expect((await Book.findAll({ size: 1 }, [], within(engine))).total).toBe(12);
  expect(engine.sent.slice(1).some(({ operation }) => operation.includes('totalCount'))).toBe(false);
});

it('has the server refuse a write whose identifier is not unique', async () => {
  class Loose extends defineModel('Book', { pages: t.int(), title: t.string() }, { identifier: 'pages' }) {}
  const engine = serve();
  const here = within(engine);
  const loose = Loose.hydrate({ pages: 210 }, here);
  loose.title = 'twice';
  await expect(loose.save(undefined, here)).rejects.toThrow(/too many/);
  await expect(Loose.deleteOne(210, here)).rejects.toThrow(/too many/);
  expect(engine.database.rows(Book).reverse()).toEqual(rows.Book);
});

it('has no push, but can be polled', async ({ onTestFinished }) => {
  const engine = serve({}, { Tag: tags(1) });
  const seen: { error?: unknown; total?: number } = {};
  const subscriptions = [
    Tag.watchAll({}, [], { ...within(engine), push: true }).subscribe({
      next: ({ error }) => (seen.error ??= error),
      error: (error) => (seen.error = error),
    }),
    Tag.watchAll({}, [], { ...within(engine), poll: 10 }).subscribe(({ total }) => (seen.total = total)),
  ];
  onTestFinished(() => subscriptions.forEach((subscription) => subscription.unsubscribe()));
  await vi.waitFor(() => expect(seen.total).toBe(1), 10_000);
  engine.database.insert(Tag, { label: 'new' });
  await vi.waitFor(() => expect(seen).toEqual({ error: expect.any(UnsupportedError), total: 2 }), 10_000);
});

describe('filters', () => {
  const books = async (filter: object) => ids((await Book.findAll(filter, [], within(serve()))).result);

  it.each([
    [{ ne: true }, [0, 3, 7, 11]],
    [{ in: [true, false] }, [0, 1, 2, 3, 5, 6, 7, 10, 11]],
    [{ notIn: [false] }, [1, 2, 5, 6, 10]],
    [{ gt: false }, [1, 2, 5, 6, 10]],
    [{ gt: true }, []],
    [{ gte: true }, [1, 2, 5, 6, 10]],
    [{ lt: true }, [0, 3, 7, 11]],
    [{ lt: false }, []],
    [{ lte: true }, [0, 1, 2, 3, 5, 6, 7, 10, 11]],
  ])('spells %j for a boolean with the operators that it has', async (inPrint, expected) => {
    expect(await books({ where: { inPrint } })).toEqual(expected);
  });

  it('reaches the identifier of a one through its foreign key', async () => {
    expect(await books({ where: { 'author.id': { in: [0, 3] } }, sort: 'author.id', dir: 'desc' })).toEqual([7, 0, 5]);
  });

  it.each([
    [Book, { where: { 'author.name': 'x' } }, 'Book.author.name: Supabase cannot filter through a relation'],
    [Book, { where: { not: { 'reviews.stars': 1 } } }, 'Book.reviews.stars: Supabase cannot filter through'],
    [Book, { sort: 'author.name' }, 'Book.author.name: Supabase cannot sort through a relation'],
    [Book, { where: { extra: null } }, 'Book.extra: Supabase cannot filter by JSON'],
    [Book, { where: { binding: { gt: 'HARDBACK' } } }, 'Book.binding: Supabase has no gt'],
    [Review, { where: { id: { lt: rows.Review[0]!.id } } }, 'Review.id: Supabase has no lt'],
    [Review, { where: { id: { contains: '0a' } } }, 'Review.id: Supabase has no like'],
  ])('refuses what it cannot express, and sends nothing (%#)', async (model: any, filter, message) => {
    const engine = serve();
    await expect(model.findAll(filter, [], within(engine))).rejects.toMatchObject({
      name: 'UnsupportedError',
      message: expect.stringContaining(message),
    });
    expect(engine.sent).toEqual([]);
  });
});

describe('values that travel as strings', () => {
  class Item extends defineModel('Item', {
    id: t.int({ scalar: 'BigInt' }),
    weight: t.number({ scalar: 'BigFloat' }),
    extra: t.json(),
    history: t.array(t.json()),
    labels: t.array(t.string(), { scalar: 'JSON' }),
    size: t.object({ width: t.int(), note: t.json() }, { scalar: 'JSON' }),
  }) {}

  it.each([
    { weight: 0.5 },
    { extra: { a: [1, null, '"'] } },
    { extra: 0 },
    { extra: false },
    { extra: 'plain text' },
    { extra: '"quoted"' },
    { extra: null },
    { history: [{ a: 1 }, '12', 12] },
    { labels: ['a', '1'] },
    { size: { width: 2, note: '12' } },
  ])('stores and reads %j', async (values) => {
    const engine = supabaseEngine([Item], {});
    const { id } = await new Item(values).save(undefined, within(engine));
    const { weight, ...json } = values;
    expect(engine.database.rows(Item)).toMatchObject([{ ...json, weight: weight?.toString() ?? null }]);
    expect((await Item.findOne({ id }, undefined, within(engine)))!.toJSON()).toMatchObject({ id, ...values });
  });

  it('says how to declare an object', async () => {
    class Plain extends defineModel('Item', { id: t.int(), size: t.object({ width: t.int() }) }) {}
    const found = Plain.findAll({}, undefined, within(supabaseEngine([Item], {})));
    await expect(found).rejects.toThrow(/Item\.size: .* set `scalar: 'JSON'`/);
  });
});

describe('field arguments', () => {
  const { AscNullsLast } = enumerate({ AscNullsLast: 'AscNullsLast' });
  const seed = {
    Author: [{ id: 1, name: 'x' }],
    Book: range(11).map((id) => ({ id, title: `a, "b" }] ${id}`, pages: id > 4 ? 12 - id : null, authorId: 1 })),
  };
  const members = async (args: object) => {
    const graph = [{ books: () => ({ books: [], ...args }) }];
    return ids((await Author.findOne({ id: 1 }, graph, within(serve({ maxRows: 3 }, seed))))!.books);
  };

  it.each([
    [{ first: 2 }, [1, 2]],
    [{ first: 7, offset: 2 }, range(7, 3)],
    [{ orderBy: [{ pages: AscNullsLast }], offset: 1 }, [10, 9, 8, 7, 6, 5, 1, 2, 3, 4]],
    [{ filter: { title: { ilike: 'a, "b" }] _' } } }, range(9)],
    [{ last: 2 }, [10, 11]],
  ])('gives all the members for %j at 3 rows a page', async (args, expected) => {
    expect(await members(args)).toEqual(expected);
  });

  it('refuses to give fewer than `last` asks for', async () => {
    await expect(members({ last: 5 })).rejects.toThrow(/Author\.books: Supabase stops at 3 rows/);
  });
});
