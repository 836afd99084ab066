import { Subscription, defer, map, merge, repeat, retry, tap, timer, type Observable } from 'rxjs';
import { UnsupportedError } from '../errors.js';
import type { Table } from '../fields/table.js';
import { dispatch } from '../operations/exchange.js';
import type { Dialect } from '../querier/dialect.js';
import type { Read } from '../query/read.js';
import type { PushRequest, Row } from '../query/request.js';
import type { Store } from '../store/store.js';

/** How long to wait before subscribing again, after the server ended or refused a subscription. */
const PAUSE = 2000;

/** Subscribes to changes of a read's answer. `heard` gets the new answer if the event holds it, or else the error. */
export function follow(
  store: Store,
  { table, request: read }: Read,
  tables: readonly Table[],
  heard: (page: Dialect.Page | undefined, error?: unknown) => void,
): Subscription {
  const request: PushRequest = { kind: 'push', model: table.model, read, models: tables.map(({ model }) => model) };
  try {
    const querier = store.scope.registry.pick(table.model, 'subscription');
    const feed = querier.dialect.push?.(request);
    if (!feed) throw new UnsupportedError(`${table.name}: this server cannot push changes. Use { poll } instead.`);
    const events = (step: Dialect.Feed): Observable<Dialect.Page | undefined> =>
      defer(() => dispatch({ store, table, querier, request }, step)).pipe(map((data) => step.read?.(data as Row)));
    return merge(events(feed), ...(feed.also ? [events(feed.also)] : []))
      .pipe(
        tap((page) => heard(page)),
        repeat({ delay: PAUSE }),
        retry({ delay: (error) => (heard(undefined, error), timer(PAUSE)) }),
      )
      .subscribe();
  } catch (error) {
    heard(undefined, error);
    return Subscription.EMPTY;
  }
}
