import type { Table } from '../fields/table.js';
import type { Cache } from './cache.js';
import type { CacheRecord } from './record.js';
import type { Referrers } from './referrers.js';

/** The records of one model class in one cache, by identity. It does not keep them alive. */
export class IdentityMap {
  /** When rows were deleted, for as long as an older reply could bring them back. */
  readonly tombstones = new Map<unknown, number>();
  /** The indexes of those of its relations that a write has had to look through. */
  readonly referrers: Referrers[] = [];
  /** When a write last changed, or may have changed, one of its rows. */
  writtenAt = 0;
  /** When one of its rows was last deleted. */
  deletedAt = 0;
  /** When the server may last have deleted or unlinked its rows along with another row. */
  cascadedAt = 0;
  /** When all its rows were last declared out of date. */
  invalidatedAt = 0;
  private readonly references = new Map<unknown, WeakRef<CacheRecord>>();

  constructor(
    readonly cache: Cache,
    readonly table: Table,
  ) {}

  get size(): number {
    return this.references.size;
  }

  get(identity: unknown): CacheRecord | undefined {
    return this.references.get(identity)?.deref();
  }

  set(identity: unknown, record: CacheRecord): void {
    this.references.set(identity, new WeakRef(record));
  }

  delete(identity: unknown): void {
    this.references.delete(identity);
  }

  wasDeletedAfter(identity: unknown, time: number): boolean {
    return this.tombstones.size > 0 && this.tombstones.get(identity)! > time;
  }

  invalidate(time: number): void {
    this.writtenAt = this.invalidatedAt = time;
    this.referrers.length = 0;
  }

  /** Visits the records that are alive, and forgets the identities of the others. */
  sweep(visit?: (record: CacheRecord) => void): void {
    this.references.forEach((reference, identity) => {
      const record = reference.deref();
      if (record) visit?.(record);
      else this.references.delete(identity);
    });
  }
}
