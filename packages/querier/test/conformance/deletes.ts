import { expect, it } from 'vitest';
import { rows } from './rows.js';
import { idsOf, type Session } from './session.js';

export function deletes(session: Session) {
  const left = async (type: keyof typeof rows) => idsOf(await session.stored(type));

  it('deletes one row, and is false the second time', async () => {
    const { Tag } = session.models;
    expect(await Tag.deleteOne(11, session.here)).toBe(true);
    expect(await Tag.deleteOne(11, session.here)).toBe(false);
    expect(await left('Tag')).toEqual([0, 1, 2, 10]);
  });

  it('deletes row 0 and no other', async () => {
    expect(await session.models.Author.deleteOne(0, session.here)).toBe(true);
    expect(await left('Author')).toEqual([1, 2, 3, 4, 5]);
  });

  it('deletes by UUID', async () => {
    const [first, second, third, ...rest] = rows.Review.map(({ id }) => id);
    expect(await session.models.Review.deleteOne(first!, session.here)).toBe(true);
    expect(await session.models.Review.deleteAll([second!, third!], session.here)).toBe(true);
    expect(await left('Review')).toEqual(rest);
  });

  it('deletes by whole composite keys, not by their cross product', async () => {
    const { BookTag } = session.models;
    expect(await BookTag.deleteOne([0, 0], session.here)).toBe(true);
    expect(
      await BookTag.deleteAll(
        [
          [1, 2],
          [6, 10],
        ],
        session.here,
      ),
    ).toBe(true);
    expect(await left('BookTag')).toEqual(['1/1', '1/10', '2/1', '3/0', '6/2', '7/2', '11/0']);
  });

  it('deletes the rows that match, and is false if one did not', async () => {
    const { Book } = session.models;
    const { result } = await Book.findAll({ where: { id: { in: [4, 8, 9] } }, sort: 'id' }, ['title'], session.here);
    expect(await Book.deleteAll([8, 404, 9], session.here)).toBe(false);
    expect(await left('Book')).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 10, 11]);
    expect(result.map(({ $state }) => $state.deleted)).toEqual([false, true, true]);
  });

  it('sends nothing for an empty list', async () => {
    expect(await session.models.Book.deleteAll([], session.here)).toBe(true);
    expect(session.tap.sent).toEqual([]);
  });

  it('clears and completes a deleted instance, and takes it out of loaded relations', async () => {
    const author = (await session.models.Author.findOne({ id: 2 }, [{ books: ['title'] }], session.here))!;
    const book = author.books.find(({ id }) => id === 4)!;
    let completed = false;
    book.changes.subscribe({ complete: () => (completed = true) });
    await book.delete(session.here);
    expect([completed, book.title, idsOf(author.books)]).toEqual([true, undefined, [3, 6]]);
    expect(await left('Book')).not.toContain(4);
  });

  it('creates a deleted identifier again', async () => {
    const { BookTag } = session.models;
    await BookTag.deleteOne([11, 0], session.here);
    await new BookTag({ bookId: 11, tagId: 0, weight: 9 }).save(undefined, session.here);
    expect((await session.stored('BookTag')).at(-1)).toEqual({ bookId: 11, tagId: 0, weight: 9 });
  });
}
