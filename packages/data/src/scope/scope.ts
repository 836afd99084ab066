import { Subject } from 'rxjs';
import { Cache } from '../cache/cache.js';
import type { ScopeEvent } from '../cache/events.js';
import type { Model } from '../model/model.js';
import type { Querier } from '../querier/querier.js';
import { Registry, defaultRegistry } from '../querier/registry.js';
import { restore, snapshot } from './snapshot.js';

/** The options of a {@link Scope}. */
export interface ScopeOptions {
  /** The queriers to register, in order. */
  queriers?: Iterable<Querier>;
}

const scopes = new WeakMap<Cache, Scope>();

function openCache(scope: Scope): Cache {
  const cache = new Cache(scope.events);
  scopes.set(cache, scope);
  return cache;
}

/** @internal */
export function scopeOf(cache: Cache): Scope {
  return scopes.get(cache)!;
}

/** One user's queriers, records and live queries. A server makes one for each request. */
export class Scope {
  /** @internal */
  registry = new Registry();
  /** @internal */
  readonly events = new Subject<ScopeEvent>();
  /** @internal */
  cache = openCache(this);

  /** Makes an empty scope. */
  constructor(options: ScopeOptions = {}) {
    for (const querier of options.queriers ?? []) this.register(querier);
  }

  /** Adds a querier, and returns the function that removes it. */
  register(querier: Querier): () => void {
    return this.registry.add(querier);
  }

  /** The querier that would take an operation for a model. It throws a `ReferenceError` if there is none. */
  querierFor(model: Model.Type, type: Querier.Type): Querier {
    return this.registry.pick(model, type);
  }

  /** What the server has confirmed and which reads it answered, as JSON that is safe inside `<script>`. */
  snapshot(): string {
    return snapshot(this.cache);
  }

  /**
   * Enters a snapshot, so that the reads that it holds are answered once without a request. Values that the scope has
   * already are kept.
   *
   * @throws DecodeError if it is damaged or of an unknown version. Nothing is changed then.
   */
  restore(text: string): void {
    restore(this.cache, text);
  }

  /** Aborts all requests, forgets all records and completes all live queries, as for a logout. Queriers stay. */
  clear(): void {
    const { cache } = this;
    this.cache = openCache(this);
    cache.close();
  }

  /** Refetches the live queries that involve a model, or all of them, and lets no earlier answer be reused. */
  invalidate(model?: Model.Type): void {
    this.cache.invalidate(model);
  }
}

/** The scope of every call that names none. */
export const defaultScope: Scope = /* @__PURE__ */ Object.assign(new Scope(), { registry: defaultRegistry });
