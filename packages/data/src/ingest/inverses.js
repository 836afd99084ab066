import { RECORD, isDeleted, isInstance } from '../cache/instance.js';
import { foreignKey, targetOf } from '../cache/lookup.js';
import { referrersOf } from '../cache/referrers.js';
import { entry } from '../fields/plain.js';
import { inversesOf, isKindOf, onesOf } from '../fields/relations.js';
import { endDoubt } from './doubts.js';
import { underOtherClasses } from './subclasses.js';
/** The changes to parents' `many` relations that follow when rows change their `one`. */
export class Moves {
    parents = new Map();
    /** Notes that a row leaves one parent's lists and joins another's. */
    move(member, one, from, to) {
        if (from === to)
            return;
        for (const many of inversesOf(one, member.table)) {
            if (isInstance(from))
                this.note(from[RECORD], many, member.model, false);
            if (isInstance(to))
                this.note(to[RECORD], many, member.model, true);
        }
    }
    /** For a row whose former parent is unknown: takes it out of every list but that of `parent`. */
    leaveOthers(cache, member, one, parent) {
        for (const many of inversesOf(one, member.table)) {
            for (const holder of referrersOf(cache.mapOf(many.owner), many).of(member)) {
                const lists = [holder.values[many.slot], holder.confirmed[many.slot]];
                if (holder.model !== parent && lists.some((list) => list?.includes(member.model)))
                    this.note(holder, many, member.model, false);
            }
        }
    }
    each(visit) {
        for (const [parent, lists] of this.parents)
            for (const [many, members] of lists)
                visit(parent, many, members);
    }
    note(parent, { name }, member, present) {
        const lists = entry(this.parents, parent, () => new Map());
        entry(lists, parent.table.fields.get(name), () => new Map()).set(member, present);
    }
}
/** Brings each changed `one` into step with its foreign key, and with the `many` at its other end. */
export function syncRelations(tx) {
    const moves = new Moves();
    const written = tx.source === 'write';
    for (const change of tx.changes.values()) {
        const { record, fields, kind } = change;
        for (const one of onesOf(record.table)) {
            if (!fields.has(one) && !fields.has(one.key))
                continue;
            const from = formerTarget(tx, change, one);
            syncForeignKey(tx, change, one);
            const to = record.confirmed[one.slot];
            // A list takes a row once, under the class that is nearest to its own.
            const listed = underOtherClasses(record).some((other) => isKindOf(record.table, other.table.model));
            // After a write, add the row to its parent's list even if the parent looks unchanged: a read may have set the
            // key first. For the same reason, it may be in any other parent's list.
            moves.move(record, one, (written || listed) && from === to ? undefined : from, listed ? undefined : to);
            // A link that only led to a deleted row may have been out of date, so it says nothing of other parents.
            const isOrphaned = !to && isInstance(from) && isDeleted(from);
            if (written && kind !== 'create' && !isOrphaned && tx.cache)
                moves.leaveOthers(tx.cache, record, one, to);
        }
    }
    moves.each((parent, many, members) => {
        if (parent.confirmed[many.slot] === undefined || parent.timeOf(many) > tx.at)
            return;
        if (tx.changeMembers(parent, many, members) || written)
            tx.stamp(parent, [many]);
        if (written)
            endDoubt(parent, many, members);
    });
}
function formerTarget(tx, { record, fields }, one) {
    const before = (field) => (fields.has(field) ? fields.get(field) : record.confirmed[field.slot]);
    return before(one) === undefined && one.key ? targetOf(one, before(one.key), tx.cache) : before(one);
}
function syncForeignKey(tx, { record, fields }, one) {
    const { key } = one;
    if (!key)
        return;
    const [target, value] = [record.confirmed[one.slot], record.confirmed[key.slot]];
    const implied = isInstance(target) ? foreignKey(one, target) : target;
    // A relation that the server hides is null while its key is not.
    if (implied === value || (fields.has(one) && fields.has(key) && target === null))
        return;
    if (fields.has(key) || record.timeOf(key) > tx.at)
        tx.set(record, one, targetOf(one, value, tx.cache));
    else if (target !== undefined && (target || fields.get(one)) && !record.table.keys.includes(key))
        tx.set(record, key, implied);
}
