import type { Field } from '@rxrepo/data';

/** A field table, by name in the model. */
export type Fields = ReadonlyMap<string, Field>;

/** Wire values under wire names. A relation that has neither `key` nor `inverse` holds the linked rows themselves. */
export type Row = Record<string, unknown>;

const bare = /* @__PURE__ */ Object.create(null) as object;
const wireTables = /* @__PURE__ */ new WeakMap<Fields, Fields>();

/** A row that inherits no keys. Engines store it more compactly than an object without any prototype. */
export function emptyRow(): Row {
  return Object.create(bare) as Row;
}

/** The fields that a server knows, by wire name. */
export function byWire(fields: Fields): Fields {
  let table = wireTables.get(fields);
  if (!table) {
    table = new Map([...fields.values()].filter(({ transient }) => !transient).map((field) => [field.wire, field]));
    wireTables.set(fields, table);
  }
  return table;
}

/** Whether a field points to rows of a table, unlike an embedded model, which is a value. */
export function isRelation(field: Field): boolean {
  return Boolean(field.target?.keyFields.length);
}

/** Whether a field holds a list. */
export function isList({ kind }: Field): boolean {
  return kind === 'many' || kind === 'array';
}

/** The fields of what a field holds, or of its elements. */
export function innerFields(field: Field): Fields | undefined {
  return field.item ? innerFields(field.item) : field.fields;
}
