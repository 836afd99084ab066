import { notify } from '../cache/batch.js';
import { ownOf, stateOf } from '../cache/instance-state.js';
import { RECORD, instantiate, isInstance, isNew } from '../cache/instance.js';
import { reindex } from '../cache/referrers.js';
import { fromStored } from './convert.js';
import { storedOf } from './dirty.js';
import { announce, reconcile, setOwn, sync } from './edits.js';
import { setWithPartners } from './links.js';
export function fork(model) {
    const record = model[RECORD];
    const copy = instantiate(record);
    record.addFork(copy);
    // An instance without state is taken for the main one when it is spread.
    stateOf(copy);
    if (!isNew(model))
        return copy;
    // A new model has nothing but edits, so its fork starts from those.
    for (const field of record.table.list) {
        sync(model, field);
        const own = ownOf(model, field);
        if (!own)
            continue;
        setOwn(copy, field, field.transient && field.codec ? own.value : fromStored(field, storedOf(model, field)), own.overlay);
        ownOf(copy, field).origin = own.origin ??= 'shared';
        if (field.key && isInstance(own.value))
            setWithPartners(copy, field, own.value);
    }
    return copy;
}
/** Makes an instance a fork of another record. Its edits stay edits where they differ. */
export function moveToRecord(model, to) {
    const from = model[RECORD];
    for (const field of from.table.list)
        sync(model, field);
    to.addFork(model);
    stateOf(model);
    for (const field of from.table.list) {
        const [before, after] = [from.values[field.slot], to.values[field.slot]];
        if (ownOf(model, field))
            reconcile(model, field);
        else if (before !== after)
            announce(model, field, before);
    }
    reindex(to);
    notify(model);
}
