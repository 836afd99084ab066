import { emit } from '../cache/batch.js';
import { ownOf, stateOf } from '../cache/instance-state.js';
import { RECORD, isNew } from '../cache/instance.js';
import { membersIn } from '../cache/members.js';
import { storedOf } from '../edits/dirty.js';
import { discard, reconcile, sync } from '../edits/edits.js';
/** Keeps the edits of a patch edits, whatever the user types, until they are released. */
export function holdEdits({ model, edits }) {
    if (model)
        stateOf(model).sending = edits;
}
/** Ends the changes to a `many` that were sent and are stored, whatever another instance's optimistic write shows. */
function dropSentMembers(model, many, sent) {
    const { values, confirmed, extras } = model[RECORD];
    const members = ownOf(model, many)?.members;
    const lists = [confirmed[many.slot], ...(stateOf(model).saving > 1 ? [values[many.slot]] : [])];
    const sets = lists.map((list) => new Set(membersIn(list)));
    const inDoubt = extras?.doubts?.get(many)?.members;
    sent?.forEach((present, member) => {
        // A member that is still new was looked up by this save, and has no row.
        const isKnown = isNew(member) || inDoubt?.get(member) !== !present;
        const isStored = isKnown && sets.every((set) => set.has(member) === present);
        if (isStored && members?.get(member) === present)
            members.delete(member);
    });
}
/** Ends an instance's part in a save. If it was written, the edits that it sent and has not changed since are done. */
export function releaseEdits({ model, edits, memberEdits }, written) {
    if (!model || stateOf(model).sending !== edits)
        return;
    const state = stateOf(model);
    state.sending = undefined;
    for (const [field, sent] of edits) {
        sync(model, field);
        // The members of a `many` with an inverse are written one by one, and each is done when its own row is.
        if (field.inverse && written)
            dropSentMembers(model, field, memberEdits.get(field));
        if (field.inverse)
            reconcile(model, field);
        const own = ownOf(model, field);
        // Save A, save B optimistically, type A again: when A is confirmed, keep the edit, or B wins.
        const { values, confirmed } = model[RECORD];
        const covered = !field.linked && state.saving > 1 && values[field.slot] !== confirmed[field.slot];
        const unfinished = covered || (field.inverse && own?.members?.size);
        if (written && own?.isEdit && !unfinished && storedOf(model, field) === sent)
            discard(model, field);
    }
    for (const field of edits.keys())
        reconcile(model, field);
    if (written)
        emit(model, { type: 'save' });
}
