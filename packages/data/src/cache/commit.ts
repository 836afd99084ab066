import type { FieldInfo } from '../fields/field-info.js';
import type { Table } from '../fields/table.js';
import type { RefetchReason } from './events.js';
import { RECORD, type Instance } from './instance.js';
import { membersIn } from './members.js';
import type { CacheRecord, Stamps } from './record.js';

/**
 * Where a transaction's data comes from. `restore` is data that the app hands in, `optimistic` a layer that is added or
 * lifted, and `doubt` a write that may or may not have happened.
 */
export type Source = 'read' | 'restore' | 'write' | 'optimistic' | 'doubt';

/** What one transaction did to one record. */
export interface Change {
  readonly record: CacheRecord;
  /** An `upsert` is a create whose row the server may have had already. */
  kind: 'create' | 'upsert' | 'update' | 'delete';
  /** The fields that changed or were written, each with its value before; in a `doubt`, with the value that was sent. */
  readonly fields: Map<FieldInfo, unknown>;
  /** The record's stamps before the change. */
  readonly stamps: Stamps;
  /** For each `many` that was changed member by member, the members that it gained. */
  added?: Map<FieldInfo, Instance[]>;
}

/** Whether a change only names its record, as it does for a suspect of a cascade. */
export const isEmpty = ({ kind, fields }: Change): boolean => kind === 'update' && !fields.size;

/** Whether its row, or one that its changed relations held, has had fields outdated. */
export const touchesOutdated = ({ record, fields }: Change): boolean =>
  [record.model, ...[...fields.values()].flatMap(membersIn)].some((model) => model[RECORD].extras?.outdated);

/** What the server may have deleted or unlinked along with some rows. */
export interface Cascade {
  /** The loaded rows that it may have reached, each with the links through which. */
  readonly suspects: ReadonlyMap<CacheRecord, ReadonlySet<FieldInfo>>;
  /** Whether it may have reached any row of a table. */
  reachesTable(table: Table): boolean;
  /** Whether it may have reached a row whose `one` points to an identity, by default to any. */
  reachesThrough(one: FieldInfo, identity?: unknown): boolean;
  /** The `collated` identities for which that can be so. `undefined` among them stands for any. */
  targetsOf(one: FieldInfo): readonly unknown[];
}

/** The report of a transaction to the live queries. */
export interface Commit {
  readonly source: Source;
  /** For a write, when it was sent. */
  readonly sentAt?: number;
  /** The read or function whose reply it was. */
  readonly replyTo?: unknown;
  /** For a doubt, whether the server may still be running the write. */
  readonly running?: boolean;
  readonly changes: readonly Change[];
  readonly cascade?: Cascade;
}

export const mayHaveWritten = ({ source }: Pick<Commit, 'source'>): boolean => source === 'write' || source === 'doubt';

/** What a cache tells the live queries. */
export type Update =
  | { readonly kind: 'commit'; readonly commit: Commit }
  /** A row has another main instance. */
  | { readonly kind: 'replace'; readonly previous: Instance; readonly model: Instance }
  /** Anything about the class, or about every class, may have changed. */
  | { readonly kind: 'invalidate'; readonly model: object | undefined; readonly reason: RefetchReason };
