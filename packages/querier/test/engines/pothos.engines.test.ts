import { expect, it } from 'vitest';
import { testPulledFile } from './conformance.js';
import { Engine } from './engine.js';
import { testEverydayUse, watch } from './everyday.js';

const engine = new Engine('pothos');

testPulledFile(engine);
testEverydayUse(engine, {
  model: 'Book',
  table: 'book',
  title: 'title',
  number: 'pages',
  one: 'author',
  parent: 'Author',
  parentTable: 'author',
  parentTitle: 'name',
  many: 'books',
  duplicate: 'Already taken',
});

it('writes a many-to-many through global ids', async () => {
  const { Book, Genre, scope } = await engine.client();
  const genres = ['Crime', 'Satire'].map((name) => new Genre({ name }));
  const book = await new Book({ title: 'Mixed', genres }).save(undefined, { scope });
  book.genres.splice(0, 1, new Genre({ name: 'Travel' }));
  await book.save();
  expect(await engine.sql('select name from genre join book_genre on genre_id = id order by 1')).toEqual([
    { name: 'Satire' },
    { name: 'Travel' },
  ]);
});

it('runs a pulled function, which a live list follows', async () => {
  const { Book, publishBook, scope } = await engine.client();
  const book = await new Book({ title: 'Manuscript' }).save(undefined, { scope });
  const live = Book.watchAll({ args: { search: 'manuscript' } }, ['publishedAt'], { scope });
  const dates = watch(live, ({ publishedAt }) => publishedAt);
  await dates().toEqual([null]);

  expect(await publishBook({ id: book.id }, ['title'], { scope })).toBe(book);
  const [{ date }] = await engine.sql("select published_at as date from book where title = 'Manuscript'");
  expect(date).toBeInstanceOf(Date);
  await dates().toEqual([date]);
});

it('reads a page of 20 from 10,000 rows in one request, and the next in one more', async () => {
  const { Book, scope } = await engine.client();
  await engine.sql('delete from book');
  await engine.sql("insert into book (title) select 'Volume ' || n from generate_series(1, 10000) n");

  for (const page of [0, 1]) {
    let list: any;
    const operations = await engine.sentBy(
      async () => (list = await Book.findAll({ page, size: 20 }, ['title'], { scope })),
    );
    const rows = await engine.sql('select title from book order by id limit 20 offset $1', page * 20);
    expect(list.result.map(({ title }: any) => ({ title }))).toEqual(rows);
    expect([operations.length, list.hasMore, list.counted]).toEqual([1, true, false]);
  }
  await engine.sql('delete from book');
});
