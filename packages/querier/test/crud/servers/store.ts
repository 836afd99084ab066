import type { Row } from '../engine.js';

export type Type = 'Artist' | 'Album' | 'Tag';
export const types: readonly Type[] = ['Artist', 'Album', 'Tag'];

export const rootName = (type: Type) => type.toLowerCase();

/** The rows behind every test server. An album has its links as `artistId` and `tagIds`. */
export class Store {
  readonly tables: Record<Type, Row[]> = { Artist: [], Album: [], Tag: [] };
  #next = 1000;

  find(type: Type, id: unknown) {
    return this.tables[type].find((row) => row.id === id);
  }

  insert(type: Type, values: Row): Row {
    const blank = type === 'Album' && { linerNotes: null, year: null, version: 1, artistId: null, tagIds: [] };
    const row = { __typename: type, id: `${rootName(type)}-${++this.#next}`, ...blank, ...values };
    this.tables[type].push(row);
    return row;
  }

  remove(type: Type, id: unknown) {
    const row = this.find(type, id);
    this.tables[type] = this.tables[type].filter((other) => other !== row);
    for (const album of this.tables.Album) {
      if (album.artistId === id) album.artistId = null;
      album.tagIds = album.tagIds.filter((tag: string) => tag !== id);
    }
    return row;
  }

  related(row: Row, field: string): Row[] {
    if (field === 'albums') return this.tables.Album.filter(({ artistId }) => artistId === row.id);
    const ids = field === 'tags' ? row.tagIds : [row.artistId];
    return ids.flatMap((id: string) => this.find(field === 'tags' ? 'Tag' : 'Artist', id) ?? []);
  }

  /** Makes the function that gives a row its relations, with each `many` in a server's own form. */
  presenter(many: (rows: Row[], args: Row) => unknown) {
    const present = (row: Row | undefined): Row | null =>
      row
        ? {
            ...row,
            artist: () => present(this.related(row, 'artist')[0]),
            albums: (args: Row) => many(this.related(row, 'albums').map(present) as Row[], args),
            tags: (args: Row) => many(this.related(row, 'tags').map(present) as Row[], args),
          }
        : null;
    return present;
  }
}

/** Sorts by `[field, descending]` keys, with nulls as the largest value. */
export function sorted(rows: Row[], keys: (readonly [string, boolean])[]) {
  const compare = (a: any, b: any) => (a === b ? 0 : a === null ? 1 : b === null || a < b ? -1 : 1);
  return [...rows].sort(
    (a, b) => keys.map(([field, down]) => compare(a[field], b[field]) * (down ? -1 : 1)).find(Boolean) ?? 0,
  );
}

/** Comparisons as in JavaScript or MongoDB: a negation matches null. */
export const comparisons: Record<string, (value: any, operand: any) => boolean> = {
  eq: (value, operand) => value === operand,
  not: (value, operand) => value !== operand,
  in: (value, operand) => operand.includes(value),
  gt: (value, operand) => value !== null && value > operand,
  lt: (value, operand) => value !== null && value < operand,
  contains: (value, operand) => !!value?.toLowerCase().includes(operand.toLowerCase()),
};

/** The root fields or the SDL of all three types. */
export const eachRoot = (make: (type: Type, name: string) => Row): Row =>
  Object.assign({}, ...types.map((type) => make(type, rootName(type))));
export const eachSdl = (make: (type: Type, name: string) => string) =>
  types.map((type) => make(type, rootName(type))).join('\n');

export const albumColumns = 'id: ID! title: String! linerNotes: String year: Int version: Int! artist: Artist';
