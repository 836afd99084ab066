import { Querier, QuerierError, type Dialect, type Model } from '@rxrepo/data';
import { Observable } from 'rxjs';
import { callOf, type Call } from './call.js';
import type { Client } from './client.js';
import { headersOf, latestLogins, toHeaders } from './headers.js';
import type { HttpQuerierOptions } from './options.js';
import { post, type Endpoint, type Outcome } from './post.js';
import { priorityOf } from './priority.js';
import { renewalOf } from './renewal.js';
import { isUnauthorized, ranNothing } from './unauthorized.js';
import { checkVariables } from './variables.js';
import { within } from './within.js';

/** The longest wait between two attempts. A server that asks for more gets no further one. */
const maxPause = 60_000;

/** PostgreSQL's code for a statement that it cancelled, as after a time-out. */
const queryCanceled = '57014';

/** Whether the fault may be gone in a moment. */
function isPassing({ kind, status, errors }: QuerierError): boolean {
  if (errors?.[0]?.extensions?.code === queryCanceled) return false;
  if (kind === 'network' || kind === 'timeout') return true;
  return [408, 429, 502, 503, 504].includes(status!) || (kind === 'http' && status === 500);
}

/** The milliseconds before a retry: a backoff with jitter, or what `Retry-After` asks if that is longer. */
function pauseBefore(retry: number, retryAfter: string | null | undefined): number {
  const asked = retryAfter ? Number(retryAfter) * 1000 || Date.parse(retryAfter) - Date.now() : 0;
  return Math.max(asked || 0, Math.min(150 * 2 ** retry, 5000) * (1 + Math.random()));
}

/** What `HttpQuerier` and `FetchQuerier` share: all but the client that spells requests and reads replies. */
export abstract class PostQuerier extends Querier {
  /** Queries and mutations. */
  readonly types = new Set<Querier.Type>(['query', 'mutation']);
  /** How the server spells requests. */
  declare readonly dialect: Dialect;

  readonly #name: string;
  readonly #endpoint: Endpoint;

  /**
   * `name` starts the messages about operations that have no model.
   *
   * @internal
   */
  constructor(
    name: string,
    client: Client,
    url: string | URL,
    given: HttpQuerierOptions | HttpQuerierOptions['priority'],
  ) {
    super();
    const options: HttpQuerierOptions = typeof given !== 'object' || 'get' in given ? { priority: given } : given;
    this.#name = name;
    this.#endpoint = { url: String(url), client, options };
    if (options.dialect) this.dialect = options.dialect;
  }

  /** What the `priority` option says about a model. */
  priority(model: Model.Type): number {
    return priorityOf(model, this.#endpoint.options.priority);
  }

  /** Posts the operation when subscribed, and emits the reply's `data`. Unsubscribing aborts. */
  commit(operation: string, variables?: Querier.Variables, request?: Querier.Request): Observable<unknown> {
    return new Observable((subscriber) => {
      const caller = new AbortController();
      this.#send(callOf(this.#name, operation, variables, request), caller.signal).then(
        (data) => {
          subscriber.next(data);
          subscriber.complete();
        },
        (error) => subscriber.error(error),
      );
      return () => caller.abort();
    });
  }

  async #send(call: Call, signal: AbortSignal): Promise<unknown> {
    checkVariables(call);
    const { options } = this.#endpoint;
    const { retry = 2, timeout = 30_000 } = options;
    const renewal = renewalOf(options);
    let mayRenew = !!options.onUnauthorized;
    for (let retries = 0; !signal.aborted;) {
      const { round, running } = renewal;
      const { data, error, retryAfter } = await this.#attempt(call, timeout, signal);
      if (!error || signal.aborted) return data;

      if (error.status && isUnauthorized(error, options)) {
        if (!mayRenew) throw error;
        mayRenew = false;
        // An operation that began during a renewal may be the renewal's own, so it must not wait for ever.
        const patience = running ? Math.min(timeout || maxPause, maxPause) : 0;
        const renewed = within(patience, signal, renewal.after(round, options));
        const mayRepeat = call.isQuery || ranNothing(call, error, data, options);
        // The refusal of a mutation that ran in part tells what was written, so no other error may replace it.
        if (!mayRepeat) await renewed.catch(() => undefined);
        if (!mayRepeat || !(await renewed)) throw error;
      } else {
        const pause = pauseBefore(retries, retryAfter);
        if (!(retries++ < retry && pause <= maxPause && isPassing(error) && call.isQuery)) throw error;
        await within(pause, signal);
      }
    }
  }

  async #attempt(call: Call, timeout: number, signal: AbortSignal): Promise<Outcome> {
    const attempt = new AbortController();
    let outcome: Outcome | undefined;
    try {
      outcome = await within(timeout, signal, this.#post(call, attempt.signal));
    } finally {
      if (!outcome) attempt.abort();
    }
    if (outcome) return outcome;
    const message = `${call.subject}: no complete reply within ${timeout} ms. Ask for less or raise timeout.`;
    return { error: new QuerierError(message, { kind: 'timeout' }) };
  }

  async #post(call: Call, signal: AbortSignal): Promise<Outcome> {
    const { options } = this.#endpoint;
    const headers = toHeaders(call.subject, await headersOf(options));
    // The user's `fetch` may add a token, and a browser a cookie, which is the likely login if there is no header.
    const isHidden = options.fetch ?? (globalThis.location && ![...headers].length);
    latestLogins.set(this, isHidden ? undefined : headers);
    return post(this.#endpoint, call, headers, signal);
  }
}
