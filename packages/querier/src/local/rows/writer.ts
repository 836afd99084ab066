import type { Field } from '@rxrepo/data';
import { byWire, emptyRow, innerFields, isRelation, type Fields, type Row } from '../fields.js';
import { refuse } from '../refuse.js';
import { rankOf, readScalar } from '../values/scalars.js';
import type { Database } from './database.js';
import { readRow } from './input.js';
import type { Table } from './table.js';
import type { Transaction } from './transaction.js';

/** `update` creates no row under an identifier that it was given. Only `seed` may set generated fields. */
export type Mode = 'save' | 'update' | 'seed';

/** The row whose `many` holds a nested row, and the `one` that points back to it. */
interface Parent {
  readonly row: Row;
  readonly one: Field;
}

/** The column behind a `one`, set to point to `target`. */
export function pointTo(one: Field, target: Row | null, path: string): Row {
  if (!one.key) return { [one.wire]: target };
  const id = target?.[one.target!.keyFields[0]!.wire] as string | number | undefined;
  const value = one.key.kind === 'string' ? id?.toString() : id;
  return { [one.key.wire]: value === undefined ? null : readScalar(one.key, value, path) };
}

/** Creates and updates rows, and the rows nested in them, within one transaction. */
export class Writer {
  private readonly database: Database;
  private readonly transaction: Transaction;
  private readonly mode: Mode;

  constructor(database: Database, transaction: Transaction, mode: Mode) {
    this.database = database;
    this.transaction = transaction;
    this.mode = mode;
  }

  /** Checks an input. Read all inputs before writing one, so that no row is assigned an identifier that another brings. */
  read(table: Table, input: unknown, path: string): Row {
    const reserve = (owner: Table, row: Row): void => {
      if (this.mode !== 'update') this.transaction.reserve(owner, row);
    };
    const onRelated = (relation: Field, row: Row): void => reserve(this.database.target(relation), row);
    const row = readRow(table.model.fields, input, path, { onRelated });
    reserve(table, row);
    return row;
  }

  /** Writes an input that was read. Gives `null` for the update of a row that is not there. */
  write(table: Table, input: Row, path: string, parent?: Parent): Row | null {
    if (this.mode === 'update' && table.idOf(input) !== undefined && !table.find(input)) return null;
    const values = this.columns(table.model.fields, input, path);
    if (parent) this.adopt(table, values, parent, path);
    if (this.mode !== 'seed') {
      for (const field of table.fields.values()) if (field.generated && !table.isKey(field)) delete values[field.wire];
    }

    let row = table.find(values);
    if (row) this.transaction.update(table, row, values);
    else row = this.transaction.insert(table, values, path);

    for (const wire in input) {
      const field = table.fields.get(wire);
      if (field?.inverse) this.replaceMembers(row, field, (input[wire] ?? []) as Row[], `${path}.${wire}`);
    }
    return row;
  }

  private related(relation: Field, input: Row, path: string, parent?: Parent): Row {
    const table = this.database.target(relation);
    const row = this.write(table, input, path, parent);
    return row ?? refuse(path, `No ${table.model.type} has this identifier. It may have been deleted.`, 'required');
  }

  /** What a row or an embedded value stores of an input. The rows that it points to are written on the way. */
  private columns(fields: Fields, input: Row, path: string): Row {
    const values = emptyRow();
    const pointers = emptyRow();
    for (const wire in input) {
      const [field, value, at] = [byWire(fields).get(wire)!, input[wire], `${path}.${wire}`];
      if (!isRelation(field)) values[wire] = this.embedded(field, value, at);
      else if (field.kind === 'one') {
        Object.assign(pointers, pointTo(field, value ? this.related(field, value as Row, at) : null, at));
      } else if (!field.inverse) {
        const members = ((value ?? []) as Row[]).map((member, index) => this.related(field, member, `${at}.${index}`));
        values[wire] = [...new Set(members)];
      }
    }
    return Object.assign(values, pointers);
  }

  private embedded(field: Field, value: unknown, path: string): unknown {
    const fields = innerFields(field);
    if (!fields || field.scalar || value === null) return value;
    if (!Array.isArray(value)) return this.columns(fields, value as Row, path);
    return value.map((element, index) => this.embedded(field.item ?? field, element, `${path}.${index}`));
  }

  private adopt(table: Table, values: Row, { row, one }: Parent, path: string): void {
    const pointer = pointTo(one, row, path);
    if (one.key && table.isKey(one.key)) {
      const given = rankOf(one.key, values[one.key.wire]);
      if (given !== null && given !== rankOf(one.key, pointer[one.key.wire])) this.refuseMove(table, one, path);
    }
    Object.assign(values, pointer);
  }

  private replaceMembers(row: Row, many: Field, inputs: readonly Row[], path: string): void {
    const [table, one] = [this.database.target(many), many.inverse!];
    const members = new Set(inputs.map((input, index) => this.related(many, input, `${path}.${index}`, { row, one })));
    for (const member of table.pointingAt(one, row)) {
      if (members.has(member)) continue;
      if (table.isKey(one.key)) this.refuseMove(table, one, path);
      this.transaction.update(table, member, pointTo(one, null, path));
    }
  }

  private refuseMove({ model: { type } }: Table, one: Field, path: string): never {
    const message = `A ${type} cannot leave its ${one.wire}, which is part of its identifier. Delete the ${type} instead.`;
    return refuse(path, message, 'readonly');
  }
}
