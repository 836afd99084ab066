import type { Instance } from '../cache/instance.js';
import type { DeleteRequest } from '../query/request.js';
import { awaitable, type Awaitable } from '../transport/awaitable.js';
import { cacheFor } from '../transport/call.js';
import type { WriteOptions } from '../transport/options.js';
import { deleteByIds, modelsWithIds } from '../write/delete.js';
import { refusalInsideHook } from '../write/turn.js';

/** A write as a cold operation. Whether a `before` hook is making it shows only now, and no longer when it is awaited. */
export function writing<T>(
  models: () => unknown,
  options: WriteOptions | undefined,
  start: () => Promise<unknown>,
): Awaitable<T> {
  const refusal = refusalInsideHook(models as () => Instance[], options);
  return awaitable(() => (refusal ? Promise.reject(refusal) : (start() as Promise<T>)));
}

export function deleting(
  type: object,
  ids: unknown,
  kind: DeleteRequest['kind'],
  options?: WriteOptions,
): Awaitable<boolean> {
  const models = (): Instance[] => modelsWithIds(cacheFor(options), type, ids);
  return writing(models, options, () => deleteByIds(type, ids, kind, options));
}
