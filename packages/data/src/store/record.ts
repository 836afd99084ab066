import type { FieldInfo } from '../fields/field-info.js';
import { folded, identity, isKey } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import type { Local } from './local.js';
import type { Shelf } from './shelf.js';

export const RECORD = Symbol('record');
export const LOCAL = Symbol('local');

/** A model as the store sees it: a record, and what this one instance adds to it. */
export interface Instance {
  [RECORD]: SharedRecord;
  [LOCAL]: Local | undefined;
}

/** When the value in each slot was known to be the server's. Records that came in one reply share one. */
export interface Stamps {
  readonly times: readonly number[];
  /** The pass over a reply that made it, so that the pass can skip a row that it meets again. */
  readonly pass: number;
}

const UNSTAMPED: Stamps = { times: [], pass: 0 };

/** What an optimistic write does to one field until it is settled. */
export interface Layer {
  readonly field: FieldInfo;
  readonly apply: (value: unknown) => unknown;
}

/** The parts that few records need. */
export interface Extra {
  forks?: WeakRef<Instance>[];
  /** In the order of their writes. */
  layers?: Layer[];
  /** While there are layers, the values without them. */
  base?: unknown[];
  /** The fields that a write with an unknown outcome may have changed, and when it failed. */
  unsure?: Map<FieldInfo, number>;
  /** Ends when the last write in line is settled. */
  turn?: Promise<void>;
  /** Set once it has taken in a twin that had a line of its own. */
  merged?: boolean;
  /** Set while a `before` hook of the current write runs. */
  hook?: { running: boolean; suspected: boolean; done: Promise<unknown> };
  /** The models that link to this one while it is new, and whose foreign keys wait for its identifier. */
  waiting?: Set<Instance>;
}

/** What the server last said about one identity. */
export class SharedRecord {
  /** The stored values by slot, with optimistic writes applied. */
  values: unknown[];
  stamps = UNSTAMPED;
  /** The instance that queries return. */
  model!: Instance;
  extra: Extra | undefined;

  constructor(
    readonly table: Table,
    /** Absent until the record belongs to a scope. */
    public shelf: Shelf | undefined,
    /** `stored` is a row that exists but was not loaded. */
    public status: 'new' | 'stored' | 'loaded' | 'deleted',
  ) {
    this.values = table.blank.slice();
  }

  /** The values that the server confirmed. */
  get confirmed(): unknown[] {
    return this.extra?.base ?? this.values;
  }

  get key(): unknown {
    const { table, confirmed } = this;
    const first = confirmed[table.keys[0]?.slot ?? -1];
    return table.keys.length === 1 && isKey(first)
      ? folded(table.keys[0]!, first)
      : identity(table, ({ slot }) => confirmed[slot]);
  }

  more(): Extra {
    return (this.extra ??= {});
  }

  /** The main instance and the forks that are still alive. */
  instances(): Instance[] {
    const instances = [this.model];
    const { extra } = this;
    if (extra?.forks) {
      extra.forks = extra.forks.filter((reference) => {
        const fork = reference.deref();
        return fork?.[RECORD] === this && fork !== this.model && instances.push(fork);
      });
    }
    return instances;
  }

  addFork(fork: Instance): void {
    // Dropping the dead ones each time the list doubles keeps a fork cheap.
    const count = this.extra?.forks?.length ?? 0;
    if (!(count & (count - 1))) this.instances();
    (this.more().forks ??= []).push(new WeakRef(fork));
    fork[RECORD] = this;
  }

  /** Notes that the fields' values were the server's at `time`. */
  stamp(fields: Iterable<FieldInfo>, time: number): void {
    this.stamps = restamp(this.stamps, fields, time, 0);
  }

  /** Whether the server may hold another value than it last confirmed, by a write whose reply was lost. */
  isUnsure(field: FieldInfo): boolean {
    const time = this.extra?.unsure?.get(field);
    return time !== undefined && time > this.timeOf(field);
  }

  timeOf(field: FieldInfo): number {
    return this.stamps.times[field.slot] ?? 0;
  }
}

export function restamp(stamps: Stamps, fields: Iterable<FieldInfo>, time: number, pass: number): Stamps {
  const times = stamps.times.slice();
  for (const field of fields) {
    for (const { slot } of field.key ? [field, field.key] : [field]) times[slot] = Math.max(times[slot] ?? 0, time);
  }
  return { times, pass };
}

export function isInstance(value: unknown): value is Instance {
  return typeof value === 'object' && value !== null && RECORD in value;
}

export function isNew(model: Instance): boolean {
  return model[RECORD].status === 'new';
}

/** The record that the constructor now running must adopt. A subclass may not pass its arguments on, so it waits here. */
let handed: SharedRecord | undefined;

/** Makes an instance of a record. It runs the class's constructor, so that the class's own members are set up. */
export function instantiate(record: SharedRecord): Instance {
  handed = record;
  try {
    return new record.table.model() as unknown as Instance;
  } finally {
    handed = undefined;
  }
}

export function takeRecord(model: object): SharedRecord | undefined {
  const record = handed;
  if (record?.table.model !== model) return undefined;
  handed = undefined;
  return record;
}

export function createRecord(table: Table, shelf: Shelf | undefined, status: SharedRecord['status']): SharedRecord {
  const record = new SharedRecord(table, shelf, status);
  record.model = instantiate(record);
  return record;
}
