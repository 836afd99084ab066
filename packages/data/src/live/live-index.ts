import type { Cache } from '../cache/cache.js';
import { isEmpty, mayHaveWritten, type Change, type Commit, type Update } from '../cache/commit.js';
import type { RefetchReason } from '../cache/events.js';
import { RECORD, STATE, type Instance } from '../cache/instance.js';
import type { Tracker } from '../cache/tracker.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry } from '../fields/plain.js';
import { isKindOf, sharesRows } from '../fields/relations.js';
import type { Table } from '../fields/table.js';
import type { Plan } from '../query/plan.js';
import { unknownParents } from './graph-checks.js';
import { bucketOf, possibleValues } from './partition.js';
import type { Hits, ResultSet } from './result-set.js';

/** A live query as the index sees it. */
export interface Listener {
  readonly result: ResultSet;
  /** Whether its rows are what the server would answer. */
  readonly isExact: boolean;
  committed(commit: Commit, hits: Hits): void;
  replaced(previous: Instance, model: Instance): void;
  invalidated(reason: RefetchReason): void;
  stop(): void;
}

type Visit = (listener: Listener) => unknown;

/** Sets of listeners under keys. It keeps no empty set. */
class Groups<K> extends Map<K, Set<Listener>> {
  toggle(key: K, listener: Listener, present: boolean): void {
    if (present) entry(this, key, () => new Set()).add(listener);
    else if (this.get(key)?.delete(listener) && !this.get(key)!.size) this.delete(key);
  }

  where(test: (key: K) => boolean, visit: Visit): void {
    this.forEach((listeners, key) => test(key) && listeners.forEach(visit));
  }
}

/** The live queries of a cache, arranged so that a change visits only those that it can affect. */
export class LiveIndex {
  private readonly byTracker = new Map<Tracker, Listener>();
  /** By the table of their rows: those without a partition, and the others by its field and value. */
  private readonly unpartitioned = new Groups<Table>();
  private readonly partitioned = new Map<FieldInfo, Groups<unknown>>();
  private readonly byOwnTable = new Groups<Table>();
  private readonly byAnyTable = new Groups<Table>();
  private readonly byRemoteTable = new Groups<Table>();
  /** Those that wait for an answer, by any of their tables. Nothing says yet which rows concern them. */
  private readonly waiting = new Groups<Table>();

  constructor(cache: Cache) {
    cache.updates.subscribe({
      next: (update) => this.route(update),
      complete: () => [...this.byTracker.values()].forEach((listener) => listener.stop()),
    });
  }

  toggle(listener: Listener, present: boolean): void {
    const { tracker, interest } = listener.result;
    const { table, partition, tables, remote } = interest;
    if (present) this.byTracker.set(tracker, listener);
    else this.byTracker.delete(tracker);
    this.byOwnTable.toggle(table, listener, present);
    for (const other of tables) this.byAnyTable.toggle(other, listener, present);
    for (const other of remote.keys()) this.byRemoteTable.toggle(other, listener, present);
    this.setWaiting(listener, present);
    if (!partition) return this.unpartitioned.toggle(table, listener, present);
    const { field, value } = partition;
    entry(this.partitioned, field, () => new Groups()).toggle(bucketOf(field, value), listener, present);
  }

  setWaiting(listener: Listener, waits: boolean): void {
    const { tables, isOneRow } = listener.result.interest;
    if (!isOneRow) for (const table of tables) this.waiting.toggle(table, listener, waits);
  }

  private route(update: Update): void {
    if (update.kind === 'commit') return this.routeCommit(update.commit);
    if (update.kind === 'invalidate') {
      const { model, reason } = update;
      this.byAnyTable.where(
        (table) => !model || isKindOf(table, model),
        (listener) => listener.invalidated(reason),
      );
    } else {
      const { previous, model } = update;
      for (const listener of this.byOwnTable.get(model[RECORD].table) ?? []) listener.replaced(previous, model);
    }
  }

  private routeCommit(commit: Commit): void {
    const { cascade, source } = commit;
    const all = new Map<Listener, Map<Change, Plan[]>>();
    const hitsOf = (listener: Listener): Map<Change, Plan[]> => entry(all, listener, () => new Map<Change, Plan[]>());
    if (!this.byTracker.size) return;
    for (const given of commit.changes) {
      const change = source === 'optimistic' || mayHaveWritten(commit) ? given : withoutFirstValues(given);
      const { model } = change.record;
      if (isEmpty(change) && !cascade?.suspects.has(change.record)) continue;
      const hit = (listener: Listener): Plan[] => entry(hitsOf(listener), change, () => []);
      const showing: Listener[] = [];
      for (const { tracker, outline } of model[STATE]?.tracked ?? []) {
        const listener = this.byTracker.get(tracker);
        if (listener) hit(listener).push(outline as Plan);
        if (listener?.result.has(model)) showing.push(listener);
      }
      if (!isEmpty(change)) this.eachConcerned(change, commit, showing, hit);
    }
    if (cascade) this.byAnyTable.where((table) => cascade.reachesTable(table), hitsOf);
    all.forEach((hits, listener) => listener.committed(commit, hits));
  }

  /** Visits the queries that a change concerns although their graphs may not hold its row. `showing` have it among their rows. */
  private eachConcerned(change: Change, commit: Commit, showing: readonly Listener[], visit: Visit): void {
    const { source } = commit;
    const { table } = change.record;
    const isSame = (other: Table): boolean => sharesRows(table, other);
    this.unpartitioned.get(table)?.forEach(visit);
    this.partitioned.forEach((groups, field) => {
      if (field.owner !== table) return;
      // A row that has no such value loaded has that of an exact query that holds it.
      const exact = showing.find(({ result, isExact }) => isExact && result.interest.partition?.field === field);
      const values = possibleValues(change, source, field, exact?.result.interest.partition!.value);
      const buckets = values.map((value) => bucketOf(field, value));
      if (buckets.includes(undefined)) groups.where(() => true, visit);
      else for (const bucket of buckets) groups.get(bucket)?.forEach(visit);
    });
    this.waiting.where(isSame, visit);
    if (source !== 'optimistic') this.byRemoteTable.where(isSame, visit);
    if (!mayHaveWritten(commit)) return;
    this.byOwnTable.where((other) => other !== table && isSame(other), visit);
    if (unknownParents(change, source === 'doubt').length) this.byAnyTable.where(isSame, visit);
  }
}

/** A value that a read brings for the first time is no change, though an optimistic write may have been guessing at it. */
function withoutFirstValues(change: Change): Change {
  if (change.record.extras?.layers) return change;
  return { ...change, fields: new Map([...change.fields].filter(([, before]) => before !== undefined)) };
}

const indexes = new WeakMap<Cache, LiveIndex>();

export function indexOf(cache: Cache): LiveIndex {
  return entry(indexes, cache, () => new LiveIndex(cache));
}
