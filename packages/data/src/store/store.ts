import { Subject } from 'rxjs';
import type { FieldInfo } from '../fields/field-info.js';
import type { Table } from '../fields/table.js';
import type { Scope } from '../scope/scope.js';
import type { Instance, SharedRecord } from './record.js';
import { Shelf } from './shelf.js';

/** What one settlement did to one record. */
export interface Change {
  readonly record: SharedRecord;
  kind: 'create' | 'update' | 'delete';
  /** The fields that changed or were written, with their values before. */
  readonly fields: Map<FieldInfo, unknown>;
}

/** What live queries hear from the store. */
export type News =
  /** `started` is set for a write; `origin` is the request whose reply it was. */
  | { kind: 'settled'; changes: readonly Change[]; started: number | undefined; origin: unknown }
  | { kind: 'guessed'; guess: Guess }
  | { kind: 'replaced'; previous: Instance; model: Instance }
  /** Anything about the class, or about every class, may have changed. */
  | { kind: 'stale'; model: object | undefined };

/** What an optimistic write shows until it is settled. */
export interface Guess {
  readonly changes: readonly Change[];
}

/** The rows that a read gave, by identity. */
export interface Answer {
  readonly type: string;
  readonly keys: readonly unknown[];
  readonly total: number;
  readonly time: number;
  /** The tables whose rows decide it. A snapshot does not tell. */
  readonly tables?: readonly Table[];
  /** Whether it came with a snapshot and was not used yet. */
  restored?: boolean;
}

/** The records of one scope, from its start or its last `clear` to the next. */
export class Store {
  readonly shelves = new Map<Table, Shelf>();
  /** The instances that must not be collected. */
  readonly held = new Set<Instance>();
  /** Restored records that were not read yet. */
  readonly unread = new Set<SharedRecord>();
  readonly guesses = new Set<Guess>();
  readonly answers = new Map<string, Answer>();
  /** It completes when the scope is cleared. */
  readonly news = new Subject<News>();
  /** Each ends something in flight when the scope is cleared. */
  readonly aborts = new Set<() => void>();
  /** Called for each new shelf. */
  onShelf: ((shelf: Shelf) => void) | undefined;
  closed = false;
  /** Replies to requests from before this time may miss a write. */
  settled = 0;
  writing = 0;
  private clock = 0;
  /** When the requests in flight began, oldest first. */
  private readonly requests = new Set<number>();
  /** Written records and their times. An older reply must find them, to be refused. */
  readonly recent = new Map<SharedRecord, number>();
  private collected = 0;
  private readonly samples = new FinalizationRegistry<number>((weight) => this.sweep(weight));

  constructor(readonly scope: Scope) {}

  shelf(table: Table): Shelf {
    let shelf = this.shelves.get(table);
    if (!shelf) {
      this.shelves.set(table, (shelf = new Shelf(this, table)));
      this.onShelf?.(shelf);
    }
    return shelf;
  }

  /** The shelves of the other tables whose rows the server may delete or unlink along with a row of this one. */
  pointingTo(table: Table): Shelf[] {
    return [...this.shelves.values()].filter((shelf) => shelf.table !== table && leadsTo(shelf.table.relations, table));
  }

  /** Epoch milliseconds, but never the same twice, so that times also order events. */
  tick(): number {
    return (this.clock = Math.max(Date.now(), this.clock + 0.001));
  }

  /** The time that a request's reply will count as. Pass it to `end` afterwards. */
  begin(): number {
    const time = this.tick();
    this.requests.add(time);
    return time;
  }

  end(time: number): void {
    this.requests.delete(time);
    const oldest = this.oldest();
    for (const times of [this.recent, ...Array.from(this.shelves.values(), ({ gone }) => gone)]) {
      for (const [key, then] of times) {
        if (then > oldest) break;
        times.delete(key);
      }
    }
  }

  /** When the oldest request in flight began. */
  oldest(): number {
    return this.requests.values().next().value ?? Infinity;
  }

  wrote(record: SharedRecord, time: number): void {
    this.settled = time;
    if (record.shelf) record.shelf.written = time;
    this.recent.delete(record);
    if (this.requests.size) this.recent.set(record, time);
  }

  /** Makes live queries refetch, and keeps older answers and replies from being reused. */
  invalidate(model?: object): void {
    this.settled = this.tick();
    for (const [key, { type }] of this.answers) {
      if (!model || (model as { type: string }).type === type) this.answers.delete(key);
    }
    for (const shelf of this.shelves.values()) {
      if (!model || isKindOf(shelf.table, model)) shelf.written = shelf.stale = this.settled;
    }
    this.news.next({ kind: 'stale', model });
  }

  remember(key: string, answer: Answer): void {
    const { answers } = this;
    if ((answers.get(key)?.time ?? 0) > answer.time) return;
    answers.delete(key);
    answers.set(key, answer);
    if (answers.size > 500 && !answer.restored) answers.delete(answers.keys().next().value!);
  }

  /** Watches one record in place of `weight` that came with it. Their collection is the cue to sweep. */
  sample(record: SharedRecord, weight: number): void {
    this.samples.register(record, weight);
  }

  private sweep(weight: number): void {
    const shelves = [...this.shelves.values()];
    this.collected += weight;
    if (this.collected * 4 < shelves.reduce((sum, { size }) => sum + size, 0)) return;
    this.collected = 0;
    for (const shelf of shelves) shelf.sweep();
    for (const [key, { type, keys, restored }] of this.answers) {
      const alive = (shelf: Shelf): boolean => shelf.table.name === type && keys.every((id) => shelf.get(id));
      if (!restored && !shelves.some(alive)) this.answers.delete(key);
    }
  }
}

/** Whether a table belongs to a class or to one of its subclasses. */
export function isKindOf(table: Table, model: object): boolean {
  return table.model === model || Object.prototype.isPrototypeOf.call(model, table.model);
}

/** Whether a chain of `one` relations leads from some of these fields to a table. */
export function leadsTo(fields: Iterable<FieldInfo>, table: Table): boolean {
  const ways = new Set(fields);
  for (const one of ways) {
    if (one.element) continue;
    if (isKindOf(table, one.target!)) return true;
    for (const next of one.table!.relations) ways.add(next);
  }
  return false;
}
