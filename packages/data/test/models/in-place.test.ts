import { LimitError, defineModel, t } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { codes, later, refusal, serve, stored } from './support.js';

class Money {
  constructor(public cents: number) {}
}
const money = () =>
  t.custom({ serialize: (value: Money) => value.cents, deserialize: (cents) => new Money(cents), scalar: 'Int' });

class Author extends defineModel('Author', { name: t.string(), born: t.date(), aliases: t.array(t.string()) }) {}

class Book extends defineModel('Book', {
  id: t.int(),
  tags: t.array(t.string()),
  grid: t.array(t.array(t.int())),
  lines: t.array(t.object({ sku: t.string(), qty: t.int() })),
  address: t.object({ city: t.string(), geo: t.object({ lat: t.number(), at: t.date() }) }),
  meta: t.json(),
  printed: t.date(),
  price: money(),
  editor: t.one(() => Author),
  authors: t.many(() => Author),
}) {}

const at = '2020-01-01T00:00:00.000+00:00';
const author = (name: string) => ({ name, born: at, aliases: [] });
const row = {
  id: 1,
  tags: ['b', 'a', 'c'],
  grid: [[1], [2, 3]],
  lines: [
    { sku: 'x', qty: 1 },
    { sku: 'y', qty: 2 },
  ],
  address: { city: 'Oslo', geo: { lat: 1, at } },
  meta: { list: [{ n: 1 }, { n: 2 }], flag: true },
  printed: at,
  price: 100,
  editor: author('E'),
  authors: [author('A'), author('B')],
};

const changes: [field: string, emits: boolean, change: (book: any) => unknown][] = [
  ['tags', true, (book) => book.tags.push('d', 'e')],
  ['tags', true, (book) => book.tags.sort()],
  ['tags', true, (book) => book.tags.splice(0, 2, 'z')],
  ['tags', true, (book) => (book.tags.length = 0)],
  ['grid', true, (book) => book.grid[1].shift()],
  ['grid', true, (book) => book.grid.copyWithin(0, 1)],
  ['lines', true, (book) => book.lines[1].qty++],
  ['lines', true, (book) => book.lines.fill(book.lines[0])],
  ['address', true, (book) => (book.address.geo.lat = 2)],
  ['meta', true, (book) => (book.meta.list[0].n = { deep: [] })],
  ['meta', true, (book) => delete book.meta.flag],
  ['meta', true, (book) => book.meta.list.unshift(book.meta.list[1])],
  ['editor', true, (book) => book.editor.aliases.push('e')],
  ['authors', true, (book) => book.authors.reverse()],
  ['authors', true, (book) => (book.authors[1] = book.authors[0])],
  ['authors', true, (book) => book.authors.push(author('C'))],
  ['printed', false, (book) => book.printed.setUTCFullYear(1999)],
  ['address', false, (book) => book.address.geo.at.setUTCFullYear(1999)],
  ['authors', false, (book) => book.authors[1].born.setUTCFullYear(1999)],
  ['price', false, (book) => book.price.cents++],
];

describe.each(changes.map(([field, emits, change]) => ({ field, emits, change, text: String(change) })))(
  'a change in place: $text',
  ({ field, emits, change }) => {
    it('is an edit that revert takes back', () => {
      const book = stored(Book, row);
      const seen = later(book.changes);
      change(book);
      expect(seen).toHaveLength(+emits);
      expect(book.$state.changed).toEqual([field]);
      expect(Object.keys(book.serializeDiff())).toEqual(['id', field]);
      void book.revert();
      expect(book.serialize()).toEqual(row);
      expect(book.$state.dirty).toBe(false);
    });

    it('stays private to a fork, outlives a refetch and is saved', async () => {
      const server = serve([Book], { Book: [row] });
      const book = (await Book.findOne({ id: 1 }))!;
      const form = book.fork();
      change(form);
      await book.find();
      const shown = form.serialize();
      expect(shown).not.toEqual(row);
      expect(book.serialize()).toEqual(row);
      await form.save();
      expect(Object.keys(server.sent[0])).toEqual(['id', field]);
      const theirs = await Book.findOne({ id: 1 }, undefined, server.other());
      for (const model of [book, form, theirs!]) expect(model.serialize()).toEqual(shown);
      expect(form.$state.dirty).toBe(false);
    });
  },
);

