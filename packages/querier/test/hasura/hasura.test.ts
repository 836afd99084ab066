import { DecodeError, defineModel, DefinitionError, enumerate, Scope, t, UnsupportedError } from '@rxrepo/data';
import { hasura } from '@rxrepo/querier/hasura';
import { of } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { models } from '../conformance/models.js';
import { rows } from '../conformance/rows.js';
import { ids, limits, range, tags, within } from './limits.js';
import { hasuraEngine, type Setup } from './server.js';

const { Author, Book, BookTag, Review, Tag } = models;
const serve = (setup: Setup = {}, seed: Parameters<typeof hasuraEngine>[1] = rows) =>
  hasuraEngine(Object.values(models), seed, setup);

limits((models, seed, { cap, counts, maxBodyBytes }) =>
  hasuraEngine(models, seed, { limit: cap, aggregates: counts, options: { maxBodyBytes } }),
);

describe('the simulated engine', () => {
  it('has the traps of the real one', async () => {
    const here = within(serve({ limit: 2 }));
    expect(await Tag.commit('{ Tag { id } Tag_aggregate { aggregate { count } } }', {}, here)).toEqual({
      Tag: [{ id: 11 }, { id: 10 }],
      Tag_aggregate: { aggregate: { count: 5 } },
    });
    await expect(Tag.commit('{ Tag(where: { id: { _eq: null } }) { id } }', {}, here)).rejects.toThrow(/null/);
    expect(await Tag.commit('mutation { delete_Tag(where: { id: {} }) { affected_rows } }', {}, here)).toEqual({
      delete_Tag: { affected_rows: 5 },
    });
  });
});

describe('numbers', () => {
  it.each([false, true])('reads numeric, bigint and float8 (as strings: %s)', async (stringify) => {
    const book = await Book.findOne({ id: 1 }, ['price', 'copies', 'rating'], within(serve({ stringify })));
    expect([book!.price, book!.copies, book!.rating]).toEqual([19.99, 12000n, 4.5]);
  });

  it('refuses a bigint that lost digits as a JSON number', async () => {
    await expect(Book.findOne({ id: 3 }, ['copies'], within(serve()))).rejects.toThrow(DecodeError);
  });
});

describe('filters', () => {
  it('counts a field behind a missing one as null, also inside a many', async () => {
    const here = within(serve());
    const authors = async (where: object) => ids((await Author.findAll({ where }, [], here)).result);
    expect(await authors({ 'mentor.country': null })).toEqual([0, 4]);
    expect(await authors({ 'mentor.mentor.name': null })).toEqual([0, 1, 2, 4]);
    expect(await authors({ 'books.author.mentor.name': null })).toEqual([0, 4]);
    expect(await authors({ not: { 'books.author.mentor.name': null } })).toEqual([1, 2, 3, 5]);
  });

  it('refuses to match a UUID as text', async () => {
    const found = Review.findAll({ where: { id: { contains: '0a' } } }, [], within(serve()));
    await expect(found).rejects.toThrow(/Review\.id: Hasura has like only for text/);
  });

  describe.each(['verbatim', 'graphql-default'] as const)('inside jsonb (%s)', (convention) => {
    const address = t.object({ city: t.string(), floor: t.int(), since: t.date() }, { scalar: 'jsonb' });
    class Shop extends defineModel('Shop', { id: t.int(), address }) {}
    const addresses = [{ city: 'Oslo', floor: 0 }, { city: 'Lima' }, { city: null }, {}, null];
    const seed = { Shop: addresses.map((address, id) => ({ id, address })) };
    const shops = async (filter: object) =>
      ids((await Shop.findAll(filter, [], within(hasuraEngine([Shop], seed, { convention })))).result);

    it.each([
      [{ 'address.city': 'Oslo' }, [0]],
      [{ 'address.floor': 0 }, [0]],
      [{ 'address.city': { in: ['Oslo', 'Lima'] } }, [0, 1]],
      [{ 'address.city': { ne: 'Oslo' } }, [1]],
      [{ 'address.city': { notIn: ['Oslo', 'Lima'] } }, []],
      [{ 'address.city': null }, [2, 3, 4]],
      [{ 'address.city': { ne: null } }, [0, 1]],
      [{ address: null }, [4]],
    ])('finds %j', async (where, expected) => expect(await shops({ where })).toEqual(expected));

    it.each([
      { where: { 'address.floor': { gt: 0 } } },
      { where: { 'address.since': new Date(0) } },
      { sort: 'address.city' },
    ])('refuses %j', (filter) => expect(shops(filter)).rejects.toThrow(UnsupportedError));
  });
});

