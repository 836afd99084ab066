import { Observable, Subject, Subscription } from 'rxjs';
import type { Cache } from '../cache/cache.js';
import { entry } from '../fields/plain.js';
import type { Read } from '../query/read.js';
import { emitLast } from '../transport/awaitable.js';
import { querierFor, type Call } from '../transport/call.js';
import { exchange } from '../transport/exchange.js';
import { hooksOf, runHooks } from '../transport/hooks.js';
import { answerKey, type Found } from './recall.js';
import { receivePage, type Reader } from './receive.js';
import { stepsOf, type Fetchable } from './steps.js';

export interface FetchOptions extends Reader {
  readonly allowErrors?: boolean;
  /** A request that began before this time cannot be shared. */
  readonly notBefore?: number;
}

const inFlight = new WeakMap<Cache, Map<string, SharedRequest>>();

/** One request for all who make an equal read while it is in flight. */
class SharedRequest {
  readonly time: number;
  readonly readers = new Set<FetchOptions>();
  readonly answer = new Subject<Found>();
  private readonly abort = new Subscription();

  constructor(
    readonly call: Call,
    readonly read: Read,
    private readonly key: string,
  ) {
    this.time = call.cache.beginRequest();
  }

  leave(reader: FetchOptions): void {
    this.readers.delete(reader);
    if (this.readers.size) return;
    this.abort.unsubscribe();
    this.close();
  }

  async run({ allowErrors, notBefore }: FetchOptions): Promise<void> {
    const { call, read, abort } = this;
    const failures = allowErrors ? [] : undefined;
    try {
      const page = await exchange(call, stepsOf(call.cache, call.querier!.dialect, read, notBefore), abort, failures);
      if (abort.closed) return;
      // A read that a subscriber starts on hearing of this reply is too late to share it.
      this.stopSharing();
      const found = receivePage(call.cache, read, page, this.time, this.readers, failures);
      this.close();
      if (found.hooked?.size) await runHooks(hooksOf(found.hooked, () => ['afterLoad']));
      emitLast(this.answer, found);
    } catch (error) {
      this.close();
      this.answer.error(error);
    }
  }

  private close(): void {
    this.stopSharing();
    this.call.cache.endRequest(this.time);
  }

  private stopSharing(): void {
    const open = inFlight.get(this.call.cache)!;
    if (open.get(this.key) === this) open.delete(this.key);
  }
}

/** Asks the server. Equal reads share a request, which is aborted when the last of them unsubscribes. */
export function fetch(cache: Cache, read: Fetchable, options: FetchOptions): Observable<Found> {
  return new Observable((subscriber) => {
    const { table, request } = read.via ?? read;
    const querier = querierFor(cache, table, 'query');
    const key = `${answerKey(read)} ${read.plan.key} ${!!options.allowErrors}`;
    const open = entry(inFlight, cache, () => new Map<string, SharedRequest>());
    // A reader that acts on the rows beforehand needs them for itself.
    const other = options.beforeEnter ? undefined : open.get(key);
    const joins =
      other?.read.table === read.table &&
      other.call.querier === querier &&
      other.time > Math.max(cache.writtenAt, options.notBefore ?? 0);
    const shared = joins ? other : new SharedRequest({ cache, table, querier, request }, read, key);
    shared.readers.add(options);
    shared.answer.subscribe(subscriber).add(() => shared.leave(options));
    if (joins) return;
    if (!options.beforeEnter) open.set(key, shared);
    void shared.run(options);
  });
}
