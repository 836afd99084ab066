import { folded, identity, isKey } from '../fields/stored.js';
import { RECORD, instantiate } from './instance.js';
const UNSTAMPED = { times: [], pass: 0 };
let refs = 0;
/** What the server last said about one row. Only a transaction changes it, through {@link writable}. */
export class CacheRecord {
    table;
    map;
    status;
    /** The stored values by slot, with optimistic layers applied. */
    values;
    stamps = UNSTAMPED;
    /** The main instance, which queries return. */
    model;
    extras;
    constructor(table, 
    /** Absent until the row is stored and belongs to a scope. */
    map, status) {
        this.table = table;
        this.map = map;
        this.status = status;
        this.values = table.blank.slice();
    }
    /** The stored values without optimistic layers. */
    get confirmed() {
        return this.extras?.layers?.confirmed ?? this.values;
    }
    get identity() {
        const { table, confirmed } = this;
        const first = confirmed[table.keys[0]?.slot ?? -1];
        return table.keys.length === 1 && isKey(first)
            ? folded(table.keys[0], first)
            : identity(table, ({ slot }) => confirmed[slot]);
    }
    get ref() {
        return (this.extend().ref ??= `new ${++refs}`);
    }
    extend() {
        return (this.extras ??= {});
    }
    /** The main instance and the forks that are still alive. */
    instances() {
        const instances = [this.model];
        const { extras } = this;
        if (!extras?.forks)
            return instances;
        const alive = [];
        for (const reference of extras.forks) {
            const fork = reference.deref();
            if (fork?.[RECORD] !== this || fork === this.model)
                continue;
            alive.push(reference);
            instances.push(fork);
        }
        extras.forks = alive;
        return instances;
    }
    addFork(fork) {
        // Dropping the dead ones each time the list doubles keeps a fork cheap.
        const count = this.extras?.forks?.length ?? 0;
        if (!(count & (count - 1)))
            this.instances();
        (this.extend().forks ??= []).push(new WeakRef(fork));
        fork[RECORD] = this;
    }
    /** The `Date` that the main instance has handed out. It lives here so that a row that is only read needs no state. */
    dateOf({ slot }) {
        return this.values[slot + 1];
    }
    keepDate({ slot }, date) {
        writable(this).values[slot + 1] = date;
        return date;
    }
    timeOf(field, stamps = this.stamps) {
        return stamps.times[field.slot] ?? 0;
    }
    /** Whether the server may hold another value for a field. A `one` is in doubt through its foreign key. */
    isInDoubt(field) {
        return !!this.extras?.doubts?.has(field.key ?? field);
    }
    /** Whether nothing has happened since the field was read that may have changed it on the server. */
    isCurrent(field, stamps = this.stamps) {
        const outdated = Math.max(this.map?.invalidatedAt ?? 0, this.extras?.outdated?.get(field) ?? 0);
        return this.timeOf(field, stamps) >= outdated;
    }
}
/** Opens a record for writing. The linter keeps this to the files that a transaction is made of. */
export function writable(record) {
    return record;
}
/** A record and its main instance, which is made unless it is given. */
export function createRecord(table, map, status, values, model) {
    const record = new CacheRecord(table, map, status);
    if (values)
        for (const [{ slot }, value] of values)
            writable(record).values[slot] = value;
    writable(record).model = model ?? instantiate(record);
    return record;
}
export function restamp(stamps, fields, time, pass = 0) {
    const times = stamps.times.slice();
    for (const field of fields) {
        for (const { slot } of field.key ? [field, field.key] : [field])
            times[slot] = Math.max(times[slot] ?? 0, time);
    }
    return { times, pass };
}
