import type { Task } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import { isEmpty, mayHaveWritten, type Change, type Commit } from '../cache/commit.js';
import { RECORD, type Instance } from '../cache/instance.js';
import { FEW } from '../cache/members.js';
import { includesField, type Tracker } from '../cache/tracker.js';
import { sharesRows } from '../fields/relations.js';
import { ArgumentForks } from '../ingest/arguments.js';
import { sizeOf } from '../query/list-size.js';
import type { Plan } from '../query/plan.js';
import type { Read } from '../query/read.js';
import { counts, type Found } from '../read/recall.js';
import { querierFor } from '../transport/call.js';
import { ConfirmedRows } from './confirmed-rows.js';
import { Dependencies, touches } from './dependencies.js';
import { matches } from './evaluate.js';
import {
  cascadeReachesOthers,
  cascadeReachesRow,
  leavesGap,
  outdatesGenerated,
  unknownParents,
} from './graph-checks.js';
import { OptimisticRows } from './optimistic-rows.js';
import { RowOrder } from './order.js';
import type { Exactness, Hits, ResultSet, Shown } from './result-set.js';
import { ShownRows } from './shown-rows.js';
import { confirmed, otherSideOf } from './values.js';

/** The result set of a `watchAll` or a `watchOne`: one page of the matches, which may be all of them. */
export class Page implements ResultSet {
  readonly interest: Dependencies;
  readonly tracker: Tracker;
  private readonly order: RowOrder;
  private readonly confirmedRows: ConfirmedRows;
  private readonly optimistic: OptimisticRows;
  private readonly shown: ShownRows;
  private readonly argumentForks: ArgumentForks;
  /** For a graph with arguments, the fork that shows each row. */
  private forks: Map<Instance, Instance> | undefined;
  /** The rows whose place may have changed since they were last shown; `undefined` for all. */
  private touched: Set<Instance> | undefined = new Set();
  /** When the last answer came. */
  private answeredAt = 0;
  private counted: boolean;

  /** @param listener - Runs after any change within the graph of the rows that are shown. */
  constructor(
    private readonly cache: Cache,
    private readonly read: Read,
    listener: Task,
  ) {
    this.counted = counts(read);
    this.interest = new Dependencies(read);
    this.order = new RowOrder(read);
    this.confirmedRows = new ConfirmedRows(read, this.interest, this.order, (model) => this.touched?.add(model));
    this.tracker = this.confirmedRows.tracker;
    this.optimistic = new OptimisticRows(cache, read, this.interest, this.order, this.confirmedRows);
    this.shown = new ShownRows(read.plan, listener);
    this.argumentForks = new ArgumentForks(cache);
  }

  has(model: Instance): boolean {
    return this.confirmedRows.has(model);
  }

  reset({ models, total, counted, rows }: Found): void {
    const { cache, read } = this;
    this.counted = counted;
    try {
      this.order.ordered = !!querierFor(cache, read.table, 'query').dialect.ordered;
    } catch {
      // A page that was restored may have no querier yet.
    }
    this.confirmedRows.reset(
      models.map((model) => model[RECORD].model),
      total,
    );
    if (read.plan.partial)
      this.forks = new Map(
        models.map((model, index) => [model, this.argumentForks.show(read.plan, model, rows![index]!)]),
      );
    this.answeredAt = cache.clock.tick();
    this.touched = undefined;
  }

  apply(commit: Commit, hits: Hits, isStale: boolean): Exactness {
    const { source, sentAt } = commit;
    const own = this.ownChanges(hits);
    for (const change of own) this.reconsider(change, source === 'optimistic' && isStale);
    if (source === 'optimistic' || !this.answeredAt) return 'exact';
    if (source === 'doubt') return this.mayBeAffected(commit, hits) ? 'doubt' : 'exact';
    const ofRows = this.confirmedRows.apply(own, !sentAt || sentAt < this.answeredAt);
    if (ofRows !== 'exact') return ofRows;
    const ofGraph = this.checkGraph(commit, hits);
    // A row that has just joined is within the graph too.
    const joins = (change: Change): boolean =>
      this.confirmedRows.has(change.record.model) && outdatesGenerated(change, this.read.plan, this.interest);
    return ofGraph === 'exact' && sentAt && own.some(joins) ? 'generated' : ofGraph;
  }

  catchUp(commit: Commit, hits: Hits): Exactness {
    const { source, cascade } = commit;
    const { interest } = this;
    const changes = [...hits.keys()].filter((change) => !isEmpty(change));
    if (source === 'optimistic') return 'exact';
    if (source === 'doubt') return 'doubt';
    const ofRows = this.confirmedRows.apply(this.ownChanges(hits), true);
    if (ofRows !== 'exact') return ofRows;
    if (changes.some((change) => this.isRelated(change, commit))) return 'related';
    if (source !== 'write') return 'exact';
    if (cascade && [...interest.tables].some((table) => cascade.reachesTable(table))) return 'cascade';
    // The answer may list members as they were before the write.
    const relinks = ({ kind, fields }: Change): boolean =>
      kind !== 'delete' &&
      (kind !== 'update' || [...fields.keys()].some((field) => field.linked || field.keyOf.length));
    const hasLinks = this.read.plan.nodes.some(({ field }) => field.linked);
    if (hasLinks && changes.some(relinks)) return 'overtaken';
    const generates = (change: Change): boolean => [...change.fields.keys()].some(({ generated }) => generated);
    return changes.length && (interest.computed.size || changes.some(generates)) ? 'generated' : 'exact';
  }

