import { Observable } from 'rxjs';
import { batch } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import { refuse, type QuerierError } from '../errors.js';
import { identifiedTable } from '../fields/table.js';
import { readAll, readOne, type Read } from '../query/read.js';
import { awaitable, resolved, type Awaitable } from '../transport/awaitable.js';
import { cacheFor } from '../transport/call.js';
import type { WatchOptions } from '../transport/options.js';
import { LiveQuery, type QueryState } from './live-query.js';
import { Page } from './page.js';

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
  /** The number of matches on all pages. */
  readonly total: number;
}

/** A query that stays current. Its subscribers share it, and it ends with the last of them. */
export interface Live<State> extends Observable<State> {
  /** Fetches again now, if there are subscribers. The result ends when the answer, or its error, has been emitted. */
  refetch(): Awaitable<void>;
}

function openPage(cache: Cache, read: Read, options: WatchOptions): LiveQuery {
  return new LiveQuery(cache, read, options, (changed) => new Page(cache, read, changed));
}

export function watch(
  kind: 'all' | 'one',
  type: object,
  subject: unknown,
  graph: unknown,
  options: WatchOptions = {},
): Live<unknown> {
  let query: LiveQuery | undefined;
  const present = (state: QueryState): object => {
    if (kind === 'all') return state;
    const { total, result, ...rest } = state;
    return { result: result[0] ?? null, ...rest };
  };
  const live = new Observable((subscriber) => {
    try {
      const table = identifiedTable(type);
      if (options.poll !== undefined && !(options.poll >= 0 && options.poll < 2 ** 31))
        refuse(table.name, '', 'type', 'Expected `poll` to be milliseconds.');
      if (query?.ended) query = undefined;
      query ??= openPage(cacheFor(options), (kind === 'all' ? readAll : readOne)(table, subject, graph), options);
    } catch (error) {
      return subscriber.next(present({ result: [], total: 0, loading: false, error }));
    }
    const current = query;
    const forward = (state: QueryState): void => subscriber.next(present(state));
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
