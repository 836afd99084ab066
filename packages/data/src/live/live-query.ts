import { Subject, Subscription } from 'rxjs';
import type { QuerierError } from '../errors.js';
import { fetch, land, recall, type Found } from '../operations/fetch.js';
import type { WatchOptions } from '../operations/options.js';
import { Projection } from '../operations/project.js';
import type { Dialect } from '../querier/dialect.js';
import type { Read } from '../query/read.js';
import { Task, batch, later } from '../store/notify.js';
import { RECORD, type Instance } from '../store/record.js';
import { isKindOf, type Change, type Guess, type News, type Store } from '../store/store.js';
import { Dependencies, type RowChange } from './dependencies.js';
import { Followed } from './followed.js';
import { follow } from './push.js';
import { Window } from './window.js';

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
  view: View;
  private readonly life = new Subscription();
  private readonly dependencies: Dependencies;
  private readonly window: Window;
  private readonly projection: Projection;
  private readonly followed: Followed;
  /** For a graph with arguments, the fork that shows each row. */
  private forks = new Map<Instance, Instance>();
  /** Settled optimistic writes whose place in the list is still a guess. */
  private readonly kept = new Set<Guess>();
  /** Whether the rows that are shown still follow from the window and the guesses. */
  private shown = false;
  private request: Subscription | undefined;
  /** What happened while the request was in flight, which its reply may not know of. */
  private missed: [RowChange[], boolean][] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Since when a refetch is due. */
  private stale: number | undefined;
  private landed = 0;
  private loading = true;
  /** Whether the refetch that is due shows as loading. */
  private awaited = false;
  private error: unknown;
  private pushError: unknown;
  private errors: Found['errors'];
  private waiters: (() => void)[] = [];
  private readonly publishing = new Task(() => this.publish());
  /** Whether something within the graph changed since the last view. */
  private inner = false;

  constructor(
    private readonly store: Store,
    private readonly read: Read,
    private readonly options: WatchOptions,
  ) {
    this.dependencies = new Dependencies(read);
    this.window = new Window(read, this.dependencies);
    this.projection = new Projection(store);
    const changed = (): void => {
      this.inner = true;
      this.publishing.schedule();
    };
    this.followed = new Followed(read.plan, new Task(changed));
    this.view = { result: this.followed.rows, total: 0, loading: true, error: undefined };
    this.life.add(store.news.subscribe({ next: (news) => this.hear(news), complete: () => this.stop() }));
    const recalled = recall(store, read, options.maxAge);
    if (recalled) {
      this.loading = false;
      this.take(recalled);
      this.publish();
    }
    // A subscription that ends at once, as one that only reads the first value does, costs nothing.
    queueMicrotask(() => {
      if (this.life.closed) return;
      if (recalled) recalled.use();
      else if (!this.request && !this.landed) this.fetch();
      if (!read.empty) this.followOthers();
    });
  }

  get ended(): boolean {
    return this.life.closed;
  }

  stop(): void {
    this.life.unsubscribe();
    this.request?.unsubscribe();
    clearTimeout(this.timer);
    this.followed.stop();
    this.views.complete();
    this.release();
  }

  /** Fetches now, and calls back when the answer or its error is shown. */
  refetch(done: () => void): void {
    this.waiters.push(done);
    this.stale = this.store.tick();
    this.loading = true;
    this.publishing.schedule();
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
      this.publishing.schedule();
    };
    this.life.add(follow(this.store, this.read, [...this.dependencies.tables], heard));
  }

  private fetch(): void {
    const { store, read, stale: notBefore } = this;
    const previous = this.request;
    const request = (this.request = new Subscription());
    clearTimeout(this.timer);
    this.timer = this.stale = undefined;
    this.awaited = false;
    this.missed = [];
    const finish = (found: Found | undefined, error?: unknown): void => {
      if (this.request !== request) return;
      this.request = undefined;
      this.error = error;
      batch(() => {
        if (found) this.take(found);
        if (this.stale) this.schedule();
        this.loading = this.awaited;
        this.publishing.schedule();
        later(() => this.release());
      });
    };
    if (read.empty) return finish({ models: [], total: 0, time: store.tick() });
    const applied = (found: Found): unknown => found.hooked?.size || finish(found);
    const source = fetch(store, read, { allowErrors: this.options.allowErrors, notBefore, applied });
    request.add(source.subscribe({ next: finish, error: (error) => finish(undefined, error) }));
    previous?.unsubscribe();
  }

  private take({ models, total, rows, errors, outranked }: Found): void {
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
    if (outranked) this.expire(true);
    if (!this.stale) this.kept.clear();
    this.shown = false;
    this.publishing.schedule();
  }

  private hear(news: News): void {
    const { window, dependencies } = this;
    const { version } = window;
    if (this.read.empty) return;
    if (news.kind === 'stale') {
      if ([...dependencies.tables].some((table) => !news.model || isKindOf(table, news.model))) this.expire(false);
    } else if (news.kind === 'replaced') {
      window.replace(news.previous, news.model);
    } else if (news.kind === 'settled') {
      if (news.origin !== this.read || news.started) this.settled(news.changes, news.started);
    } else if (news.guess.changes.some(({ record }) => record.table === this.read.table)) {
      if (this.stale && !this.store.guesses.has(news.guess)) this.kept.add(news.guess);
      this.shown = false;
    }
    // A guess is placed by values that the news may have changed, or its row may be gone.
    if (window.version !== version || this.kept.size || this.store.guesses.size) this.shown = false;
    this.publishing.schedule();
  }

  private settled(changes: readonly Change[], started: number | undefined): void {
    const { own, relinked, remote } = this.dependencies.sort(changes, started, !!this.request);
    let certain = !remote && !this.followed.hasGaps(relinked, this.store.guesses.size ? this.window.confirmed : []);
    if (this.request && own.length) this.missed.push([own, !started]);
    if (this.landed && !this.window.apply(own, !started || started < this.landed)) certain = false;
    if (!certain || (own.length && !this.landed && this.error && !this.request)) this.expire(!started);
    // A write's reply outranks a read that overlapped it, though that may have been fetching a pushed change.
    else if (this.options.push && started && (this.request ?? started < this.landed)) this.expire(true);
  }

  /** Asks for one refetch after the burst. A quiet one does not show as loading. */
  private expire(quiet: boolean): void {
    this.stale = this.store.tick();
    if (!quiet) this.loading = this.awaited = true;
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

  /** Emits if anything differs from the last view. */
  private publish(): void {
    const { view, loading, errors, followed, forks } = this;
    let { total } = view;
    if (!this.shown && this.landed) {
      const guessed = this.window.guessed(this.store.guesses, this.kept);
      this.shown = true;
      total = guessed.total;
      followed.show(forks.size ? guessed.rows.map((row) => forks.get(row) ?? row) : guessed.rows);
    }
    const result = followed.rows;
    const error = this.error ?? this.pushError;
    const same =
      result === view.result &&
      total === view.total &&
      loading === view.loading &&
      error === view.error &&
      errors === view.errors;
    if (this.life.closed || (same && !this.inner)) return;
    this.inner = false;
    this.view = errors ? { result, total, loading, error, errors } : { result, total, loading, error };
    this.views.next(this.view);
  }
}
