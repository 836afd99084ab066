import { Subscription } from 'rxjs';
import type { Cache } from '../cache/cache.js';
import { UnsupportedError } from '../errors.js';
import type { Table } from '../fields/table.js';
import type { Dialect } from '../querier/dialect.js';
import type { Read } from '../query/read.js';
import type { PushRequest, Row } from '../query/request.js';
import { querierFor, type Call } from '../transport/call.js';
import { dispatch } from '../transport/dispatch.js';

/** How long to wait before subscribing again, after the server ended or refused a subscription. */
const PAUSE = 2000;

/** Gets the new answer if an event holds it, or else the error. */
type Heard = (page: Dialect.Page | undefined, error?: unknown) => void;

/**
 * Whether the rows in an event are those that a read would give. Under another login, as on a socket without the token,
 * a server shows other rows, so the event is only a sign of change.
 */
function speaksForReads({ cache, table, querier }: Call): boolean {
  const reader = querierFor(cache, table, 'query');
  return querier === reader || !!querier!.sharesLogin?.(reader);
}

/** Subscribes to some feeds together, and again after a pause when one fails or all have ended. */
function keepSubscribed(call: Call, feeds: readonly Dialect.Feed[], heard: Heard, life: Subscription): void {
  const attempt = new Subscription();
  let open = feeds.length;
  const restart = (error?: unknown): void => {
    if (attempt.closed) return;
    attempt.unsubscribe();
    if (error) heard(undefined, error);
    const timer = setTimeout(() => {
      life.remove(cancel);
      keepSubscribed(call, feeds, heard, life);
    }, PAUSE);
    const cancel = (): void => clearTimeout(timer);
    life.add(cancel);
  };
  const next = (feed: Dialect.Feed, data: unknown): void => {
    try {
      if (!attempt.closed) heard(feed.read && speaksForReads(call) ? feed.read(data as Row) : undefined);
    } catch (error) {
      restart(error);
    }
  };
  life.add(attempt);
  for (const feed of feeds) {
    if (attempt.closed) return;
    const observer = { next: (data: unknown) => next(feed, data), error: restart, complete: () => --open || restart() };
    attempt.add(dispatch(call, feed).subscribe(observer));
  }
}

/** Subscribes to changes of a read's answer. */
export function subscribeToChanges(
  cache: Cache,
  { table, request: read }: Read,
  tables: readonly Table[],
  heard: Heard,
): Subscription {
  const request: PushRequest = { kind: 'push', model: table.model, read, models: tables.map(({ model }) => model) };
  const life = new Subscription();
  try {
    const querier = querierFor(cache, table, 'subscription');
    const feed = querier.dialect.push?.(request);
    if (!feed) throw new UnsupportedError(`${table.name}: this server cannot push changes. Use { poll } instead.`);
    keepSubscribed({ cache, table, querier, request }, feed.also ? [feed, feed.also] : [feed], heard, life);
  } catch (error) {
    heard(undefined, error);
  }
  return life;
}
