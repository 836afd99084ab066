import { DecodeError } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry, equal, isList, isNil, isObject, isPlain, limitNesting, type Plain } from '../fields/plain.js';
import { identity, isKey } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import type { Plan } from '../query/plan.js';
import { memberOf } from './draft.js';
import { discard } from './edits.js';
import type { Hooks } from './events.js';
import { foreignKey } from './identity.js';
import { ownOf } from './local.js';
import { emit, notify } from './notify.js';
import { LOCAL, SharedRecord, createRecord, instantiate, restamp, type Instance, type Stamps } from './record.js';
import type { Settlement } from './settlement.js';
import type { Shelf } from './shelf.js';
import type { Store } from './store.js';

/** Stored objects of which some fields were not loaded. Sending one back whole would destroy the rest. */
export const partlyLoaded = new WeakSet<object>();

/** One field of a pass, with all that the inner loop needs at hand. */
interface Step {
  readonly field: FieldInfo;
  readonly name: string;
  readonly slot: number;
  readonly decode: ((wire: unknown) => unknown) | undefined;
  readonly plan: Plan | undefined;
  /** Whether the value belongs in the record. One that was loaded with arguments does not. */
  readonly shared: boolean;
  /** Whether the row lacks the key of this `one`, which then follows from it. */
  readonly derives: boolean;
  /** For a relation to models with records, their pass. */
  pass: Pass | undefined;
}

/** The decoding of one table's rows under one plan. */
interface Pass {
  readonly id: number;
  readonly table: Table;
  readonly shelf: Shelf;
  readonly steps: readonly Step[];
  readonly hooked: boolean;
  /** The stamps that records get, by the fields that their rows lack and the stamps that they had. */
  readonly stamps: Map<number, Map<Stamps, Stamps>>;
  last: { lacking: number; before: Stamps; after: Stamps } | undefined;
}

export interface IntakeOptions {
  /** Rows are serialised models: under the model's names, with any fields, and not fetched. */
  readonly serialised?: boolean;
  /** Fields may be missing because they failed. */
  readonly tolerant?: boolean;
  /** Rows are only checked. */
  readonly dry?: boolean;
  /** Rows only fill fields that are not loaded. */
  readonly filling?: boolean;
  /** Rows are the reply to a write, so these fields are taken even where a later read has spoken. */
  readonly written?: (record: SharedRecord, field: FieldInfo) => boolean;
}

let passes = 0;

/**
 * Enters rows into a store, all or none. Decoding fills only records that nobody has seen yet and notes the changes to
 * the others, which `commit` then applies.
 */
export class Intake {
  /** The models with an `afterLoad` hook. */
  readonly hooked = new Set<Instance>();
  private readonly passes = new Map<Plan | Table, Pass>();
  private readonly fresh: SharedRecord[] = [];
  private readonly known: SharedRecord[] = [];
  private readonly oldStamps: Stamps[] = [];
  private readonly pending: [SharedRecord, FieldInfo, unknown][] = [];
  private depth = 0;
  private gaps = 0;

  constructor(
    private readonly store: Store,
    private readonly time: number,
    private readonly options: IntakeOptions = {},
  ) {}

  /** The models for rows; `undefined` for one that was deleted since. Without a plan, all fields are read. */
  rows(table: Table, plan: Plan | undefined, rows: readonly unknown[]): (Instance | undefined)[] {
    try {
      const pass = this.pass(table, plan);
      return rows.map((row, index) => this.row(pass, row, index));
    } catch (error) {
      for (const record of this.fresh) record.shelf!.delete(record.key);
      for (let index = this.known.length; index--;) this.known[index]!.stamps = this.oldStamps[index]!;
      throw error;
    }
  }

  /** The stored form of a value that was loaded with arguments. */
  value(field: FieldInfo, plan: Plan | undefined, wire: unknown): unknown {
    return this.decode(field, plan, wire, undefined, '');
  }

  /** A stored model of a class without an identifier, which no store keeps. */
  embedded(table: Table, row: unknown): Instance {
    if (!isObject(row)) throw mismatch(table.name, 0, 'a row', row);
    const stored = this.object(table.fields, undefined, row, undefined, 0);
    const record = createRecord(table, undefined, 'loaded');
    for (const field of table.list) record.values[field.slot] = memberOf(stored, field);
    return record.model;
  }

