import { defineModel, t } from '@rxrepo/data';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { filtersOn } from '../conformance/arbitraries.js';
import { matches } from '../conformance/oracle.js';
import { entity, junction, serve } from './serve.js';

describe('a filter', () => {
  const { ids, run } = serve();
  const books = (expression: object) => ids('Books', { expression });

  // The client pushes negations into the comparisons, so only hand-written expressions reach all of the server's logic.
  it.each(['Author', 'Book'] as const)('on %s agrees with the oracle when it is sent as written', (type) => {
    const asText = (_: string, value: any) =>
      value?.path ? { ...value, value: value.value?.toJSON?.() ?? value.value?.toString() ?? null } : value;
    const expressions = fc
      .sample(
        filtersOn(type, () => false),
        { seed: 1, numRuns: 2000 },
      )
      .flatMap((filter) => ('expression' in filter ? [filter.expression] : []));
    expect(expressions.length).toBeGreaterThan(500);
    for (const expression of expressions) {
      const text = JSON.stringify(expression, asText);
      expect(ids(`${type}s`, { expression: JSON.parse(text) }), text).toEqual(
        matches(type, { expression }).map(({ id }) => id),
      );
    }
  });

  it('is unknown, not false, where a null stands in a list of pairs', () => {
    const pair = (pages: string, inPrint: string) =>
      junction('AND', [entity('pages', 'EQUAL', pages), entity('inPrint', 'EQUAL', inPrint)]);
    expect(books(junction('AND_NOT', [pair('210', 'false'), pair('320', 'true')]))).toEqual([0, 2, 6, 7, 8, 10, 11]);
  });

  it('is overridden by a search, as on a deployed server', () => {
    expect(ids('Books', { search: 'BLANK', expression: entity('id', 'EQUAL', '1') })).toEqual([9]);
    expect(ids('Books', { search: '', expression: entity('id', 'EQUAL', '1') })).toEqual([1]);
  });

  it('searches literally, and not in a UUID', () => {
    expect([
      ids('Books', { search: '0%' }),
      ids('Books', { search: '.*' }),
      ids('Reviews', { search: '4000' }),
    ]).toEqual([[1, 10], [], []]);
  });

  it('compares dates by instant and JSON by value', () => {
    expect(books(entity('printedAt', 'EQUAL', '2021-03-27T20:30:00-05:00'))).toEqual([1]);
    expect(books(entity('extra', 'EQUAL', '{"signed":null,"awards":["bronze"],"edition":2}'))).toEqual([1]);
  });

  it('ignores case beyond ASCII, and takes a last backslash literally', () => {
    expect([books(entity('title', 'LIKE', 'зИМНИЙ')), books(entity('title', 'LIKE', 'temp\\'))]).toEqual([[6], [5]]);
  });

  it('matches patterns that would make a regular expression run for ever', () => {
    const Note = defineModel('Note', { id: t.int(), text: t.string() });
    const notes = serve([Note], { Note: [{ text: 'a'.repeat(20_000) }, { text: `${'a'.repeat(200)}\n🎲b` }] });
    expect(notes.ids('Notes', { expression: entity('text', 'LIKE', `${'a%'.repeat(100)}a__b`) })).toEqual([2]);
  });

  it.each([
    [{ expression: entity('titel', 'EQUAL', 'x') }, 'Book: The path names none of the fields id, title'],
    [{ expression: entity('__proto__', 'EQUAL', 'x') }, 'names none of the fields'],
    [{ expression: entity('title.length', 'EQUAL', '1') }, 'Book.title: The path goes on'],
    [{ expression: entity('author', 'EQUAL', '1') }, 'Book.author: The path ends at a relation'],
    [{ expression: entity('pages', 'EQUAL', '12abc') }, 'Book.pages: Expected a whole number'],
    [{ expression: {} }, 'either an entity or a conjunction'],
    [{ sort: 'reviews.stars' }, 'cannot lead through a list'],
    [{ sort: 'id', dir: 'up' }, 'Expected asc or desc'],
    [{ page: 1 }, 'A page needs a size'],
    [{ size: -1 }, 'negative'],
  ])('%j is refused', (params, message) => {
    expect(() => ids('Books', params)).toThrow(message);
  });

  it.each(['', '(entity: null)', '(entity: {})', '(entity: { author: {} })'])(
    'is never "any row" in getBook%s',
    (args) => {
      expect(() => run(`{ getBook${args} { id } }`)).toThrow('The example is empty');
    },
  );

  it('matches an example through relations', () => {
    expect(run('{ getBook(entity: { author: { country: "Japan" } }) { id } }')).toEqual({ id: 7 });
    expect(run('{ getBook(entity: { bookTags: [{ tagId: 2 }, { weight: 3 }] }) { id } }')).toEqual({ id: 6 });
    expect(run('{ getAuthor(entity: { books: [] }) { id } }')).toEqual({ id: 5 });
  });
});

describe('order', () => {
  const Price = defineModel('Price', { id: t.int(), amount: t.decimal() });

  it('is by identifier when nothing is sorted, whatever the order of creation', () => {
    const { ids, run } = serve([Price], { Price: [{ id: 10 }, { id: 2 }] });
    expect(ids('Prices')).toEqual([2, 10]);
    run('mutation { savePrice(entity: { id: -1 }) { id } }');
    expect(ids('Prices')).toEqual([-1, 2, 10]);
  });

  it('is exact for decimals that are the same float', () => {
    const amounts = [
      '-1e3',
      '-1.25',
      '-1.2',
      '-0.00',
      '0.1',
      '0.10000000000000000001',
      '.5',
      '9.99',
      '10',
      '1E+2',
      null,
    ];
    const { ids } = serve([Price], { Price: amounts.map((amount, index) => ({ id: -index || 0, amount })) });
    expect(ids('Prices', { sort: 'amount' })).toEqual(amounts.map((_, index) => -index || 0));
    expect(ids('Prices', { expression: entity('amount', 'EQUAL', '0.100') })).toEqual([-4]);
    expect(ids('Prices', { expression: entity('amount', 'EQUAL', '0') })).toEqual([-3]);
  });

  it('is by identifier within a many, which first cuts short', () => {
    const { run } = serve();
    run('mutation { saveBook(entity: { id: 0, authorId: 2 }) { id } }');
    expect(run('{ getAuthor(entity: { id: 2 }) { books(first: 2) { id } none: books(first: 0) { id } } }')).toEqual({
      books: [{ id: 0 }, { id: 3 }],
      none: [],
    });
    expect(() => run('{ getAuthor(entity: { id: 2 }) { books(first: -1) { id } } }')).toThrow('cannot be negative');
  });
});
