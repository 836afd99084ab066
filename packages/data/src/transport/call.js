import { RECORD, STATE } from '../cache/instance.js';
import { RepoError } from '../errors.js';
import { defaultScope, scopeOf } from '../scope/scope.js';
/** The cache for a call. Stored models decide it, then the `scope` option, then where a new model was saved before. */
export function cacheFor(options, models = []) {
    let cache = options?.scope?.cache;
    let home;
    for (const model of models) {
        const { map, table, extras } = model[RECORD];
        const unusable = model[STATE]?.disposed && !model[STATE].claims
            ? 'was disposed'
            : map?.cache.closed && 'belongs to a scope that was cleared';
        if (unusable)
            throw new RepoError(`This ${table.name} ${unusable}. Load it again.`);
        cache ??= map?.cache;
        home ??= extras?.home;
        if (map && map.cache !== cache) {
            throw new RepoError(`This ${table.name} belongs to another scope. Leave \`scope\` out, or load it in that scope.`);
        }
    }
    return cache ?? (home ? scopeOf(home) : defaultScope).cache;
}
export function querierFor(cache, table, type) {
    return scopeOf(cache).registry.pick(table.model, type);
}
export function assertOpen({ cache, table }) {
    if (cache.closed)
        throw new RepoError(`${table.name}: the scope was cleared before the operation ended.`);
}
