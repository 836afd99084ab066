import { Subject, Subscription } from 'rxjs';
import { Task, batch, later } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import type { Commit } from '../cache/commit.js';
import type { RefetchReason } from '../cache/events.js';
import type { Instance } from '../cache/instance.js';
import type { QuerierError } from '../errors.js';
import type { Dialect } from '../querier/dialect.js';
import type { Read } from '../query/read.js';
import { fetch } from '../read/fetch.js';
import { recall, type Found } from '../read/recall.js';
import { receivePage } from '../read/receive.js';
import type { WatchOptions } from '../transport/options.js';
import { outcomeOf } from '../transport/outcome.js';
import { queueOf } from '../write/queue.js';
import { indexOf, type Listener } from './live-index.js';
import { Page } from './page.js';
import { subscribeToChanges } from './push.js';
import { Refetcher, type Visibility } from './refetcher.js';
import type { Exactness, Hits, ResultSet } from './result-set.js';

/** What a live query shows at one moment. */
export interface QueryState {
  readonly result: readonly Instance[];
  readonly total: number;
  readonly loading: boolean;
  readonly error: unknown;
  readonly errors?: readonly QuerierError.Entry[];
}

/** A request in flight. */
interface Fetching {
  readonly subscription: Subscription;
  readonly reasons: ReadonlyMap<RefetchReason, Visibility>;
  /** The commits since it was made, which its reply may not know of. */
  readonly missed: [Commit, Hits][];
}

/** The reasons for which the rows are most likely right as they are shown. */
const PRECAUTIONS: readonly RefetchReason[] = ['doubt', 'generated', 'upsert', 'renamed'];

/** A read that stays current, from its first subscriber to its last. */
export class LiveQuery implements Listener {
  readonly states = new Subject<QueryState>();
  readonly result: ResultSet;
  state: QueryState;
  private readonly life = new Subscription();
  private readonly refetcher: Refetcher;
  private readonly publishing = new Task(() => this.publish());
  private fetching: Fetching | undefined;
  /** When the last answer came. */
  private answeredAt = 0;
  private error: unknown;
  private pushError: unknown;
  private errors: Found['errors'];
  /** The callers of `refetch` that wait for the answer. */
  private readonly waiters: (() => void)[] = [];
  /** Whether something within the graph changed since the last state. */
  private graphChanged = false;

  constructor(
    private readonly cache: Cache,
    private readonly read: Read,
    private readonly options: WatchOptions,
  ) {
    const changed = (): void => {
      this.graphChanged = true;
      this.publishing.schedule();
    };
    this.result = new Page(cache, read, new Task(changed));
    this.refetcher = new Refetcher(cache, () => this.fetch());
    this.state = { result: this.result.current().rows, total: 0, loading: true, error: undefined };
    indexOf(cache).toggle(this, true);
    const recalled = recall(cache, read, options.anyAge ? Infinity : options.maxAge);
    if (recalled) {
      this.take(recalled);
      this.publish();
    } else this.refetcher.add('start', 'loading');
    // A subscription that ends at once, as one that only reads the first value does, costs nothing.
    queueMicrotask(() => {
      if (this.life.closed) return;
      if (recalled) recalled.use(options.maxAge);
      else if (!this.fetching && !this.answeredAt) this.fetch();
      if (!read.empty) this.followOtherClients();
    });
  }

  get ended(): boolean {
    return this.life.closed;
  }

  get isExact(): boolean {
    return !this.fetching && !this.refetcher.isDue && !this.error;
  }

  stop(): void {
    this.life.unsubscribe();
    this.fetching?.subscription.unsubscribe();
    this.refetcher.stop();
    indexOf(this.cache).toggle(this, false);
    this.result.stop();
    this.states.complete();
    this.releaseWaiters();
  }

  /** Fetches now, and calls back when the answer or its error is shown. */
  refetch(done: () => void): void {
    this.waiters.push(done);
    this.refetcher.add('manual', 'loading');
    this.publishing.schedule();
    if (!this.ended) this.fetch();
  }

  committed(commit: Commit, hits: Hits): void {
    const { origin, source, sentAt } = commit;
    if (this.read.empty || origin === this.read) return;
    this.fetching?.missed.push([commit, hits]);
    this.refetchUnless(this.result.apply(commit, hits, this.refetcher.isDue), commit);
    // A query that has never had an answer takes a change to its rows for a sign that the server is back.
    if (!this.answeredAt && this.error && !this.fetching && source !== 'optimistic' && source !== 'doubt')
      this.refetchUnless('incomplete', commit);
    // A write's reply outranks a read that overlapped it, though that may have been fetching a pushed change.
    if (this.options.push && sentAt && (this.fetching ?? sentAt < this.answeredAt)) this.expire('push', 'quiet');
    this.publishing.schedule();
  }

  replaced(previous: Instance, model: Instance): void {
    this.result.replace(previous, model);
    this.publishing.schedule();
  }

  invalidated(reason: RefetchReason): void {
    if (!this.read.empty) this.expire(reason, PRECAUTIONS.includes(reason) ? 'silent' : 'loading');
    this.publishing.schedule();
  }

