import { complete, notify } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import { stateOf } from '../cache/instance-state.js';
import { RECORD, STATE, type Instance } from '../cache/instance.js';
import { demoteToFork, detach } from './attach.js';
import { transact } from './transact.js';

/** Ends an instance. One that is being saved stays on its record, as a fork, until that is over. */
export function dispose(model: Instance): void {
  const state = stateOf(model);
  if (state.disposed) return;
  const { map, extras } = model[RECORD];
  transact(map?.cache ?? extras?.home, { source: 'restore' }, (tx) => {
    state.disposed = true;
    (state.saving ? demoteToFork : detach)(tx, model);
    notify(model);
    complete(model);
  });
}

/** Takes the instances that were disposed during a save off their records. */
export function detachDisposed(cache: Cache, models: Iterable<Instance>): void {
  for (const model of models) {
    const state = model[STATE];
    if (state?.disposed && !state.saving) transact(cache, { source: 'restore' }, (tx) => detach(tx, model));
  }
}
