import type { Plan } from '../query/plan.js';
import { covers } from '../store/hydrate.js';
import type { Task } from '../store/notify.js';
import { LOCAL, RECORD, type Instance, type SharedRecord } from '../store/record.js';
import { Tracker, type Watched } from '../store/tracker.js';

const isIncomplete = ({ model, outline }: Watched): boolean => !covers(model[RECORD], outline as Plan, 0);

/** The rows that a live query shows, and the models within their graph. */
export class Followed {
  /** A new array only when membership or order changes. */
  rows: readonly Instance[] = [];
  private readonly tracker: Tracker;
  private readonly tracked = new Map<Instance, Watched>();

  /** @param listener - Runs after any change within the graph. */
  constructor(
    private readonly plan: Plan,
    listener: Task,
  ) {
    this.tracker = new Tracker(listener);
  }

  /** Follows the rows that came and lets go of those that left, looking only at the stretch that differs. */
  show(rows: readonly Instance[]): void {
    const { tracked, tracker, rows: before } = this;
    const shorter = Math.min(before.length, rows.length);
    let start = 0;
    while (start < shorter && before[start] === rows[start]) start++;
    if (start === before.length && start === rows.length) return;
    let end = 0;
    while (start + end < shorter && before[before.length - 1 - end] === rows[rows.length - 1 - end]) end++;
    const present = new Set(rows.slice(start, rows.length - end));
    for (const row of present) if (!tracked.has(row)) tracked.set(row, tracker.add(row, this.plan));
    for (const row of before.slice(start, before.length - end)) {
      if (present.has(row) || !tracked.has(row)) continue;
      tracker.remove(tracked.get(row)!);
      tracked.delete(row);
    }
    this.rows = rows.slice();
  }

  /**
   * Whether new links of these records lead to models that lack a field of the graph.
   *
   * @param rows - Rows that an optimistic write may be hiding.
   */
  hasGaps(relinked: readonly SharedRecord[], rows: readonly Instance[]): boolean {
    const isHidden = (row: Instance): boolean => !this.tracked.has(row) && !covers(row[RECORD], this.plan, 0);
    const { tracker } = this;
    const lacks = ({ model }: SharedRecord): unknown =>
      model[LOCAL]?.watched?.some((watched) => watched.tracker === tracker && isIncomplete(watched));
    // What an unsaved link hides is not followed, and comes back with a revert.
    return (
      relinked.length > 0 && (relinked.some(lacks) || [...tracker.diverted].some(isIncomplete) || rows.some(isHidden))
    );
  }

  stop(): void {
    this.tracker.stop();
  }
}
