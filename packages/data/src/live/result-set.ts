import type { Change, Commit } from '../cache/commit.js';
import type { RefetchReason } from '../cache/events.js';
import type { Instance } from '../cache/instance.js';
import type { Tracker } from '../cache/tracker.js';
import type { FieldInfo } from '../fields/field-info.js';
import type { Table } from '../fields/table.js';
import type { ListSize } from '../query/list-size.js';
import type { Plan } from '../query/plan.js';
import type { Found } from '../read/recall.js';

/** Whether a result set is still what the server would answer or, if not, why it must be fetched again. */
export type Exactness = 'exact' | RefetchReason;

/** The changes of a commit that concern one query, each with the plans under which its graph holds that row. */
export type Hits = ReadonlyMap<Change, readonly Plan[]>;

/** A value that every row of a query has in one field, by its filter: `{ id: 5 }` or `{ boardId: 3 }`. */
export interface Partition {
  readonly field: FieldInfo;
  readonly value: unknown;
}

/** What the index needs to know to send a query only the changes that concern it. */
export interface Interest {
  /** The table of its rows. */
  readonly table: Table;
  readonly partition: Partition | undefined;
  /** Whether it asks for one row by its identifier, and for none of its relations. */
  readonly isOneRow: boolean;
  /** Every table that it selects, filters or sorts by. */
  readonly tables: ReadonlySet<Table>;
  /** Those of them in which any write may change the answer. */
  readonly dependsOn: readonly Table[];
  /** The tables in which a row can affect it without being within its graph, with the names of the fields that can. */
  readonly remote: ReadonlyMap<Table, ReadonlySet<string>>;
  /**
   * The `one` relations through which a delete can reach rows that matter to it although it does not hold them, with
   * the identities that they can point to. `undefined` among those stands for any.
   */
  readonly links: ReadonlyMap<FieldInfo, readonly unknown[]>;
  /** Those of them that its filter follows to a few rows, as `'artist.id': 1` does. It depends on whether these exist. */
  readonly followed: ReadonlySet<FieldInfo>;
}

/** What a result set shows. `result` is another object only when its rows, their order or its values have changed. */
export interface Shown extends Partial<ListSize> {
  readonly result: unknown;
}

/** What a live query keeps current. The query does the fetching, and the result set decides when that is needed. */
export interface ResultSet {
  readonly interest: Interest;
  /** Follows the confirmed rows within the graph, by which the index finds the query. */
  readonly tracker: Tracker;
  /** Whether a model is one of its confirmed rows. */
  has(model: Instance): boolean;
  /** Takes a new answer. */
  reset(found: Found): void;
  /** @param isStale - Whether a refetch is due already. */
  apply(commit: Commit, hits: Hits, isStale: boolean): Exactness;
  /** Applies a commit that was made while the answer was on its way, and that it may or may not include. */
  catchUp(commit: Commit, hits: Hits): Exactness;
  /** Takes note that the answer is exact again. */
  settle(): void;
  replace(previous: Instance, model: Instance): void;
  current(): Shown;
  stop(): void;
}