describe('field arguments', () => {
  const { desc } = enumerate({ desc: 'desc' });
  const seed = {
    Author: [1, 2].map((id) => ({ id, name: 'x' })),
    Book: range(12).map((id) => ({ id, title: `a, "b" }] ${id}`, pages: id % 2, authorId: id < 12 ? 1 : 2 })),
  };

  it.each([
    [{ limit: 2 }, [1, 2]],
    [{ limit: 7, offset: 2 }, range(7, 3)],
    [{ limit: null }, range(11)],
    [{ order_by: { pages: desc } }, [1, 3, 5, 7, 9, 11, 2, 4, 6, 8, 10]],
    [{ order_by: [{ pages: desc }, { id: desc }], limit: 5 }, [11, 9, 7, 5, 3]],
    [{ where: { title: { _ilike: 'a, "b" }] _' } } }, range(9)],
  ])('gives all the members for %j to a role that gets 3 at a time', async (args, expected) => {
    const graph = [{ books: () => ({ books: [], ...args }) }];
    const { result } = await Author.findAll({}, graph, within(serve({ limit: 3 }, seed)));
    expect(ids(result[0]!.books)).toEqual(expected);
  });

  it('asks no more once a list as long as the limit shows that none was cut', async () => {
    const engine = serve({}, seed);
    await Author.findAll({}, [{ books: () => ({ books: [], limit: 5 }) }], within(engine));
    expect(engine.sent).toHaveLength(1);
  });
});

describe('rows that the role may write but not read', () => {
  const visible = (row: Record<string, unknown>) => row.label !== 'hidden' && row.weight !== -1;

  it('settles an update that hides its row', async () => {
    const here = within(serve({ visible }));
    const tag = Tag.hydrate({ id: 1 }, here);
    tag.label = 'hidden';
    await tag.save(undefined, here);
    expect([tag.label, tag.$state.dirty]).toEqual(['hidden', false]);
  });

  it('settles new rows by the identifiers that they brought', async () => {
    const links = [-1, 5].map((weight, tagId) => new BookTag({ bookId: 9, tagId, weight }));
    await BookTag.saveAll(links, undefined, within(serve({ visible })));
    expect(links.map(({ weight, $state }) => [weight, $state.new])).toEqual([
      [-1, false],
      [5, false],
    ]);
  });

  it("never gives a new row another's identifier", async () => {
    const made = ['hidden', 'shown'].map((label) => new Tag({ label }));
    await expect(Tag.saveAll(made, undefined, within(serve({ visible })))).rejects.toThrow(/Let the role read/);
    expect(ids(made)).toEqual([undefined, undefined]);
  });
});

it.each<object>([{ naming: 'camelCase' }, { maxBodyBytes: 0 }])('refuses the options %j', (options) => {
  expect(() => hasura(options)).toThrow(DefinitionError);
});

