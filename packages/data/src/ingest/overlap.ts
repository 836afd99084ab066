import type { Cache } from '../cache/cache.js';
import type { CacheRecord } from '../cache/record.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry } from '../fields/plain.js';
import type { Table } from '../fields/table.js';

/** For the fields that were written while an earlier request was in flight, when that write was sent. */
const sendTimes = new WeakMap<CacheRecord, Map<FieldInfo, number>>();

/**
 * Orders the reply to one write among the writes that overlapped it. Saves of one row take turns, but nobody knows
 * beforehand which rows a function writes. The write that was sent later is taken to have run later, and since that may
 * be wrong, live queries ask again.
 */
export class Overlap {
  private readonly disputed = new Set<Table>();

  constructor(
    private readonly cache: Cache,
    private readonly sentAt: number,
  ) {}

  /** Whether this write's value for a field replaces one that came during its flight. */
  wins(record: CacheRecord, field: FieldInfo): boolean {
    const superseded = (sendTimes.get(record)?.get(field) ?? 0) > this.sentAt;
    if (superseded) this.disputed.add(record.table);
    return !superseded;
  }

  /** Notes the fields that this write is known to have written. */
  wrote(record: CacheRecord, fields: Iterable<FieldInfo>): void {
    // A mutation whose reply named no rows may have written this one meanwhile.
    if (record.map!.invalidatedAt > this.sentAt) this.disputed.add(record.table);
    if (this.cache.oldestRequest() >= this.sentAt) return;
    const times = entry(sendTimes, record, () => new Map<FieldInfo, number>());
    for (const field of fields) times.set(field, Math.max(times.get(field) ?? 0, this.sentAt));
  }

  /** Call it once the reply is entered. */
  refetchDisputed(): void {
    for (const { model } of this.disputed) this.cache.invalidate(model, 'mutation');
  }
}
