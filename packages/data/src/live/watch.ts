import { Observable, of } from 'rxjs';
import { refuse, type QuerierError } from '../errors.js';
import { identifiedTable } from '../fields/table.js';
import { awaitable, type Awaitable } from '../operations/awaitable.js';
import { storeFor } from '../operations/exchange.js';
import type { WatchOptions } from '../operations/options.js';
import { readAll, readOne } from '../query/read.js';
import { batch } from '../store/notify.js';
import { LiveQuery, type View } from './live-query.js';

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

export function watch(
  kind: 'all' | 'one',
  type: object,
  subject: unknown,
  graph: unknown,
  options: WatchOptions = {},
): Live<unknown> {
  let query: LiveQuery | undefined;
  const present = (view: View): object => {
    if (kind === 'all') return view;
    const { total, result, ...rest } = view;
    return { result: result[0] ?? null, ...rest };
  };
  const live = new Observable((subscriber) => {
    try {
      const table = identifiedTable(type);
      if (options.poll !== undefined && !(options.poll >= 0 && options.poll < 2 ** 31))
        refuse(table.name, '', 'type', 'Expected `poll` to be milliseconds.');
      if (query?.ended) query = undefined;
      query ??= new LiveQuery(storeFor(options), (kind === 'all' ? readAll : readOne)(table, subject, graph), options);
    } catch (error) {
      return subscriber.next(present({ result: [], total: 0, loading: false, error }));
    }
    const current = query;
    const forward = (view: View): void => subscriber.next(present(view));
    subscriber.add(current.views.subscribe({ next: forward, complete: () => subscriber.complete() }));
    subscriber.add(() => {
      if (current.views.observed) return;
      if (query === current) query = undefined;
      current.stop();
    });
    batch(() => forward(current.view));
  });
  return Object.assign(live, {
    refetch(): Awaitable<void> {
      const done = query && new Promise<void>((resolve) => query!.refetch(resolve));
      return awaitable(() => done ?? of(undefined));
    },
  });
}
