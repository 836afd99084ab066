import { defer, map, of, repeat, ReplaySubject, share, timer, type Observable } from 'rxjs';
import { connect, type Connection } from './connect.js';
import type { WsQuerierOptions } from './options.js';

function backoff(attempt: number): number {
  return Math.min(250 * 2 ** attempt, 7500) * (1 + Math.random());
}

/** The current connection, or `undefined` between two. Subscribers share it, and it closes when the last one leaves. */
export function stayConnected(url: string, options: WsQuerierOptions): Observable<Connection | undefined> {
  const { retry = Infinity, retryDelay = backoff } = options;
  let waiting = false;

  return defer(() => {
    let attempt = 0;
    let accepted = false;
    let pause = 0;
    return defer(() => ((waiting = false), connect(url, options))).pipe(
      map((event) => {
        if ('client' in event) {
          attempt = 0;
          accepted = true;
          return event;
        }
        // A token that expired on an open socket deserves a new try with fresh parameters; a refused one does not.
        if (attempt >= retry || (event.forbidden && !accepted)) throw event.error;
        accepted = false;
        waiting = true;
        pause = retryDelay(attempt++, event.error);
        return undefined;
      }),
      repeat({ delay: () => timer(pause) }),
    );
  }).pipe(
    // A live query whose filter changes ends one subscription just before it starts the next, which keeps the socket.
    share({ connector: () => new ReplaySubject(1), resetOnRefCountZero: () => (waiting ? of(0) : timer(0)) }),
  );
}