  settle(): void {
    for (const model of this.optimistic.kept.keys()) this.touched?.add(model);
    this.optimistic.kept.clear();
  }

  replace(previous: Instance, model: Instance): void {
    const { confirmedRows } = this;
    this.touched?.add(previous).add(model);
    if (!confirmedRows.has(previous)) return;
    this.touched = undefined;
    const rows = [...new Set(confirmedRows.rows.map((row) => (row === previous ? model : row)))];
    confirmedRows.reset(rows, confirmedRows.total - confirmedRows.rows.length + rows.length);
  }

  current(): Shown {
    const { read, counted, optimistic, shown, touched, forks } = this;
    if (this.answeredAt && touched?.size !== 0) {
      this.touched = new Set();
      optimistic.update(touched);
      const { rows } = optimistic;
      const few = touched && touched.size <= FEW && !forks;
      const moved = few ? [...touched] : undefined;
      // Each row that moves can push another over the end of a page, or pull one in.
      if (few && this.order.limit < Infinity)
        moved!.push(...rows.slice(-touched.size), ...shown.rows.slice(-touched.size));
      shown.show(forks ? rows.map((row) => forks.get(row) ?? row) : rows, moved);
    }
    const { rows } = shown;
    if (read.request.kind === 'findOne') return { result: rows[0] ?? null };
    return { result: rows, ...sizeOf(read, { total: optimistic.total, counted }, rows.length) };
  }

  stop(): void {
    this.tracker.stop();
    this.shown.stop();
  }

  private ownChanges(hits: Hits): Change[] {
    return [...hits.keys()].filter(({ record }) => record.table === this.read.table);
  }

  /** Has the guess for a row made anew. While a refetch is due, a row keeps the place of a layer that is lifted. */
  private reconsider(change: Change, keepsPlace: boolean): void {
    const { kept } = this.optimistic;
    const { model, extras } = change.record;
    if (change.kind === 'update' && !touches(change, this.interest.deciding)) return;
    if (keepsPlace && change.kind !== 'delete' && kept.get(model)?.kind !== 'create') kept.set(model, change);
    if (extras?.layers ?? (this.optimistic.has(model) || kept.has(model))) this.touched?.add(model);
  }

  /** Whether a change reaches the answer through a relation, or is a write to one of its rows under another class. */
  private isRelated(change: Change, commit: Commit): boolean {
    const { table } = this.read;
    const isOtherClass = change.record.table !== table && sharesRows(change.record.table, table) && !isEmpty(change);
    return this.interest.isRemote(change) || (mayHaveWritten(commit) && isOtherClass);
  }

  private checkGraph(commit: Commit, hits: Hits): Exactness {
    const { read, interest } = this;
    const { cascade } = commit;
    const some = (test: (change: Change, plan: Plan) => boolean): boolean => {
      for (const [change, plans] of hits) if (plans.some((plan) => test(change, plan))) return true;
      return false;
    };
    const changes = [...hits.keys()];
    if (changes.some((change) => this.isRelated(change, commit))) return 'related';
    if (cascade && cascadeReachesOthers(cascade, read, interest, this.confirmedRows)) return 'cascade';
    if (cascade && some((change, plan) => cascadeReachesRow(cascade, change, plan, read, interest))) return 'cascade';
    if (some((change, plan) => change.kind !== 'delete' && leavesGap(change, plan))) return 'incomplete';
    if (!mayHaveWritten(commit)) return 'exact';
    if (some((change, plan) => !isEmpty(change) && outdatesGenerated(change, plan, interest))) return 'generated';
    const listedThrough = [...interest.inverses.values()];
    const mayBeListed = (change: Change): boolean =>
      unknownParents(change, commit.source === 'doubt').some((one) =>
        listedThrough.some(({ name }) => name === one.name),
      );
    return listedThrough.length && changes.some(mayBeListed) ? 'generated' : 'exact';
  }

  /** Whether the answer is another if a write of unknown outcome went through. */
  private mayBeAffected(commit: Commit, hits: Hits): boolean {
    const { read, confirmedRows, interest } = this;
    for (const [change, plans] of hits) {
      const { record, kind, fields } = change;
      const shows = (plan: Plan): boolean =>
        kind === 'delete' ||
        [...fields.keys()].some((field) => includesField(plan, field) || includesField(plan, field.keyOf[0] ?? field));
      if (plans.some(shows)) return true;
      if (record.table !== read.table || (kind === 'update' && !touches(change, interest.deciding))) continue;
      const mayLeave =
        confirmedRows.has(record.model) ||
        (kind !== 'create' && confirmedRows.countsOthers && matches(read, record, confirmed) !== false);
      const mayJoin =
        kind !== 'delete' && !confirmedRows.isSatisfied && matches(read, record, otherSideOf(change, true)) !== false;
      if (mayLeave || mayJoin) return true;
    }
    return this.checkGraph(commit, hits) !== 'exact';
  }
}
