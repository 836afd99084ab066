import type { Task } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import type { Commit } from '../cache/commit.js';
import { RECORD, type Instance } from '../cache/instance.js';
import { Tracker, type Tracked } from '../cache/tracker.js';
import { equal } from '../fields/plain.js';
import { ArgumentForks } from '../ingest/arguments.js';
import { Dependencies } from '../live/dependencies.js';
import { leavesGap } from '../live/graph-checks.js';
import type { Exactness, Hits, ResultSet, Shown } from '../live/result-set.js';
import type { Node } from '../query/plan.js';
import type { Read } from '../query/read.js';
import type { Found } from '../read/recall.js';
import { isShown, present, resultNode, rowsIn } from './result.js';

/**
 * The result set of a function's `watch`. Only the server knows which rows belong in it, so the index refetches it after
 * any write to a table that it depends on. Meanwhile its rows change in place, and deleted ones leave.
 */
export class FunctionResult implements ResultSet {
  readonly interest: Dependencies;
  readonly tracker = new Tracker('confirmed');
  /** Follows what the rows show, edits included. */
  private readonly shownTracker: Tracker;
  private readonly node: Node;
  private readonly forks: ArgumentForks;
  private envelope: Instance | undefined;
  /** For a graph with field arguments, the stored result with forks for its rows. */
  private forked: unknown;
  /** What `result` was made from. */
  private source: { stored: unknown; hidden: Instance[] } | undefined;
  private result: unknown;
  private tracked: Tracked[] = [];
  private mayDiffer = true;

  constructor(
    cache: Cache,
    private readonly read: Read,
    listener: Task,
  ) {
    this.interest = new Dependencies(read);
    this.shownTracker = new Tracker('fields', listener);
    this.node = resultNode(read.plan);
    this.forks = new ArgumentForks(cache);
  }

  has(model: Instance): boolean {
    return model === this.envelope;
  }

  reset({ models, rows }: Found): void {
    const { field, plan } = this.node;
    this.envelope = models[0];
    this.mayDiffer = true;
    if (this.read.plan.partial)
      this.forked = this.forks.decode(field, plan, rows![0]![field.wire] ?? null, this.forked);
    this.current();
  }

  apply({ source }: Commit, hits: Hits): Exactness {
    let exactness: Exactness = 'exact';
    for (const [change, plans] of hits) {
      if (change.kind === 'delete' || this.has(change.record.model)) this.mayDiffer = true;
      // Another read, with a smaller graph, may have linked a row that lacks part of this one.
      else if (source === 'read' && plans.some((plan) => leavesGap(change, plan))) exactness = 'incomplete';
    }
    return exactness;
  }

  catchUp(): Exactness {
    return 'exact';
  }

  settle(): void {}

  replace(): void {}

  current(): Shown {
    if (this.mayDiffer) this.update();
    return { result: this.result };
  }

  stop(): void {
    this.tracker.stop();
    this.shownTracker.stop();
  }

  private update(): void {
    const { node, tracker, shownTracker, tracked: before } = this;
    const stored = this.forked ?? this.envelope?.[RECORD].confirmed[node.field.slot];
    const rows = rowsIn(node, stored);
    const source = { stored, hidden: rows.map(([model]) => model).filter((model) => !isShown(model)) };
    this.mayDiffer = false;
    if (equal(source, this.source)) return;
    this.source = source;
    this.result = present(node.field, stored);
    this.tracked = rows.flatMap(([model, plan]) => [
      tracker.add(model[RECORD].model, plan),
      shownTracker.add(model, plan),
    ]);
    for (const tracked of before) tracked.tracker.remove(tracked);
  }
}
