import { emit, notify } from '../cache/batch.js';
import { ownOf } from '../cache/instance-state.js';
import { RECORD, STATE } from '../cache/instance.js';
import { writable } from '../cache/record.js';
import { discard } from '../edits/edits.js';
import { withPartners } from '../fields/relations.js';
/** Whether a record holds nothing but its identifier. */
export function isBare({ table, confirmed }) {
    return table.list.every((field) => confirmed[field.slot] === undefined || table.keys.includes(field));
}
/** Tells the instances of a record that it was loaded at `time`, and shows the cleared fields that came again. */
export function markLoaded(record, time, serialised) {
    const arrived = record.status === 'unloaded' && !(serialised && isBare(record));
    if (arrived)
        writable(record).status = 'loaded';
    for (const model of record.instances()) {
        if (arrived)
            notify(model);
        if (model[STATE]?.own.length)
            showCleared(model, time);
        if (!serialised)
            emit(model, { type: 'load' });
    }
}
function showCleared(model, time) {
    const record = model[RECORD];
    for (const field of record.table.list) {
        if (ownOf(model, field)?.overlay !== 'cleared' || record.timeOf(field) < time)
            continue;
        if (!withPartners([field]).some((partner) => ownOf(model, partner)?.isEdit))
            discard(model, field);
    }
}
