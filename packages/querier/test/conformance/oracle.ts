// What a filter means, worked out the slow and obvious way on the seed rows. It must share no code with the packages.
import { rows } from './rows.js';

export type Type = keyof typeof rows;
type Row = Record<string, any>;
/** `null` is SQL's UNKNOWN. */
type Truth = boolean | null;

const tables: Record<Type, Row[]> = rows;

/** For each relation: whether it is a list, the target, and the columns of the two tables that are equal. */
export const joins: Record<Type, Record<string, ['one' | 'many', Type, string, string]>> = {
  Author: {
    mentor: ['one', 'Author', 'mentorId', 'id'],
    pupils: ['many', 'Author', 'id', 'mentorId'],
    books: ['many', 'Book', 'id', 'authorId'],
  },
  Book: {
    author: ['one', 'Author', 'authorId', 'id'],
    bookTags: ['many', 'BookTag', 'id', 'bookId'],
    reviews: ['many', 'Review', 'id', 'bookId'],
  },
  Tag: { bookTags: ['many', 'BookTag', 'id', 'tagId'] },
  BookTag: { book: ['one', 'Book', 'bookId', 'id'], tag: ['one', 'Tag', 'tagId', 'id'] },
  Review: { book: ['one', 'Book', 'bookId', 'id'] },
};

export const textColumns = ['name', 'country', 'title', 'subtitle', 'label', 'body'];

const some = (truths: Truth[]): Truth => (truths.includes(true) ? true : truths.includes(null) ? null : false);
const every = (truths: Truth[]): Truth => (truths.includes(false) ? false : truths.includes(null) ? null : true);
const not = (truth: Truth): Truth => (truth === null ? null : !truth);

/** A value in a form that `<` and `===` get right. */
export function comparable(column: string, value: any) {
  if (value === null) return null;
  if (column === 'price') return Math.round(Number(value) * 1000);
  if (column === 'copies') return BigInt(value);
  if (column === 'printedAt') return new Date(value).getTime();
  return value;
}

function startsLike(text: string[], pattern: string[]): boolean {
  const [head, ...rest] = pattern;
  if (head === undefined) return true;
  if (head === '%') return [...text, ''].some((_, skipped) => startsLike(text.slice(skipped), rest));
  if (!text.length) return false;
  if (head === '\\') return text[0] === rest[0] && startsLike(text.slice(1), rest.slice(1));
  return (head === '_' || head === text[0]) && startsLike(text.slice(1), rest);
}

function compare(column: string, stored: any, operator: string, given: any): Truth {
  if (operator === 'in') return some(given.map((item: any) => compare(column, stored, 'eq', item)));
  if (operator === 'notIn') return every(given.map((item: any) => compare(column, stored, 'ne', item)));
  if (given === null && operator === 'eq') return stored === null;
  if (given === null && operator === 'ne') return stored !== null;
  if (given === null || stored === null) return null;
  if (operator === 'contains') return stored.toLowerCase().includes(given.toLowerCase());
  if (operator === 'like') return startsLike([...stored.toLowerCase()], ['%', ...given.toLowerCase()]);
  const [a, b] = [comparable(column, stored), comparable(column, given)];
  return { eq: a === b, ne: a !== b, gt: a > b, gte: a >= b, lt: a < b, lte: a <= b }[operator]!;
}

/** The values at a path: one for each way through its lists, and null behind a missing row. */
export function valuesAt(type: Type, row: Row | undefined, [name, ...rest]: string[]): any[] {
  if (!rest.length) return [row?.[name!] ?? null];
  const [kind, target, ours, theirs] = joins[type][name!]!;
  const related = row && row[ours] !== null ? tables[target].filter((other) => other[theirs] === row[ours]) : [];
  return (kind === 'one' ? [related[0]] : related).flatMap((other) => valuesAt(target, other, rest));
}

export function throughMany(type: Type, [name, ...rest]: string[]): boolean {
  const join = joins[type][name!];
  return join !== undefined && (join[0] === 'many' || throughMany(join[1], rest));
}

function test(type: Type, row: Row, path: string, operator: string, given: any): Truth {
  const names = path.split('.');
  const truths = valuesAt(type, row, names).map((stored) => compare(names.at(-1)!, stored, operator, given));
  return throughMany(type, names) ? truths.includes(true) : truths[0]!;
}

function where(type: Type, row: Row, conditions: Row): Truth {
  return every(
    Object.entries(conditions).flatMap(([key, value]) => {
      if (key === 'not') return not(where(type, row, value));
      if (key === 'or') return some(value.map((operand: Row) => where(type, row, operand)));
      if (key === 'and') return every(value.map((operand: Row) => where(type, row, operand)));
      const tests = value?.constructor === Object ? Object.entries(value) : [['eq', value]];
      return tests.map(([operator, given]) => test(type, row, key, operator, given));
    }),
  );
}

export const operators: Record<string, string> = {
  EQUAL: 'eq',
  NOT_EQUAL: 'ne',
  GREATER_THAN: 'gt',
  GREATER_OR_EQUAL: 'gte',
  LESS_THAN: 'lt',
  LESS_OR_EQUAL: 'lte',
  LIKE: 'like',
};

function expression(type: Type, row: Row, { entity, conjunction }: Row): Truth {
  if (entity) return test(type, row, entity.path, operators[entity.operator ?? 'EQUAL']!, entity.value);
  const { operator = 'AND', operands } = conjunction;
  const truths = operands.map((operand: Row) => expression(type, row, operand));
  return (operator.startsWith('AND') ? every : some)(operator.endsWith('_NOT') ? truths.map(not) : truths);
}

/** The seed rows that a filter's conditions let through. */
export function matches(type: Type, filter: Row): Row[] {
  const found = (row: Row) =>
    textColumns.some((column) => compare(column, row[column] ?? null, 'contains', filter.search));
  return tables[type].filter(
    (row) =>
      (!filter.where || where(type, row, filter.where)) &&
      (!filter.expression || expression(type, row, filter.expression)) &&
      (!filter.search || found(row)),
  );
}
