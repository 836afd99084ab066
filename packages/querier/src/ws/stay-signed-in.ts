import { QuerierError, type Querier } from '@rxrepo/data';
import { defer, dematerialize, materialize, NEVER, retry, switchMap, tap, timer, type Observable } from 'rxjs';
import { renewalOf } from '../http/renewal.js';
import { isUnauthorized } from '../http/unauthorized.js';
import type { Connection } from './connect.js';
import type { WsQuerierOptions } from './options.js';
import { parametersOf } from './parameters.js';
import { backoff, Refusal, steady } from './stay-connected.js';

/** How a subscription ended whose login could not be renewed. */
interface Defeat {
  readonly error: unknown;
  /** The credentials that it was left with. */
  readonly credentials: string;
}

/**
 * A pushed live query subscribes again and again with one request. After a defeat that costs neither a socket nor a
 * renewal: it fails as before until the credentials change, and then tries those once.
 */
const defeats = new WeakMap<Querier.Request, Defeat>();

/** A text that changes with the parameters and, since cookies cannot be seen, with each renewal. */
async function credentialsOf(options: WsQuerierOptions): Promise<string> {
  return JSON.stringify([await parametersOf(options).catch(() => null), renewalOf(options).round]);
}

/** The events of a subscription on one connection after another. A refused login is renewed, but not twice in a row. */
export function staySignedIn(
  connections: Observable<Connection | undefined>,
  eventsOn: (connection: Connection) => Observable<unknown>,
  options: WsQuerierOptions,
  request: Querier.Request | undefined,
): Observable<unknown> {
  const { retryDelay = backoff } = options;
  const renewal = renewalOf(options);
  const pushed = request?.kind === 'push' ? request : undefined;
  const defeat = pushed && defeats.get(pushed);
  let mayRenew = !defeat;
  let attempt = 0;
  /** The connection in use, and since when. */
  let current: { readonly connection: Connection; readonly since: number } | undefined;

  /** Takes note that the server accepts the login. */
  function accept(): void {
    mayRenew = true;
    if (pushed) defeats.delete(pushed);
  }

  function leaveConnection(): Connection | undefined {
    const left = current;
    current = undefined;
    if (left && Date.now() - left.since >= steady) {
      accept();
      attempt = 0;
    }
    return left?.connection;
  }

  /** Gives the pause before the next attempt, or throws what ends the subscription. */
  async function recover(thrown: unknown): Promise<number> {
    const connection = leaveConnection();
    const isRefused = thrown instanceof QuerierError && thrown.kind === 'graphql' && isUnauthorized(thrown, options);
    const refusal = isRefused && connection ? new Refusal(thrown, connection.round) : thrown;
    if (!(refusal instanceof Refusal)) throw thrown;
    try {
      if (!mayRenew) throw refusal.error;
      // A renewal that ended while the socket was open may be old, so its token is tried without counting as one.
      mayRenew = !!connection && refusal.round < renewal.round;
      if (!mayRenew) await renewal.after(refusal.round, options);
    } catch (error) {
      if (pushed) defeats.set(pushed, { error, credentials: await credentialsOf(options) });
      throw error;
    }
    return retryDelay(attempt++, refusal.error);
  }

  const events = connections.pipe(
    switchMap((connection) => {
      leaveConnection();
      if (!connection) return NEVER;
      current = { connection, since: Date.now() };
      // As notifications, the end of the events also ends the interest in connections.
      return eventsOn(connection).pipe(materialize());
    }),
    dematerialize(),
    tap(accept),
  );
  const renewing = options.onUnauthorized
    ? events.pipe(retry({ delay: (error) => defer(() => recover(error)).pipe(switchMap((pause) => timer(pause))) }))
    : events;
  if (!defeat) return renewing;
  return defer(() => credentialsOf(options)).pipe(
    switchMap((credentials) => {
      if (credentials === defeat.credentials) throw defeat.error;
      return renewing;
    }),
  );
}
