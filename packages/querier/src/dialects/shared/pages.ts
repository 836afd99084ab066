import type { Dialect } from '@rxrepo/data';
import { keyText } from './keys.js';

/** The largest `Int` of GraphQL. */
const maxInt = 2 ** 31 - 1;
/** How many offsets one request tries when rows have to be counted. */
const probes = 16;

/** What one request gave of a list that the server may cap. */
export interface Slice {
  readonly rows: readonly Dialect.Row[];
  /** Whether rows may follow. */
  readonly more: boolean;
  /** The number of matches, if the server said. */
  readonly total?: number;
  /** The position after these rows, if it is better than an offset. */
  readonly cursor?: string;
}

/** The matches of one read. */
export interface Source {
  /** Fetches up to `limit` rows from `offset` on. `cursor` is that of the slice before. */
  slice(offset: number, limit: number | undefined, cursor: string | undefined): Dialect.Steps<Slice>;
  /** Tells for each offset whether a match is there. */
  probe(offsets: readonly number[]): Dialect.Steps<readonly boolean[]>;
}

/** The offset and limit of a read as a GraphQL `Int` can hold them. */
export function windowOf({ offset, limit }: Dialect.FindAll): Pick<Dialect.FindAll, 'offset' | 'limit'> {
  return { offset: Math.min(offset, maxInt), limit };
}

/**
 * Counts matches on a server that will not, given that there are at least `least`. Each request narrows the range
 * sixteenfold, so a million rows take six requests however low the server caps its pages.
 */
function* count(source: Source, least: number): Dialect.Steps<number> {
  let [low, high] = [least, maxInt];
  let offsetAt = (index: number): number => low + 4 ** index - 1;
  while (low < high) {
    const offsets = Array.from({ length: probes }, (_, index) => offsetAt(index)).filter((offset) => offset < high);
    const missing = (yield* source.probe(offsets)).indexOf(false);
    if (missing) low = offsets.at(missing < 0 ? -1 : missing - 1)! + 1;
    if (missing >= 0) high = offsets[missing]!;
    const stride = Math.ceil((high - low) / probes);
    offsetAt = (index) => low + (index + 1) * stride - 1;
  }
  return low;
}

/** Fetches all the rows that a read asks for, however the server caps them, and the number of matches. */
export function* readPage(request: Dialect.FindAll, source: Source): Dialect.Steps<Dialect.Page> {
  const { offset, limit } = windowOf(request);
  let slice = yield* source.slice(offset, limit, undefined);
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
  if (!read) return { rows, total: offset && (yield* count(source, 0)) };
  return { rows, total: slice.more && slice.rows.length ? yield* count(source, offset + read) : offset + read };
}