describe('names', () => {
  it('takes a name for one model and leaves the others alone', async () => {
    const engine = serve({ options: { names: { Tag: { aggregate: null } } } });
    const here = within(engine);
    expect((await Tag.findAll({ size: 2 }, [], here)).total).toBe(5);
    expect(engine.sent.some(({ operation }) => operation.includes('aggregate'))).toBe(false);
    await Book.findAll({ size: 2 }, [], here);
    expect(engine.sent.at(-1)!.operation).toContain('Book_aggregate');
  });

  it('derives them from the entity of the model', async () => {
    class Label extends defineModel('Label', { id: t.int() }, { entity: 'Tag' }) {}
    expect((await Label.findAll({}, [], within(serve()))).total).toBe(5);
  });

  it('names the missing field when the reply is of another dialect', async () => {
    const querier = { types: new Set(['query'] as const), dialect: hasura(), priority: () => 0, commit: () => of({}) };
    const found = Tag.findAll({}, [], { scope: new Scope({ queriers: [querier] }) });
    await expect(found).rejects.toThrow(/Tag: the reply has no Tag\. Check that the querier has the server's dialect/);
  });
});

describe('push', () => {
  /** Follows a list until the test ends, and gives its labels and total as they are now. */
  function follow(engine: ReturnType<typeof serve>, filter: object, finish: (stop: () => void) => void) {
    let now: unknown;
    const subscription = Tag.watchAll(filter, ['label'], { ...within(engine), push: true }).subscribe(
      ({ result, total }) => (now = [result.map(({ label }) => label), total]),
    );
    finish(() => subscription.unsubscribe());
    return (labels: string[], total: number) => vi.waitFor(() => expect(now).toEqual([labels, total]), 10_000);
  }

  it('takes a whole list from the live query, with no refetch', async ({ onTestFinished }) => {
    const engine = serve({}, { Tag: tags(2) });
    const shows = follow(engine, { sort: 'label' }, onTestFinished);
    await shows(['tag 1', 'tag 2'], 2);
    await new Tag({ label: 'a' }).save(undefined, within(engine));
    await shows(['a', 'tag 1', 'tag 2'], 3);
    const queries = engine.only('query').length;
    await Tag.deleteOne(1, within(engine));
    await shows(['a', 'tag 2'], 2);
    expect(engine.only('query')).toHaveLength(queries);
  });

  it.for([{ limit: 2 }, { aggregates: false }])(
    'refetches a list for a role with %j',
    async (setup, { onTestFinished }) => {
      const engine = serve(setup, { Tag: tags(3) });
      const shows = follow(engine, {}, onTestFinished);
      await shows(['tag 1', 'tag 2', 'tag 3'], 3);
      await new Tag({ label: 'new' }).save(undefined, within(engine));
      await shows(['tag 1', 'tag 2', 'tag 3', 'new'], 4);
    },
  );

  it('follows a page, and its total when a row comes to another page', async ({ onTestFinished }) => {
    const engine = serve({}, { Tag: tags(5) });
    const shows = follow(engine, { page: 1, size: 2 }, onTestFinished);
    await shows(['tag 3', 'tag 4'], 5);
    const tag = Tag.hydrate({ id: 3 }, within(engine));
    tag.label = 'renamed';
    await tag.save();
    await shows(['renamed', 'tag 4'], 5);
    await new Tag({ label: 'last' }).save(undefined, within(engine));
    await shows(['renamed', 'tag 4'], 6);
  });

  it.for([undefined, 2])('follows one row and its relation (row limit: %s)', async (limit, { onTestFinished }) => {
    const engine = serve({ limit });
    let now: unknown;
    const subscription = Author.watchOne({ id: 1 }, [{ books: ['title'] }], {
      ...within(engine),
      push: true,
    }).subscribe(({ result }) => (now = result && result.books?.map(({ title }) => title)));
    onTestFinished(() => subscription.unsubscribe());
    const shows = (titles: string[] | null) => vi.waitFor(() => expect(now).toEqual(titles), 10_000);
    await shows(['100% Wool', '100 Wools']);
    await new Book({ title: 'Third', authorId: 1 }).save([], within(engine));
    await shows(['100% Wool', '100 Wools', 'Third']);
    await Author.deleteOne(1, within(engine));
    await shows(null);
  });
});
