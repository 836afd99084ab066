import { entry, isNil } from '../fields/plain.js';
import { membersOf } from './instance-state.js';
import { RECORD } from './instance.js';
import { identityBehind, targetIdentity } from './lookup.js';
import { membersIn } from './members.js';
/**
 * One relation, backwards: for a row, the records that hold it there. It spares a delete or a move the look at every
 * record. Links are only ever added, so a caller must check what it gets. It holds identities, and so keeps nothing alive.
 */
export class Referrers {
    map;
    field;
    /** Under `undefined`: the records whose `one` has an unknown target. */
    holders = new Map();
    constructor(map, field) {
        this.map = map;
        this.field = field;
        map.sweep((record) => this.add(record));
    }
    /** The identities that the relation may point to. */
    targets() {
        return this.holders.keys();
    }
    add(holder, changes) {
        const { field } = this;
        const note = (target) => entry(this.holders, target, () => new Set()).add(holder.identity);
        const noteMember = ({ [RECORD]: record }) => note(record.identity ?? record.ref);
        if (changes)
            return changes.forEach((present, member) => present && noteMember(member));
        if (!field.element && targetIdentity(holder, field) === undefined)
            note(undefined);
        if (field.key && !isNil(holder.confirmed[field.key.slot]))
            note(identityBehind(field, holder.confirmed[field.key.slot]));
        for (const values of new Set([holder.confirmed, holder.values]))
            membersIn(values[field.slot]).forEach(noteMember);
        for (const model of holder.instances())
            membersOf(model, field).forEach(noteMember);
    }
    /** The records that may point to an identity. Those that `holds` rules out are forgotten. */
    under(target, holds) {
        const identities = this.holders.get(target) ?? new Set();
        const records = [];
        for (const identity of identities) {
            const holder = this.map.get(identity);
            if (holder && (holds?.(holder) ?? true))
                records.push(holder);
            else
                identities.delete(identity);
        }
        if (!identities.size)
            this.holders.delete(target);
        return records;
    }
    /** The records that may hold a row: confirmed, in an optimistic layer or in an edit. */
    of({ identity, extras }) {
        return [identity, extras?.ref].flatMap((name) => (name === undefined ? [] : this.under(name)));
    }
}
/** The index of a relation. It is built on first use, so that reading alone never pays for it. */
export function referrersOf(map, field) {
    let index = map.referrers.find((other) => other.field === field);
    if (!index)
        map.referrers.push((index = new Referrers(map, field)));
    return index;
}
/** Tells the indexes that a field of a record, or by default any, may point to other rows than before. */
export function reindex(record, field, changes) {
    for (const index of record.map?.referrers ?? []) {
        if (!field || index.field === field || index.field.key === field)
            index.add(record, changes);
    }
}
