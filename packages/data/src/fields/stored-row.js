import { entry, equal, isList, isNil, isObject, isPlain } from './plain.js';
import { encode, storeValue } from './stored.js';
/** A model value as JSON that is equal if the values are. A symbol stands for what can equal no stored value. */
function comparable(field, value, cascade = field.options.cascade) {
    const { element, table } = field;
    if (isNil(value))
        return value;
    if (field.codec) {
        const stored = storeValue(field, value, undefined);
        return stored === undefined ? Symbol() : encode(field, stored, 'name');
    }
    if (element)
        return isList(value) ? Array.from(value, (item) => comparable(element, item, cascade)) : Symbol();
    if (!(table ? value instanceof table.model : isPlain(value)))
        return Symbol();
    if (field.linked) {
        const state = value.$state;
        return cascade && state.dirty ? Symbol() : state.uid;
    }
    return Object.fromEntries(Array.from(field.fields, ([name, member]) => [name, comparable(member, value[name])]));
}
/** For each element, the index of the stored one that it came from: an equal one, or else the one in its place. */
function originsOf(items, stored) {
    const indexes = new Map();
    for (let index = stored.length; index--;)
        entry(indexes, JSON.stringify(stored[index]), () => []).push(index);
    const origins = items.map((item) => indexes.get(JSON.stringify(item))?.pop());
    const taken = new Set(origins);
    return origins.map((origin, index) => origin ?? (index < stored.length && !taken.has(index) ? index : undefined));
}
/** Tells which values of a model are still those of its stored row. It compares a field only when asked about it. */
export class StoredRow {
    table;
    current;
    stored;
    prefix;
    compared = new Map();
    origins = new Map();
    /** @param prefix - What goes before the model's own paths. */
    constructor(table, current, stored, prefix = '') {
        this.table = table;
        this.current = current;
        this.stored = stored;
        this.prefix = prefix;
    }
    /** The stored row as a payload. */
    values() {
        return Object.fromEntries(this.table.list.map((field) => [field.name, this.stored(field)]));
    }
    /** Where the stored row holds the value at `path`, since an element may have moved; `undefined` if it was changed. */
    storedPath(path) {
        const [name, ...steps] = path.slice(this.prefix.length).split('.');
        const field = this.table.fields.get(name);
        if (!field)
            return undefined;
        let [value, stored] = entry(this.compared, field, () => [this.current(field), this.stored(field)].map((side) => comparable(field, side)));
        let found = field.name;
        for (const step of steps) {
            let origin = step;
            if (isList(value) && isList(stored)) {
                const [items, storedItems] = [value, stored];
                origin = entry(this.origins, items, () => originsOf(items, storedItems))[+step];
                if (origin === undefined)
                    return undefined;
            }
            // A path that leads past a whole value, as into a related model, is judged by that value.
            if (isList(value) ? isList(stored) : isObject(value) && isObject(stored)) {
                [value, stored] = [value[step], stored[origin]];
            }
            found += `.${origin}`;
        }
        return equal(value, stored) ? found : undefined;
    }
}
