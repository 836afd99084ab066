import type { FieldInfo } from '../fields/field-info.js';
import { entry, isNil, isObject, type Plain } from '../fields/plain.js';
import { folded } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import type { Plan } from '../query/plan.js';
import { Decoder, mismatch, type DecoderOptions } from './decoder.js';
import { discard, reconcile } from './edits.js';
import type { Hooks } from './events.js';
import { foreignKey } from './identity.js';
import { ownOf } from './local.js';
import { emit, notify } from './notify.js';
import { LOCAL, SharedRecord, instantiate, restamp, type Instance, type Stamps } from './record.js';
import type { Settlement } from './settlement.js';
import type { Shelf } from './shelf.js';
import type { Store } from './store.js';

/** One field of a pass, with all that the inner loop needs at hand. */
interface Step {
  readonly field: FieldInfo;
  readonly name: string;
  readonly slot: number;
  /** Set for a type whose stored values compare with `===`. */
  readonly decode: ((wire: unknown) => unknown) | undefined;
  readonly plan: Plan | undefined;
  /** Whether the value belongs in the record. One that was loaded with arguments does not. */
  readonly shared: boolean;
  /** Whether the row lacks the key of this `one`, which then follows from it. */
  readonly derives: boolean;
  /** For a `one` to models with records, their pass. */
  pass: Pass | undefined;
}

/** The decoding of one table's rows under one plan. */
interface Pass {
  readonly id: number;
  readonly table: Table;
  readonly shelf: Shelf;
  readonly steps: readonly Step[];
  /** The step of the identifier, if that is a single string or number. */
  readonly key: Step | undefined;
  readonly hooked: boolean;
  /** The related rows met so far, by their identifiers on the wire. Each is decoded once, however often it occurs. */
  readonly met: Map<unknown, Instance | null>;
  /** The stamps that records get, by the fields that their rows lack and the stamps that they had. */
  readonly stamps: Map<number, Map<Stamps, Stamps>>;
  last: { lacking: number; before: Stamps; after: Stamps } | undefined;
}

export interface IntakeOptions extends DecoderOptions {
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
export class Intake extends Decoder<IntakeOptions> {
  /** The models with an `afterLoad` hook. */
  readonly hooked = new Set<Instance>();
  /** Whether the members of some `many` were refused for later news. */
  outranked = false;
  private readonly passes = new Map<Plan | Table, Pass>();
  private readonly fresh: SharedRecord[] = [];
  private readonly known: SharedRecord[] = [];
  private readonly oldStamps: Stamps[] = [];
  private readonly pending: [SharedRecord, FieldInfo, unknown][] = [];

  constructor(
    private readonly store: Store,
    private readonly time: number,
    options: IntakeOptions = {},
  ) {
    super(options);
  }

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

  /** Applies what was decoded. Call it inside a batch. */
  commit(settlement: Settlement): void {
    const { fresh, known, options } = this;
    for (const [record, field, stored] of this.pending) settlement.set(record, field, stored);
    for (let index = 0; index < fresh.length; index += 256) {
      this.store.sample(fresh[index]!, Math.min(256, fresh.length - index));
    }
    const { unread } = this.store;
    if (options.filling) for (const record of [...fresh, ...known]) unread.add(record);
    else if (unread.size) for (const record of known) unread.delete(record);
    for (const record of options.written ? [] : known) {
      if (record.status === 'stored' || record.extra || record.model[LOCAL]) this.loaded(record);
    }
  }

  protected related(field: FieldInfo, plan: Plan | undefined, row: Plain): Instance | null {
    return this.once(this.pass(field.table!, plan), row, field);
  }

  /** Tells the instances of a record that it was loaded, and ends the clearing of the fields that came. */
  private loaded(record: SharedRecord): void {
    const { serialised } = this.options;
    const arrived = record.status === 'stored' && !(serialised && isBare(record));
    if (arrived) record.status = 'loaded';
    for (const model of record.instances()) {
      if (arrived) notify(model);
      for (const field of model[LOCAL]?.own.length ? record.table.list : []) {
        if (ownOf(model, field)?.overlay !== 'cleared' || record.timeOf(field) < this.time) continue;
        const paired = [field.key, ...field.keyOf].some((partner) => partner && ownOf(model, partner)?.edit);
        if (!paired) discard(model, field);
      }
      for (const field of record.extra?.unsure?.keys() ?? []) reconcile(model, field);
      if (!serialised) emit(model, { type: 'load' });
    }
  }

  private pass(table: Table, plan: Plan | undefined): Pass {
    return entry(this.passes, plan ?? table, (): Pass => {
      const { serialised } = this.options;
      const nodes =
        plan?.nodes ??
        table.list.filter(({ transient }) => !transient).map((field) => ({ field, plan, args: undefined }));
      const steps = nodes.map(({ field, plan: inner, args }): Step => ({
        field,
        name: serialised ? field.name : field.wire,
        slot: field.slot,
        // eslint-disable-next-line @typescript-eslint/unbound-method -- codecs do not use `this`
        decode: field.kind === 'json' || field.kind === 'custom' ? undefined : field.codec?.decode,
        plan: inner,
        shared: !args,
        derives: !!field.key && !plan?.fields.has(field.key),
        pass: undefined,
      }));
      const [first, second] = table.keys;
      const simple = !second && !serialised && (first?.kind === 'string' || first?.kind === 'int');
      return {
        id: ++passes,
        table,
        shelf: this.store.shelf(table),
        steps,
        key: simple ? steps.find(({ field }) => field === first) : undefined,
        hooked: !!(table.model.prototype as Hooks).afterLoad,
        met: new Map(),
        stamps: new Map(),
        last: undefined,
      };
    });
  }

