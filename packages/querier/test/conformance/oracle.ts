// The seed rows as the oracle of the exported suite sees them. Nothing here may lean on the code under test.
import { passes } from '../../src/testing/oracle.js';
import { rows } from './rows.js';

export { operators } from '../../src/testing/oracle.js';

export type Type = keyof typeof rows;
type Row = Record<string, any>;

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

/** A value in a form that `<` and `===` get right. */
export function comparable(column: string, value: any) {
  if (value === null) return null;
  if (column === 'price') return Math.round(Number(value) * 1000);
  if (column === 'copies') return BigInt(value);
  if (column === 'printedAt') return new Date(value).getTime();
  return value;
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

/** The seed rows that a filter's conditions let through. */
export function matches(type: Type, filter: Row): Row[] {
  return tables[type].filter((row) =>
    passes(
      {
        valuesAt: (path) => valuesAt(type, row, [...path]),
        throughMany: (path) => throughMany(type, [...path]),
        comparable: (path, value) => comparable(path.at(-1)!, value),
        textFields: textColumns,
      },
      filter,
    ),
  );
}
