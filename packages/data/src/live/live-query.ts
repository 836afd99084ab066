import { Subject, Subscription } from 'rxjs';
import type { QuerierError } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { fetch, land, recall, type Found } from '../operations/fetch.js';
import type { WatchOptions } from '../operations/options.js';
import { Projection } from '../operations/project.js';
import type { Dialect } from '../querier/dialect.js';
import type { Plan } from '../query/plan.js';
import type { Read } from '../query/read.js';
import { covers } from '../store/hydrate.js';
import { batch, later } from '../store/notify.js';
import { LOCAL, RECORD, type Instance } from '../store/record.js';
import { isKindOf, type Change, type Guess, type News, type Store } from '../store/store.js';
import { Tracker, type Watched } from '../store/tracker.js';
import { Dependencies } from './dependencies.js';
import { follow } from './push.js';
import { Window, type RowChange } from './window.js';

/** What a live query shows at one moment. */
export interface View {
  readonly result: readonly Instance[];
  readonly total: number;
  readonly loading: boolean;
  readonly error: unknown;
  readonly errors?: readonly QuerierError.Entry[];
}

/** How long a refetch waits, at most, for the other writes of a burst. */
const BURST = 100;

/** A read that stays current, from its first subscriber to its last. */
export class LiveQuery {
  readonly views = new Subject<View>();
  view: View = { result: [], total: 0, loading: true, error: undefined };
  private readonly life = new Subscription();
  private readonly dependencies: Dependencies;
  private readonly window: Window;
  private readonly projection: Projection;
  private readonly tracker = new Tracker(() => this.publish(true));
  private readonly tracked = new Map<Instance, Watched>();
  /** For a graph with arguments, the fork that shows each row. */
  private forks = new Map<Instance, Instance>();
  /** Settled optimistic writes whose place in the list is still a guess. */
  private readonly kept = new Set<Guess>();
  private shown: readonly Instance[] | undefined;
  private request: Subscription | undefined;
  /** What happened while the request was in flight, which its reply may not know of. */
  private missed: [RowChange[], boolean][] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Since when a refetch is due. */
  private stale: number | undefined;
  private landed = 0;
  private loading = true;
  private error: unknown;
  private pushError: unknown;
  private errors: Found['errors'];
  private waiters: (() => void)[] = [];
  private readonly schedulePublish = (): void => this.publish(false);
  private inner = false;

  constructor(
    private readonly store: Store,
    private readonly read: Read,
    private readonly options: WatchOptions,
  ) {
    this.dependencies = new Dependencies(read);
    this.window = new Window(read, this.dependencies);
    this.projection = new Projection(store);
    this.life.add(store.news.subscribe({ next: (news) => this.hear(news), complete: () => this.stop() }));
    const recalled = recall(store, read, options.maxAge);
    if (recalled) {
      this.loading = false;
      this.take(recalled);
      this.publish(false);
    }
    // A subscription that ends at once, as one that only reads the first value does, costs nothing.
    queueMicrotask(() => {
      if (this.life.closed) return;
      if (recalled) recalled.use();
      else if (!this.request && !this.landed) this.fetch();
      if (!read.empty) this.followOthers();
    });
  }

  stop(): void {
    this.life.unsubscribe();
    this.request?.unsubscribe();
    clearTimeout(this.timer);
    this.tracker.stop();
    this.views.complete();
    this.release();
  }

  /** Fetches now, and calls back when the answer or its error is shown. */
  refetch(done: () => void): void {
    this.waiters.push(done);
    this.stale = this.store.tick();
    this.loading = true;
    later(this.schedulePublish);
    this.fetch();
  }

  private followOthers(): void {
    const { poll, push } = this.options;
    if (poll) {
      const timer = setInterval(() => this.request ?? this.timer ?? this.fetch(), poll);
      this.life.add(() => clearInterval(timer));
    }
    if (!push) return;
    let since = this.store.tick();
    // The refetch that one event caused must not disqualify the next, or no event would ever be taken.
    let refetched = false;
    const heard = (page: Dialect.Page | undefined, error?: unknown): void => {
      const { store } = this;
      this.pushError = error;
      // An event's rows may be older than a write that was settled since the event before it.
      const fresh = !this.request && !store.writing && store.settled < since && (refetched || this.landed < since);
      refetched = !(page && fresh) && !error;
      if (page && fresh) land(store, this.read, page, store.tick(), [{ applied: (found) => this.take(found) }]);
      else if (!error) this.expire(true);
      since = store.tick();
      later(this.schedulePublish);
    };
    this.life.add(follow(this.store, this.read, [...this.dependencies.tables], heard));
  }

  private fetch(): void {
    const { store, read, stale: notBefore } = this;
    const previous = this.request;
    const request = (this.request = new Subscription());
    clearTimeout(this.timer);
    this.timer = this.stale = undefined;
    this.missed = [];
    const finish = (found: Found | undefined, error?: unknown): void => {
      if (this.request !== request) return;
      this.request = undefined;
      this.error = error;
      batch(() => {
        if (found) this.take(found);
        if (this.stale) this.schedule();
        else this.loading = false;
        later(this.schedulePublish);
        later(() => this.release());
      });
    };
    if (read.empty) return finish({ models: [], total: 0, time: store.tick() });
    const applied = (found: Found): unknown => found.hooked?.size || finish(found);
    const source = fetch(store, read, { allowErrors: this.options.allowErrors, notBefore, applied });
    request.add(source.subscribe({ next: finish, error: (error) => finish(undefined, error) }));
    previous?.unsubscribe();
  }