  private once(pass: Pass, row: unknown, parent: FieldInfo): Instance | null {
    const id = pass.key && (row as Plain)[pass.key.name];
    let model = pass.met.get(id);
    if (model === undefined) {
      model = this.row(pass, row, parent) ?? null;
      if (pass.key) pass.met.set(id, model);
    }
    return model;
  }

  /** @param position - For messages: the row's index in the reply, or the relation that holds it. */
  private row(pass: Pass, row: unknown, position: number | FieldInfo): Instance | undefined {
    const { table, shelf } = pass;
    const { dry, serialised } = this.options;
    const id = !isObject(row) ? undefined : pass.key ? pass.key.decode!(row[pass.key.name]) : this.keyOf(table, row);
    if (id === undefined) throw this.unidentified(table, row, position);
    const key = pass.key ? folded(pass.key.field, id) : id;
    if (shelf.gone.size && shelf.gone.get(key)! > this.time) return undefined;

    let record = dry ? undefined : shelf.get(key);
    const fresh = !record;
    if (!record) {
      record = new SharedRecord(table, shelf, 'loaded');
      if (pass.key) record.values[pass.key.slot] = id;
      else for (const [{ slot }, value] of this.keysOf(table, row as Plain)) record.values[slot] = value;
      if (!dry) {
        record.model = instantiate(record);
        shelf.set(key, record);
        this.fresh.push(record);
      }
    } else if (record.stamps.pass === pass.id && !serialised) {
      return record.model;
    } else {
      this.known.push(record);
      this.oldStamps.push(record.stamps);
    }

    const lacking = this.fields(pass, row as Plain, record, fresh, key);
    const { last } = pass;
    const reusable = last?.before === record.stamps && last.lacking === lacking;
    record.stamps = reusable ? last.after : this.stampsAfter(pass, row as Plain, record.stamps, lacking);
    if (fresh && serialised && isBare(record)) record.status = 'stored';
    if (pass.hooked) this.hooked.add(record.model);
    return record.model;
  }

  /** Decodes a row's fields, and gives a number that stands for those that it lacks. */
  private fields({ steps, table }: Pass, row: Plain, record: SharedRecord, fresh: boolean, key: unknown): number {
    const values = record.confirmed;
    let lacking = 0;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index]!;
      const { field, slot, decode, plan } = step;
      let wire = row[step.name];
      if (wire === undefined || typeof wire === 'function') wire = this.cell(row, field, table.fields);
      if (wire === undefined) {
        lacking += 2 ** index;
        continue;
      }
      const previous = values[slot];
      let stored: unknown = wire;
      if (decode) {
        if (wire === previous) continue;
        if (wire !== null) stored = decode(wire);
        if (stored === undefined) throw mismatch(field.label, key, field.codec!.form, wire);
      } else if (wire !== null && (step.pass ?? (plan && field.kind === 'one' && field.linked))) {
        stored = this.once((step.pass ??= this.pass(field.table!, plan)), wire, field);
      } else {
        stored = this.decode(field, plan, wire, previous, key);
      }
      if (stored === previous || !step.shared) continue;
      if (fresh) {
        values[slot] = stored;
        if (step.derives && stored) values[field.key!.slot] ??= foreignKey(field, stored as Instance);
      } else if (previous === undefined || this.overrides(record, field, stored)) {
        this.pending.push([record, field, stored]);
      } else if (field.element && field.linked) this.outranked = true;
    }
    return lacking;
  }

  /** Whether these rows know better than what the record holds for a field. */
  private overrides(record: SharedRecord, field: FieldInfo, stored: unknown): boolean {
    const { filling, written } = this.options;
    if (filling) return false;
    if (record.timeOf(field) <= this.time || written?.(record, field)) return true;
    // A `one` that came as null stamps its key without changing it, as the server may only be hiding the target.
    const agrees = stored === null && field.keyOf.some(({ slot }) => record.confirmed[slot] === null);
    return agrees && !(this.store.recent.get(record)! > this.time);
  }

  private stampsAfter(pass: Pass, row: Plain, before: Stamps, lacking: number): Stamps {
    const known = entry(pass.stamps, lacking, () => new Map<Stamps, Stamps>());
    const after = entry(known, before, () => {
      const present = pass.steps.filter(
        ({ field, shared }) => shared && (!lacking || this.cell(row, field, pass.table.fields) !== undefined),
      );
      return restamp(
        before,
        present.map(({ field }) => field),
        this.time,
        pass.id,
      );
    });
    pass.last = { lacking, before, after };
    return after;
  }

  private unidentified(table: Table, row: unknown, position: number | FieldInfo): Error {
    const where = typeof position === 'number' ? `number ${position + 1}` : `of ${position.label}`;
    if (!isObject(row)) return mismatch(table.name, where, 'a row', row);
    const [field] = [...this.keysOf(table, row)].find(([, value]) => isNil(value))!;
    return mismatch(field.label, where, field.codec!.form, this.cell(row, field, table.fields));
  }
}

/** Whether a record holds nothing but its identifier. */
function isBare({ table, confirmed }: SharedRecord): boolean {
  return table.list.every((field) => confirmed[field.slot] === undefined || table.keys.includes(field));
}
