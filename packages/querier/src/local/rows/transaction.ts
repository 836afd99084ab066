import type { Field } from '@rxrepo/data';
import { emptyRow, type Row } from '../fields.js';
import { refuse } from '../refuse.js';
import { readScalar } from '../values/scalars.js';
import { readInstant } from '../values/time.js';
import type { Table } from './table.js';

const SERIAL_KINDS: readonly Field['kind'][] = ['int', 'bigint', 'number', 'decimal'];
const CREATED = /^created/i;
const MODIFIED = /^(modified|updated)/i;

function isStamp(field: Field, name: RegExp): boolean {
  return field.generated && field.kind === 'date' && name.test(field.name);
}

/** The writes of one mutation, with the identifiers and timestamps that they need and a log that takes them back. */
export class Transaction {
  /** The names of the types that were written. */
  readonly changed = new Set<string>();

  private readonly undo: (() => void)[] = [];
  private readonly now = Date.now();
  private readonly stamp = readInstant(this.now);
  private readonly uuid: () => string;

  constructor(uuid: () => string) {
    this.uuid = uuid;
  }

  /** Keeps the numeric identifier among `values`, and all below it, from being assigned. */
  reserve(table: Table, values: Row): void {
    const [key, ...others] = table.model.keyFields;
    if (others.length || !SERIAL_KINDS.includes(key!.kind)) return;
    const value = values[key!.wire] ?? 0;
    const taken = BigInt(key!.kind === 'bigint' ? (value as string) : Math.floor(Number(value)));
    const { serial } = table;
    if (taken <= serial) return;
    table.serial = taken;
    this.undo.push(() => (table.serial = serial));
  }

  /** Makes `row` a row of the table. */
  insert(table: Table, row: Row, path: string): Row {
    for (const key of table.model.keyFields) row[key.wire] ??= this.identifier(table, key, `${path}.${key.wire}`);
    for (const field of table.fields.values()) {
      if (isStamp(field, CREATED) || isStamp(field, MODIFIED)) row[field.wire] ??= this.stamp;
    }
    this.reserve(table, row);
    table.insert(row);
    this.log(table, () => table.remove(row));
    return row;
  }

  /** Sets those of `values` that the row does not have already. */
  update(table: Table, row: Row, values: Row): void {
    const next = emptyRow();
    for (const wire in values) if (values[wire] !== (row[wire] ?? null)) next[wire] = values[wire];
    if (!Object.keys(next).length) return;
    for (const field of table.fields.values()) {
      // Two writes within a millisecond must still be told apart.
      if (isStamp(field, MODIFIED)) {
        next[field.wire] ??= readInstant(Math.max(this.now, Date.parse(row[field.wire] as string) + 1));
      }
    }
    const previous = emptyRow();
    for (const wire in next) previous[wire] = row[wire];
    table.assign(row, next);
    this.log(table, () => table.assign(row, previous));
  }

  /** Takes a row out of the table. */
  remove(table: Table, row: Row): void {
    table.remove(row);
    this.log(table, () => table.insert(row));
  }

  /** Takes back every write, the last one first. */
  rollBack(): void {
    for (const step of this.undo.reverse()) step();
  }

  private log(table: Table, undo: () => void): void {
    this.changed.add(table.model.type);
    this.undo.push(undo);
  }

  private identifier(table: Table, key: Field, path: string): unknown {
    if (table.model.keyFields.length === 1) {
      if (key.kind === 'string') return this.uuid();
      if (SERIAL_KINDS.includes(key.kind)) return readScalar(key, table.serial + 1n, path);
    }
    const message = `A new ${table.model.type} needs this part of its identifier. Only a single number or string is assigned.`;
    return refuse(path, message, 'required');
  }
}
