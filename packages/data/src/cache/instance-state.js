import { RECORD, STATE } from './instance.js';
import { membersIn } from './members.js';
/** What one instance shows for a field in place of its record's value: an edit, an overlay or a mutable copy. */
export class OwnValue {
    stored;
    /** What reading the field gives. */
    value;
    isEdit = false;
    /** After a change in place, `stored` and `isEdit` are each worked out when they are next asked for. */
    storedIsStale = false;
    isEditIsStale = false;
    /**
     * Set if it differs from the record without being an edit. `local` lasts until the record's value changes, `cleared`
     * until it is loaded again, and `partial`, a field loaded with arguments, until the next such load.
     */
    overlay;
    /** Set while it still holds a default, a value that a fork of a new model shares, or one from a reply to `commit`. */
    origin;
    /** For a `many`, the members that the edit puts in (true) and takes out (false). */
    members;
    /** The record's value that the edit began from, once the record has moved on. It may have been partly loaded. */
    base;
    /** @param stored - The stored form of `value`. It changes identity only when the value changes. */
    constructor(stored) {
        this.stored = stored;
    }
}
/** What an instance has beside its record. It is made on first need, so a row that is only read has none. */
export class InstanceState {
    model;
    /** By slot. */
    own = [];
    /** Goes up with each change to the instance's fields or `$state`. */
    version = 0;
    changes;
    events;
    /** The instance's places in tracked graphs. */
    tracked;
    /** For an embedded model, the field that holds it, and how many times it does. */
    parent;
    /** The fields of the save in flight. Their edits stay edits until it ends, whatever their values. */
    sending;
    /** What an asynchronous schema found at the last save. */
    asyncIssues;
    /** The object behind `$state`. */
    publicState;
    /** The set in which a cache keeps the instance alive. */
    retainedBy;
    /** Whether `changes` is due to emit. */
    queued = false;
    subscribers = 0;
    loading = 0;
    saving = 0;
    deleting = 0;
    /** How many saves and deletes stand in line for its row through it. */
    claims = 0;
    marked = false;
    disposed = false;
    found;
    error;
    constructor(model) {
        this.model = model;
    }
}
export function stateOf(model) {
    return (model[STATE] ??= new InstanceState(model));
}
export function ownOf(model, field) {
    return model[STATE]?.own[field.slot];
}
/** The instances that a relation shows. */
export function membersOf(model, field) {
    const own = ownOf(model, field);
    return membersIn(own ? own.value : model[RECORD].values[field.slot]);
}
/** Lets the cache keep the instance alive exactly while losing it would lose something. */
export function updateRetention(model) {
    const state = model[STATE];
    const record = model[RECORD];
    if (!state)
        return;
    const busy = state.subscribers || state.loading || state.saving || state.deleting;
    const needed = busy || (record.model === model && (state.marked || state.own.some((own) => own?.isEdit)));
    const retainedBy = needed ? record.map?.cache.retained : undefined;
    if (retainedBy === state.retainedBy)
        return;
    state.retainedBy?.delete(model);
    state.retainedBy = retainedBy?.add(model);
}