  /** Applies what was decoded. Call it inside a batch. */
  commit(settlement: Settlement): void {
    const { fresh, time, options } = this;
    for (const [record, field, stored] of this.pending) settlement.set(record, field, stored);
    for (let index = 0; index < fresh.length; index += 256) {
      this.store.sample(fresh[index]!, Math.min(256, fresh.length - index));
    }
    const { unread } = this.store;
    if (options.filling) for (const record of [...fresh, ...this.known]) unread.add(record);
    for (const record of this.known) {
      if (unread.size && !options.filling) unread.delete(record);
      const arrived = record.status === 'stored' && !options.written && !(options.serialised && isBare(record));
      if (arrived) record.status = 'loaded';
      for (const model of record.extra || record.model[LOCAL] ? record.instances() : []) {
        if (arrived) notify(model);
        if (!model[LOCAL] || options.written) continue;
        for (const field of model[LOCAL].own.length ? record.table.list : []) {
          const paired = [field.key, ...field.keyOf].some((partner) => partner && ownOf(model, partner)?.edit);
          if (ownOf(model, field)?.overlay === 'cleared' && record.timeOf(field) >= time && !paired)
            discard(model, field);
        }
        if (!options.serialised) emit(model, { type: 'load' });
      }
    }
  }

  private pass(table: Table, plan: Plan | undefined): Pass {
    return entry(this.passes, plan ?? table, (): Pass => {
      const nodes =
        plan?.nodes ??
        table.list.filter(({ transient }) => !transient).map((field) => ({ field, plan, args: undefined }));
      const steps = nodes.map(({ field, plan: inner, args }): Step => ({
        field,
        name: this.options.serialised ? field.name : field.wire,
        slot: field.slot,
        // eslint-disable-next-line @typescript-eslint/unbound-method -- codecs do not use `this`
        decode: field.kind === 'json' || field.kind === 'custom' ? undefined : field.codec?.decode,
        plan: inner,
        shared: !args,
        derives: !!field.key && !plan?.fields.has(field.key),
        pass: undefined,
      }));
      const hooked = !!(table.model.prototype as Hooks).afterLoad;
      return { id: ++passes, table, shelf: this.store.shelf(table), steps, hooked, stamps: new Map(), last: undefined };
    });
  }

  /** The stored values of a row's identifier. */
  keysOf(table: Table, row: Plain): Map<FieldInfo, unknown> {
    const part = (field: FieldInfo): unknown => {
      const wire = this.cell(row, field, table.fields);
      return isNil(wire) ? wire : field.codec!.decode(wire);
    };
    return new Map(table.keys.map((field) => [field, part(field)]));
  }

  /** The identity of a row. */
  keyOf(table: Table, row: Plain): unknown {
    const keys = this.keysOf(table, row);
    return identity(table, (field) => keys.get(field));
  }

  private cell(row: Plain, field: FieldInfo, fields: ReadonlyMap<string, FieldInfo>): unknown {
    const own = (name: string): unknown => (Object.hasOwn(row, name) || !(name in {}) ? row[name] : undefined);
    if (!this.options.serialised) return own(field.wire);
    const alias = field.name === 'uuid' && field.wire === 'uuid' ? 'id' : field.wire;
    const value = own(field.name);
    return value === undefined && !fields.has(alias) ? own(alias) : value;
  }

