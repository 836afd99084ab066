import { partlyLoaded } from '../cache/coverage.js';
import type { Keys } from '../cache/lookup.js';
import { memberOf } from '../edits/convert.js';
import { DecodeError } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { equal, isList, isNil, isObject, isPlain, limitNesting, type Plain } from '../fields/plain.js';
import { trackRounded } from '../fields/rounded.js';
import { identity } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import type { Node, Plan } from '../query/plan.js';

export interface DecoderOptions {
  /** Rows are serialised models: under the model's names, with any fields, and not fetched. */
  readonly serialised?: boolean;
  /** Fields may be missing because they failed. */
  readonly tolerant?: boolean;
}

/** For messages: a row's index in the reply, or the relation that holds it. */
export type Position = number | FieldInfo;

/** Turns wire values into stored ones, or throws a `DecodeError` that names the model, the field and the row. */
export abstract class Decoder<Options extends DecoderOptions = DecoderOptions> {
  private depth = 0;
  private gaps = 0;

  constructor(protected readonly options: Options) {}

  /** What stands for the rows inside a relation. A row that is left out gives nothing. */
  protected abstract related(field: FieldInfo, plan: Plan | undefined, rows: readonly unknown[]): unknown[];

  /** The stored values of a row's identifier. */
  keysOf(table: Table, row: Plain): Keys {
    return new Map(table.keys.map((field) => [field, this.keyPart(row, field)]));
  }

  /** The identity of a row, or `undefined` if it has none. */
  identityOf(table: Table, row: unknown): unknown {
    return isObject(row) ? identity(table, (field) => this.keyPart(row, field)) : undefined;
  }

  private keyPart(row: Plain, field: FieldInfo): unknown {
    const wire = this.cell(row, field, field.owner.fields);
    return isNil(wire) ? wire : field.codec!.decode(wire);
  }

  /** The stored form of any wire value. Whatever equals `previous` is shared with it. `row` is for messages. */
  decode(field: FieldInfo, plan: Plan | undefined, wire: unknown, previous?: unknown, row: unknown = ''): unknown {
    return trackRounded(wire, this.convert(field, plan, wire, previous, row));
  }

  private convert(field: FieldInfo, plan: Plan | undefined, wire: unknown, previous: unknown, row: unknown): unknown {
    const { codec, element } = field;
    if (wire === null) return null;
    if (codec) {
      const stored = wire === undefined ? wire : codec.decode(wire);
      if (stored === undefined) throw mismatch(field.label, row, codec.form, wire);
      return equal(stored, previous) ? previous : stored;
    }
    if (element ? !isList(wire) : !isObject(wire))
      throw mismatch(field.label, row, element ? 'a list' : 'an object', wire);
    if (element && !field.linked) return this.list(element, plan, wire as unknown[], previous, row);
    limitNesting(++this.depth, field.label);
    try {
      if (!field.linked)
        return this.object(field.fields!, plan, wire as Plain, isPlain(previous) ? previous : undefined, row);
      const models = this.related(field, plan, element ? (wire as unknown[]).filter((item) => !isNil(item)) : [wire]);
      return !element ? (models[0] ?? null) : equal(models, previous) ? previous : models;
    } finally {
      this.depth--;
    }
  }

  protected cell(row: Plain, field: FieldInfo, fields: ReadonlyMap<string, FieldInfo>): unknown {
    const own = (name: string): unknown => (Object.hasOwn(row, name) || !(name in {}) ? row[name] : undefined);
    if (!this.options.serialised) return own(field.wire);
    const alias = field.name === 'uuid' && field.wire === 'uuid' ? 'id' : field.wire;
    const value = own(field.name);
    return value === undefined && !fields.has(alias) ? own(alias) : value;
  }

  protected unidentified(table: Table, row: unknown, position: Position): DecodeError {
    const where = typeof position === 'number' ? `number ${position + 1}` : `of ${position.label}`;
    if (!isObject(row)) return mismatch(table.name, where, 'a row', row);
    const [field] = [...this.keysOf(table, row)].find(([, value]) => isNil(value))!;
    return mismatch(field.label, where, field.codec!.form, this.cell(row, field, table.fields));
  }

  private list(element: FieldInfo, plan: Plan | undefined, wire: unknown[], previous: unknown, row: unknown): unknown {
    if (this.options.tolerant && wire.includes(undefined)) return previous;
    const before = isList(previous) ? previous : undefined;
    const { gaps } = this;
    const decodeAll = (like?: unknown[]): unknown[] =>
      Array.from(wire, (item, index) => this.decode(element, plan, item, like?.[index], row));
    const items = decodeAll(before);
    if (before?.length === items.length && items.every((item, index) => item === before[index])) return before;
    // Elements have no identity, so what was not fetched cannot be carried over into a list that changed.
    return before && this.gaps > gaps ? decodeAll() : items;
  }

  protected object(
    fields: ReadonlyMap<string, FieldInfo>,
    plan: Plan | undefined,
    wire: Plain,
    before: Plain | undefined,
    row: unknown,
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
      const value = item === undefined ? (unknown ? old : undefined) : this.decode(member, node?.plan, item, old, row);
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

/** What to read of a row: the fields of a plan, or without one all. */
export function nodesOf(table: Table, plan: Plan | undefined): readonly Node[] {
  return (
    plan?.nodes ?? table.list.filter(({ transient }) => !transient).map((field) => ({ field, plan, args: undefined }))
  );
}

export function mismatch(label: string, row: unknown, expected: string, received: unknown): DecodeError {
  const kind = isNil(received) ? String(received) : isList(received) ? 'a list' : `another ${typeof received}`;
  return new DecodeError(
    `${label} in row ${String(row)}: expected ${expected}, but got ${kind}. Make the model's types match the server's.`,
  );
}
