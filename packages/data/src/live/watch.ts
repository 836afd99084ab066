import { Observable } from 'rxjs';
import { batch, type Task } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import { refuse, type QuerierError } from '../errors.js';
import { identifiedTable } from '../fields/table.js';
import { withSize } from '../query/list-size.js';
import { readAll, readOne, type Read } from '../query/read.js';
import { awaitable, resolved, type Awaitable } from '../transport/awaitable.js';
import { cacheFor } from '../transport/call.js';
import type { WatchOptions } from '../transport/options.js';
import { LiveQuery, type QueryState } from './live-query.js';
import { Page } from './page.js';
import type { ResultSet, Shown } from './result-set.js';

/** What `watchOne` emits. */
export interface LiveState<Result> {
  /** The last good answer, with all writes since. It stays through errors. */
  readonly result: Result;
  /** Whether an answer is awaited. A poll or a push does not count. */
  readonly loading: boolean;
  /** Why the last fetch, or the subscription behind `push`, failed. */
  readonly error: unknown;
  /** Under `allowErrors`, the errors that came with the answer. */
  readonly errors?: readonly QuerierError.Entry[];
}

/** What `watchAll` emits. `result` is a new array only when membership or order changes. */
export interface LiveList<M> extends LiveState<M[]> {
  /** The number of matches on all pages or, unless `counted`, of those up to the end of this one. */
  readonly total: number;
  /** Whether matches follow this page. Like `counted`, it is optional only in a list that you make yourself. */
  readonly hasMore?: boolean;
  /** Whether the server counted the matches. If not, `total` is exact only on the last page. */
  readonly counted?: boolean;
}

/** A query that stays current. Its subscribers share it, and it ends with the last of them. */
export interface Live<State> extends Observable<State> {
  /** Fetches again now, if there are subscribers. The result ends when the answer, or its error, has been emitted. */
  refetch(): Awaitable<void>;
}

/** What a live list shows when it has no query. */
export const NO_ROWS = { total: 0, hasMore: false, counted: true };

/** `watchAll` or `watchOne`. */
export function watch(
  kind: 'all' | 'one',
  type: object,
  subject: unknown,
  graph: unknown,
  options: WatchOptions = {},
): Live<unknown> {
  return follow(
    () => (kind === 'all' ? readAll : readOne)(identifiedTable(type), subject, graph, options.count),
    Page,
    kind === 'all' ? { result: [], ...NO_ROWS } : { result: null },
    options,
  );
}

/** @param empty - What to show beside the error if the read cannot be made. */
export function follow(
  makeRead: () => Read,
  Result: new (cache: Cache, read: Read, changed: Task) => ResultSet,
  empty: Shown,
  options: WatchOptions,
): Live<unknown> {
  let query: LiveQuery | undefined;
  const open = (): LiveQuery => {
    const read = makeRead();
    const cache = cacheFor(options);
    if (options.poll !== undefined && !(options.poll >= 0 && options.poll < 2 ** 31))
      refuse(read.table.name, '', 'type', 'Expected `poll` to be milliseconds.');
    return new LiveQuery(cache, read, options, (changed) => new Result(cache, read, changed));
  };
  const live = new Observable((subscriber) => {
    try {
      if (!query || query.ended) query = open();
    } catch (error) {
      return subscriber.next(withSize({ result: empty.result, loading: false, error }, empty));
    }
    const current = query;
    const forward = (state: QueryState): void => subscriber.next(state);
    subscriber.add(current.states.subscribe({ next: forward, complete: () => subscriber.complete() }));
    subscriber.add(() => {
      if (current.states.observed) return;
      if (query === current) query = undefined;
      current.stop();
    });
    batch(() => forward(current.state));
  });
  return Object.assign(live, {
    refetch(): Awaitable<void> {
      const done = query && new Promise<void>((resolve) => query!.refetch(resolve));
      return done ? awaitable(() => done) : resolved(undefined);
    },
  });
}