  private row(pass: Pass, input: unknown, position: unknown): Instance | undefined {
    const { table, shelf, steps } = pass;
    const { time, options } = this;
    if (!isObject(input)) throw mismatch(table.name, position, 'a row', input);
    const first = steps[0]!;
    const quick = table.keys.length === 1 && table.keys[0] === first.field && input[first.name];
    let key = quick && first.decode?.(quick);
    if (!quick || !isKey(key)) key = this.keyOf(table, input);
    if (key === undefined) {
      const field = table.keys.find((part) => isNil(this.cell(input, part, table.fields))) ?? table.keys[0]!;
      throw mismatch(field.label, position, field.codec!.form, this.cell(input, field, table.fields));
    }
    if (shelf.gone.size && shelf.gone.get(key)! > time) return undefined;

    let record = options.dry ? undefined : shelf.get(key);
    const fresh = !record;
    if (!record) {
      record = new SharedRecord(table, shelf, 'loaded');
      for (const field of table.keys) {
        record.values[field.slot] = key === quick ? key : field.codec!.decode(this.cell(input, field, table.fields));
      }
      if (!options.dry) {
        record.model = instantiate(record);
        shelf.set(key, record);
        this.fresh.push(record);
      }
    } else if (record.stamps.pass === pass.id && !options.serialised) {
      return record.model;
    } else {
      this.known.push(record);
      this.oldStamps.push(record.stamps);
    }

    const values = record.confirmed;
    let lacking = 0;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index]!;
      const { field, slot } = step;
      let wire = input[step.name];
      if (wire === undefined || typeof wire === 'function') wire = this.cell(input, field, table.fields);
      if (wire === undefined) {
        lacking += 2 ** index;
        continue;
      }
      const previous = values[slot];
      if (wire === previous && step.decode) continue;
      let stored: unknown;
      if (wire !== null && step.decode) {
        stored = step.decode(wire);
        if (stored === undefined) throw mismatch(field.label, key, field.codec!.form, wire);
      } else if (wire !== null && field.kind === 'one' && (step.pass ?? field.linked) && step.plan) {
        stored = this.row((step.pass ??= this.pass(field.table!, step.plan)), wire, `of ${table.name}`) ?? null;
      } else {
        stored = this.decode(field, step.plan, wire, previous, key);
      }
      if (stored === previous || !step.shared) continue;
      if (fresh) {
        values[slot] = stored;
        if (step.derives && stored && !options.dry) values[field.key!.slot] ??= foreignKey(field, stored as Instance);
      } else if (
        previous === undefined ||
        (!options.filling && (record.timeOf(field) <= time || options.written?.(record, field)))
      ) {
        this.pending.push([record, field, stored]);
      }
    }

    const before = record.stamps;
    if (pass.last?.before !== before || pass.last.lacking !== lacking) {
      const present = (): FieldInfo[] =>
        steps
          .filter(({ field, shared }) => shared && this.cell(input, field, table.fields) !== undefined)
          .map(({ field }) => field);
      const known = entry(pass.stamps, lacking, () => new Map<Stamps, Stamps>());
      pass.last = { lacking, before, after: entry(known, before, () => restamp(before, present(), time, pass.id)) };
    }
    record.stamps = pass.last.after;
    if (fresh && options.serialised && isBare(record)) record.status = 'stored';
    if (pass.hooked) this.hooked.add(record.model);
    return record.model;
  }

  /** The stored form of any wire value. Whatever equals `previous` is shared with it. */
  private decode(field: FieldInfo, plan: Plan | undefined, wire: unknown, previous: unknown, key: unknown): unknown {
    const { codec, element } = field;
    if (wire === null) return null;
    if (codec) {
      const stored = wire === undefined ? wire : codec.decode(wire);
      if (stored === undefined) throw mismatch(field.label, key, codec.form, wire);
      return equal(stored, previous) ? previous : stored;
    }
    if (element) {
      if (!isList(wire)) throw mismatch(field.label, key, 'a list', wire);
      if (this.options.tolerant && !field.linked && wire.includes(undefined)) return previous;
      const before = isList(previous) ? previous : undefined;
      const gaps = this.gaps;
      const decodeAll = (like?: unknown[]): unknown[] =>
        field.linked
          ? wire.map((item) => (isNil(item) ? item : this.decode(element, plan, item, undefined, key))).filter(Boolean)
          : Array.from(wire, (item, index) => this.decode(element, plan, item, like?.[index], key));
      const items = decodeAll(before);
      if (before?.length === items.length && items.every((item, index) => item === before[index])) return before;
      // Elements have no identity, so what was not fetched cannot be carried over into a list that changed.
      return before && !field.linked && this.gaps > gaps ? decodeAll() : items;
    }
    if (!isObject(wire)) throw mismatch(field.label, key, 'an object', wire);
    limitNesting(++this.depth, field.label);
    const stored = field.linked
      ? (this.row(this.pass(field.table!, plan), wire, `of ${field.owner.name}`) ?? null)
      : this.object(field.fields!, plan, wire, isPlain(previous) ? previous : undefined, key);
    this.depth--;
    return stored;
  }

  private object(
    fields: ReadonlyMap<string, FieldInfo>,
    plan: Plan | undefined,
    wire: Plain,
    before: Plain | undefined,
    key: unknown,
  ): Plain {
    const stored: Plain = {};
    let same = !!before;
    let partial = false;
    for (const member of fields.values()) {
      if (member.transient) continue;
      const node = plan?.nodes.find((other) => other.field === member);
      const item = this.cell(wire, member, fields);
      const old = memberOf(before, member);
      const unknown = item === undefined && (this.options.serialised || this.options.tolerant || (plan && !node));
      const value = item === undefined ? (unknown ? old : undefined) : this.decode(member, node?.plan, item, old, key);
      if (unknown) this.gaps++;
      if (value !== undefined) stored[member.name] = value;
      else if (unknown) partial = true;
      same &&= value === old;
    }
    const result = same ? before! : stored;
    if (!partial) partlyLoaded.delete(result);
    else if (!same) partlyLoaded.add(result);
    return result;
  }
}

/** Whether a record holds nothing but its identifier. */
function isBare({ table, confirmed }: SharedRecord): boolean {
  return table.list.every((field) => confirmed[field.slot] === undefined || table.keys.includes(field));
}

function mismatch(label: string, row: unknown, expected: string, received: unknown): DecodeError {
  const kind = isNil(received) ? String(received) : isList(received) ? 'a list' : `another ${typeof received}`;
  return new DecodeError(
    `${label} in row ${String(row)}: expected ${expected}, but got ${kind}. Make the model's types match the server's.`,
  );
}
