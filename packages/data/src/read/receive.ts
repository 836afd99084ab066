import { batch } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import type { Instance } from '../cache/instance.js';
import { DecodeError, type QuerierError } from '../errors.js';
import { isList } from '../fields/plain.js';
import { Checker } from '../ingest/check.js';
import { Normalizer } from '../ingest/normalize.js';
import { transact } from '../ingest/transact.js';
import type { Transaction } from '../ingest/transaction.js';
import type { Dialect } from '../querier/dialect.js';
import type { Matches } from '../query/list-size.js';
import type { Read } from '../query/read.js';
import { counts, remember, type Found } from './recall.js';

/** Someone who waits for the reply to a read. */
export interface Reader {
  readonly maxAge?: number;
  /** Sees the rows before they are entered. */
  readonly beforeEnter?: (rows: readonly Dialect.Row[], tx: Transaction) => void;
  /** Runs when they are entered, before any subscriber is told. */
  readonly afterEnter?: (found: Found) => void;
}

function matchesOf(read: Read, page: Dialect.Page): Matches {
  const { rows, total, hasMore } = page ?? {};
  if (!isList(rows) || !(total === undefined ? typeof hasMore === 'boolean' : Number.isFinite(total)))
    throw new DecodeError(`${read.table.name}: expected rows and a total, or \`hasMore\` in its place.`);
  if (total !== undefined) return { total, counted: counts(read) };
  // A page past the end does not tell where the end is.
  const end = rows.length && (read.request as Dialect.FindAll).offset + rows.length;
  return { total: hasMore ? Infinity : end, counted: false };
}

/**
 * Enters the reply to a read that began at `time`.
 *
 * @param failures - Under `allowErrors`, the errors that came with it. Cells that cannot be decoded then join them.
 */
export function receivePage(
  cache: Cache,
  read: Read,
  page: Dialect.Page,
  time: number,
  readers: Iterable<Reader>,
  failures?: readonly QuerierError[],
): Found {
  const { table, plan } = read;
  const matches = matchesOf(read, page);

  const enter = (given: readonly (Dialect.Row | undefined)[], errors?: readonly QuerierError.Entry[]): Found =>
    transact(cache, { source: 'read', at: time, replyTo: read }, (tx) => {
      const rows = (errors ? given.filter(Boolean) : given) as Dialect.Row[];
      for (const { beforeEnter } of readers) beforeEnter?.(rows, tx);
      const normalizer = new Normalizer(tx, { tolerant: !!errors });
      const all = normalizer.enter(table, plan, rows);
      const whole = !all.includes(undefined);
      const models = (whole ? all : all.filter(Boolean)) as Instance[];
      const { hooked } = normalizer;
      // The match of a `findOne` was deleted meanwhile, and there may be another.
      const overtaken =
        normalizer.overtaken || (!whole && read.request.kind === 'findOne' && read.identity === undefined);
      const total = matches.total - (all.length - models.length);
      const kept = whole ? rows : rows.filter((_, index) => all[index]);
      return { models, total, counted: matches.counted, rows: kept, errors, hooked, overtaken };
    });

  return batch(() => {
    const errors = failures?.length ? failures.flatMap((failure) => failure.errors ?? []) : undefined;
    let found: Found;
    try {
      found = enter(page.rows, errors);
    } catch (error) {
      if (!failures || !(error instanceof DecodeError)) throw error;
      const misfits: DecodeError[] = [];
      const rows = new Checker({ misfits, tolerant: true }).rows(table, plan, page.rows.filter(Boolean));
      found = enter(rows, [...(errors ?? []), ...misfits.map(({ message }) => ({ message }))]);
    }
    const maxAge = [...readers].reduce((most, reader) => Math.max(most, reader.maxAge ?? 0), 0);
    if (!found.errors && !plan.partial) remember(cache, read, found, time, maxAge);
    for (const { afterEnter } of readers) afterEnter?.(found);
    return found;
  });
}
