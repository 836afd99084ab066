import { Subject, Subscription } from 'rxjs';
import { Task, batch, later } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import { touchesOutdated, type Commit } from '../cache/commit.js';
import type { RefetchReason } from '../cache/events.js';
import type { Instance } from '../cache/instance.js';
import type { QuerierError } from '../errors.js';
import type { Dialect } from '../querier/dialect.js';
import { withSize } from '../query/list-size.js';
import type { Read } from '../query/read.js';
import { fetch } from '../read/fetch.js';
import { nothing, recall, type Found } from '../read/recall.js';
import { receivePage } from '../read/receive.js';
import type { WatchOptions } from '../transport/options.js';
import { outcomeOf } from '../transport/outcome.js';
import { queueOf } from '../write/queue.js';
import { indexOf, type Listener } from './live-index.js';
import { subscribeToChanges } from './push.js';
import { Refetcher, showsLoading, type Reasons } from './refetcher.js';
import type { Exactness, Hits, ResultSet, Shown } from './result-set.js';

/** What a live query shows at one moment. */
export interface QueryState extends Shown {
  readonly loading: boolean;
  readonly error: unknown;
  readonly errors?: readonly QuerierError.Entry[];
}

/** A request in flight. */
interface Fetching {
  readonly subscription: Subscription;
  readonly reasons: Reasons;
  /** The commits since it was made, which its reply may not know of. */
  readonly missed: [Commit, Hits][];
}

