import type { Dialect, Model, QuerierError } from '@rxrepo/data';

/** Headers in any form that `fetch` takes. Node's types have no global `HeadersInit`. */
export type HeaderList = NonNullable<RequestInit['headers']>;

/** The settings of an `HttpQuerier` or a `FetchQuerier`. */
export interface HttpQuerierOptions {
  /** How the server spells requests. Default: `sgrud()`. */
  readonly dialect?: Dialect;
  /** The claim on models, 0 by default. A `Map` covers the subclasses of its keys, and gives other models 0. */
  readonly priority?: number | ReadonlyMap<Model.Type, number> | ((model: Model.Type) => number);
  /** Request headers. A function runs before each attempt, and what it throws reaches the caller. */
  readonly headers?: HeaderList | (() => HeaderList | PromiseLike<HeaderList>);
  /** Replaces the global `fetch`. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Whether a browser sends cookies. Default: as `fetch` has it, to the same origin only. */
  readonly credentials?: RequestInit['credentials'];
  /** Milliseconds for one attempt, up to the reply's last byte. Default: 30,000. `0` and `Infinity` set no limit. */
  readonly timeout?: number;
  /** Extra attempts for a query that met a passing fault. Default: 2. Mutations get none. */
  readonly retry?: number;
  /**
   * Renews the credentials after a 401, `invalid-jwt` or `UNAUTHENTICATED`. The operation is then sent once more,
   * unless it is a mutation of which some part may have run. Operations that were refused with the same credentials
   * share one call, in all queriers that have this function, and what it throws reaches all their callers.
   */
  readonly onUnauthorized?: () => unknown;
  /** Whether the server's refusal means that the login has expired, beyond the signs that `onUnauthorized` names. */
  readonly isUnauthorized?: (error: QuerierError) => boolean;
  /** The largest reply to accept, after decompression. A larger one is a `LimitError`. Default: 128 MiB. */
  readonly maxResponseBytes?: number;
}
