import type { Cache } from '../cache/cache.js';
import { isEmpty, mayHaveWritten, type Cascade, type Change, type Commit, type Update } from '../cache/commit.js';
import type { RefetchReason } from '../cache/events.js';
import { RECORD, STATE, type Instance } from '../cache/instance.js';
import type { Tracker } from '../cache/tracker.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry } from '../fields/plain.js';
import { isKindOf, sharesRows } from '../fields/relations.js';
import { collated } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import type { Plan } from '../query/plan.js';
import { unknownParents } from './graph-checks.js';
import { Buckets, Groups } from './groups.js';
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
  /** Calls back when the refetch that it owes, if any, has been answered or has failed. */
  afterRefetch(done: () => void): void;
  stop(): void;
}

type Visit = (listener: Listener) => unknown;

/** The live queries of a cache, arranged so that a change visits only those that it can affect. */
export class LiveIndex {
  private readonly byTracker = new Map<Tracker, Listener>();
  /** By the table of their rows: those without a partition, and the others by its field and value. */
  private readonly unpartitioned = new Groups<Table, Listener>();
  private readonly partitioned = new Buckets<FieldInfo, Listener>();
  private readonly byOwnTable = new Groups<Table, Listener>();
  private readonly byAnyTable = new Groups<Table, Listener>();
  private readonly byDependency = new Groups<Table, Listener>();
  /** By the rows outside their graph that can affect them: any of a table, or one that their filter names. */
  private readonly byRemoteRow = new Buckets<Table, Listener>();
  private readonly byLink = new Buckets<FieldInfo, Listener>();
  /** Those that wait for an answer, by any of their tables. Nothing says yet which rows concern them. */
  private readonly waiting = new Groups<Table, Listener>();
  /** Those that wait for one row. Its identifier finds them, but a cascade names no rows. */
  private readonly waitingForOne = new Groups<Table, Listener>();

  constructor(cache: Cache) {
    cache.updates.subscribe({
      next: (update) => this.route(update),
      complete: () => [...this.byTracker.values()].forEach((listener) => listener.stop()),
    });
  }

  toggle(listener: Listener, present: boolean): void {
    const { tracker, interest } = listener.result;
    const { table, partition, tables, remote, links, followed } = interest;
    if (present) this.byTracker.set(tracker, listener);
    else this.byTracker.delete(tracker);
    this.byOwnTable.toggle(table, listener, present);
    for (const other of tables) this.byAnyTable.toggle(other, listener, present);
    for (const other of interest.dependsOn) this.byDependency.toggle(other, listener, present);
    for (const other of remote.keys()) this.byRemoteRow.toggle(other, undefined, listener, present);
    links.forEach((identities, one) => {
      for (const bucket of identities.map(collated)) {
        this.byLink.toggle(one, bucket, listener, present);
        if (followed.has(one)) this.byRemoteRow.toggle(one.table!, bucket, listener, present);
      }
    });
    this.setWaiting(listener, present);
    if (!partition) return this.unpartitioned.toggle(table, listener, present);
    const { field, value } = partition;
    this.partitioned.toggle(field, bucketOf(field, value), listener, present);
  }

  setWaiting(listener: Listener, waits: boolean): void {
    const { tables, isOneRow } = listener.result.interest;
    for (const table of tables) (isOneRow ? this.waitingForOne : this.waiting).toggle(table, listener, waits);
  }

  /** Ends when the refetches that are owed now have. */
  refetched(): Promise<unknown> {
    const waitFor = (listener: Listener): Promise<void> => new Promise((done) => listener.afterRefetch(done));
    return Promise.all(Array.from(this.byTracker.values(), waitFor));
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
    if (cascade) this.eachReached(cascade, hitsOf);
    all.forEach((hits, listener) => listener.committed(commit, hits));
    if (!mayHaveWritten(commit)) return;
    const isWritten = (table: Table): boolean =>
      commit.changes.some((change) => !isEmpty(change) && sharesRows(change.record.table, table)) ||
      !!cascade?.reachesTable(table);
    this.byDependency.where(isWritten, (listener) => listener.invalidated('dependency'));
  }

  /** Visits the queries that a change concerns although their graphs may not hold its row. `showing` have it among their rows. */
  private eachConcerned(change: Change, commit: Commit, showing: readonly Listener[], visit: Visit): void {
    const { source } = commit;
    const { table, identity } = change.record;
    const isSame = (other: Table): boolean => sharesRows(table, other);
    this.unpartitioned.get(table)?.forEach(visit);
    const partitionsOf = (field: FieldInfo): unknown[] => {
      if (field.owner !== table) return [];
      // A row that has no such value loaded has that of an exact query that holds it.
      const exact = showing.find(({ result, isExact }) => isExact && result.interest.partition?.field === field);
      const values = possibleValues(change, source, field, exact?.result.interest.partition!.value);
      return values.map((value) => bucketOf(field, value));
    };
    this.partitioned.where(partitionsOf, visit);
    this.waiting.where(isSame, visit);
    if (source !== 'optimistic') this.byRemoteRow.where((other) => (isSame(other) ? [collated(identity)] : []), visit);
    if (!mayHaveWritten(commit)) return;
    this.byOwnTable.where((other) => other !== table && isSame(other), visit);
    if (unknownParents(change, source === 'doubt').length) this.byAnyTable.where(isSame, visit);
  }

  /** Visits the queries that a cascade can reach through rows that they do not hold. */
  private eachReached(cascade: Cascade, visit: Visit): void {
    const isReached = (table: Table): boolean => cascade.reachesTable(table);
    this.byLink.where((one) => cascade.targetsOf(one), visit);
    this.byRemoteRow.where((table) => (isReached(table) ? [undefined] : []), visit);
    this.waiting.where(isReached, visit);
    this.waitingForOne.where(isReached, visit);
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
