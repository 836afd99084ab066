import { Scope, defineModel, t } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { describe, expect, it } from 'vitest';
import { stageOn } from './backend.js';
import { ids, pass, record } from './stage.js';
import { blockCounter } from './work.js';

const blocks = blockCounter();

class Shelf extends defineModel('Shelf', {
  id: t.int(),
  books: t.many<Book>(() => Book, { inverse: 'shelf' }),
}) {}

class Book extends defineModel('Book', {
  id: t.int(),
  title: t.string({ required: true }),
  rank: t.int(),
  outline: t.json(),
  shelfId: t.int(),
  shelf: t.one<Shelf>(() => Shelf, { key: 'shelfId' }),
}) {}

const upTo = (length: number) => Array.from({ length }, (_, index) => index + 1);

/** A server with that many books, ranked by their identifiers. They are on shelf 1 unless `more` says otherwise. */
function library(size: number, more: (id: number) => object = () => ({})) {
  const books = upTo(size).map((id) => ({ id, title: 'Book', rank: id, shelfId: 1, ...more(id) }));
  return stageOn(new LocalQuerier([Book], { data: { Shelf: [{ id: 1 }], Book: books } }));
}

async function watchedShelf(size: number) {
  const { options, watch, link } = library(size);
  const shelf = await watch(Shelf.watchOne({ id: 1 }, [{ books: ['title', 'rank', 'shelfId'] }], options));
  return { shelf: shelf.last.result! as Shelf, link };
}

/** A book whose JSON column has that many sections. */
function outlined(size: number) {
  const sections = upTo(size).map((id) => ({ id, text: 'Section', style: { indent: 0, marks: ['plain'] } }));
  const book = Book.hydrate({ id: 1, title: 'Book', outline: { sections } }, { scope: new Scope() });
  return { book, sections: (book.outline as { sections: typeof sections }).sections };
}

/** Prepares work of some size, checks that it was done, and gives its count of blocks. */
type Shape = (size: number) => Promise<number>;

/** The count at the large size over that at the small one. A first run pays for what is set up once. */
async function growth(shape: Shape, small: number, large: number) {
  await shape(small);
  const base = await shape(small);
  expect(base).toBeGreaterThan(10);
  return (await shape(large)) / base;
}

const shapes: Record<string, Shape> = {
  async 'changing each block of a JSON value'(size) {
    const { book, sections } = outlined(size);
    const count = await blocks(() => {
      for (const { style } of sections) style.indent++;
    });
    expect(JSON.stringify(book.serializeDiff()).match(/"indent":1/g)).toHaveLength(size);
    return count;
  },

  async 'concurrent optimistic deletes from a live many'(size) {
    const { shelf, link } = await watchedShelf(size);
    const books = [...shelf.books!];
    const count = await blocks(() =>
      Promise.all(books.map((book) => book.delete({ optimistic: true }))).then(() => pass()),
    );
    expect([shelf.books!.length, link.mutations.length]).toEqual([0, size]);
    return count;
  },

  async 'pushing onto a many in a loop'(size) {
    const shelf = (await Shelf.findOne({ id: 1 }, [{ books: ['title'] }], library(0).options))! as Shelf;
    const count = await blocks(() => {
      for (const rank of upTo(size)) shelf.books!.push(new Book({ title: 'New', rank }));
    });
    expect([shelf.books!.map(({ rank }) => rank), shelf.$state.changed]).toEqual([upTo(size), ['books']]);
    return count;
  },

  async 'single deletes from a live many'(size) {
    const { shelf, link } = await watchedShelf(size);
    const books = [...shelf.books!];
    const count = await blocks(async () => {
      for (const book of books) await book.delete();
      await pass();
    });
    expect([shelf.books!.length, link.mutations.length]).toEqual([0, size]);
    return count;
  },

  async 'concurrent optimistic saves in a sorted live list'(size) {
    const { options, watch, link } = library(size);
    const list = await watch(Book.watchAll({ sort: 'rank' }, ['title', 'rank'], options));
    const reverse = (book: { rank?: number | null } & Pick<Book, 'save'>) =>
      Object.assign(book, { rank: -book.rank! }).save(undefined, { optimistic: true });
    const count = await blocks(() => Promise.all(list.last.result.map(reverse)).then(() => pass()));
    expect([ids(list.last), link.mutations.length]).toEqual([upTo(size).reverse(), size]);
    return count;
  },

  async 'saveAll under as many watchOne'(size) {
    const { options, link } = library(size);
    const rows = upTo(size).map((id) => record(Book.watchOne({ id }, ['title'], options)));
    await pass(10);
    const forms = rows.map(({ last }) => Object.assign(last.result!.fork(), { title: 'Saved' }));
    const count = await blocks(() => Book.saveAll(forms).then(() => pass()));
    expect([rows.every(({ last }) => last.result!.title === 'Saved'), link.queries.length]).toEqual([true, size]);
    return count;
  },
};

