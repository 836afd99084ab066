import type { Cache } from '../cache/cache.js';
import { DecodeError, UnsupportedError } from '../errors.js';
import { entry, isList } from '../fields/plain.js';
import type { Table } from '../fields/table.js';
import type { Dialect } from '../querier/dialect.js';
import { tablesOf, type Read } from '../query/read.js';
import { outcomeOf } from '../transport/outcome.js';

/** A read that may stand for a function call. Its one row then holds the function's result. */
export interface Fetchable extends Read {
  readonly via?: {
    /** The table whose querier and `commit` carry the call. */
    readonly table: Table;
    readonly request: Dialect.Call;
    steps(dialect: Dialect): Dialect.Steps<Dialect.Row>;
  };
}

/** How many cursors a scope keeps, and for how many milliseconds. Other clients' writes move rows past an old one. */
const CURSORS = { most: 500, age: 300_000 };

/** The cursors that pages ended with, by list and offset, oldest first. */
const cursors = new WeakMap<Cache, Map<string, { readonly cursor: string; readonly time: number }>>();

/** Asks for a page, and goes on from its cursor for as long as the dialect gives less than was asked. */
function* pageFrom(dialect: Dialect, request: Dialect.FindAll, after?: string): Dialect.Steps<Dialect.Page> {
  const { offset, limit, model } = request;
  // Its `filter` is a getter that may throw, so the request cannot be spread.
  const changed = (changes: object): Dialect.FindAll =>
    Object.create(Object.prototype, {
      ...Object.getOwnPropertyDescriptors(request),
      ...Object.getOwnPropertyDescriptors(changes),
    }) as Dialect.FindAll;
  let page = yield* dialect.findAll(after === undefined ? request : changed({ after }));
  if (!page?.hasMore || !isList(page.rows)) return page;
  const rows = [...page.rows];
  while (page.hasMore && rows.length < (limit ?? Infinity) && page.cursor && page.cursor !== after) {
    after = page.cursor;
    page = yield* dialect.findAll(
      changed({ after, offset: offset + rows.length, limit: limit && limit - rows.length }),
    );
    for (const row of page.rows) rows.push(row);
  }
  if (page.hasMore && !limit)
    throw new DecodeError(`${model.type}: the list has more rows, but no cursor leads to them. Give it a \`size\`.`);
  return { ...page, rows };
}

/** The same, starting at the cursor of the page before if nothing was written to the list since. */
function* listSteps(cache: Cache, dialect: Dialect, read: Read, notBefore: number): Dialect.Steps<Dialect.Page> {
  const request = read.request as Dialect.FindAll;
  const { table, list } = read;
  if (request.args && !dialect.takesArgs)
    throw new UnsupportedError(`${table.name}: this server's dialect takes no \`args\` for a list.`);
  const known = entry(cursors, cache, () => new Map<string, never>());
  const keyAt = (offset: number): string => `${table.name} ${offset} ${list}`;
  const time = cache.clock.tick();
  const start = known.get(keyAt(request.offset));
  const writes = start ? tablesOf(read).map((other) => cache.mapOf(other).writtenAt) : [];
  const after = start && start.time > Math.max(time - CURSORS.age, notBefore, ...writes) ? start.cursor : undefined;
  let page: Dialect.Page;
  try {
    page = yield* pageFrom(dialect, request, after);
  } catch (error) {
    // A token may have expired, or the row behind a cursor may be gone.
    if (after === undefined || outcomeOf(error) !== 'refused') throw error;
    page = yield* pageFrom(dialect, request);
  }
  if (page?.cursor && request.limit && page.rows?.length === request.limit) {
    const key = keyAt(request.offset + request.limit);
    known.delete(key);
    known.set(key, { cursor: page.cursor, time });
    if (known.size > CURSORS.most) known.delete(known.keys().next().value!);
  }
  return page;
}

/**
 * The steps that ask for a read's rows, of any kind.
 *
 * @param notBefore - A cursor from before this time is not used.
 */
export function* stepsOf(cache: Cache, dialect: Dialect, read: Fetchable, notBefore = 0): Dialect.Steps<Dialect.Page> {
  const { request, via } = read;
  if (request.kind === 'findAll') return yield* listSteps(cache, dialect, read, notBefore);
  const row = yield* via ? via.steps(dialect) : dialect.findOne(request);
  return row === null ? { rows: [], total: 0 } : { rows: [row], total: 1 };
}
