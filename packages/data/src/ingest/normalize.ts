import type { Cache } from '../cache/cache.js';
import type { IdentityMap } from '../cache/identity-map.js';
import { STATE, instantiate, type Instance } from '../cache/instance.js';
import { foreignKey } from '../cache/lookup.js';
import type { Hooks } from '../cache/model-events.js';
import { CacheRecord, createRecord, restamp, writable, type Stamps } from '../cache/record.js';
import { reindex } from '../cache/referrers.js';
import { DecodeError, LimitError } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry, equal, isObject, type Plain } from '../fields/plain.js';
import { onesOf, withPartners } from '../fields/relations.js';
import { folded } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import type { Node, Plan } from '../query/plan.js';
import { Decoder, mismatch, nodesOf, type DecoderOptions, type Position } from './decode.js';
import { endDoubts } from './doubts.js';
import { isBare, markLoaded } from './loaded.js';
import type { Transaction } from './transaction.js';

/** The most rows that one reply may bring, related rows included. That many small ones fit a heap of 512 MB. */
const MOST_ROWS = 500_000;

/** How many new records one sample stands for when the cache watches for their collection. */
const SAMPLE = 256;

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
  /** Whether the row lacks the foreign key of this `one`, which then follows from it. */
  readonly derives: boolean;
  /** For a `one` to models with records, their pass. */
  pass: Pass | undefined;
}

/** The decoding of one table's rows under one plan. */
interface Pass {
  readonly id: number;
  readonly table: Table;
  readonly map: IdentityMap;
  readonly steps: readonly Step[];
  /** The step of the identifier, if that is a single string or number. */
  readonly key: Step | undefined;
  readonly hooked: boolean;
  /** The related rows met so far, by their identifiers on the wire. Each is decoded once, however often it occurs. */
  readonly met: Map<unknown, Instance | null>;
  /** The stamps that records get, by the steps that their rows lack and the stamps that they had. */
  readonly stamps: Map<string, Map<Stamps, Stamps>>;
  last: { lacking: string; before: Stamps; after: Stamps } | undefined;
  /** How often a row came again. */
  repeats: number;
}

export interface NormalizerOptions extends DecoderOptions {
  /** Rows only fill fields that are not loaded. */
  readonly filling?: boolean;
  /** In the reply to a write, the fields that are taken even where a later read has spoken. */
  readonly written?: (record: CacheRecord, field: FieldInfo) => boolean;
}

let passes = 0;

/**
 * Enters rows into records, all or none. `rows` fills only records that nobody has seen yet and notes the changes to
 * the others, which `apply` then makes.
 */
export class Normalizer extends Decoder<NormalizerOptions> {
  /** The models with an `afterLoad` hook. */
  readonly hooked = new Set<Instance>();
  /** Whether the members of some `many` were refused for a later change, which may have been to one member only. */
  overtaken = false;
  /** The records that the rows brought, and those that were there before. */
  readonly fresh: CacheRecord[] = [];
  readonly known: CacheRecord[] = [];
  private readonly cache: Cache;
  /** A reply is as old as its request. */
  private readonly time: number;
  private readonly passes = new Map<Plan | Table, Pass>();
  private readonly oldStamps: Stamps[] = [];
  private readonly pending: [CacheRecord, FieldInfo, unknown][] = [];

  constructor(
    private readonly tx: Transaction,
    options: NormalizerOptions = {},
  ) {
    super(options);
    this.cache = tx.cache!;
    this.time = tx.sentAt ?? tx.at;
  }

  /** `rows` and `apply` in one. */
  enter(table: Table, plan: Plan | undefined, rows: readonly unknown[]): (Instance | undefined)[] {
    const models = this.rows(table, plan, rows);
    this.apply();
    return models;
  }

  /** The models for rows; `undefined` for one that was deleted since. Without a plan, all fields are read. */
  rows(table: Table, plan: Plan | undefined, rows: readonly unknown[]): (Instance | undefined)[] {
    if (!table.keys.length)
      return rows.map((row) => createRecord(table, undefined, 'loaded', this.values(table, row)).model);
    return this.allOrNone(() => {
      const pass = this.pass(table, plan);
      const models = rows.map((row, index) => this.row(pass, row, index));
      if (pass.repeats) this.assertUnique(table, rows, models);
      return models;
    });
  }

