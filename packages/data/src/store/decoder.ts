import { DecodeError } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { equal, isList, isNil, isObject, isPlain, limitNesting, type Plain } from '../fields/plain.js';
import { trackRounded } from '../fields/rounded.js';
import { identity } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import type { Plan } from '../query/plan.js';
import { memberOf } from './draft.js';
import { createRecord, type Instance } from './record.js';

/** Stored objects of which some fields were not loaded. Sending one back whole would destroy the rest. */
export const partlyLoaded = new WeakSet<object>();

export interface DecoderOptions {
  /** Rows are serialised models: under the model's names, with any fields, and not fetched. */
  readonly serialised?: boolean;
  /** Fields may be missing because they failed. */
  readonly tolerant?: boolean;
}

/** Turns wire values into stored ones, or throws a `DecodeError` that names the model, the field and the row. */
export abstract class Decoder<Options extends DecoderOptions> {
  private depth = 0;
  private gaps = 0;

  constructor(protected readonly options: Options) {}

  /** The model for a row inside a relation, or `null` if it was deleted since. */
  protected abstract related(field: FieldInfo, plan: Plan | undefined, row: Plain): Instance | null;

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

  protected cell(row: Plain, field: FieldInfo, fields: ReadonlyMap<string, FieldInfo>): unknown {
    const own = (name: string): unknown => (Object.hasOwn(row, name) || !(name in {}) ? row[name] : undefined);
    if (!this.options.serialised) return own(field.wire);
    const alias = field.name === 'uuid' && field.wire === 'uuid' ? 'id' : field.wire;
    const value = own(field.name);
    return value === undefined && !fields.has(alias) ? own(alias) : value;
  }

  /** The stored form of any wire value. Whatever equals `previous` is shared with it. */
  protected decode(field: FieldInfo, plan: Plan | undefined, wire: unknown, previous: unknown, key: unknown): unknown {
    return trackRounded(wire, this.convert(field, plan, wire, previous, key));
  }

  private convert(field: FieldInfo, plan: Plan | undefined, wire: unknown, previous: unknown, key: unknown): unknown {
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
      ? this.related(field, plan, wire)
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

export function mismatch(label: string, row: unknown, expected: string, received: unknown): DecodeError {
  const kind = isNil(received) ? String(received) : isList(received) ? 'a list' : `another ${typeof received}`;
  return new DecodeError(
    `${label} in row ${String(row)}: expected ${expected}, but got ${kind}. Make the model's types match the server's.`,
  );
}