describe('a reference to a value', () => {
  it('keeps working after a save and a revert', async () => {
    const server = serve([Book], { Book: [row] });
    const book = (await Book.findOne({ id: 1 }))!;
    const [tags, editor] = [book.tags!, book.editor!];
    tags.push('d');
    editor.name = 'F';
    await book.save();
    tags.push('dropped');
    void book.revert();
    tags.push('e');
    editor.name = 'G';
    await book.save();
    expect(server.sent[1]).toMatchObject({ tags: ['b', 'a', 'c', 'd', 'e'], editor: { name: 'G' } });
  });

  it('keeps working after it was written back', () => {
    const book = stored(Book, row);
    const [tags, line, geo] = [book.tags!, book.lines![1]!, book.address!.geo!];
    book.tags = tags;
    book.lines = book.lines!.filter(({ sku }) => sku === 'y');
    void book.assign({ address: { city: 'Bergen' } });
    tags.push('d');
    line.qty = 9;
    geo.lat = 5;
    expect(book.serializeDiff()).toEqual({
      id: 1,
      tags: ['b', 'a', 'c', 'd'],
      lines: [{ sku: 'y', qty: 9 }],
      address: { city: 'Bergen', geo: { lat: 5, at } },
    });
  });

  it('follows an embedded model that moves to another field', () => {
    const book = stored(Book, row);
    const editor = book.editor!;
    book.editor = null;
    book.authors!.push(editor);
    editor.name = 'F';
    expect(book.serializeDiff()).toEqual({ id: 1, editor: null, authors: [{}, {}, author('F')] });
  });

  it('is not shared with the caller or with another model', () => {
    const [book, tags] = [stored(Book, row), ['x']];
    const copy = new Book({ tags, lines: book.lines, editor: book.editor, meta: book.meta });
    copy.tags!.push('y');
    copy.lines![0]!.qty = 7;
    copy.editor!.name = 'Z';
    copy.meta.list.pop();
    expect(tags).toEqual(['x']);
    expect(book.serialize()).toEqual(row);
  });

  it('leaves an object that is no JSON as the caller made it', () => {
    const book = new Book({ meta: Object.freeze({ inner: {}, at: new Date(0) }) });
    expect(codes(book.validate())).toEqual(['meta:type']);
    delete book.meta.at;
    expect(book.validate()).toEqual([]);
  });
});

it('emits when a Date that was changed in place is written back', () => {
  const book = stored(Book, row);
  const seen = later(book.changes);
  const printed = book.printed!;
  printed.setUTCFullYear(1999);
  book.printed = printed;
  expect(seen).toHaveLength(1);
});

it('is clean again when a change is undone by hand', () => {
  const book = stored(Book, row);
  book.tags!.push('d');
  book.printed!.setUTCFullYear(1999);
  expect(book.$state.changed).toEqual(['tags', 'printed']);
  book.tags!.pop();
  book.printed!.setUTCFullYear(2020);
  expect(book.$state.dirty).toBe(false);
});

it('converts and judges what enters an array or an object', () => {
  const book: any = stored(Book, row);
  book.grid[0].push(' 7 ', 'x');
  book.lines.unshift({ qty: '3' });
  expect([book.grid[0], book.lines[0]]).toEqual([[1, 7, 'x'], { qty: 3 }]);
  expect(codes(book.validate())).toEqual(['grid.0.2:type']);
});

it('transforms a value once, however often it is moved or merged', () => {
  const doubled = t.int({ transform: (value) => value * 2 });
  const Box = defineModel('Box', { list: t.array(doubled), pair: t.object({ a: doubled, b: doubled }) });
  const box = new Box({ list: [1, 2], pair: { a: 1 } });
  box.list!.unshift(3);
  box.list!.reverse();
  void box.assign({ pair: { b: 5 } });
  expect(box.serialize()).toEqual({ list: [4, 2, 6], pair: { a: 2, b: 10 } });
});

it('makes no edit of a change inside a read-only or generated value', () => {
  const Log = defineModel('Log', {
    id: t.int(),
    lines: t.array(t.string(), { readonly: true }),
    at: t.date({ readonly: true }),
    hints: t.array(t.string(), { generated: true }),
    seen: t.date({ generated: true }),
  });
  const log = stored(Log, { id: 1, lines: ['a'], at, hints: [], seen: at });
  expect(refusal(() => log.lines!.push('b'))).toEqual(['lines:readonly']);
  log.at!.setUTCFullYear(1999);
  log.hints!.push('x');
  log.seen!.setUTCFullYear(1999);
  expect(log.$state.changed).toEqual([]);
  expect(log.serialize()).toMatchObject({ lines: ['a'], at, hints: ['x'] });
});

it('takes back a change that makes JSON cyclic', () => {
  const book = stored(Book, row);
  expect(() => book.meta.list.push(book.meta)).toThrow(LimitError);
  expect(book.serialize()).toEqual(row);
});

describe('the diff of embedded models', () => {
  it('has the changed fields of each, by position', () => {
    const book = stored(Book, row);
    book.authors![0]!.name = 'x';
    expect(book.patch()).toEqual({ id: 1, authors: [{ name: 'x' }, {}] });
    expect(book.patch()).toEqual({ id: 1 });
    expect(book.authors![0]!.$state.dirty).toBe(false);
  });

  it('has the values of one that was moved or taken from elsewhere', () => {
    const book = stored(Book, row);
    book.editor = book.authors![0];
    book.authors!.reverse();
    expect(book.serializeDiff()).toEqual({ id: 1, editor: { name: 'A' }, authors: [{ name: 'B' }, { name: 'A' }] });
    expect(new Book({ editor: book.editor }).serializeDiff()).toEqual({ editor: author('A') });
  });
});
