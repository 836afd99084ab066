import { isList } from '../fields/plain.js';
import { RECORD, isInstance } from './instance.js';
/** Up to this many rows are found faster by a native search for each than by one pass with a set. */
export const FEW = 8;
/** The models in a relation's value. */
export function membersIn(value) {
    return (isList(value) ? value : [value]).filter(isInstance);
}
/** Takes rows out of a list, in place. */
export function removeAll(rows, some) {
    if (some.length > FEW) {
        const gone = new Set(some);
        let kept = 0;
        for (const row of rows)
            if (!gone.has(row))
                rows[kept++] = row;
        rows.length = kept;
    }
    else {
        for (const row of some)
            for (let at = 0; (at = rows.indexOf(row, at)) >= 0;)
                rows.splice(at, 1);
    }
    return rows;
}
/** Gives a list the elements of another, in place. */
export function overwrite(target, source) {
    // A call takes only so many arguments.
    const chunk = 8192;
    target.length = 0;
    for (let start = 0; start < source.length; start += chunk)
        target.push(...source.slice(start, start + chunk));
}
/** A list with members taken out, and others added at the end; the same list if that changes nothing. */
export function withMembers(list, changes) {
    const present = changes.size > FEW ? new Set(list) : undefined;
    const added = [];
    const removed = [];
    for (const [member, wanted] of changes) {
        if (wanted !== (present?.has(member) ?? list.includes(member)))
            (wanted ? added : removed).push(member);
    }
    return added.length || removed.length ? removeAll(list.concat(added), removed) : list;
}
/** The first index from `low` on whose row does not come before; `undefined` if `isBefore` cannot tell. */
export function search(rows, isBefore, low = 0) {
    for (let high = rows.length; low < high;) {
        const middle = (low + high) >> 1;
        const before = isBefore(rows[middle]);
        if (before === undefined)
            return undefined;
        if (before)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
const rankOf = (model) => model[RECORD].identity ?? Infinity;
/** The lists that are known to be in the order of their identifiers, which spares each change a look at all members. */
const ascending = new WeakSet();
/** As {@link withMembers}, but a list that the server gave in the order of its identifiers stays in that order. */
export function withMembersInOrder(list, changes) {
    const changed = withMembers(list, changes);
    const isInOrder = (model, index) => !index || rankOf(list[index - 1]) <= rankOf(model);
    if (changed === list || !(ascending.has(list) || list.every(isInOrder)))
        return changed;
    let kept = changed.length;
    while (kept && changes.get(changed[kept - 1]))
        kept--;
    for (const member of changed.splice(kept)) {
        changed.splice(search(changed, (other) => rankOf(other) <= rankOf(member)), 0, member);
    }
    ascending.add(changed);
    return changed;
}
