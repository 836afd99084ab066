import type { Table } from '../fields/table.js';
import type { SharedRecord } from './record.js';
import type { Store } from './store.js';

/** The identity map of one model class in one store. It does not keep records alive. */
export class Shelf {
  /** When rows were deleted, for as long as an older reply could bring them back. */
  readonly gone = new Map<unknown, number>();
  /** The new records that are being saved under an identifier of their own. */
  readonly creating = new Map<unknown, SharedRecord>();
  /** When a write to one of its rows was last settled. */
  written = 0;
  /** When one of its rows was last deleted. */
  deleted = 0;
  /** When its rows were last declared out of date. */
  stale = 0;
  private readonly references = new Map<unknown, WeakRef<SharedRecord>>();

  constructor(
    readonly store: Store,
    readonly table: Table,
  ) {}

  get size(): number {
    return this.references.size;
  }

  get(key: unknown): SharedRecord | undefined {
    return this.references.get(key)?.deref();
  }

  set(key: unknown, record: SharedRecord): void {
    this.references.set(key, new WeakRef(record));
  }

  delete(key: unknown): void {
    this.references.delete(key);
  }

  /** Visits the records that are alive, and forgets the keys of the others. */
  sweep(visit?: (record: SharedRecord) => void): void {
    this.references.forEach((reference, key) => {
      const record = reference.deref();
      if (record) visit?.(record);
      else this.references.delete(key);
    });
  }
}