  private take({ models, total, rows, errors }: Found): void {
    const { store, read, window } = this;
    try {
      window.ordered = !!store.scope.registry.pick(read.table.model, 'query').dialect.ordered;
    } catch {
      // A page that was restored may have no querier yet.
    }
    window.reset(
      models.map((model) => model[RECORD].model),
      total,
    );
    if (read.plan.partial) {
      this.forks = new Map(
        models.map((model, index) => [model, this.projection.show(read.plan, model, rows![index]!)]),
      );
    }
    this.errors = errors;
    this.landed = store.tick();
    for (const [changes, quiet] of this.missed.splice(0)) if (!window.apply(changes, true)) this.expire(quiet);
    if (!this.stale) this.kept.clear();
    this.shown = undefined;
    later(this.schedulePublish);
  }

  private hear(news: News): void {
    const { window, dependencies } = this;
    const { rows, total } = window;
    if (this.read.empty) return;
    if (news.kind === 'stale') {
      if ([...dependencies.tables].some((table) => !news.model || isKindOf(table, news.model))) this.expire(false);
    } else if (news.kind === 'replaced') {
      window.replace(news.previous, news.model);
    } else if (news.kind === 'settled') {
      if (news.origin !== this.read || news.started) this.settled(news.changes, news.started);
    } else if (news.guess.changes.some(({ record }) => record.table === this.read.table)) {
      if (this.stale && !this.store.guesses.has(news.guess)) this.kept.add(news.guess);
      this.shown = undefined;
    }
    // A guess is placed by values that the news may have changed, or its row may be gone.
    if (window.rows !== rows || window.total !== total || this.kept.size || this.store.guesses.size)
      this.shown = undefined;
    later(this.schedulePublish);
  }

  private settled(changes: readonly Change[], started: number | undefined): void {
    const { read, dependencies, tracker } = this;
    const own: RowChange[] = [];
    let certain = true;
    for (const change of changes) {
      const { record, kind, fields } = change;
      // A value that a read brings for the first time is no change.
      const changed = [...fields.keys()].filter((field) => started ?? fields.get(field) !== undefined);
      if (kind === 'update' && !changed.length) continue;
      if (record.table === read.table) own.push({ record, kind, changed });
      const unanswered = (field: FieldInfo): boolean =>
        field.generated && !read.table.keys.includes(field) && !(record.timeOf(field) >= started!);
      const incomplete = (watched: Watched): boolean =>
        watched.tracker === tracker && !covers(record, watched.outline as Plan, 0);
      const relinked = kind !== 'delete' && changed.some((field) => field.linked || field.keyOf.length);
      if (
        dependencies.isRemote(change, changed) ||
        (record.table === read.table
          ? started && kind === 'update' && [...dependencies.own].some(unanswered)
          : isKindOf(record.table, read.table.model) && started) ||
        (relinked && record.model[LOCAL]?.watched?.some(incomplete)) ||
        // The reply in flight may list members as they were before this write.
        (started &&
          this.request &&
          (relinked || kind === 'create') &&
          read.plan.nodes.some(({ field }) => field.linked) &&
          dependencies.tables.has(record.table))
      ) {
        certain = false;
      }
    }
    if (this.request && own.length) this.missed.push([own, !started]);
    if (this.landed && !this.window.apply(own, !started || started < this.landed)) certain = false;
    if (!certain || (own.length && !this.landed && this.error && !this.request)) this.expire(!started);
    // A write's reply outranks a read that overlapped it, though that may have been fetching a pushed change.
    else if (this.options.push && started && (this.request ?? started < this.landed)) this.expire(true);
  }

  /** Asks for one refetch after the burst. A quiet one does not show as loading. */
  private expire(quiet: boolean): void {
    this.stale = this.store.tick();
    this.loading ||= !quiet;
    if (!this.request) this.schedule();
  }

  private schedule(waited = 0): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      if (this.store.writing && waited < BURST) this.schedule(waited + 10);
      else this.fetch();
    }, waited && 10);
  }

  private release(): void {
    for (const waiter of this.waiters.splice(0)) waiter();
  }

  /** Emits if anything differs from the last view. The tracker's call comes first, so one change gives one view. */
  private publish(inner: boolean): void {
    this.inner ||= inner;
    if (inner) return later(this.schedulePublish);
    const { view, loading, errors } = this;
    let { result, total } = view;
    if (!this.shown && this.landed) {
      const guessed = this.window.guessed(this.store.guesses, this.kept);
      const rows = (this.shown = this.forks.size
        ? guessed.rows.map((row) => this.forks.get(row) ?? row)
        : guessed.rows);
      total = guessed.total;
      if (rows.length !== result.length || rows.some((row, index) => row !== result[index]))
        result = this.track(result, rows);
    }
    const error = this.error ?? this.pushError;
    const same =
      result === view.result &&
      total === view.total &&
      loading === view.loading &&
      error === view.error &&
      errors === view.errors;
    if (this.life.closed || (same && !this.inner)) return;
    this.inner = false;
    this.views.next((this.view = { result, total, loading, error, ...(errors && { errors }) }));
  }

  /** Follows the rows that came and lets go of those that left, looking only at the stretch that differs. */
  private track(before: readonly Instance[], rows: readonly Instance[]): Instance[] {
    const { tracked, tracker } = this;
    let [start, end] = [0, 0];
    const shorter = Math.min(before.length, rows.length);
    while (start < shorter && before[start] === rows[start]) start++;
    while (start + end < shorter && before[before.length - 1 - end] === rows[rows.length - 1 - end]) end++;
    const present = new Set(rows.slice(start, rows.length - end));
    for (const row of present) if (!tracked.has(row)) tracked.set(row, tracker.add(row, this.read.plan));
    for (const row of before.slice(start, before.length - end)) {
      if (present.has(row) || !tracked.has(row)) continue;
      tracker.remove(tracked.get(row)!);
      tracked.delete(row);
    }
    return rows.slice();
  }
}
