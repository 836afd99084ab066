import { expect, it } from 'vitest';
import { numeric } from './reads.js';
import { rows } from './rows.js';
import type { Session } from './session.js';

const values = () => ({
  title: 'Ünï "quoted" 100%_\\ 本 🎲',
  subtitle: '',
  pages: 0,
  rating: -0.125,
  inPrint: false,
  price: 1234.56,
  copies: 9223372036854775807n,
  printedAt: new Date('2024-03-31T01:02:03.456Z'),
  releasedOn: '2024-02-29',
  binding: 'SPIRAL' as const,
  extra: { list: [1, null, { text: 'a"b' }], empty: {} },
  keywords: ['{a,b}', '', 'NULL', '"'],
  authorId: 0,
});
const wire = { ...values(), copies: '9223372036854775807', printedAt: '2024-03-31T01:02:03.456+00:00' };

export function saves(session: Session) {
  const storedBook = async (id: unknown) => numeric((await session.stored('Book')).find((row) => row.id === id));
  const load = async (id: number) => (await session.models.Book.findOne({ id }, undefined, session.here))!;

  it('creates a row with every type of value', async () => {
    const { Book } = session.models;
    const book = new Book(values());
    expect(await Book.saveOne(book, undefined, session.here)).toBe(book);
    expect(book.id).toBeGreaterThan(11);
    expect(book.$state).toMatchObject({ new: false, dirty: false });
    expect(await storedBook(book.id)).toEqual({ ...wire, id: book.id });
    expect(await load(book.id!)).toBe(book);
  });

  it('updates every type of value, and sets each to null', async () => {
    const book = await load(1);
    book.assign(values(), { extra: null }, { extra: values().extra });
    await book.save(undefined, session.here);
    expect(await storedBook(1)).toEqual({ ...wire, id: 1 });

    const { id, ...nulls } = rows.Book[9]!;
    book.assign(nulls as object);
    await book.save(undefined, session.here);
    expect(await storedBook(1)).toEqual({ ...nulls, id: 1 });
  });

  it('takes a UUID from the server or from the client', async () => {
    const { Review } = session.models;
    const id = '12345678-1234-4234-8234-123456789abc';
    const [assigned, chosen] = [new Review({ stars: 1 }), new Review({ id, stars: 2 })];
    await Review.saveAll([assigned, chosen], undefined, session.here);
    expect(assigned.id).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    const stars = new Map((await session.stored('Review')).map((row) => [row.id, row.stars]));
    expect([stars.get(assigned.id), stars.get(id), stars.size]).toEqual([1, 2, rows.Review.length + 2]);
  });

  it('creates and updates by a composite key, and touches no row that shares a part of it', async () => {
    const { BookTag } = session.models;
    await new BookTag({ bookId: 11, tagId: 11, weight: 7 }).save(undefined, session.here);
    const link = (await BookTag.findOne({ bookId: 1, tagId: 1 }, undefined, session.here))!;
    link.weight = 0;
    await link.save(undefined, session.here);
    expect(await session.stored('BookTag')).toEqual([
      ...rows.BookTag.map((row) => (row.bookId === 1 && row.tagId === 1 ? { ...row, weight: 0 } : row)),
      { bookId: 11, tagId: 11, weight: 7 },
    ]);
  });

  it('updates row 0 and no other', async () => {
    const book = await load(0);
    book.pages = 1;
    await book.save(undefined, session.here);
    const expected = rows.Book.map((row) => numeric(row.id === 0 ? { ...row, pages: 1 } : row));
    expect((await session.stored('Book')).map(numeric)).toEqual(expected);
  });

  it("sends only what changed, so that another client's edit stays", async () => {
    const mine = await load(2);
    const options = session.elsewhere();
    const theirs = (await session.models.Book.findOne({ id: 2 }, undefined, options))!;
    theirs.title = 'Theirs';
    await theirs.save(undefined, options);
    mine.pages = 97;
    await mine.save(['title', 'pages'], session.here);
    expect(await storedBook(2)).toMatchObject({ title: 'Theirs', pages: 97 });
    expect(mine.title).toBe('Theirs');
  });

  it('updates a row that was never loaded', async () => {
    const book = session.models.Book.hydrate({ id: 7 }, session.here);
    book.rating = 1.5;
    await book.save(undefined, session.here);
    expect(await storedBook(7)).toEqual(numeric({ ...rows.Book[7], rating: 1.5 }));
  });

  it('sends no mutation for a clean model', async () => {
    await (await load(1)).save(undefined, session.here);
    expect(session.tap.mutations).toEqual([]);
  });

  it('creates and updates in one saveAll, and matches each reply to its model', async () => {
    const { Tag } = session.models;
    const { result } = await Tag.findAll({ where: { id: { in: [0, 2] } }, sort: 'id' }, undefined, session.here);
    for (const tag of result) tag.label = `renamed ${tag.id}`;
    const tags = [new Tag({ label: 'first' }), result[1]!, new Tag({ label: 'second' }), result[0]!];
    const saved = await Tag.saveAll(tags, undefined, session.here);
    expect(saved.map((tag) => tags.indexOf(tag))).toEqual([0, 1, 2, 3]);
    const labels = new Map((await session.stored('Tag')).map((row) => [row.id, row.label]));
    expect(tags.map(({ id }) => labels.get(id))).toEqual(['first', 'renamed 2', 'second', 'renamed 0']);
    expect(labels.size).toBe(rows.Tag.length + 2);
  });

  it('saves and reads back more rows than a server puts on a page', async () => {
    const { Tag } = session.models;
    const tags = Array.from({ length: 120 }, (_, index) => new Tag({ label: `bulk ${index}` }));
    await Tag.saveAll(tags, undefined, session.here);
    const stored = (await session.stored('Tag')).slice(rows.Tag.length);
    expect(new Map(stored.map(({ id, label }) => [id, label]))).toEqual(
      new Map(tags.map(({ id, label }) => [id, label])),
    );
    const { result, total } = await Tag.findAll({ sort: 'id', page: 1, size: 50 }, undefined, session.elsewhere());
    expect([total, result.map(({ id }) => id)]).toEqual([125, stored.slice(45, 95).map(({ id }) => id)]);
  });
}
