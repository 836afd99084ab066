import { withMembers } from '../cache/members.js';
import { reconcile, syncInstances } from '../edits/edits.js';
import { equal, isList } from '../fields/plain.js';
/** Equals no value, so that no read ends the doubt. */
const UNTELLABLE = Symbol();
/**
 * Notes that the server may hold a value that was sent in place of the record's.
 *
 * @param sent - The stored value or, for a `many`, the changes to its members.
 * @param running - Whether the write may yet be committed, so that a read of the old value proves nothing.
 */
export function addDoubt(tx, record, field, sent, running) {
    syncInstances(record, field);
    const doubts = (record.extend().doubts ??= new Map());
    const earlier = doubts.get(field);
    const members = field.element && field.linked ? new Map([...(earlier?.members ?? []), ...sent]) : undefined;
    const tellable = !earlier?.running && !equal(sent, record.confirmed[field.slot]);
    doubts.set(field, { at: tx.at, running: running || !!earlier?.running, sent: tellable ? sent : UNTELLABLE, members });
}
/** Ends the doubts that reads have cleared up. */
export function endDoubts(record) {
    for (const [field, { at, running, sent, members }] of record.extras.doubts) {
        const value = record.confirmed[field.slot];
        const showsSent = members && isList(value) ? withMembers(value, members) === value : equal(sent, value);
        if (record.timeOf(field) > at && (!running || showsSent))
            endDoubt(record, field);
    }
}
/** Ends the doubt about a field that was written or, in a `many`, about the members that were. */
export function endDoubt(record, field, members) {
    const doubts = record.extras?.doubts;
    const doubt = doubts?.get(field);
    if (!doubt)
        return;
    for (const member of members?.keys() ?? [])
        doubt.members?.delete(member);
    if (!members || !doubt.members?.size)
        doubts.delete(field);
    for (const model of record.instances())
        reconcile(model, field);
}
