import { awaitable } from '../transport/awaitable.js';
import { cacheFor } from '../transport/call.js';
import { deleteByIds, modelsWithIds } from '../write/delete.js';
import { refusalInsideHook } from '../write/turn.js';
/** A write as a cold operation. Whether a `before` hook is making it shows only now, and no longer when it is awaited. */
export function writing(models, options, start) {
    const refusal = refusalInsideHook(models, options);
    return awaitable(() => (refusal ? Promise.reject(refusal) : start()));
}
export function deleting(type, ids, kind, options) {
    const models = () => modelsWithIds(cacheFor(options), type, ids);
    return writing(models, options, () => deleteByIds(type, ids, kind, options));
}
