import { withMembersInOrder } from '../cache/members.js';
import { restamp, writable } from '../cache/record.js';
import { reindex } from '../cache/referrers.js';
import { entry, isList } from '../fields/plain.js';
import { setConfirmed } from './record-values.js';
/** The changes that one reply, or one call, makes to records. `transact` opens one and completes it. */
export class Transaction {
    cache;
    changes = new Map();
    source;
    at;
    sentAt;
    /** @param cache - Absent for models that belong to no scope. */
    constructor(cache, options) {
        this.cache = cache;
        this.source = options.source;
        this.at = options.at ?? cache?.clock.tick() ?? 0;
        this.sentAt = options.source === 'write' ? (options.sentAt ?? this.at) : undefined;
    }
    change(record) {
        return entry(this.changes, record, () => ({
            record,
            kind: 'update',
            fields: new Map(),
            stamps: record.stamps,
        }));
    }
    /** Counts a field as changed. Of several calls, the first says what it held before. */
    note(record, field, before) {
        const change = this.change(record);
        if (!change.fields.has(field))
            change.fields.set(field, before);
        return change;
    }
    set(record, field, stored) {
        const previous = record.confirmed[field.slot];
        const change = this.note(record, field, previous);
        if (previous === stored)
            return;
        change.added?.delete(field);
        setConfirmed(record, field, stored);
    }
    /** Puts members into a loaded `many` and takes others out. Tells whether that changed it. */
    changeMembers(record, many, members) {
        const previous = record.confirmed[many.slot];
        const list = isList(previous) ? withMembersInOrder(previous, members) : previous;
        if (list === previous)
            return false;
        const change = this.change(record);
        if (!change.fields.has(many))
            (change.added ??= new Map()).set(many, []);
        this.note(record, many, previous);
        for (const [member, present] of members)
            if (present)
                change.added?.get(many)?.push(member);
        setConfirmed(record, many, list, members);
        return true;
    }
    /** Notes that the fields' values are the server's as of this transaction. */
    stamp(record, fields) {
        writable(record).stamps = restamp(record.stamps, fields, this.at);
    }
    /** Notes that the server may have changed the fields without telling. They count as unknown until they are read. */
    outdate(record, fields) {
        const time = this.cache?.clock.tick() ?? 0;
        for (const field of fields) {
            (record.extend().outdated ??= new Map()).set(field, time);
            if (!field.element)
                reindex(record, field);
        }
    }
    /** Takes a record out of the cache. It leaves its relations, and its instances are cleared, when the transaction ends. */
    delete(record) {
        this.bury(record);
        if (record.map)
            record.map.deletedAt = this.at;
        writable(record).status = 'deleted';
        this.change(record).kind = 'delete';
    }
    /** Frees a record's identity, and keeps an older reply from bringing it back. */
    bury({ map, identity }) {
        map?.delete(identity);
        map?.tombstones.delete(identity);
        map?.tombstones.set(identity, this.at);
    }
}
