import { Subscription } from 'rxjs';
import type { Cache } from '../cache/cache.js';
import { identifiedTable } from '../fields/table.js';
import { NO_ROWS, type Live, type LiveList } from '../live/watch.js';
import type { BaseModel } from '../model/base-model.js';
import { skip } from '../query/condition.js';
import { withSize, type ListSize } from '../query/list-size.js';
import { readAll, readOne } from '../query/read.js';
import type { Scope } from '../scope/scope.js';
import { resolved, type Awaitable } from '../transport/awaitable.js';
import type { WatchOptions } from '../transport/options.js';
import type { Source } from './source.js';

/** A class whose instances are `M`. */
export type Class<M> = abstract new (...parts: never[]) => M;

/** The options of a live query in a component. */
export interface BindingOptions extends WatchOptions {
  /** When the filter or shape changes, shows the last result, with `loading` set, until the next one is there. */
  keepPrevious?: boolean;
}

/** The arguments of a live query in a component. */
export interface Query {
  readonly method: 'watchAll' | 'watchOne';
  readonly type: object;
  /** The filter or the shape, or `skip`. */
  readonly subject: unknown;
  readonly graph: unknown;
  readonly options: BindingOptions | undefined;
  /** The scope that the component was provided with. */
  readonly scope: Scope;
  /** A server renders once, so it does not follow other clients. */
  readonly onServer?: boolean;
}

/** The state of either kind of live query. */
export type State = Partial<Omit<LiveList<BaseModel>, 'result'>> & { readonly result: BaseModel[] | BaseModel | null };

const rowsOf = ({ result }: State): BaseModel[] => (Array.isArray(result) ? result : result ? [result] : []);

/** Text that is equal for equal graphs, and text that is equal for equal filters or shapes. */
function keysOf({ method, type, subject, graph, options }: Query): [graph: string, subject: string] {
  if (subject === skip) return ['', ''];
  try {
    const read = method === 'watchAll' ? readAll : readOne;
    const { plan, key } = read(identifiedTable(type), subject, graph, options?.count);
    return [plan.key, key];
  } catch (error) {
    // The live query gives the same error as its value.
    return ['', String(error)];
  }
}

/** The states of one live query. Each change within the graph gives a new state. */
export class QuerySource implements Source<State> {
  readonly key: readonly unknown[];
  readonly scope: Scope;
  /** What two queries must share for the rows of one to stand in for those of the other. */
  private readonly family: readonly unknown[];
  private readonly subject: string;
  private readonly options: BindingOptions;
  private state: State | undefined;
  /** The cache that `state` and `previous` came from. Clearing the scope replaces it. */
  private cache: Cache;
  /** The state of the query or the subscription before, until this one has an answer. */
  private previous: State | undefined;
  private prerendered = false;
  private live: Live<State> | undefined;
  /** Set while the live query has ended under a subscriber. */
  private restart: (() => void) | undefined;
  /** Follows the rows of `previous`. */
  private following: Subscription | undefined;

  constructor(private readonly query: Query) {
    const { scope = query.scope, maxAge, allowErrors, count, keepPrevious } = query.options ?? {};
    const { poll, push }: BindingOptions = query.onServer ? {} : (query.options ?? {});
    const [graph, subject] = keysOf(query);
    this.options = { scope, maxAge, allowErrors, count, poll, push, keepPrevious };
    this.scope = scope;
    this.cache = scope.cache;
    this.subject = subject;
    this.family = [query.type, scope, graph];
    this.key = [...this.family, subject, JSON.stringify([String(maxAge), allowErrors, poll, push, keepPrevious])];
  }

  /** Takes over from the component's last query. Call it before the first `read`. */
  after(last: QuerySource | undefined): this {
    const related = last?.cache === this.cache && last.family.every((part, index) => part === this.family[index]);
    if (related && (this.options.keepPrevious || last.subject === this.subject)) this.previous = last.state;
    return this;
  }

  readonly read = (): State => {
    this.forgetCleared();
    // A live query that is left at once tells its first state and sends nothing.
    if (!this.state) this.open()?.subscribe(this.take).unsubscribe();
    return (this.state ??= this.stateWith([]));
  };

  /** The first `read` on a server or while hydrating, where an answer of any age is the one to show. */
  readonly prerender = (): State => {
    if (!this.state) this.prerendered = true;
    return this.read();
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.forgetCleared();
    // A view that was hidden subscribes again, and keeps its rows while they are fetched anew.
    if (this.state && rowsOf(this.state).length) this.previous = this.state;
    const subscription = new Subscription();
    const show = (state: State): void => {
      if (this.take(state)) listener();
    };
    const start = (): void => {
      this.restart = undefined;
      const live = (this.live = this.open());
      // The scope was cleared, as for a logout, so its rows must leave the screen.
      const complete = (): void => {
        this.restart = start;
        this.cache = this.scope.cache;
        show(this.stateWith([]));
      };
      subscription.add(live?.subscribe({ next: show, complete }));
    };
    start();

    // Rows that only stand in are not the live query's, but they too may be edited or deleted meanwhile.
    const { previous } = this;
    if (previous) {
      const changed = (): unknown => this.previous && show(this.stateWith([], true));
      const following = (this.following = new Subscription());
      for (const row of rowsOf(previous)) following.add(row.watch(this.query.graph).subscribe(changed));
      subscription.add(this.following);
    }
    // React's StrictMode subscribes twice in a row, and both times count as hydration.
    queueMicrotask(() => (this.prerendered = false));
    return () => {
      subscription.unsubscribe();
      this.live = this.restart = undefined;
    };
  };

  readonly refetch = (): Awaitable<void> => {
    this.restart?.();
    return this.live?.refetch() ?? resolved(undefined);
  };

  /** Drops the rows of a scope that was cleared while nothing subscribed. */
  private forgetCleared(): void {
    const { cache } = this.scope;
    if (this.live || cache === this.cache) return;
    this.cache = cache;
    this.state = this.previous = undefined;
  }

  private open(): Live<State> | undefined {
    const { method, type, subject, graph } = this.query;
    if (subject === skip) return undefined;
    const options = { ...this.options, anyAge: this.prerendered };
    return (type as Record<typeof method, (...args: unknown[]) => Live<State>>)[method](subject, graph, options);
  }

  private stateWith(rows: BaseModel[], loading = false, size: Partial<ListSize> = NO_ROWS): State {
    const state = { loading, error: undefined };
    return this.query.method === 'watchAll'
      ? withSize({ result: rows, ...state }, size)
      : { result: rows[0] ?? null, ...state };
  }

  /** Makes a state of the live query the current one, and tells whether a view may have to change. */
  private readonly take = (given: State): boolean => {
    const { state: last, previous } = this;
    let state = given;
    if (previous && state.loading && !rowsOf(state).length) {
      const rows = rowsOf(previous).filter((row) => !row.$state.deleted);
      state = this.stateWith(rows, true, previous);
    } else if (previous) {
      this.previous = undefined;
      this.following?.unsubscribe();
    }
    const [before, rows] = [last && rowsOf(last), rowsOf(state)];
    if (last && (before === rows || (before!.length === rows.length && rows.every((row, at) => row === before![at])))) {
      const parts = ['total', 'hasMore', 'counted', 'loading', 'error', 'errors'] as const;
      if (!rows.length && parts.every((part) => state[part] === last[part])) return false;
      state = withSize({ ...state, result: last.result }, state);
    }
    this.state = state;
    return true;
  };
}