  /** The stored values of a row that has no identifier, and so no record. */
  values(table: Table, row: unknown): [FieldInfo, unknown][] {
    if (!isObject(row)) throw mismatch(table.name, 0, 'a row', row);
    const stored = this.allOrNone(() => this.object(table.fields, undefined, row, undefined, 0));
    return Object.entries(stored).map(([name, value]) => [table.fields.get(name)!, value]);
  }

  /** The stored form of one field's value, which may hold rows. */
  value({ field, plan }: Node, wire: unknown): unknown {
    return this.allOrNone(() => this.decode(field, plan, wire));
  }

  private allOrNone<T>(decode: () => T): T {
    try {
      return decode();
    } catch (error) {
      for (const record of this.fresh) record.map!.delete(record.identity);
      for (let index = this.known.length; index--;) writable(this.known[index]!).stamps = this.oldStamps[index]!;
      throw error;
    }
  }

  apply(): void {
    const { tx, cache, fresh, known, time } = this;
    for (const [record, field, stored] of this.pending) tx.set(record, field, stored);
    for (let index = 0; index < fresh.length; index += SAMPLE) {
      cache.sample(fresh[index]!, Math.min(SAMPLE, fresh.length - index));
    }
    const maps = Array.from(this.passes.values(), ({ map }) => map);
    if (maps.some(({ referrers }) => referrers.length)) for (const record of fresh) reindex(record);
    if (maps.some(({ cascadedAt }) => cascadedAt > time)) {
      // A delete that overtook the reply could not outdate rows that were not here yet.
      for (const record of fresh) {
        if (record.map!.cascadedAt > time)
          tx.outdate(record, [...record.table.keys, ...withPartners(onesOf(record.table))]);
      }
    }
    if (this.options.filling) for (const record of [...fresh, ...known]) cache.unread.add(record);
    else if (cache.unread.size) for (const record of known) cache.unread.delete(record);
    for (const record of known) {
      if (record.extras?.doubts) endDoubts(record);
      const matters = record.status === 'unloaded' || record.extras || record.model[STATE];
      if (matters && tx.source !== 'write') markLoaded(record, time, !!this.options.serialised);
    }
  }

  protected related(field: FieldInfo, plan: Plan | undefined, rows: readonly unknown[]): Instance[] {
    const pass = this.pass(field.table!, plan);
    const { repeats } = pass;
    const models = rows.map((row) => this.once(pass, row, field));
    if (pass.repeats > repeats && rows.length > 1) this.assertUnique(pass.table, rows, models);
    return models.filter((model) => !!model);
  }

  /** One instance cannot show two rows, as a view may have under an identifier that is none. */
  private assertUnique(table: Table, rows: readonly unknown[], models: readonly unknown[]): void {
    if (this.tx.source !== 'read' || this.options.serialised) return;
    const first = new Map<unknown, unknown>();
    rows.forEach((row, index) => {
      const other = entry(first, models[index], () => row);
      if (!models[index] || other === row || equal({ ...(other as Plain) }, { ...(row as Plain) })) return;
      const identifier = table.keys.map(({ name }) => name).join(', ');
      throw new DecodeError(
        `${table.name}: two different rows have the ${identifier} ${String(this.identityOf(table, row))}. Set \`identifier\` to fields that are unique.`,
      );
    });
  }

