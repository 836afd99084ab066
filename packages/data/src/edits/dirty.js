import { ownOf } from '../cache/instance-state.js';
import { RECORD, STATE, isDeleted, isInstance, isNew } from '../cache/instance.js';
import { pointsTo } from '../cache/lookup.js';
import { membersIn } from '../cache/members.js';
import { isList } from '../fields/plain.js';
import { Invalid } from '../fields/stored.js';
import { equalsStored, toStored } from './convert.js';
/** The stored form of what the instance shows. */
export function storedOf(model, field) {
    const own = ownOf(model, field);
    if (!own)
        return model[RECORD].values[field.slot];
    if (own.storedIsStale)
        setStored(model, field, own, toStored(field, own.value, own.stored));
    return own.stored;
}
/** The stored value that an edit began from. */
export function baseOf(model, field) {
    const base = ownOf(model, field)?.base;
    return base ? base.stored : model[RECORD].confirmed[field.slot];
}
/** Takes the stored form of the instance's own change. For a `many`, that says which members came and went. */
export function setStored(model, field, own, stored) {
    if (field.element && field.linked && stored !== own.stored) {
        const members = (own.members ??= new Map());
        const before = new Set(membersIn(own.stored ?? model[RECORD].values[field.slot]));
        const now = new Set(membersIn(stored));
        for (const member of before)
            if (!now.has(member))
                members.set(member, false);
        for (const member of now)
            if (!before.has(member))
                members.set(member, true);
    }
    own.stored = stored;
    own.storedIsStale = false;
}
/** Decides whether an own value is an edit: whether it differs from the record, or from any optimistic write that is pending. */
export function updateIsEdit(model, field, own) {
    const { values, confirmed, extras } = model[RECORD];
    const [shown, saved] = [values[field.slot], confirmed[field.slot]];
    // While the server may hold another value than the record does, no value is the same as the server's.
    const [isSending, doubt] = [!!model[STATE].sending?.has(field), extras?.doubts?.get(field)];
    const unsettled = isSending || !!doubt;
    own.isEditIsStale = false;
    if (own.overlay) {
        storedOf(model, field);
        own.isEdit = false;
        own.members = undefined;
    }
    else if (field.key) {
        const { stored } = own;
        const key = ownOf(model, field.key);
        const unsaved = isInstance(stored) ? isNew(stored) : stored instanceof Invalid;
        own.isEdit = unsettled || unsaved || (key?.overlay ? shown !== stored || saved !== stored : !!key?.isEdit);
    }
    else if (field.element && field.linked) {
        const stored = storedOf(model, field);
        const members = (own.members ??= new Map());
        const lists = isSending ? undefined : [...new Set([shown, saved])].map((list) => new Set(membersIn(list)));
        for (const [member, present] of members) {
            const mayBeOtherwise = doubt?.members?.get(member) === !present && pointsTo(member, field, model[RECORD].model) !== present;
            const isOpposed = [...(extras?.layers?.byMember.get(member) ?? [])].some((layer) => layer.field === field && layer.value !== present);
            const isDone = !mayBeOtherwise && !isOpposed && lists?.every((list) => list.has(member) === present);
            if (isDone || isDeleted(member))
                members.delete(member);
        }
        own.isEdit = members.size > 0 || !holdsOnlyModels(stored) || saved === undefined;
    }
    else {
        const differs = (stored) => !equalsStored(field, own.value, stored);
        // Tick a box in one fork and untick it in another: the second equals the record, and must still undo the first.
        const isOpposed = () => [...(extras?.layers?.byField.get(field) ?? [])].some(({ member, value }) => !member && differs(value));
        own.isEdit = unsettled || differs(shown) || (saved !== shown && differs(saved)) || isOpposed();
        if (!own.isEdit)
            setStored(model, field, own, shown);
    }
}
export function holdsOnlyModels(stored) {
    return isList(stored) && stored.every(isInstance);
}
