import { emptyRow, type Row } from '../fields.js';
import { refuse } from '../refuse.js';
import { parseJson } from '../values/json.js';
import { readText } from '../values/scalars.js';
import type { Database } from './database.js';
import type { Table } from './table.js';
import type { Transaction } from './transaction.js';
import { pointTo } from './writer.js';

/** An identifier from its text. A composite one is a JSON array of strings, in key order. */
function readId({ model: { type, keyFields } }: Table, text: string | null | undefined): Row {
  const parts = keyFields.length > 1 ? parseJson(text ?? '') : [text];
  if (!Array.isArray(parts) || parts.length !== keyFields.length || parts.some((part) => typeof part !== 'string')) {
    const form = keyFields.length > 1 ? 'a JSON array of strings' : 'a string';
    refuse(type, `Expected the identifier as ${form}: ${keyFields.map(({ wire }) => wire).join(', ')}.`);
  }
  const id = emptyRow();
  keyFields.forEach((key, index) => (id[key.wire] = readText(key, parts[index] as string, `${type}.${key.wire}`)));
  return id;
}

function removeRow(database: Database, transaction: Transaction, table: Table, row: Row): void {
  if (!table.holds(row)) return;
  transaction.remove(table, row);
  for (const owner of database.tables.values()) {
    for (const one of owner.fields.values()) {
      if (one.kind !== 'one' || one.target!.type !== table.model.type) continue;
      for (const dependent of owner.pointingAt(one, row)) {
        // An identifier cannot be null, so a row of a join table goes with the row that it joins.
        if (owner.isKey(one.key)) removeRow(database, transaction, owner, dependent);
        else transaction.update(owner, dependent, pointTo(one, null, one.wire));
      }
    }
  }
}

/** Deletes the rows that have these identifiers and unlinks those that point to them. Tells whether all were there. */
export function remove(database: Database, table: Table, ids: readonly (string | null | undefined)[]): boolean {
  const rows = ids.map((text) => table.find(readId(table, text)));
  database.transact((transaction) => {
    for (const row of rows) if (row) removeRow(database, transaction, table, row);
  });
  return rows.every(Boolean);
}
