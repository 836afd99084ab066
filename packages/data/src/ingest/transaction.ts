import type { Cache } from '../cache/cache.js';
import type { Change, Source } from '../cache/commit.js';
import type { Instance } from '../cache/instance.js';
import { withMembersInOrder, type MemberChanges } from '../cache/members.js';
import { restamp, writable, type CacheRecord } from '../cache/record.js';
import { reindex } from '../cache/referrers.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry, isList } from '../fields/plain.js';
import { setConfirmed } from './record-values.js';

export interface TransactionOptions {
  readonly source: Source;
  /** When its data was known to hold. By default now. */
  readonly at?: number;
  /** For a write, when it was sent. */
  readonly sentAt?: number;
  /** The read or function whose reply it is. */
  readonly replyTo?: unknown;
  /** For a doubt, whether the server may still be running the write. */
  readonly running?: boolean;
}

/** The changes that one reply, or one call, makes to records. `transact` opens one and completes it. */
export class Transaction {
  readonly changes = new Map<CacheRecord, Change>();
  readonly source: Source;
  readonly at: number;
  readonly sentAt: number | undefined;

  /** @param cache - Absent for models that belong to no scope. */
  constructor(
    readonly cache: Cache | undefined,
    options: TransactionOptions,
  ) {
    this.source = options.source;
    this.at = options.at ?? cache?.clock.tick() ?? 0;
    this.sentAt = options.source === 'write' ? (options.sentAt ?? this.at) : undefined;
  }

  change(record: CacheRecord): Change {
    return entry(this.changes, record, (): Change => ({
      record,
      kind: 'update',
      fields: new Map(),
      stamps: record.stamps,
    }));
  }

  /** Counts a field as changed. Of several calls, the first says what it held before. */
  note(record: CacheRecord, field: FieldInfo, before: unknown): Change {
    const change = this.change(record);
    if (!change.fields.has(field)) change.fields.set(field, before);
    return change;
  }

  set(record: CacheRecord, field: FieldInfo, stored: unknown): void {
    const previous = record.confirmed[field.slot];
    const change = this.note(record, field, previous);
    if (previous === stored) return;
    change.added?.delete(field);
    setConfirmed(record, field, stored);
  }

  /** Puts members into a loaded `many` and takes others out. Tells whether that changed it. */
  changeMembers(record: CacheRecord, many: FieldInfo, members: MemberChanges): boolean {
    const previous = record.confirmed[many.slot];
    const list = isList(previous) ? withMembersInOrder(previous as Instance[], members) : previous;
    if (list === previous) return false;
    const change = this.change(record);
    if (!change.fields.has(many)) (change.added ??= new Map()).set(many, []);
    this.note(record, many, previous);
    for (const [member, present] of members) if (present) change.added?.get(many)?.push(member);
    setConfirmed(record, many, list, members);
    return true;
  }

  /** Notes that the fields' values are the server's as of this transaction. */
  stamp(record: CacheRecord, fields: Iterable<FieldInfo>): void {
    writable(record).stamps = restamp(record.stamps, fields, this.at);
  }

  /** Notes that the server may have changed the fields without telling. They count as unknown until they are read. */
  outdate(record: CacheRecord, fields: Iterable<FieldInfo>): void {
    const time = this.cache?.clock.tick() ?? 0;
    for (const field of fields) {
      (record.extend().outdated ??= new Map()).set(field, time);
      if (!field.element) reindex(record, field);
    }
  }

  /** Takes a record out of the cache. It leaves its relations, and its instances are cleared, when the transaction ends. */
  delete(record: CacheRecord): void {
    this.bury(record);
    if (record.map) record.map.deletedAt = this.at;
    writable(record).status = 'deleted';
    this.change(record).kind = 'delete';
  }

  /** Frees a record's identity, and keeps an older reply from bringing it back. */
  bury({ map, identity }: CacheRecord): void {
    map?.delete(identity);
    map?.tombstones.delete(identity);
    map?.tombstones.set(identity, this.at);
  }
}
