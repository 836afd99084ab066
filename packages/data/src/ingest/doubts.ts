import type { CacheRecord } from '../cache/record.js';
import { reconcile } from '../edits/edits.js';
import type { FieldInfo } from '../fields/field-info.js';
import { equal } from '../fields/plain.js';
import type { Transaction } from './transaction.js';

/** Equals no value, so that no read ends the doubt. */
const UNTELLABLE = Symbol();

/**
 * Notes that the server may hold a value that was sent in place of the record's.
 *
 * @param running - Whether the write may yet be committed, so that a read of the old value proves nothing.
 */
export function addDoubt(
  tx: Transaction,
  record: CacheRecord,
  field: FieldInfo,
  sent: unknown,
  running: boolean,
): void {
  const doubts = (record.extend().doubts ??= new Map());
  const earlier = !!record.extras!.doubts!.get(field)?.running;
  const tellable = !earlier && !equal(sent, record.confirmed[field.slot]);
  doubts.set(field, { at: tx.at, running: running || earlier, sent: tellable ? sent : UNTELLABLE });
}

/** Ends the doubts that reads have cleared up. */
export function endDoubts(record: CacheRecord): void {
  for (const [field, { at, running, sent }] of record.extras!.doubts!) {
    if (record.timeOf(field) > at && (!running || equal(sent, record.confirmed[field.slot]))) endDoubt(record, field);
  }
}

export function endDoubt(record: CacheRecord, field: FieldInfo): void {
  if (record.extras?.doubts?.delete(field)) for (const model of record.instances()) reconcile(model, field);
}
