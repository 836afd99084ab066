import { batch, emit, notify } from '../cache/batch.js';
import { ownOf, stateOf, updateRetention } from '../cache/instance-state.js';
import { RECORD, isNew } from '../cache/instance.js';
import { withPartners } from '../fields/relations.js';
import { applyDefaults } from './assign.js';
import { changedFields, dependants } from './changed.js';
import { discard, setOwn } from './edits.js';
/** @param mayBeStored - Whether a create may have succeeded. A new identifier from a `default` would make a second row. */
export function revert(model, fields, mayBeStored = false, seen = new Set()) {
    const { table } = model[RECORD];
    const state = stateOf(model);
    seen.add(model);
    batch(() => {
        model.beforeRevert?.();
        const namesRow = (field) => (mayBeStored || !!state.sending) && table.keys.includes(field) && ownOf(model, field)?.origin === 'default';
        // What only the constructor can set could not be set again.
        const kept = (field) => field.transient || (isNew(model) && field.options.readonly) || namesRow(field);
        for (const field of fields ? withPartners(fields) : table.list.filter((field) => !kept(field))) {
            const { overlay } = ownOf(model, field) ?? {};
            if (overlay !== 'partial' && (overlay !== 'local' || fields))
                discard(model, field);
            for (const member of dependants(model, field)) {
                if (!seen.has(member) && !isNew(member) && changedFields(member).length)
                    revert(member, undefined, false, seen);
            }
        }
        if (isNew(model))
            applyDefaults(model);
        if (state.marked && !fields)
            notify(model);
        state.marked &&= !!fields;
        emit(model, { type: 'revert' });
        model.afterRevert?.();
    });
}
export function clear(model, fields) {
    batch(() => {
        for (const field of fields) {
            if (ownOf(model, field)?.isEdit) {
                // An edit to a relation is an edit to its key too, so both go.
                for (const part of withPartners([field]))
                    if (part !== field)
                        discard(model, part);
                notify(model);
            }
            setOwn(model, field, undefined);
        }
    });
}
/** Drops the own values that came from a default, or that a fork has taken over. */
export function discardByOrigin(model, origins) {
    for (const field of model[RECORD].table.list) {
        if (field.transient || !origins.includes(ownOf(model, field)?.origin))
            continue;
        for (const part of [field, ...field.keyOf])
            discard(model, part);
    }
    updateRetention(model);
}
