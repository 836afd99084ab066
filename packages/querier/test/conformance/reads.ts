import { UnsupportedError } from '@rxrepo/data';
import { expect, it } from 'vitest';
import { comparable, valuesAt, type Type } from './oracle.js';
import { rows } from './rows.js';
import { byId, idOf, idsOf, type Session } from './session.js';

/** A serialised row, less the spelling of its decimal, which is up to the server. */
export const numeric = (row: any) => (typeof row.price === 'string' ? { ...row, price: Number(row.price) } : row);

export function reads(session: Session) {
  /** Checks the order of a sorted table: all of it if the dialect promises that, else among the values that are not null. */
  async function expectOrder(type: Type, sort: { path: string; dir: 'asc' | 'desc' }[]) {
    const keyOf = (row: object, path: string) => comparable(path, valuesAt(type, row, path.split('.'))[0]);
    const expected = [...rows[type]].sort((left, right) => {
      for (const { path, dir } of sort) {
        const [a, b] = [keyOf(left, path) ?? Infinity, keyOf(right, path) ?? Infinity];
        if (a !== b) return (a === Infinity || (b !== Infinity && a > b) ? 1 : -1) * (dir === 'asc' ? 1 : -1);
      }
      return byId(left, right);
    });
    const filter = sort.length > 1 ? { sort } : { sort: sort[0]!.path, dir: sort[0]!.dir };
    const { result } = await (session.models[type] as any).findAll(filter, undefined, session.here);
    if (session.tap.dialect.ordered) return expect(result.map(idOf)).toEqual(expected.map(idOf));

    const keys = (ids: unknown[]) =>
      ids
        .map((id) =>
          sort.map(({ path }) =>
            keyOf(
              expected.find((row) => idOf(row) === id)!,
              path,
            ),
          ),
        )
        .filter((key) => !key.includes(null));
    expect(idsOf(result)).toEqual(idsOf(expected));
    expect(keys(result.map(idOf))).toEqual(keys(expected.map(idOf)));
  }

  it.each(Object.keys(rows) as Type[])('reads every column of every %s', async (type) => {
    expect((await session.stored(type)).map(numeric)).toEqual(rows[type].map(numeric));
  });

  it('gives each value the type of its field', async () => {
    expect(await session.models.Book.findOne({ id: 3 }, undefined, session.here)).toMatchObject({
      pages: 210,
      rating: null,
      inPrint: false,
      price: 100,
      copies: 9007199254740993n,
      printedAt: new Date('2020-01-01T00:00:00Z'),
      releasedOn: '2020-02-29',
      binding: 'PAPERBACK',
    });
  });

  it('loads only the graph and the identifier', async () => {
    const book = await session.models.Book.findOne({ title: 'Blank' }, ['pages'], session.here);
    expect(book!.toJSON()).toEqual({ id: 9, pages: null });
  });

  it('finds one row by id 0, a UUID and a composite key', async () => {
    const { Author, Review, BookTag } = session.models;
    expect((await Author.findOne({ id: 0 }, ['name'], session.here))?.name).toBe('Zero Quill');
    expect((await Review.findOne({ id: rows.Review[3]!.id }, ['stars'], session.here))?.stars).toBe(2);
    expect((await BookTag.findOne({ bookId: 1, tagId: 10 }, ['weight'], session.here))?.weight).toBe(2);
  });

  it('finds one row by all the values of a shape, null included', async () => {
    const { Book } = session.models;
    expect((await Book.findOne({ pages: 210, inPrint: null }, ['id'], session.here))?.id).toBe(4);
    expect((await Book.findOne({ price: 9.5, binding: 'PAPERBACK' }, ['id'], session.here))?.id).toBe(2);
  });

  it('gives null where no row matches', async () => {
    const { Book, BookTag } = session.models;
    expect(await Book.findOne({ id: 404 }, undefined, session.here)).toBeNull();
    expect(await Book.findOne({ id: 1, title: 'Blank' }, undefined, session.here)).toBeNull();
    expect(await BookTag.findOne({ bookId: 2, tagId: 2 }, undefined, session.here)).toBeNull();
  });

  it('fills an instance with find', async () => {
    const { Author } = session.models;
    const [known, unknown] = [new Author({ name: '青木 文' }), new Author({ id: 404 })];
    await known.find(undefined, undefined, session.here);
    await unknown.find(undefined, undefined, session.here);
    expect([known.id, known.country, known.$state.found, unknown.$state.found]).toEqual([3, 'Japan', true, false]);
  });

  it('gives one instance for one row, whichever way it came', async () => {
    const { Author, Book } = session.models;
    const { result } = await Book.findAll({ where: { authorId: 0 } }, [{ author: ['name'] }], session.here);
    const author = await Author.findOne({ id: 0 }, ['country'], session.here);
    expect(result.map((book) => book.author === author)).toEqual([true, true]);
  });

  it('pages through the matches and counts them all', async () => {
    const pages = [];
    for (const page of [0, 1, 2, 3]) {
      const filter = { where: { id: { gt: 0 } }, sort: 'id', dir: 'desc', page, size: 4 } as const;
      const { result, total } = await session.models.Book.findAll(filter, ['id'], session.here);
      pages.push([total, result.map(idOf)]);
    }
    expect(pages).toEqual([
      [11, [11, 10, 9, 8]],
      [11, [7, 6, 5, 4]],
      [11, [3, 2, 1]],
      [11, []],
    ]);
  });

  it('neither repeats nor loses a row between pages of equal sort values', async () => {
    const seen = [];
    for (const page of [0, 1, 2, 3]) {
      const { result } = await session.models.BookTag.findAll(
        { sort: 'tagId', page, size: 3 },
        ['weight'],
        session.here,
      );
      seen.push(...result);
    }
    expect(idsOf(seen)).toEqual(idsOf(rows.BookTag));
  });

  it.each(['pages', 'rating', 'price', 'copies', 'printedAt', 'releasedOn', 'inPrint'])(
    'sorts by %s both ways',
    async (path) => {
      await expectOrder('Book', [{ path, dir: 'asc' }]);
      await expectOrder('Book', [{ path, dir: 'desc' }]);
    },
  );

  it('sorts rows that have a composite key', () => expectOrder('BookTag', [{ path: 'weight', dir: 'desc' }]));

  it(`${session.lacks('sortBySeveral') ? 'refuses to sort' : 'sorts'} by several paths`, async () => {
    const sorted = expectOrder('Book', [
      { path: 'authorId', dir: 'desc' },
      { path: 'pages', dir: 'asc' },
    ]);
    await (session.lacks('sortBySeveral') ? expect(sorted).rejects.toThrow(UnsupportedError) : sorted);
  });

  it(`${session.lacks('sortThroughRelation') ? 'refuses to sort' : 'sorts'} through a relation`, async () => {
    const sorted = expectOrder('Review', [{ path: 'book.pages', dir: 'desc' }]);
    await (session.lacks('sortThroughRelation') ? expect(sorted).rejects.toThrow(UnsupportedError) : sorted);
  });
}
