import { emit, notify } from '../cache/batch.js';
import { OwnValue, ownOf, stateOf, updateRetention } from '../cache/instance-state.js';
import { RECORD, STATE, isInstance, isNew } from '../cache/instance.js';
import { foreignKey } from '../cache/lookup.js';
import { overwrite, removeAll, withMembers } from '../cache/members.js';
import { writable } from '../cache/record.js';
import { reindex } from '../cache/referrers.js';
import { equal, isList, isNil } from '../fields/plain.js';
import { attach, changesSilently, containerOf, detach } from './container.js';
import { equalsStored, fromStored, memberOf, toStored } from './convert.js';
import { holdsOnlyModels, setStored, storedOf, updateIsEdit } from './dirty.js';
import { assertWritable, isReadonly, mayRefuse } from './guards.js';
import { wrap, wrapStored } from './proxy.js';
import { refresh } from './refresh.js';
/*
 * An instance's own values, between the user who changes them and the record that moves under them. The two directions
 * share a file because they call each other: an embedded model is a record inside its parent's own value.
 */
/** Whether reading gives a value that can change in place, so that the instance needs a copy of its own. */
const isMutable = (field) => field.codec ? !!field.codec.mutable : !!field.element || !field.linked;
const localOverlay = (field) => field.transient || field.generated ? 'local' : undefined;
function ownerOf(model, field) {
    return {
        model,
        field,
        changed: (members) => changedInPlace(model, field, members),
        touched: () => checkInPlace(model, field),
    };
}
/** What the instance shows for a field. A value that can change in place is copied on first read. */
export function read(model, field) {
    const own = model[STATE]?.own[field.slot];
    if (own)
        return own.value;
    const record = model[RECORD];
    const stored = record.values[field.slot];
    if (isNil(stored))
        return stored;
    if (field.kind === 'date' && record.model === model)
        return record.dateOf(field) ?? record.keepDate(field, fromStored(field, stored));
    if (!isMutable(field))
        return fromStored(field, stored);
    const copy = (stateOf(model).own[field.slot] = new OwnValue(stored));
    setValue(model, field, copy, wrapStored(field, stored, ownerOf(model, field)));
    return copy.value;
}
function setValue(model, field, own, value) {
    const previous = own.value;
    if (typeof value === 'object' || typeof previous === 'object') {
        const owner = ownerOf(model, field);
        value = wrap(field, value, owner);
        attach(field, value, owner);
        detach(field, previous, owner);
    }
    own.value = value;
}
/** Tells everyone that the instance shows another value. `previous` is its stored form before. */
export function announce(model, field, previous, members) {
    const state = model[STATE];
    if (!state)
        return;
    const { events, tracked, parent } = state;
    state.asyncIssues = undefined;
    notify(model);
    if (events?.observed) {
        emit(model, {
            type: 'change',
            field: field.name,
            value: read(model, field),
            previous: fromStored(field, previous),
        });
    }
    if (field.table)
        reindex(model[RECORD], field, members);
    if (tracked) {
        for (const place of tracked)
            if (place.tracker.follows !== 'confirmed')
                place.tracker.changed(place, field, members);
    }
    // An overlay on an embedded model is no part of its parent's value.
    if (parent)
        (ownOf(model, field)?.overlay ? checkInPlace : changedInPlace)(parent.model, parent.field);
}
/** Gives the instance a value of its own, which is an edit if it differs from the record's. */
export function setOwn(model, field, value, overlay) {
    const record = model[RECORD];
    const previous = storedOf(model, field);
    if (field.kind === 'date' && record.model === model)
        record.keepDate(field, undefined);
    const own = (stateOf(model).own[field.slot] ??= new OwnValue(previous));
    if (!own.isEdit)
        own.base = undefined;
    setValue(model, field, own, value);
    own.overlay = overlay ?? (value === undefined ? 'cleared' : localOverlay(field));
    own.origin = undefined;
    setStored(model, field, own, toStored(field, own.value, previous));
    updateIsEdit(model, field, own);
    if (own.stored !== previous)
        announce(model, field, previous);
}
/** Marks an own value as changed by the user. Until someone asks, it counts as an edit. */
function markChanged(field, own) {
    if (!own.isEdit)
        own.base = undefined;
    own.origin = undefined;
    own.overlay = localOverlay(field);
    own.isEdit = !own.overlay;
    own.storedIsStale = own.isEditIsStale = true;
}
/** Takes in a change that was made in place. Unless someone needs the value before, that does not look at the value. */
function changedInPlace(model, field, members) {
    const own = ownOf(model, field);
    const { beforeSet, afterSet } = model;
    if (!own)
        return;
    if (beforeSet || afterSet || model[STATE].events?.observed || mayRefuse(model, field))
        return checkInPlace(model, field);
    markChanged(field, own);
    announce(model, field, own.stored, members);
}
/** Looks for a change that was made in place, and takes it in, or undoes it if the model refuses it. */
function checkInPlace(model, field) {
    const own = ownOf(model, field);
    if (!own || equalsStored(field, own.value, own.stored))
        return;
    const previous = own.stored;
    const hooks = model;
    const call = (hooks.beforeSet ?? hooks.afterSet) ? [field.name, own.value, fromStored(field, previous)] : [];
    try {
        assertWritable(model, field, own.value);
        hooks.beforeSet?.(...call);
    }
    catch (error) {
        showStored(model, field, own, previous);
        throw error;
    }
    markChanged(field, own);
    storedOf(model, field);
    announce(model, field, previous);
    hooks.afterSet?.(...call);
}
/** Brings `isEdit` up to date, and finds the changes that nothing reported: those inside a `Date` or a custom value. */
export function sync(model, field) {
    const record = model[RECORD];
    const date = field.kind === 'date' && record.model === model && record.dateOf(field);
    if (date && date.getTime() !== record.values[field.slot]) {
        (stateOf(model).own[field.slot] ??= new OwnValue(record.values[field.slot])).value = date;
        record.keepDate(field, undefined);
    }
    const own = ownOf(model, field);
    if (!own || typeof own.value !== 'object')
        return;
    if (!own.overlay && !field.linked && changesSilently(field) && !equalsStored(field, own.value, own.stored)) {
        // Nothing could refuse a change inside a `Date`, so it is taken back.
        if (isReadonly(model, field))
            return showStored(model, field, own, own.stored);
        markChanged(field, own);
        storedOf(model, field);
    }
    if (!own.isEditIsStale)
        return;
    updateIsEdit(model, field, own);
    updateRetention(model);
}
/** Call it before anything that `isEdit` depends on changes: a lazy verdict must be reached on what the user saw. */
export function syncInstances(record, field) {
    for (const model of record.instances()) {
        const wasEdit = ownOf(model, field)?.isEdit;
        sync(model, field);
        if (wasEdit && field.linked && !ownOf(model, field).isEdit)
            notify(model);
    }
}
/** Makes an own value show a stored one, without telling anyone. */
function showStored(model, field, own, stored) {
    if (changesSilently(field) || !equalsStored(field, own.value, stored)) {
        const owner = ownerOf(model, field);
        detach(field, own.value, owner);
        own.value = refresh(owner, own.value, stored, resetEmbedded);
        attach(field, own.value, owner);
    }
    own.stored = stored;
    own.storedIsStale = false;
}
function resetEmbedded(model, stored) {
    const record = model[RECORD];
    writable(record).status = 'loaded';
    for (const field of record.table.list) {
        if (field.transient)
            continue;
        setShown(record, field, memberOf(stored, field));
        for (const instance of record.instances())
            discard(instance, field);
    }
}
/** Makes an own value that is no edit show the record's again, or an edited `many` its rebased members. */
function followRecord(model, field, own, stored) {
    const same = equalsStored(field, own.value, stored);
    const previous = same ? stored : storedOf(model, field);
    if (isNil(stored) || !isMutable(field)) {
        setValue(model, field, own, undefined);
        model[STATE].own[field.slot] = undefined;
    }
    else {
        if (field.linked && own.overlay)
            setValue(model, field, own, undefined);
        showStored(model, field, own, stored);
        own.origin = own.overlay = own.base = undefined;
        if (!own.isEdit)
            own.members = undefined;
    }
    if (!same)
        announce(model, field, previous);
}
/** Drops the instance's own value for a field, edit or not. */
export function discard(model, field) {
    sync(model, field);
    const own = ownOf(model, field);
    if (!own)
        return;
    if (own.isEdit)
        notify(model);
    own.isEdit = false;
    followRecord(model, field, own, model[RECORD].values[field.slot]);
}
/** Compares an own value with the record again, after the record moved or a write ended. */
export function reconcile(model, field) {
    const own = ownOf(model, field);
    const stored = model[RECORD].values[field.slot];
    if (own && !own.overlay) {
        const wasEdit = own.isEdit;
        if (wasEdit)
            updateIsEdit(model, field, own);
        if (own.isEdit !== wasEdit)
            notify(model);
        if (own.isEdit)
            rebaseMembers(model, field, own, stored ?? (isNew(model) && []));
        else if (stored !== undefined || !agreesWithKey(model, field, own))
            followRecord(model, field, own, stored);
    }
    for (const one of field.keyOf) {
        if (ownOf(model, one)?.overlay === 'cleared' && !ownOf(model, field)?.isEdit)
            discard(model, one);
        else
            reconcile(model, one);
    }
}
/** Makes an edit to a relation mean another instance of the same row. */
export function replaceMember(model, field, previous, next) {
    sync(model, field);
    const own = ownOf(model, field);
    if (!own?.isEdit)
        return;
    const stored = storedOf(model, field);
    const present = own.members?.get(previous);
    if (present !== undefined)
        own.members.set(next, present).delete(previous);
    if (![stored].flat().includes(previous))
        return;
    const swap = (member) => (member === previous ? next : member);
    showStored(model, field, own, isList(stored) ? [...new Set(stored.map(swap))] : next);
    announce(model, field, stored);
}
/** A `one` that only this instance has seen stays while it agrees with its foreign key. */
function agreesWithKey(model, one, { stored }) {
    return !!one.key && isInstance(stored) && foreignKey(one, stored) === storedOf(model, one.key);
}
/** Puts the instance's additions to a `many` and its removals on top of the record's members, in the instance's order. */
function rebaseMembers(model, field, own, list) {
    if (!own.members || !isList(list) || !holdsOnlyModels(own.stored))
        return;
    const wanted = new Set(withMembers(list, own.members));
    const rebased = [...own.stored.filter((member) => wanted.delete(member)), ...wanted];
    if (!equal(rebased, own.stored))
        followRecord(model, field, own, rebased);
}
/** Makes the copy of a `many` that is no edit show the record's new list. */
function mirrorMembers(field, own, list, changes) {
    const copy = containerOf(field, own.value).raw;
    const onlyRemoves = ![...changes.values()].includes(true);
    if (!onlyRemoves || removeAll(copy, [...changes.keys()]).length !== list.length)
        overwrite(copy, list);
    own.stored = list;
}
/**
 * Changes what a record shows. Its instances follow, except where they have edits.
 *
 * @param members - For a `many`, how the new list differs from the old, if that is known.
 */
export function setShown(record, field, stored, members) {
    const instances = record.instances();
    syncInstances(record, field);
    const previous = record.values[field.slot];
    const moved = previous !== stored && !(field.linked && equal(previous, stored));
    writable(record).values[field.slot] = stored;
    if (moved && field.kind === 'date')
        record.keepDate(field, undefined);
    for (const model of instances) {
        const own = ownOf(model, field);
        const mirrors = own && members && !own.isEdit && !own.overlay && own.stored === previous && isList(own.value) && isList(stored);
        if (mirrors)
            mirrorMembers(field, own, stored, members);
        if (moved && (!own || mirrors))
            announce(model, field, previous, members);
        if (mirrors)
            continue;
        // An edit hides the change, but `$state.initial` shows it.
        if (moved && own?.isEdit) {
            notify(model);
            if (!model[STATE].sending?.has(field))
                own.base ??= { stored: previous };
        }
        if (moved && own?.overlay === 'local')
            discard(model, field);
        else
            reconcile(model, field);
    }
}
