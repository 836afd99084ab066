import type { QuerierError } from '@rxrepo/data';
import type { HttpQuerierOptions } from '../http/options.js';

/** The settings of a `WsQuerier`. */
export interface WsQuerierOptions extends Pick<HttpQuerierOptions, 'dialect' | 'priority' | 'isUnauthorized'> {
  /**
   * Headers to put into the connection's parameters, both at the top and under `headers`. `connectionParams` win over
   * them. A function runs when that of `connectionParams` does.
   */
  readonly headers?: HttpQuerierOptions['headers'];
  /**
   * Renews the credentials after the close codes 4401 and 4403, or the errors `invalid-jwt` and `UNAUTHENTICATED`,
   * whereupon the subscription is made again on a new socket. A second refusal in a row ends it, as does what this
   * throws. Queriers that have the same function share one call.
   */
  readonly onUnauthorized?: HttpQuerierOptions['onUnauthorized'];
  /**
   * What to tell the server on connecting. A function runs for each connection, and for each subscription that would
   * share one, which it does only if the result is the same. What the function throws reaches subscribers.
   */
  readonly connectionParams?:
    | Record<string, unknown>
    | (() => Record<string, unknown> | undefined | PromiseLike<Record<string, unknown> | undefined>);
  /** The WebSocket class. Default: the global one. Node 20 has none, so pass that of the `ws` package. */
  readonly webSocketImpl?: {
    /** Opens a socket. */
    new (url: string, protocol: string): object;
  };
  /** How many reconnects in a row may fail before the subscriptions do. Default: `Infinity`. */
  readonly retry?: number;
  /**
   * Milliseconds before a reconnect. Attempts count from 0, and start over once a socket has lasted five seconds.
   * Default: doubling from about 0.4 to at most 15 seconds.
   */
  readonly retryDelay?: (attempt: number, error: QuerierError) => number;
  /** Milliseconds between pings. Default: 10,000. `0` sends none. */
  readonly keepAlive?: number;
  /** Milliseconds that connecting or a ping may take before the socket counts as dead. Default: 10,000. `0`: no limit. */
  readonly timeout?: number;
  /**
   * Milliseconds that the socket stays open after its last subscription, for the next one to use. Default: 0.
   * Leave it at that if a cookie tells the server who the user is, since the socket would outlast a logout.
   */
  readonly linger?: number;
}
