import { STATE } from '../cache/instance.js';
import { FEW, withMembersInOrder } from '../cache/members.js';
import { writable } from '../cache/record.js';
import { reindex } from '../cache/referrers.js';
import { setShown, syncInstances } from '../edits/edits.js';
import { isList } from '../fields/plain.js';
/** Sets what the server says a field holds. Optimistic layers and edits stay on top of it. */
export function setConfirmed(record, field, stored, members) {
    if (record.extras?.layers) {
        syncInstances(record, field);
        writable(record).confirmed[field.slot] = stored;
        showLayers(record, field, members && [...members.keys()]);
    }
    else
        setShown(record, field, stored, members);
    if (field.table || field.keyOf.length)
        reindex(record, field, members);
    if (!field.linked)
        return;
    for (const tracked of record.model[STATE]?.tracked ?? []) {
        if (tracked.tracker.follows === 'confirmed')
            tracked.tracker.changed(tracked, field, members);
    }
}
/**
 * Makes a record show a field's confirmed value with its layers on top.
 *
 * @param touched - For a `many`, the only members that may have come or gone since it was last shown.
 */
export function showLayers(record, field, touched) {
    const { confirmed, byField, byMember } = record.extras.layers;
    const [saved, shown] = [confirmed[field.slot], record.values[field.slot]];
    if (!touched || touched.length > FEW || !isList(saved) || !isList(shown))
        return setShown(record, field, layered(saved, field, byField.get(field)));
    const members = new Map();
    let returns = false;
    for (const member of touched) {
        const top = [...(byMember.get(member) ?? [])].filter((layer) => layer.field === field).at(-1);
        members.set(member, top ? !!top.value : saved.includes(member));
        returns ||= members.get(member) && !shown.includes(member) && saved.includes(member);
    }
    // Only a member that returns to its old place needs a pass over all the layers.
    const list = returns || !byField.has(field) ? layered(saved, field, byField.get(field)) : withMembersInOrder(shown, members);
    setShown(record, field, list, members);
}
function layered(confirmed, field, layers = []) {
    let value = confirmed;
    const members = new Map();
    for (const layer of layers) {
        if (layer.member)
            members.set(layer.member, !!layer.value);
        else if (field.element && field.linked)
            value ??= layer.value;
        else
            value = layer.value;
    }
    if (!members.size)
        return value;
    if (isList(value))
        return withMembersInOrder(value, members);
    return members.get(value) === false ? null : value;
}
