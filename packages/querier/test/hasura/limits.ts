import { QuerierError, Scope, ValidationError, type Dialect, type Model } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { models } from '../conformance/models.js';
import type { Row } from './database.js';
import type { Engine } from './engine.js';

const { Author, Book, BookTag, Review, Tag } = models;

export const range = (length: number, first = 1) => Array.from({ length }, (_, index) => first + index);
export const ids = (rows: readonly { id?: unknown }[] | null | undefined) => rows?.map(({ id }) => id);
export const within = (engine: Engine) => ({ scope: new Scope({ queriers: [engine] }) });
export const tags = (length: number) => range(length).map((id) => ({ id, label: `tag ${id}` }));

/** Makes an engine that gives at most `cap` rows a list, with a dialect that splits bodies at `maxBodyBytes`. */
export type Start = (
  models: readonly Model.Type[],
  seed: Record<string, Row[]>,
  setup: { cap?: number; counts?: boolean; maxBodyBytes?: number },
) => Engine;

/** Declares the tests for a server that caps lists, may not count, and runs each request in a transaction. */
export function limits(start: Start) {
  const serve = (seed: Record<string, Row[]>, setup: Parameters<Start>[2] = {}) =>
    start(Object.values(models), seed, { cap: 30, ...setup });
  const failAt = (engine: Engine, type: 'query' | 'mutation', count: number) => {
    engine.before = ({ operation }) => {
      if (operation.startsWith(type) && engine.only(type).length === count) {
        throw new QuerierError('The line is cut.', { kind: 'network' });
      }
    };
  };

  describe.each([true, false])('capped lists (the server counts: %s)', (counts) => {
    it.each([0, 1, 29, 30, 31, 60, 95])('reads all of %i rows', async (length) => {
      const engine = serve({ Tag: tags(length) }, { counts });
      const { result, total } = await Tag.findAll({}, ['label'], within(engine));
      expect([ids(result), total]).toEqual([range(length), length]);
      expect(engine.sent).toHaveLength(Math.ceil(length / 30) || 1);
    });

    it.each([
      [0, 10, range(10)],
      [1, 40, range(40, 41)],
      [2, 40, range(15, 81)],
      [1, 95, []],
      [2 ** 30, 50, []],
    ])('reads page %i of size %i with the total', async (page, size, expected) => {
      const { result, total } = await Tag.findAll({ page, size }, [], within(serve({ Tag: tags(95) }, { counts })));
      expect([ids(result), total]).toEqual([expected, 95]);
    });

    it('keeps the rows whose sort value is null, in both directions', async () => {
      const Book = range(70).map((id) => ({ id, title: 'x', pages: id > 45 ? null : 46 - id }));
      const engine = serve({ Book }, { counts });
      const sorted = async (dir: 'asc' | 'desc') =>
        ids((await models.Book.findAll({ sort: 'pages', dir }, ['pages'], within(engine))).result);
      expect(await sorted('asc')).toEqual([...range(45).reverse(), ...range(25, 46)]);
      expect(await sorted('desc')).toEqual([...range(25, 46), ...range(45)]);
    });

    it('lists no row twice when another client creates one between two pages', async () => {
      const engine = serve({ Tag: tags(40) }, { counts });
      engine.before = () => void (engine.sent.length === 2 && engine.database.insert(Tag, { label: 'a first one' }));
      const { result } = await Tag.findAll({ sort: 'label' }, ['label'], within(engine));
      expect(ids(result)!.sort((a: any, b: any) => a - b)).toEqual(range(40));
    });
  });

  it('counts any number of matches in a few requests where the server does not', async () => {
    const engine = serve({ Tag: tags(1100) }, { counts: false });
    for (const matches of [...range(7), 17, 18, 64, 65, 66, 257, 258, 777, 1100]) {
      engine.sent.length = 0;
      const { total } = await Tag.findAll({ where: { id: { lte: matches } }, size: 1 }, [], within(engine));
      expect(total).toBe(matches);
      expect(engine.sent.length).toBeLessThanOrEqual(5);
    }
  });

  describe('capped relations', () => {
    const seed = {
      Author: range(4).map((id) => ({ id, name: `author ${id}` })),
      // 70, 30, 1 and no books.
      Book: range(101).map((id) => ({ id, title: `book ${id}`, authorId: id <= 70 ? 1 : id <= 100 ? 2 : 3 })),
      Review: range(65).map((stars) => ({ stars, bookId: 70 })),
      Tag: tags(35),
      BookTag: range(35).map((tagId) => ({ bookId: 1, tagId })),
    };

    it('loads every member, also of a member that came late', async () => {
      const engine = serve(seed, { counts: false });
      const { result } = await Author.findAll({}, [{ books: [{ reviews: ['stars'] }] }], within(engine));
      expect(result.map(({ books }) => ids(books))).toEqual([range(70), range(30, 71), [101], []]);
      expect(new Set(result[0]!.books[69]!.reviews.map(({ stars }) => stars))).toEqual(new Set(range(65)));
    });

    it('loads every member behind a one, and members with a composite key', async () => {
      const book = await Book.findOne({ id: 1 }, [{ author: [{ books: [] }] }, { bookTags: [] }], within(serve(seed)));
      expect(ids(book!.author!.books)).toEqual(range(70));
      expect(book!.bookTags.map(({ tagId }) => tagId)).toEqual(range(35));
    });

    it('asks no more when a relation just fits', async () => {
      const engine = serve(seed);
      const author = await Author.findOne({ id: 2 }, [{ books: [] }], within(engine));
      expect([author!.books.length, engine.sent.length]).toEqual([30, 1]);
    });

    it('continues the relations of many rows together', async () => {
      const Author = range(120).map((id) => ({ id, name: 'x' }));
      const Book = range(360).map((id) => ({ id, title: 'x', authorId: Math.ceil(id / 3) }));
      const engine = serve({ Author, Book }, { cap: 2, counts: true });
      const { result } = await models.Author.findAll({}, [{ books: [] }], within(engine));
      expect(result.flatMap(({ books }) => ids(books))).toEqual(range(360));
      expect(engine.sent).toHaveLength(60 + 2);
    });

    it('loads every member in the reply to a save', async () => {
      const here = within(serve(seed));
      const author = Author.hydrate({ id: 1 }, here);
      author.name = 'renamed';
      await author.save(['name', { books: [] }], here);
      expect(ids(author.books)).toEqual(range(70));
    });

    it('settles a save but shows no part of a relation when the rest cannot be fetched', async () => {
      const engine = serve(seed);
      const here = within(engine);
      const author = Author.hydrate({ id: 1 }, here);
      author.name = 'renamed';
      failAt(engine, 'query', 1);
      await expect(author.save(['name', { books: [] }], here)).rejects.toThrow(QuerierError);
      expect([author.$state.dirty, author.books]).toEqual([false, undefined]);
    });
  });

  describe('batches', () => {
    it('creates, updates and deletes 5,000 rows within a body limit', async () => {
      const engine = serve({}, { maxBodyBytes: 100_000 });
      engine.maxBodyBytes = 100_000;
      const here = within(engine);
      const made = range(5000).map((index) => new Tag({ label: `ετικέτα ${index}` }));
      await Tag.saveAll(made, undefined, here);
      const stored = () => new Map(engine.database.rows(Tag).map(({ id, label }) => [id, label]));
      expect(stored()).toEqual(new Map(made.map(({ id }, index) => [id, `ετικέτα ${index + 1}`])));

      for (const tag of made.slice(0, 60)) tag.label = `${tag.id} ${'月'.repeat(1000)}`;
      await Tag.saveAll(made, undefined, here);
      expect(stored()).toEqual(new Map(made.map(({ id, label }) => [id, label])));

      expect(await Tag.deleteAll(ids(made) as number[], here)).toBe(true);
      expect(stored().size).toBe(0);
    });

    it('sends creates and updates in one transaction', async () => {
      const engine = serve({ Book: [{ id: 1, title: 'x' }], Tag: tags(3), BookTag: [{ bookId: 1, tagId: 1 }] });
      const here = within(engine);
      const stored = BookTag.hydrate({ bookId: 1, tagId: 1 }, here);
      stored.weight = 7;
      const links = [new BookTag({ bookId: 1, tagId: 2 }), stored, new BookTag({ bookId: 1, tagId: 404 })];
      await expect(BookTag.saveAll(links, undefined, here)).rejects.toThrow(/foreign key/);
      expect(engine.database.rows(BookTag)).toEqual([{ bookId: 1, tagId: 1, weight: null }]);
      expect(links.map(({ $state }) => $state.dirty)).toEqual([true, true, true]);
    });

    it('settles the batches before one that fails, so that saving again makes no duplicates', async () => {
      const engine = serve({}, { maxBodyBytes: 5000 });
      const here = within(engine);
      const made = range(60).map((index) => new Review({ stars: index }));
      failAt(engine, 'mutation', 3);
      await expect(Review.saveAll(made, undefined, here)).rejects.toThrow(QuerierError);
      const written = ids(engine.database.rows(Review))!.reverse();
      expect(written.length).toBeGreaterThan(0);
      expect(ids(made.filter(({ $state }) => !$state.new))).toEqual(written);

      await Review.saveAll(made, undefined, here);
      expect(engine.database.rows(Review).map(({ stars }) => stars)).toEqual(range(60).reverse());
    });

    it('forgets exactly the rows that a delete removed before it failed', async () => {
      const engine = serve({ Tag: tags(100) }, { maxBodyBytes: 1000 });
      const here = within(engine);
      const { result } = await Tag.findAll({}, undefined, here);
      failAt(engine, 'mutation', 2);
      await expect(Tag.deleteAll(range(100), here)).rejects.toThrow(QuerierError);
      const left = ids(engine.database.rows(Tag))!.reverse();
      expect(left.length).toBeLessThan(100);
      expect(ids(result.filter(({ $state }) => !$state.deleted))).toEqual(left);
    });

    it('knows a deleted UUID in the spelling of the server', async () => {
      const [id, absent] = ['0a000000-0000-4000-8000-00000000000f', '1b000000-0000-4000-8000-000000000000'];
      const here = within(serve({ Review: [{ id }] }));
      const review = Review.hydrate({ id: id.toUpperCase() }, here);
      expect(await Review.deleteAll([id.toUpperCase(), absent], here)).toBe(false);
      expect(review.$state.deleted).toBe(true);
    });
  });

  describe.each([{}, { bookId: 1 }, { bookId: 1, tagId: undefined }, { bookId: 1, tagId: null }])(
    'the identifier %j',
    (id) => {
      const { dialect } = serve({});
      const whole = { bookId: 1, tagId: 1 };
      const selection = BookTag.keyFields.map((field) => ({ field }));

      it('stops a delete before anything is sent', () => {
        const steps = dialect.delete({ kind: 'deleteAll', model: BookTag, ids: [whole, id] });
        expect(() => steps.next()).toThrow(ValidationError);
      });

      it('stops an update before anything is sent', () => {
        const writes = [whole, id].map((id): Dialect.Write => ({ id, data: { weight: 1 }, links: [] }));
        const steps = dialect.save({ kind: 'saveAll', model: BookTag, selection, writes });
        expect(() => steps.next()).toThrow(ValidationError);
      });
    },
  );

  it('never turns an empty list of choices into a filter that matches all', async () => {
    const here = within(serve({ Tag: tags(3) }));
    const found = async (where: object) => ids((await Tag.findAll({ where }, [], here)).result);
    expect(await found({ or: [] })).toEqual([]);
    expect(await found({ or: [{ id: { in: [] } }, { id: 2 }] })).toEqual([2]);
    expect(await found({ not: {} })).toEqual([]);
    expect(await Tag.deleteAll([], here)).toBe(true);
    expect(await found({})).toEqual([1, 2, 3]);
  });
}
