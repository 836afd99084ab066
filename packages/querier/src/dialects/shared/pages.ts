import type { Dialect } from '@rxrepo/data';
import { keyText } from './keys.js';

/** The largest `Int` of GraphQL. */
export const maxInt = 2 ** 31 - 1;
/** How many offsets one request tries when rows have to be counted. */
const probes = 16;

/** What one request gave of a list that the server may cap. */
export interface PageSlice {
  /** The rows, in order. There may be fewer than were asked for. */
  readonly rows: readonly Dialect.Row[];
  /** Whether more matches follow. */
  readonly more: boolean;
  /** The number of matches, if the server said. */
  readonly total?: number;
  /** The position after these rows, if it is better than an offset. */
  readonly cursor?: string;
}

/** The matches of one read. */
export interface PageSource {
  /** Fetches up to `limit` rows from `offset` on. `cursor` is that of the slice or the page before, if it had one. */
  slice(offset: number, limit: number | undefined, cursor: string | undefined): Dialect.Steps<PageSlice>;
  /** Tells for each offset whether a match is there. With it, a server that does not count still gives a `total`. */
  probe?(offsets: readonly number[]): Dialect.Steps<readonly boolean[]>;
}

type Window = Pick<Dialect.FindAll, 'offset' | 'limit'>;

/** The offset and limit of a read as a GraphQL `Int` can hold them. */
export function windowOf({ offset, limit }: Window): Window {
  return { offset: Math.min(offset, maxInt), limit };
}

/**
 * Counts matches on a server that will not, given that there are at least `least`. Each request narrows the range
 * sixteenfold, so a million rows take six requests however low the server caps its pages.
 */
function* count(source: PageSource, least: number): Dialect.Steps<number> {
  let [low, high] = [least, maxInt];
  let offsetAt = (index: number): number => low + 4 ** index - 1;
  while (low < high) {
    const offsets = Array.from({ length: probes }, (_, index) => offsetAt(index)).filter((offset) => offset < high);
    const missing = (yield* source.probe!(offsets)).indexOf(false);
    if (missing) low = offsets.at(missing < 0 ? -1 : missing - 1)! + 1;
    if (missing >= 0) high = offsets[missing]!;
    const stride = Math.ceil((high - low) / probes);
    offsetAt = (index) => low + (index + 1) * stride - 1;
  }
  return low;
}

/**
 * Fetches all the rows that a read asks for, however the server caps them. The page has a `total` if one is wanted and
 * can be had, and otherwise `hasMore`.
 */
export function* followPages(
  request: Pick<Dialect.FindAll, 'model' | 'offset' | 'limit' | 'count' | 'after'>,
  source: PageSource,
): Dialect.Steps<Dialect.Page> {
  const { offset, limit } = windowOf(request);
  let slice = yield* source.slice(offset, limit, request.after);
  const slices = [slice.rows];
  let read = slice.rows.length;
  while (slice.more && slice.rows.length && read < (limit ?? Infinity)) {
    slice = yield* source.slice(offset + read, limit && limit - read, slice.cursor);
    slices.push(slice.rows);
    read += slice.rows.length;
  }
  // A row that is created between two requests pushes one that was already read onto the next page.
  const rows =
    slices.length === 1
      ? slice.rows
      : [...new Map(slices.flat().map((row, index) => [row ? keyText(request.model, row) : index, row])).values()];

  if (slice.total !== undefined) return { rows, total: slice.total };
  if (request.count === false || !source.probe) {
    return { rows, hasMore: slice.more && slice.rows.length > 0, cursor: slice.cursor };
  }
  if (!read) return { rows, total: offset && (yield* count(source, 0)) };
  return { rows, total: slice.more && slice.rows.length ? yield* count(source, offset + read) : offset + read };
}
