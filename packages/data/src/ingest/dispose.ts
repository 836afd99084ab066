import { batch, complete, notify } from '../cache/batch.js';
import { stateOf } from '../cache/instance-state.js';
import { RECORD, type Instance } from '../cache/instance.js';
import { detach } from './attach.js';
import { transact } from './transact.js';

export function dispose(model: Instance): void {
  const state = stateOf(model);
  if (state.disposed) return;
  batch(() => {
    state.disposed = true;
    detachIfDisposed(model);
    notify(model);
    complete(model);
  });
}

/** Takes a disposed instance off its record, unless a write that has started still needs it there. */
export function detachIfDisposed(model: Instance): void {
  const { disposed, claims } = stateOf(model);
  if (disposed && !claims) transact(model[RECORD].map?.cache, { source: 'restore' }, (tx) => detach(tx, model));
}
