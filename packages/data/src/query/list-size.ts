import type { Read } from './read.js';

/** How many rows match a read. */
export interface Matches {
  /** The matches on all pages; `Infinity` if they were not counted and some follow the page. */
  readonly total: number;
  readonly counted: boolean;
}

/** What a list tells of the rows around it. */
export interface ListSize {
  /** The number of matches on all pages or, unless `counted`, of those up to the end of this one. */
  total: number;
  /** Whether matches follow this page. */
  hasMore: boolean;
  /** Whether the server counted the matches. If not, `total` is exact only on the last page. */
  counted: boolean;
}

/** What to tell of a page that shows `length` rows. */
export function sizeOf({ request }: Read, { total, counted }: Matches, length: number): ListSize {
  const { offset = 0, limit = Infinity } = request.kind === 'findAll' ? request : {};
  return { total: counted ? total : Math.min(total, offset + length), hasMore: offset + limit < total, counted };
}

const HIDDEN_FALSE = { value: false, enumerable: false, writable: true, configurable: true };
const HIDDEN_TRUE = { ...HIDDEN_FALSE, value: true };

/**
 * Adds a list's size to its state, if that is one of a list. Programs compare a counted list that ends here with
 * `{ result, total }`, so the two flags are enumerable only where they say something else.
 */
export function withSize<T extends object>(state: T, { total, hasMore, counted }: Partial<ListSize>): T & ListSize {
  const sized = state as T & Partial<ListSize>;
  if (total === undefined) return sized as T & ListSize;
  sized.total = total;
  if (hasMore || !counted) return Object.assign(sized, { hasMore, counted }) as T & ListSize;
  Object.defineProperty(sized, 'hasMore', HIDDEN_FALSE);
  return Object.defineProperty(sized, 'counted', HIDDEN_TRUE) as T & ListSize;
}
