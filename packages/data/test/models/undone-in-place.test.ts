import { defineModel, t } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { describe, expect, it } from 'vitest';
import { drain } from '../live/link.js';
import { stage, start } from '../live/stage.js';
import { later, stored } from './support.js';

class Page extends defineModel('Page', {
  id: t.int(),
  bookId: t.int(),
  book: t.one<Book>(() => Book, { key: 'bookId' }),
}) {}

class Book extends defineModel('Book', {
  id: t.int(),
  tags: t.array(t.string()),
  meta: t.json(),
  print: t.object({ city: t.string(), at: t.date() }),
  pages: t.many<Page>(() => Page, { inverse: 'book' }),
}) {}

const row = { id: 1, tags: ['a'], meta: { n: 1 }, print: { city: 'Oslo', at: '2020-01-01T00:00:00Z' } };
const pages = [1, 2].map((id) => ({ id, bookId: 1 }));
const library = () => stage({ server: new LocalQuerier([Book], { data: { Book: [row], Page: pages } }) });

describe('a change in place that is taken back in place', () => {
  it('does not become an edit when the reply to another instance’s save is lost', async () => {
    const { options, link, hold } = library();
    const book = (await Book.findOne({ id: 1 }, ['tags'], options))!;
    book.tags!.push('x');
    book.tags!.pop();
    const form = book.fork();
    form.tags!.push('b');
    hold();
    const saved = start(form.save());
    await drain();
    link.holding = false;
    await (await link.open[0]!.run()).fail();
    await saved;
    await Book.findOne({ id: 1 }, ['tags'], options);
    expect([book.tags, book.$state.changed]).toEqual([['a', 'b'], []]);
  });

  it('does not make the assignment of an equal value emit', () => {
    const book = stored(Book, row);
    const events = later(book.$events);
    book.tags!.push('x');
    book.tags!.pop();
    events.length = 0;
    book.tags = ['a'];
    expect(events).toEqual([]);
  });
});

describe('after a change in place that nobody has asked about', () => {
  it('a changed Date emits when its value is assigned again', () => {
    const book = stored(Book, row);
    book.print!.city = 'Bergen';
    const seen = later(book.changes);
    book.print!.at!.setUTCFullYear(1999);
    book.assign({ print: book.print });
    expect(seen).toHaveLength(1);
  });

  it('the delete of a removed member ends the edit, and emits', async () => {
    const { options } = library();
    const book = (await Book.findOne({ id: 1 }, [{ pages: ['id'] }], options))!;
    book.pages.shift();
    const seen = later(book.changes);
    await Page.deleteOne(1, options);
    expect([seen.length, book.$state.dirty]).toEqual([1, false]);
  });
});

it('takes Object.defineProperty on a JSON value for an edit', () => {
  const book = stored(Book, row);
  Object.defineProperty(book.meta, 'n', { value: 5, enumerable: true, writable: true, configurable: true });
  expect(book.serializeDiff()).toEqual({ id: 1, meta: { n: 5 } });
});

it('tells of a cleared field’s new value before it tells of the load', async () => {
  const { options } = library();
  const book = (await Book.findOne({ id: 1 }, ['tags'], options))!;
  book.clear(['tags']);
  const events = later(book.$events, ({ type }) => type);
  await Book.findOne({ id: 1 }, ['tags'], options);
  expect(events).toEqual(['change', 'load']);
});
