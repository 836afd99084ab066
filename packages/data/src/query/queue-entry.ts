import type { Row } from './request.js';

/** A stored row by its identifier, or a new one by the name that it has until then. */
export interface RowAddress {
  id?: Row;
  ref?: string;
}

/** One model in a relation that is written. */
export interface LinkTarget extends RowAddress {
  /** Whether it was not linked before. */
  readonly added: boolean;
  /** The `seq` of its own entry, if that travels inside this one. */
  readonly nested?: number;
}

/** The pending write of one row, as JSON. */
export interface QueueEntry extends RowAddress {
  readonly seq: number;
  /** The same for all entries of one call, which take their turn together. Earlier calls have lower numbers. */
  readonly group: number;
  op: 'create' | 'update' | 'delete';
  readonly type: string;
  /** The names of the row that it lines up under. A new row can have two: its `ref` and its identifier. */
  readonly lines: string[];
  /** The wire values to send. Like `base` and `links`, it is empty until the entry's turn comes. */
  set: Row;
  /** The wire values that the edits in `set` began from. */
  base: Row;
  /** For an update, all the row's loaded values as the server last gave them. */
  stored?: Row;
  /** By field name: a relation's members as the client knows them, and the identifiers of those to unlink. */
  links: Record<string, { readonly members: readonly LinkTarget[]; readonly removed: readonly Row[] }>;
  /** The `seq` of the entries that are just ahead of it. */
  after: number[];
  /** It is `preparing` from its turn on, through hooks and validation, until it is sent. */
  state: 'waiting' | 'preparing' | 'sending' | 'answered';
}
