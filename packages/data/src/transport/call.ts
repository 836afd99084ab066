import type { Cache } from '../cache/cache.js';
import { RECORD, STATE, type Instance } from '../cache/instance.js';
import { RepoError } from '../errors.js';
import type { Table } from '../fields/table.js';
import type { Querier } from '../querier/querier.js';
import { defaultScope, scopeOf } from '../scope/scope.js';
import type { CallOptions, Models } from './options.js';

/** A model call on its way to the server. A hand-written operation has neither querier nor request. */
export interface Call {
  readonly cache: Cache;
  readonly table: Table;
  readonly querier?: Querier;
  readonly request?: Querier.Request;
  /** For a hand-written mutation, the models that it may change. */
  readonly affects?: Models;
  /** Set once a mutation of the call was handed to a querier, and once one was answered. */
  mutation?: 'sent' | 'answered';
}

/** The cache for a call. Stored models decide it, then the `scope` option, then where a new model was saved before. */
export function cacheFor(options: CallOptions | undefined, models: Iterable<Instance> = []): Cache {
  let cache = options?.scope?.cache;
  let home: Cache | undefined;
  for (const model of models) {
    const { map, table, extras } = model[RECORD];
    const unusable =
      model[STATE]?.disposed && !model[STATE].claims
        ? 'was disposed'
        : map?.cache.closed && 'belongs to a scope that was cleared';
    if (unusable) throw new RepoError(`This ${table.name} ${unusable}. Load it again.`);
    cache ??= map?.cache;
    home ??= extras?.home;
    if (map && map.cache !== cache) {
      throw new RepoError(
        `This ${table.name} belongs to another scope. Leave \`scope\` out, or load it in that scope.`,
      );
    }
  }
  return cache ?? (home ? scopeOf(home) : defaultScope).cache;
}

export function querierFor(cache: Cache, table: Table, type: Querier.Type): Querier {
  return scopeOf(cache).registry.pick(table.model, type);
}

export function assertOpen({ cache, table }: Call): void {
  if (cache.closed) throw new RepoError(`${table.name}: the scope was cleared before the operation ended.`);
}
