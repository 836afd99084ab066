import { from, Observable, switchMap } from 'rxjs';
import { limit } from '../http/within.js';
import { defaultTimeout, type Connection } from './connect.js';
import type { WsQuerierOptions } from './options.js';
import { stayConnected } from './stay-connected.js';

/**
 * The connections for one subscription. It shares a socket only if a new one would be opened in the same way. If not,
 * it gets a new one, and earlier subscriptions keep theirs, so that none is served as another user.
 */
export function shareSocket(
  url: string,
  options: WsQuerierOptions,
  disposal: Observable<void>,
): Observable<Connection | undefined> {
  let latest = stayConnected(url, options, disposal);

  const choice = new Observable<void>((subscriber) => {
    const line = latest;
    const decide = (current: boolean): void => {
      if (subscriber.closed) return;
      if (!current && latest === line) latest = stayConnected(url, options, disposal);
      subscriber.next();
      subscriber.complete();
    };
    // Parameters that hang are left to a socket of their own, which knows how to time out and retry.
    const watchdog = limit(options.timeout ?? defaultTimeout, () => decide(false));
    line.isCurrent().then(decide, (error) => subscriber.error(error));
    return () => clearTimeout(watchdog);
  });

  // `scope.clear()` ends subscriptions one by one. One that starts in their handlers must not keep their socket open.
  return from(Promise.resolve()).pipe(
    switchMap(() => choice),
    switchMap(() => latest.connections),
  );
}
