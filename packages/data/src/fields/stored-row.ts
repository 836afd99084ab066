import type { FieldInfo } from './field-info.js';
import { entry, equal, isList, isNil, isObject, isPlain, type Plain } from './plain.js';
import { encode, storeValue } from './stored.js';
import type { Table } from './table.js';

/** Gives the model value of each field of one row. */
export type FieldValues = (field: FieldInfo) => unknown;

/** A model value as JSON that is equal if the values are. A symbol stands for what can equal no stored value. */
function comparable(field: FieldInfo, value: unknown, cascade = field.options.cascade): unknown {
  const { element, table } = field;
  if (isNil(value)) return value;
  if (field.codec) {
    const stored = storeValue(field, value, undefined);
    return stored === undefined ? Symbol() : encode(field, stored, 'name');
  }
  if (element) return isList(value) ? Array.from(value, (item) => comparable(element, item, cascade)) : Symbol();
  if (!(table ? value instanceof table.model : isPlain(value))) return Symbol();
  if (field.linked) {
    const state = (value as Plain).$state as Plain;
    return cascade && state.dirty ? Symbol() : state.uid;
  }
  return Object.fromEntries(
    Array.from(field.fields!, ([name, member]) => [name, comparable(member, (value as Plain)[name])]),
  );
}

/** For each element, the index of the stored one that it came from: an equal one, or else the one in its place. */
function originsOf(items: readonly unknown[], stored: readonly unknown[]): (number | undefined)[] {
  const indexes = new Map<string, number[]>();
  for (let index = stored.length; index--;) entry(indexes, JSON.stringify(stored[index]), () => []).push(index);
  const origins = items.map((item) => indexes.get(JSON.stringify(item))?.pop());
  const taken = new Set(origins);
  return origins.map((origin, index) => origin ?? (index < stored.length && !taken.has(index) ? index : undefined));
}

/** Tells which values of a model are still those of its stored row. It compares a field only when asked about it. */
export class StoredRow {
  private readonly compared = new Map<FieldInfo, unknown[]>();
  private readonly origins = new Map<unknown[], (number | undefined)[]>();

  /** @param prefix - What goes before the model's own paths. */
  constructor(
    readonly table: Table,
    private readonly current: FieldValues,
    private readonly stored: FieldValues,
    private readonly prefix = '',
  ) {}

  /** The stored row as a payload. */
  values(): Plain {
    return Object.fromEntries(this.table.list.map((field) => [field.name, this.stored(field)]));
  }

  /** Where the stored row holds the value at `path`, since an element may have moved; `undefined` if it was changed. */
  storedPath(path: string): string | undefined {
    const [name, ...steps] = path.slice(this.prefix.length).split('.');
    const field = this.table.fields.get(name!);
    if (!field) return undefined;
    let [value, stored] = entry(this.compared, field, () =>
      [this.current(field), this.stored(field)].map((side) => comparable(field, side)),
    );
    let found = field.name;
    for (const step of steps) {
      let origin: string | number | undefined = step;
      if (isList(value) && isList(stored)) {
        const [items, storedItems] = [value, stored];
        origin = entry(this.origins, items, () => originsOf(items, storedItems))[+step];
        if (origin === undefined) return undefined;
      }
      // A path that leads past a whole value, as into a related model, is judged by that value.
      if (isList(value) ? isList(stored) : isObject(value) && isObject(stored)) {
        [value, stored] = [(value as Plain)[step], (stored as Plain)[origin]];
      }
      found += `.${origin}`;
    }
    return equal(value, stored) ? found : undefined;
  }
}
