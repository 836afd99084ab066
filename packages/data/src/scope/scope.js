import { Subject } from 'rxjs';
import { Cache } from '../cache/cache.js';
import { Registry, defaultRegistry } from '../querier/registry.js';
import { restore, snapshot } from './snapshot.js';
const scopes = new WeakMap();
function openCache(scope) {
    const cache = new Cache(scope.events);
    scopes.set(cache, scope);
    return cache;
}
/** @internal */
export function scopeOf(cache) {
    return scopes.get(cache);
}
/** One user's queriers, records and live queries. A server makes one for each request. */
export class Scope {
    /** @internal */
    registry = new Registry();
    /** @internal */
    events = new Subject();
    /** @internal */
    cache = openCache(this);
    /** Makes an empty scope. */
    constructor(options = {}) {
        for (const querier of options.queriers ?? [])
            this.register(querier);
    }
    /** Adds a querier, and returns the function that removes it. */
    register(querier) {
        return this.registry.add(querier);
    }
    /** What the server has confirmed and which reads it answered, as JSON that is safe inside `<script>`. */
    snapshot() {
        return snapshot(this.cache);
    }
    /**
     * Enters a snapshot, so that the reads that it holds are answered once without a request. Values that the scope has
     * already are kept.
     *
     * @throws DecodeError if it is damaged or of an unknown version. Nothing is changed then.
     */
    restore(text) {
        restore(this.cache, text);
    }
    /** Aborts all requests, forgets all records and completes all live queries, as for a logout. Queriers stay. */
    clear() {
        const { cache } = this;
        this.cache = openCache(this);
        cache.close();
    }
    /** Refetches the live queries that involve a model, or all of them, and lets no earlier answer be reused. */
    invalidate(model) {
        this.cache.invalidate(model);
    }
}
/** The scope of every call that names none. */
export const defaultScope = /* @__PURE__ */ Object.assign(new Scope(), { registry: defaultRegistry });