  private pass(table: Table, plan: Plan | undefined): Pass {
    return entry(this.passes, plan ?? table, (): Pass => {
      const { serialised } = this.options;
      const steps = nodesOf(table, plan).map(({ field, plan: inner, args }): Step => ({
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
        map: this.cache.mapOf(table),
        steps,
        key: simple ? steps.find(({ field }) => field === first) : undefined,
        hooked: !!(table.model.prototype as Hooks).afterLoad,
        met: new Map(),
        stamps: new Map(),
        last: undefined,
        repeats: 0,
      };
    });
  }

  private once(pass: Pass, row: unknown, parent: FieldInfo): Instance | null {
    const id = pass.key && (row as Plain)[pass.key.name];
    let model = pass.met.get(id);
    if (model === undefined) {
      model = this.row(pass, row, parent) ?? null;
      if (pass.key) pass.met.set(id, model);
    } else pass.repeats++;
    return model;
  }

  private row(pass: Pass, row: unknown, position: Position): Instance | undefined {
    const { table, map, key } = pass;
    const { serialised } = this.options;
    const id = key && isObject(row) ? key.decode!(row[key.name]) : this.identityOf(table, row);
    if (id === undefined) throw this.unidentified(table, row, position);
    const identity = key ? folded(key.field, id) : id;
    if (map.wasDeletedAfter(identity, this.time)) return undefined;

    let record = map.get(identity);
    const fresh = !record;
    if (record?.stamps.pass === pass.id && !serialised) {
      pass.repeats++;
      return record.model;
    }
    if (this.fresh.length + this.known.length >= MOST_ROWS && this.tx.source === 'read') {
      throw new LimitError(
        `${table.name}: the reply is over the limit of 500,000 rows. Fetch them in pages, with \`size\`.`,
      );
    }
    if (record) {
      this.known.push(record);
      this.oldStamps.push(record.stamps);
    } else {
      record = new CacheRecord(table, map, 'loaded');
      const { values } = writable(record);
      if (key) values[key.slot] = id;
      else for (const [{ slot }, value] of this.keysOf(table, row as Plain)) values[slot] = value;
      writable(record).model = instantiate(record);
      map.set(identity, record);
      this.fresh.push(record);
    }

    const lacking = this.fields(pass, row as Plain, record, fresh, identity);
    const { last } = pass;
    const reusable = last?.before === record.stamps && last.lacking === lacking;
    writable(record).stamps = reusable ? last.after : this.stampsAfter(pass, record.stamps, lacking);
    if (fresh && serialised && isBare(record)) writable(record).status = 'unloaded';
    if (pass.hooked) this.hooked.add(record.model);
    return record.model;
  }

  /** Decodes a row's fields. Gives the indexes of the steps that it lacks, each as one character. */
  private fields({ steps, table }: Pass, row: Plain, record: CacheRecord, fresh: boolean, identity: unknown): string {
    const values = writable(record).confirmed;
    let lacking = '';
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index]!;
      const { field, slot, decode, plan } = step;
      let wire = row[step.name];
      if (wire === undefined || typeof wire === 'function') wire = this.cell(row, field, table.fields);
      if (wire === undefined) {
        lacking += String.fromCharCode(index);
        continue;
      }
      const previous = values[slot];
      let stored: unknown = wire;
      if (decode) {
        if (wire === previous) continue;
        if (wire !== null) stored = decode(wire);
        if (stored === undefined) throw mismatch(field.label, identity, field.codec!.form, wire);
      } else if (wire !== null && (step.pass ?? (plan && field.kind === 'one' && field.linked))) {
        stored = this.once((step.pass ??= this.pass(field.table!, plan)), wire, field);
      } else {
        stored = this.decode(field, plan, wire, previous, identity);
      }
      if (stored === previous || !step.shared) continue;
      if (fresh) {
        values[slot] = stored;
        if (step.derives && stored) values[field.key!.slot] ??= foreignKey(field, stored as Instance);
      } else if (previous === undefined || this.isNewer(record, field, stored)) {
        this.pending.push([record, field, stored]);
      } else if (field.element && field.linked) this.overtaken = true;
    }
    return lacking;
  }

  /** Whether these rows know better than what the record holds for a field. */
  private isNewer(record: CacheRecord, field: FieldInfo, stored: unknown): boolean {
    const { filling, written } = this.options;
    if (filling) return false;
    if (record.timeOf(field) <= this.time || written?.(record, field)) return true;
    // A `one` that came as null stamps its key without changing it, as the server may only be hiding the target.
    const agrees = stored === null && field.keyOf.some(({ slot }) => record.confirmed[slot] === null);
    return agrees && !(this.cache.recentWrites.get(record)! > this.time);
  }

  private stampsAfter(pass: Pass, before: Stamps, lacking: string): Stamps {
    const known = entry(pass.stamps, lacking, () => new Map<Stamps, Stamps>());
    const after = entry(known, before, () => {
      const present = pass.steps.filter(({ shared }, index) => shared && !lacking.includes(String.fromCharCode(index)));
      const fields = present.map(({ field }) => field);
      return restamp(before, fields, this.time, pass.id);
    });
    pass.last = { lacking, before, after };
    return after;
  }
}
