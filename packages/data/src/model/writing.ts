import type { Instance } from '../cache/instance.js';
import { reachable } from '../edits/changed.js';
import type { DeleteRequest } from '../query/request.js';
import { awaitable, type Awaitable } from '../transport/awaitable.js';
import { cacheFor } from '../transport/call.js';
import type { SaveOptions, WriteOptions } from '../transport/options.js';
import { deleteByIds, modelsWithIds } from '../write/delete.js';
import { cacheForSave } from '../write/save.js';
import { refusalInsideHook, type WriteTarget } from '../write/turn.js';

/** A write as a cold operation. Whether a `before` hook is making it shows only now, and no longer when it is awaited. */
export function writing<T>(target: () => WriteTarget, start: () => Promise<unknown>): Awaitable<T> {
  const refusal = refusalInsideHook(target);
  return awaitable(() => (refusal ? Promise.reject(refusal) : (start() as Promise<T>)));
}

export function saving<T>(
  given: unknown,
  options: SaveOptions | undefined,
  start: () => Promise<unknown>,
): Awaitable<T> {
  const models = given as Instance[];
  return writing(() => [cacheForSave(models, options), reachable(models).keys()], start);
}

export function deleting(
  type: object,
  ids: unknown,
  kind: DeleteRequest['kind'],
  options?: WriteOptions,
): Awaitable<boolean> {
  return writing(
    () => [cacheFor(options), modelsWithIds(cacheFor(options), type, ids)],
    () => deleteByIds(type, ids, kind, options),
  );
}
