import type { FieldInfo } from '../fields/field-info.js';
import { folded, identity, isKey } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import type { Cache } from './cache.js';
import type { IdentityMap } from './identity-map.js';
import { RECORD, instantiate, type Instance } from './instance.js';
import type { Layers } from './layers.js';

/** When the value in each slot was known to be the server's. The rows of one reply share one. */
export interface Stamps {
  readonly times: readonly number[];
  /** The pass over a reply that made it, so that the pass can skip a row that it meets again. */
  readonly pass: number;
}

const UNSTAMPED: Stamps = { times: [], pass: 0 };

/** A write to one field whose outcome is unknown. While it lasts, typing the old value again is an edit. */
export interface Doubt {
  readonly at: number;
  /** Whether the server may still be running the write. Then only a read that shows `sent` ends the doubt. */
  readonly running: boolean;
  readonly sent: unknown;
  /** For a `many`, the members that the write may have put in (true) and taken out (false). */
  readonly members: Map<Instance, boolean> | undefined;
}

/** The parts that few records need. */
export interface Extras {
  forks?: WeakRef<Instance>[];
  layers?: Layers;
  doubts?: Map<FieldInfo, Doubt>;
  /** When the server may have changed a field without telling. */
  outdated?: Map<FieldInfo, number>;
  /** The name of a new row until it has an identifier. */
  ref?: string;
  /** The cache that a new row was last saved in. */
  home?: Cache;
  /** The models that link to a new row, and whose foreign keys wait for its identifier. */
  linkedFrom?: Set<Instance>;
}

/** `unloaded` is a row that is known only by its identifier. */
export type Status = 'new' | 'unloaded' | 'loaded' | 'deleted';

let refs = 0;

/** What the server last said about one row. Only a transaction changes it, through {@link writable}. */
export class CacheRecord {
  /** The stored values by slot, with optimistic layers applied. */
  readonly values: readonly unknown[];
  readonly stamps = UNSTAMPED;
  /** The main instance, which queries return. */
  readonly model!: Instance;
  extras: Extras | undefined;

  constructor(
    readonly table: Table,
    /** Absent until the row is stored and belongs to a scope. */
    readonly map: IdentityMap | undefined,
    readonly status: Status,
  ) {
    this.values = table.blank.slice();
  }

  /** The stored values without optimistic layers. */
  get confirmed(): readonly unknown[] {
    return this.extras?.layers?.confirmed ?? this.values;
  }

  get identity(): unknown {
    const { table, confirmed } = this;
    const first = confirmed[table.keys[0]?.slot ?? -1];
    return table.keys.length === 1 && isKey(first)
      ? folded(table.keys[0]!, first)
      : identity(table, ({ slot }) => confirmed[slot]);
  }

  get ref(): string {
    return (this.extend().ref ??= `new ${++refs}`);
  }

  extend(): Extras {
    return (this.extras ??= {});
  }

  /** The main instance and the forks that are still alive. */
  instances(): Instance[] {
    const instances = [this.model];
    const { extras } = this;
    if (!extras?.forks) return instances;
    const alive: WeakRef<Instance>[] = [];
    for (const reference of extras.forks) {
      const fork = reference.deref();
      if (fork?.[RECORD] !== this || fork === this.model) continue;
      alive.push(reference);
      instances.push(fork);
    }
    extras.forks = alive;
    return instances;
  }

  addFork(fork: Instance): void {
    // Dropping the dead ones each time the list doubles keeps a fork cheap.
    const count = this.extras?.forks?.length ?? 0;
    if (!(count & (count - 1))) this.instances();
    (this.extend().forks ??= []).push(new WeakRef(fork));
    fork[RECORD] = this;
  }

  /** The `Date` that the main instance has handed out. It lives here so that a row that is only read needs no state. */
  dateOf({ slot }: FieldInfo): Date | undefined {
    return this.values[slot + 1] as Date | undefined;
  }

  keepDate<T extends Date | undefined>({ slot }: FieldInfo, date: T): T {
    writable(this).values[slot + 1] = date;
    return date;
  }

  timeOf(field: FieldInfo, stamps = this.stamps): number {
    return stamps.times[field.slot] ?? 0;
  }

  /** Whether the server may hold another value for a field. A `one` is in doubt through its foreign key. */
  isInDoubt(field: FieldInfo): boolean {
    return !!this.extras?.doubts?.has(field.key ?? field);
  }

  /** Whether nothing has happened since the field was read that may have changed it on the server. */
  isCurrent(field: FieldInfo, stamps = this.stamps): boolean {
    const outdated = Math.max(this.map?.invalidatedAt ?? 0, this.extras?.outdated?.get(field) ?? 0);
    return this.timeOf(field, stamps) >= outdated;
  }
}

interface WritableRecord {
  values: unknown[];
  readonly confirmed: unknown[];
  stamps: Stamps;
  model: Instance;
  map: IdentityMap | undefined;
  status: Status;
}

/** Opens a record for writing. The linter keeps this to the files that a transaction is made of. */
export function writable(record: CacheRecord): WritableRecord {
  return record as unknown as WritableRecord;
}

/** A record and its main instance, which is made unless it is given. */
export function createRecord(
  table: Table,
  map: IdentityMap | undefined,
  status: Status,
  values?: Iterable<readonly [FieldInfo, unknown]>,
  model?: Instance,
): CacheRecord {
  const record = new CacheRecord(table, map, status);
  if (values) for (const [{ slot }, value] of values) writable(record).values[slot] = value;
  writable(record).model = model ?? instantiate(record);
  return record;
}

export function restamp(stamps: Stamps, fields: Iterable<FieldInfo>, time: number, pass = 0): Stamps {
  const times = stamps.times.slice();
  for (const field of fields) {
    for (const { slot } of field.key ? [field, field.key] : [field]) times[slot] = Math.max(times[slot] ?? 0, time);
  }
  return { times, pass };
}