  private refetchUnless(exactness: Exactness, { source }: Commit): void {
    if (exactness === 'exact') return;
    this.expire(exactness, PRECAUTIONS.includes(exactness) ? 'silent' : source === 'write' ? 'loading' : 'quiet');
  }

  /** Asks for one refetch, after the request in flight and the burst of writes. */
  private expire(reason: RefetchReason, visibility: Visibility): void {
    this.refetcher.add(reason, visibility);
    if (!this.fetching && !this.ended) this.refetcher.schedule();
  }

  private followOtherClients(): void {
    const { cache, read, options, refetcher } = this;
    if (options.poll) {
      const timer = setInterval(() => this.fetching ?? (refetcher.isDue || this.fetch('poll')), options.poll);
      this.life.add(() => clearInterval(timer));
    }
    if (!options.push) return;
    let since = cache.clock.tick();
    // The refetch that one event caused must not disqualify the next, or no event would ever be taken.
    let refetched = false;
    const heard = (page: Dialect.Page | undefined, error?: unknown): void => {
      this.pushError = error;
      // An event's rows may be older than a write that was confirmed since the event before it.
      const calm = !this.fetching && !queueOf(cache).sending && cache.writtenAt < since;
      const usable = page && calm && (refetched || this.answeredAt < since);
      refetched = !usable && !error;
      if (usable) receivePage(cache, read, page, cache.clock.tick(), [{ afterEnter: (found) => this.take(found) }]);
      else if (!error) this.expire('push', 'quiet');
      since = cache.clock.tick();
      this.publishing.schedule();
    };
    this.life.add(subscribeToChanges(cache, read, [...this.result.interest.tables], heard));
  }

  private fetch(extra?: RefetchReason): void {
    const { cache, read, options, fetching: previous } = this;
    const { reasons, notBefore } = this.refetcher.take();
    // The request that this one replaces leaves it its reasons.
    for (const [reason, visibility] of previous?.reasons ?? [])
      if (!reasons.has(reason)) reasons.set(reason, visibility);
    const current: Fetching = (this.fetching = { subscription: new Subscription(), reasons, missed: [] });
    const listed = extra ? [extra] : [...reasons.keys()];
    cache.report(() => ({ type: 'refetch', model: read.table.name, query: read.key, reasons: listed }));
    indexOf(cache).setWaiting(this, true);
    const answered = (found: Found): void => this.finish(current, found);
    if (read.empty) return answered({ models: [], total: 0 });
    const afterEnter = (found: Found): unknown => found.hooked?.size || answered(found);
    const source = fetch(cache, read, {
      allowErrors: options.allowErrors,
      maxAge: options.maxAge,
      notBefore,
      afterEnter,
    });
    current.subscription.add(
      source.subscribe({ next: answered, error: (error) => this.finish(current, undefined, error) }),
    );
    previous?.subscription.unsubscribe();
  }

  private finish(request: Fetching, found: Found | undefined, error?: unknown): void {
    const { refetcher } = this;
    if (this.fetching !== request || this.ended) return;
    this.fetching = undefined;
    batch(() => {
      if (found) this.take(found, request.missed);
      const wasDue = refetcher.isDue;
      const owed = new Map([...request.reasons].filter(([, visibility]) => visibility !== 'loading'));
      const visibilities = new Set(request.reasons.values());
      const isHidden = visibilities.size === 1 && visibilities.has('silent') && outcomeOf(error) !== 'refused';
      if (!found && !isHidden) this.error = error;
      if (!found && owed.size) refetcher.retry(owed);
      if (wasDue) refetcher.schedule();
      indexOf(this.cache).setWaiting(this, !this.answeredAt);
      this.publishing.schedule();
      later(() => this.releaseWaiters());
    });
  }

  private take(found: Found, missed: Fetching['missed'] = []): void {
    const { result, refetcher } = this;
    result.reset(found);
    refetcher.succeeded();
    this.error = undefined;
    this.errors = found.errors;
    this.answeredAt = this.cache.clock.tick();
    indexOf(this.cache).setWaiting(this, false);
    for (const [commit, hits] of missed) this.refetchUnless(result.catchUp(commit, hits), commit);
    if (found.overtaken) this.expire('overtaken', 'quiet');
    if (!refetcher.isDue) result.settle();
    this.publishing.schedule();
  }

  private releaseWaiters(): void {
    for (const waiter of this.waiters.splice(0)) waiter();
  }

  /** Emits if anything differs from the last state. */
  private publish(): void {
    if (this.ended) return;
    const { state, errors, fetching } = this;
    const { rows: result, total } = this.result.current();
    const loading = this.refetcher.isLoading || (!!fetching && [...fetching.reasons.values()].includes('loading'));
    const error = this.error ?? this.pushError;
    const same =
      result === state.result &&
      total === state.total &&
      loading === state.loading &&
      error === state.error &&
      errors === state.errors;
    if (same && !this.graphChanged) return;
    this.graphChanged = false;
    this.state = errors ? { result, total, loading, error, errors } : { result, total, loading, error };
    this.states.next(this.state);
  }
}
