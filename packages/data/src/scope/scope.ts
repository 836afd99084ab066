import type { Model } from '../model/model.js';
import type { Querier } from '../querier/querier.js';
import { Registry, defaultRegistry } from '../querier/registry.js';
import { Store } from '../store/store.js';
import { restore, snapshot } from './snapshot.js';

/** The options of a {@link Scope}. */
export interface ScopeOptions {
  /** The queriers to register, in order. */
  queriers?: Iterable<Querier>;
}

/** One user's queriers, records and live queries. A server makes one for each request. */
export class Scope {
  /** @internal */
  registry = new Registry();
  /** @internal */
  store = new Store(this);

  /** Makes an empty scope. */
  constructor(options: ScopeOptions = {}) {
    for (const querier of options.queriers ?? []) this.register(querier);
  }

  /** Adds a querier, and returns the function that removes it. */
  register(querier: Querier): () => void {
    return this.registry.add(querier);
  }

  /** What the server has confirmed and which reads it answered, as JSON that is safe inside `<script>`. */
  snapshot(): string {
    return snapshot(this.store);
  }

  /**
   * Enters a snapshot, so that the reads that it holds are answered once without a request. Values that the scope has
   * already are kept.
   *
   * @throws DecodeError if it is damaged or of an unknown version. Nothing is changed then.
   */
  restore(text: string): void {
    restore(this.store, text);
  }

  /** Aborts all requests, forgets all records and completes all live queries, as for a logout. Queriers stay. */
  clear(): void {
    const { store } = this;
    this.store = new Store(this);
    store.closed = true;
    store.news.complete();
    for (const abort of store.aborts) abort();
    for (const held of [store.shelves, store.held, store.unread, store.answers]) held.clear();
    store.onShelf = undefined;
  }

  /** Refetches the live queries that involve a model, or all of them, and lets no earlier answer be reused. */
  invalidate(model?: Model.Type): void {
    this.store.invalidate(model);
  }
}

/** The scope of every call that names none. */
export const defaultScope: Scope = /* @__PURE__ */ Object.assign(new Scope(), { registry: defaultRegistry });
