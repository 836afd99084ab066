import type { FieldInfo } from '../fields/field-info.js';
import { isList, isNil } from '../fields/plain.js';
import { Invalid, encode, identity } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import { RECORD, createRecord, isNew, type Instance, type SharedRecord } from './record.js';
import { isKindOf, type Store } from './store.js';

/** A stored value of one field as a stored value of another, which may have another type. */
function recast(from: FieldInfo, to: FieldInfo, stored: unknown): unknown {
  return isNil(stored) || stored instanceof Invalid ? undefined : to.codec!.decode(encode(from, stored, 'wire'));
}

/** The stored value of a `one`'s key that points to `target`; `undefined` while the target is new. */
export function foreignKey(one: FieldInfo, target: Instance): unknown {
  const { table, confirmed } = target[RECORD];
  const [key, second] = table.keys;
  if (second) one.fail(`has a \`key\`, but ${table.name} has a composite identifier. Leave \`key\` out.`);
  return isNew(target) ? undefined : recast(key!, one.key!, confirmed[key!.slot]);
}

/** The loaded model that a stored foreign key points to: `null` for null, `undefined` if there is none. */
export function targetOf(one: FieldInfo, key: unknown, store: Store | undefined): Instance | null | undefined {
  if (key === null) return null;
  const table = one.table!;
  return store?.shelf(table).get(identity(table, (field) => recast(one.key!, field, key)))?.model;
}

/** The record of a stored row, made if the store does not have it. Without a store it belongs to no scope yet. */
export function recordFor(table: Table, keys: ReadonlyMap<FieldInfo, unknown>, store: Store | undefined): SharedRecord {
  const shelf = store?.shelf(table);
  const key = identity(table, (field) => keys.get(field));
  let record = shelf?.get(key);
  if (!record) {
    record = createRecord(table, shelf, 'stored');
    for (const [{ slot }, value] of keys) record.values[slot] = value;
    shelf?.set(key, record);
    store?.sample(record, 1);
  }
  return record;
}

/** Visits each relation of each record that can hold a model of `table`. */
export function eachRelation(
  store: Store,
  table: Table,
  visit: (record: SharedRecord, field: FieldInfo) => void,
): void {
  for (const shelf of store.shelves.values()) {
    const fields = shelf.table.relations.filter((field) => isKindOf(table, field.target!));
    if (fields.length) shelf.sweep((record) => fields.forEach((field) => visit(record, field)));
  }
}

/** A relation's value with models swapped for others or, where that is `null`, taken out. */
export function substituted(value: unknown, swaps: ReadonlyMap<unknown, Instance | null>): unknown {
  if (!isList(value)) return swaps.has(value) ? swaps.get(value) : value;
  if (!value.some((member) => swaps.has(member))) return value;
  return [...new Set(value.map((member) => substituted(member, swaps)))].filter(Boolean);
}

/** The `many` relations of a `one`'s target that list the models of `table` through it. */
export function inversesOf(one: FieldInfo, table: Table): FieldInfo[] {
  return one.table!.relations.filter((many) => many.options.inverse === one.name && isKindOf(table, many.target!));
}
