import { Querier, QuerierError, type Dialect, type Model } from '@rxrepo/data';
import { Observable } from 'rxjs';
import { callOf, type Call } from './call.js';
import { isQuery } from './is-query.js';
import type { HttpQuerierOptions } from './options.js';
import { post, type Outcome } from './post.js';
import { priorityOf } from './priority.js';
import { checkVariables } from './variables.js';
import { within } from './within.js';

/** The longest wait between two attempts. A server that asks for more gets no further one. */
const maxPause = 60_000;

/** Whether the fault may be gone in a moment. */
function isPassing({ kind, status }: QuerierError): boolean {
  if (kind === 'network' || kind === 'timeout') return true;
  return [408, 429, 502, 503, 504].includes(status!) || (kind === 'http' && status === 500);
}

/** The milliseconds before a retry: a backoff with jitter, or what `Retry-After` asks if that is longer. */
function pauseBefore(retry: number, retryAfter: string | null | undefined): number {
  const asked = retryAfter ? Number(retryAfter) * 1000 || Date.parse(retryAfter) - Date.now() : 0;
  return Math.max(asked || 0, Math.min(150 * 2 ** retry, 5000) * (1 + Math.random()));
}

/** Sends queries and mutations to a GraphQL server over HTTP. */
export class HttpQuerier extends Querier {
  /** Queries and mutations. */
  readonly types = new Set<Querier.Type>(['query', 'mutation']);
  /** How the server spells requests. */
  declare readonly dialect: Dialect;

  readonly #url: string;
  readonly #options: HttpQuerierOptions;
  /** The latest call of `onUnauthorized`. */
  #renewal: Promise<unknown> | undefined;
  /** The latest call of `onUnauthorized` that has ended. */
  #renewed: Promise<unknown> | undefined;

  /** In a browser, `url` may be relative to the page. A priority may stand in place of the options. */
  constructor(url: string | URL, options: HttpQuerierOptions | HttpQuerierOptions['priority'] = {}) {
    super();
    this.#url = String(url);
    this.#options = typeof options !== 'object' || 'get' in options ? { priority: options } : options;
    if (this.#options.dialect) this.dialect = this.#options.dialect;
  }

  /** What the `priority` option says about a model. */
  priority(model: Model.Type): number {
    return priorityOf(model, this.#options.priority);
  }

  /** Posts the operation when subscribed, and emits the reply's `data`. Unsubscribing aborts. */
  commit(operation: string, variables?: Querier.Variables, request?: Querier.Request): Observable<unknown> {
    return new Observable((subscriber) => {
      const caller = new AbortController();
      this.#send(callOf('HttpQuerier', operation, variables, request), caller.signal).then(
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
    const { retry = 2, timeout = 30_000 } = this.#options;
    let mayRenew = !!this.#options.onUnauthorized;
    for (let retries = 0; !signal.aborted;) {
      const renewed = this.#renewed;
      const duringRenewal = this.#renewal !== renewed;
      const { data, error, retryAfter } = await this.#attempt(call, timeout, signal);
      if (!error || signal.aborted) return data;

      if (error.status === 401 && mayRenew) {
        mayRenew = false;
        // An operation that began during a renewal may be the renewal's own, so it must not wait for ever.
        if (!(await within(duringRenewal ? Math.min(timeout || maxPause, maxPause) : 0, signal, this.#renew(renewed))))
          throw error;
      } else {
        const pause = pauseBefore(retries, retryAfter);
        if (!(retries++ < retry && pause <= maxPause && isPassing(error) && isQuery(call.operation))) throw error;
        await within(pause, signal);
      }
    }
  }

  async #attempt(call: Call, timeout: number, signal: AbortSignal): Promise<Outcome> {
    const attempt = new AbortController();
    let outcome: Outcome | undefined;
    try {
      outcome = await within(timeout, signal, post(this.#url, call, this.#options, attempt.signal));
    } finally {
      if (!outcome) attempt.abort();
    }
    if (outcome) return outcome;
    const message = `${call.subject}: no complete reply within ${timeout} ms. Ask for less or raise timeout.`;
    return { error: new QuerierError(message, { kind: 'timeout' }) };
  }

  /** Waits for credentials newer than those that the renewal `used` left, and asks for them if nobody has. */
  async #renew(used: Promise<unknown> | undefined): Promise<true> {
    if (this.#renewal === used) {
      this.#renewal = Promise.resolve()
        .then(() => this.#options.onUnauthorized!())
        .finally(() => void (this.#renewed = this.#renewal));
    }
    await this.#renewal;
    return true;
  }
}
