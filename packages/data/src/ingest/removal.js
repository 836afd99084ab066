import { complete, emit, notify } from '../cache/batch.js';
import { ownOf, stateOf } from '../cache/instance-state.js';
import { isDeleted, isInstance } from '../cache/instance.js';
import { withMembers } from '../cache/members.js';
import { writable } from '../cache/record.js';
import { referrersOf } from '../cache/referrers.js';
import { storedOf } from '../edits/dirty.js';
import { discard, reconcile, setOwn } from '../edits/edits.js';
import { entry, isList } from '../fields/plain.js';
import { isKindOf, withPartners } from '../fields/relations.js';
/** Visits each relation of each record that may hold some of these rows, with those rows as members to take out. */
export function eachHolder(cache, records, visit) {
    for (const map of cache?.maps.values() ?? []) {
        for (const field of map.table.relations) {
            const holders = new Map();
            for (const record of records) {
                if (!isKindOf(record.table, field.target))
                    continue;
                for (const holder of referrersOf(map, field).of(record))
                    entry(holders, holder, () => new Map()).set(record.model, false);
            }
            for (const [holder, members] of holders)
                visit(holder, field, members);
        }
    }
}
/** Takes deleted rows out of all relations, and out of what instances hold on top of those. */
export function unlink(tx, deleted) {
    if (!deleted.length)
        return;
    eachHolder(tx.cache, deleted, (holder, field, members) => {
        if (field.element)
            tx.changeMembers(holder, field, members);
        else if (members.has(holder.confirmed[field.slot]))
            tx.set(holder, field, null);
        for (const model of holder.instances()) {
            const own = ownOf(model, field);
            const stored = own && storedOf(model, field);
            if (isInstance(stored) && isDeleted(stored))
                for (const part of withPartners([field]))
                    discard(model, part);
            if (!isList(stored) || withMembers(stored, members) === stored)
                continue;
            const living = (member) => !isInstance(member) || !isDeleted(member);
            if (own.overlay)
                setOwn(model, field, own.value.filter(living), own.overlay);
            else
                reconcile(model, field);
        }
    });
}
/** Clears the instances of a deleted record, and ends their streams. */
export function erase(record) {
    if (record.extras)
        record.extras.layers = undefined;
    writable(record).values = record.table.blank.slice();
    record.map?.cache.unread.delete(record);
    for (const model of record.instances()) {
        const state = stateOf(model);
        state.own.length = 0;
        state.marked = false;
        notify(model);
        emit(model, { type: 'delete' });
        complete(model);
    }
}