describe('at ten times the size, the work is at most 15 times as much', () => {
  it.for(Object.entries(shapes))('for %s', async ([, shape]) => {
    expect(await growth(shape, 40, 400)).toBeLessThanOrEqual(15);
  });
});

// The counts vary a little with what the engine has inlined.
describe('the work is about the same', () => {
  it('for a keystroke and a look at dirty, in a JSON value of 10 blocks and of 1,000', async () => {
    const typing: Shape = async (size) => {
      const { book, sections } = outlined(size);
      const type = () => ((sections[4]!.text += 'x'), book.$state.dirty);
      type();
      const count = await blocks(() => expect(upTo(5).map(type)).not.toContain(false));
      expect(sections[4]!.text).toBe('Sectionxxxxxx');
      return count;
    };
    expect(await growth(typing, 10, 1000)).toBeLessThan(2);
  });

  it.each([
    ['watchOne', (id: number, options: object) => Book.watchOne({ id }, ['rank', 'shelfId'], options)],
    [
      'small lists',
      (shelfId: number, options: object) =>
        Book.watchAll({ where: { shelfId }, sort: 'rank' }, ['rank', 'shelfId'], options),
    ],
  ])('for one save, under 20 and under 2,000 unrelated %s', async (_, live) => {
    const saving: Shape = async (size) => {
      const { options, link } = library(size + 1, (id) => ({ shelfId: id }));
      const [own, ...unrelated] = upTo(size + 1).map((id) => record<any>(live(id, options)));
      await pass(10);
      const book: Book = [own!.last.result].flat()[0];
      const save = (rank: number) =>
        Object.assign(book, { rank })
          .save()
          .then(() => pass());
      await save(-1);
      const count = await blocks(() => save(-2));
      expect([book.$state.dirty, link.mutations.length, link.queries.length]).toEqual([false, 2, size + 1]);
      expect(unrelated.filter(({ all }) => all.length !== 2)).toHaveLength(0);
      return count;
    };
    expect(await growth(saving, 20, 2000)).toBeLessThan(2);
  });

  it.each([
    ['watchOne of children', (id: number, options: object) => Book.watchOne({ id }, ['shelfId'], options)],
    ['watchOne of parents', (id: number, options: object) => Shelf.watchOne({ id }, [{ books: ['shelfId'] }], options)],
    [
      'lists by foreign key',
      (shelfId: number, options: object) => Book.watchAll({ where: { shelfId } }, ['shelfId'], options),
    ],
    [
      'lists by a path to the identifier',
      (id: number, options: object) => Book.watchAll({ where: { 'shelf.id': id } }, ['shelfId'], options),
    ],
  ])('for the delete of a childless parent, under 20 and under 2,000 %s', async (_, live) => {
    const deleting: Shape = async (size) => {
      const data = {
        Shelf: upTo(size + 2).map((id) => ({ id })),
        Book: upTo(size).map((id) => ({ id, title: 'Book', shelfId: id })),
      };
      const { options, link } = stageOn(new LocalQuerier([Book], { data }));
      const unrelated = upTo(size).map((id) => record<any>(live(id, options)));
      await pass(10);
      const remove = (id: number) => Shelf.deleteOne(id, options).then(() => pass());
      await remove(size + 1);
      const count = await blocks(() => remove(size + 2));
      expect([link.mutations.length, link.queries.length]).toEqual([2, size]);
      expect(unrelated.filter(({ all }) => all.length !== 2)).toHaveLength(0);
      return count;
    };
    expect(await growth(deleting, 20, 2000)).toBeLessThan(2);
  });
});
