import { isEmpty, mayHaveWritten } from '../cache/commit.js';
import { RECORD, STATE } from '../cache/instance.js';
import { entry } from '../fields/plain.js';
import { isKindOf, sharesRows } from '../fields/relations.js';
import { collated } from '../fields/stored.js';
import { unknownParents } from './graph-checks.js';
import { Buckets, Groups } from './groups.js';
import { bucketOf, possibleValues } from './partition.js';
/** The live queries of a cache, arranged so that a change visits only those that it can affect. */
export class LiveIndex {
    byTracker = new Map();
    /** By the table of their rows: those without a partition, and the others by its field and value. */
    unpartitioned = new Groups();
    partitioned = new Buckets();
    byOwnTable = new Groups();
    byAnyTable = new Groups();
    /** By the rows outside their graph that can affect them: any of a table, or one that their filter names. */
    byRemoteRow = new Buckets();
    byLink = new Buckets();
    /** Those that wait for an answer, by any of their tables. Nothing says yet which rows concern them. */
    waiting = new Groups();
    /** Those that wait for one row. Its identifier finds them, but a cascade names no rows. */
    waitingForOne = new Groups();
    constructor(cache) {
        cache.updates.subscribe({
            next: (update) => this.route(update),
            complete: () => [...this.byTracker.values()].forEach((listener) => listener.stop()),
        });
    }
    toggle(listener, present) {
        const { tracker, interest } = listener.result;
        const { table, partition, tables, remote, links, followed } = interest;
        if (present)
            this.byTracker.set(tracker, listener);
        else
            this.byTracker.delete(tracker);
        this.byOwnTable.toggle(table, listener, present);
        for (const other of tables)
            this.byAnyTable.toggle(other, listener, present);
        for (const other of remote.keys())
            this.byRemoteRow.toggle(other, undefined, listener, present);
        links.forEach((identities, one) => {
            for (const bucket of identities.map(collated)) {
                this.byLink.toggle(one, bucket, listener, present);
                if (followed.has(one))
                    this.byRemoteRow.toggle(one.table, bucket, listener, present);
            }
        });
        this.setWaiting(listener, present);
        if (!partition)
            return this.unpartitioned.toggle(table, listener, present);
        const { field, value } = partition;
        this.partitioned.toggle(field, bucketOf(field, value), listener, present);
    }
    setWaiting(listener, waits) {
        const { tables, isOneRow } = listener.result.interest;
        for (const table of tables)
            (isOneRow ? this.waitingForOne : this.waiting).toggle(table, listener, waits);
    }
    route(update) {
        if (update.kind === 'commit')
            return this.routeCommit(update.commit);
        if (update.kind === 'invalidate') {
            const { model, reason } = update;
            this.byAnyTable.where((table) => !model || isKindOf(table, model), (listener) => listener.invalidated(reason));
        }
        else {
            const { previous, model } = update;
            for (const listener of this.byOwnTable.get(model[RECORD].table) ?? [])
                listener.replaced(previous, model);
        }
    }
    routeCommit(commit) {
        const { cascade, source } = commit;
        const all = new Map();
        const hitsOf = (listener) => entry(all, listener, () => new Map());
        if (!this.byTracker.size)
            return;
        for (const given of commit.changes) {
            const change = source === 'optimistic' || mayHaveWritten(commit) ? given : withoutFirstValues(given);
            const { model } = change.record;
            if (isEmpty(change) && !cascade?.suspects.has(change.record))
                continue;
            const hit = (listener) => entry(hitsOf(listener), change, () => []);
            const showing = [];
            for (const { tracker, outline } of model[STATE]?.tracked ?? []) {
                const listener = this.byTracker.get(tracker);
                if (listener)
                    hit(listener).push(outline);
                if (listener?.result.has(model))
                    showing.push(listener);
            }
            if (!isEmpty(change))
                this.eachConcerned(change, commit, showing, hit);
        }
        if (cascade)
            this.eachReached(cascade, hitsOf);
        all.forEach((hits, listener) => listener.committed(commit, hits));
    }
    /** Visits the queries that a change concerns although their graphs may not hold its row. `showing` have it among their rows. */
    eachConcerned(change, commit, showing, visit) {
        const { source } = commit;
        const { table, identity } = change.record;
        const isSame = (other) => sharesRows(table, other);
        this.unpartitioned.get(table)?.forEach(visit);
        const partitionsOf = (field) => {
            if (field.owner !== table)
                return [];
            // A row that has no such value loaded has that of an exact query that holds it.
            const exact = showing.find(({ result, isExact }) => isExact && result.interest.partition?.field === field);
            const values = possibleValues(change, source, field, exact?.result.interest.partition.value);
            return values.map((value) => bucketOf(field, value));
        };
        this.partitioned.where(partitionsOf, visit);
        this.waiting.where(isSame, visit);
        if (source !== 'optimistic')
            this.byRemoteRow.where((other) => (isSame(other) ? [collated(identity)] : []), visit);
        if (!mayHaveWritten(commit))
            return;
        this.byOwnTable.where((other) => other !== table && isSame(other), visit);
        if (unknownParents(change, source === 'doubt').length)
            this.byAnyTable.where(isSame, visit);
    }
    /** Visits the queries that a cascade can reach through rows that they do not hold. */
    eachReached(cascade, visit) {
        const isReached = (table) => cascade.reachesTable(table);
        this.byLink.where((one) => cascade.targetsOf(one), visit);
        this.byRemoteRow.where((table) => (isReached(table) ? [undefined] : []), visit);
        this.waiting.where(isReached, visit);
        this.waitingForOne.where(isReached, visit);
    }
}
/** A value that a read brings for the first time is no change, though an optimistic write may have been guessing at it. */
function withoutFirstValues(change) {
    if (change.record.extras?.layers)
        return change;
    return { ...change, fields: new Map([...change.fields].filter(([, before]) => before !== undefined)) };
}
const indexes = new WeakMap();
export function indexOf(cache) {
    return entry(indexes, cache, () => new LiveIndex(cache));
}
