import { RECORD } from '../cache/instance.js';
import { read } from '../edits/edits.js';
import { entry, put } from '../fields/plain.js';
const shown = new WeakMap();
/** What Node's `console.log` prints for a model: its set fields. It is one object per model, so that cycles are noticed. */
export function inspectable(model) {
    const { table } = model[RECORD];
    const fields = entry(shown, model, () => {
        const named = { [table.name]: class {
            } }[table.name];
        return new named();
    });
    for (const field of table.list) {
        const value = read(model, field);
        if (value === undefined)
            delete fields[field.name];
        else
            put(fields, field.name, value);
    }
    return fields;
}