/** The reasons for which the rows are most likely right as they are shown, so that their refetch is quiet. */
const PRECAUTIONS: readonly RefetchReason[] = ['doubt', 'generated', 'upsert', 'renamed', 'mutation', 'dependency'];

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
    /** Makes the result set, which runs the task after any change within the graph of what it shows. */
    makeResult: (changed: Task) => ResultSet,
  ) {
    const changed = (): void => {
      this.graphChanged = true;
      this.publishing.schedule();
    };
    this.result = makeResult(new Task(changed));
    this.refetcher = new Refetcher(cache, () => this.fetch());
    const shown = this.result.current();
    this.state = withSize({ result: shown.result, loading: true, error: undefined }, shown);
    indexOf(cache).toggle(this, true);
    const recalled = recall(cache, read, options.anyAge ? Infinity : options.maxAge);
    if (recalled) {
      this.take(recalled);
      this.publish();
    } else this.refetcher.add('start', true);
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
    return !this.fetching && !this.refetcher.due.size && !this.error;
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
    this.fetchFor('manual');
  }

  afterRefetch(done: () => void): void {
    if (this.ended || !this.refetcher.due.size) done();
    // A request that is in flight was made too early to count.
    else this.waiters.push(this.fetching ? () => this.afterRefetch(done) : done);
  }

  committed(commit: Commit, hits: Hits): void {
    const { replyTo, source, sentAt } = commit;
    if (this.read.empty || replyTo === this.read) return;
    this.fetching?.missed.push([commit, hits]);
    this.refetchUnless(this.result.apply(commit, hits, this.refetcher.due.size > 0), commit);
    // A query that has never had an answer takes a change to its rows for a sign that the server is back.
    if (!this.answeredAt && this.error && !this.fetching && source !== 'optimistic' && source !== 'doubt')
      this.refetchUnless('incomplete', commit);
    // A write's reply outranks a read that overlapped it, though that may have been fetching a pushed change.
    if (this.options.push && sentAt && (this.fetching ?? sentAt < this.answeredAt)) this.refetchSoon('push', false);
    this.publishing.schedule();
  }

  replaced(previous: Instance, model: Instance): void {
    this.result.replace(previous, model);
    this.publishing.schedule();
  }

  invalidated(reason: RefetchReason): void {
    if (!this.read.empty) this.refetchSoon(reason, !PRECAUTIONS.includes(reason));
    this.publishing.schedule();
  }

  private refetchUnless(exactness: Exactness, { source, changes, running, replyTo }: Commit): void {
    if (exactness === 'exact') return;
    // A refetch that is owed already, perhaps after a backoff, serves as the recheck.
    if (running && !this.ended)
      this.refetcher.planRechecks(() => this.refetcher.due.size || this.refetchSoon('doubt', false));
    // A read that shows what a write of unknown outcome did is part of the same precaution.
    const reason = source === 'read' && changes.some(touchesOutdated) ? 'doubt' : exactness;
    // Of writes, only a function's has `replyTo`. What follows from that is quiet.
    this.refetchSoon(reason, source === 'write' && !replyTo && !PRECAUTIONS.includes(reason));
  }

  /** Asks for one refetch, after the request in flight and the burst of writes. */
  private refetchSoon(reason: RefetchReason, loading: boolean): void {
    this.refetcher.add(reason, loading);
    if (!this.fetching && !this.ended) this.refetcher.schedule();
  }

  private followOtherClients(): void {
    const { cache, read, options } = this;
    if (options.poll) {
      const timer = setInterval(() => this.fetching ?? this.fetchFor('poll'), options.poll);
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
      else if (!error) this.refetchSoon('push', false);
      since = cache.clock.tick();
      this.publishing.schedule();
    };
    this.life.add(subscribeToChanges(cache, read, [...this.result.interest.tables], heard));
  }

  private fetchFor(reason: 'manual' | 'poll'): void {
    this.refetcher.add(reason, reason === 'manual');
    this.publishing.schedule();
    if (!this.ended) this.fetch();
  }

  private fetch(): void {
    const { cache, read, refetcher, fetching: previous } = this;
    const { allowErrors, maxAge } = this.options;
    // The request that this one replaces leaves it its reasons.
    const reasons: Reasons = new Map([...(previous?.reasons ?? []), ...refetcher.take()]);
    const current: Fetching = (this.fetching = { subscription: new Subscription(), reasons, missed: [] });
    cache.report(() => ({ type: 'refetch', model: read.table.name, query: read.key, reasons: [...reasons.keys()] }));
    indexOf(cache).setWaiting(this, true);
    const answered = (found: Found): void => this.finish(current, () => this.take(found, current.missed));
    const failed = (error: unknown): void => this.finish(current, () => this.fail(error, reasons));
    if (read.empty) return answered(nothing(read));
    const afterEnter = (found: Found): unknown => found.hooked?.size || answered(found);
    const source = fetch(cache, read, { allowErrors, maxAge, notBefore: refetcher.outdatedAt, afterEnter });
    current.subscription.add(source.subscribe({ next: answered, error: failed }));
    previous?.subscription.unsubscribe();
  }

  private finish(request: Fetching, takeOutcome: () => void): void {
    if (this.fetching !== request || this.ended) return;
    const isDue = this.refetcher.due.size > 0;
    this.fetching = undefined;
    batch(() => {
      takeOutcome();
      if (isDue) this.refetcher.schedule();
      this.publishing.schedule();
      later(() => this.releaseWaiters());
    });
  }

  private fail(error: unknown, reasons: Reasons): void {
    // The rows are most likely right, so a server that is away must not cost a page its form.
    const isPrecaution = [...reasons.keys()].every((reason) => PRECAUTIONS.includes(reason));
    const isRefused = outcomeOf(error) === 'refused';
    if (isRefused || !isPrecaution) this.error = error;
    if (!isRefused || reasons.has('push')) this.refetcher.failed(reasons);
    indexOf(this.cache).setWaiting(this, !this.answeredAt);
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
    if (found.overtaken) this.refetchSoon('overtaken', false);
    if (!refetcher.due.size) result.settle();
    this.publishing.schedule();
  }

  private releaseWaiters(): void {
    for (const waiter of this.waiters.splice(0)) waiter();
  }

  /** Emits if anything differs from the last state. */
  private publish(): void {
    if (this.ended) return;
    const { state, errors, fetching } = this;
    const shown = this.result.current();
    const { result } = shown;
    const loading = showsLoading(this.refetcher.due) || showsLoading(fetching?.reasons);
    const error = this.error ?? this.pushError;
    const same =
      result === state.result &&
      shown.total === state.total &&
      shown.hasMore === state.hasMore &&
      shown.counted === state.counted &&
      loading === state.loading &&
      error === state.error &&
      errors === state.errors;
    if (same && !this.graphChanged) return;
    this.graphChanged = false;
    this.state = withSize(errors ? { result, loading, error, errors } : { result, loading, error }, shown);
    this.states.next(this.state);
  }
}
