import { Subject } from 'rxjs';
import { isKindOf } from '../fields/relations.js';
import { Answers } from './answers.js';
import { Clock } from './clock.js';
import { IdentityMap } from './identity-map.js';
/** The records of one scope, from its start or its last `clear` to the next. */
export class Cache {
    events;
    clock = new Clock();
    maps = new Map();
    answers = new Answers(this.clock);
    /** The instances that must not be collected. */
    retained = new Set();
    /** Restored records that were not read yet. */
    unread = new Set();
    /** The records that have optimistic layers. */
    layered = new Set();
    /** Written records and their times. An older reply must find them, to be refused. */
    recentWrites = new Map();
    /** It completes when the cache is closed. */
    updates = new Subject();
    /** Each ends something in flight when the cache is closed. */
    aborts = new Set();
    /** Called when the cache first meets a class. */
    onNewMap;
    closed = false;
    /** Replies to requests from before this time may miss a write. */
    writtenAt = 0;
    /** When the requests in flight began, oldest first. */
    requests = new Set();
    collected = 0;
    samples = typeof FinalizationRegistry === 'undefined'
        ? undefined
        : new FinalizationRegistry((weight) => this.countCollected(weight));
    constructor(events) {
        this.events = events;
    }
    /** Tells those who watch the scope. The event is only made if there are any. */
    report(event) {
        if (this.events.observed)
            this.events.next(event());
    }
    mapOf(table) {
        let map = this.maps.get(table);
        if (!map) {
            this.maps.set(table, (map = new IdentityMap(this, table)));
            this.onNewMap?.(map);
        }
        return map;
    }
    /** Puts a record into its identity map. */
    add(record) {
        record.map.set(record.identity, record);
        for (const index of record.map.referrers)
            index.add(record);
        this.sample(record, 1);
    }
    /** Gives the time that a request's reply will count as. Pass it to `endRequest` afterwards. */
    beginRequest() {
        const time = this.clock.tick();
        this.requests.add(time);
        return time;
    }
    endRequest(time) {
        this.requests.delete(time);
        const oldest = this.oldestRequest();
        for (const times of [this.recentWrites, ...Array.from(this.maps.values(), ({ tombstones }) => tombstones)]) {
            for (const [key, then] of times) {
                if (then > oldest)
                    break;
                times.delete(key);
            }
        }
    }
    oldestRequest() {
        return this.requests.values().next().value ?? Infinity;
    }
    noteWrite(record, time) {
        this.writtenAt = this.mapOf(record.table).writtenAt = time;
        this.recentWrites.delete(record);
        if (this.requests.size)
            this.recentWrites.set(record, time);
    }
    /** Makes live queries refetch, and keeps older answers and replies from being reused. */
    invalidate(model, reason = 'invalidated') {
        this.writtenAt = this.clock.tick();
        this.answers.forgetWhere(({ type }) => !model || model.type === type);
        for (const map of this.maps.values())
            if (!model || isKindOf(map.table, model))
                map.invalidate(this.writtenAt);
        this.updates.next({ kind: 'invalidate', model, reason });
    }
    close() {
        this.closed = true;
        this.updates.complete();
        for (const abort of this.aborts)
            abort();
        for (const held of [this.maps, this.retained, this.unread])
            held.clear();
        this.answers.forgetWhere(() => true);
        this.onNewMap = undefined;
    }
    /**
     * Watches one record in place of `weight` that came with it. Their collection is the cue to sweep. An engine that
     * cannot tell of it sweeps as the cache grows.
     */
    sample(record, weight) {
        if (this.samples)
            this.samples.register(record, weight);
        else
            this.countCollected(weight);
    }
    /** Forgets the answers that name a row which is no longer here. */
    forgetIncompleteAnswers() {
        const maps = [...this.maps.values()];
        this.answers.forgetWhere(({ type, identities, restored }) => !restored && !maps.some((map) => map.table.name === type && identities.every((id) => map.get(id))));
    }
    countCollected(weight) {
        const maps = [...this.maps.values()];
        this.collected += weight;
        if (this.collected * 4 < maps.reduce((sum, { size }) => sum + size, 0))
            return;
        this.collected = 0;
        for (const map of maps) {
            map.sweep();
            map.referrers.length = 0;
        }
        this.forgetIncompleteAnswers();
    }
}
