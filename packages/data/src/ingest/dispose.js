import { batch, complete, notify } from '../cache/batch.js';
import { stateOf } from '../cache/instance-state.js';
import { RECORD, isNew } from '../cache/instance.js';
import { demoteToFork, detach } from './attach.js';
import { transact } from './transact.js';
export function dispose(model) {
    const state = stateOf(model);
    if (state.disposed)
        return;
    batch(() => {
        state.disposed = true;
        detachIfDisposed(model);
        notify(model);
        complete(model);
    });
}
/**
 * Takes a disposed instance off its record. While a write that has started needs it there, it stays as a fork, which no
 * read returns. A new one stays as it is, since it alone has the row's values.
 */
export function detachIfDisposed(model) {
    const { disposed, claims } = stateOf(model);
    const { map, extras } = model[RECORD];
    if (!disposed || (claims && isNew(model)))
        return;
    transact(map?.cache ?? extras?.home, { source: 'restore' }, (tx) => (claims ? demoteToFork : detach)(tx, model));
}
