import { RECORD, isInstance, isNew } from '../cache/instance.js';
import { cacheOf, foreignKey, targetOf } from '../cache/lookup.js';
import { fromStored } from './convert.js';
import { storedOf } from './dirty.js';
import { read, setOwn } from './edits.js';
/** Writes a coerced value, and keeps a `one` and its foreign key in step. */
export function setWithPartners(model, field, value) {
    const { key } = field;
    if (key && (value === null || isInstance(value))) {
        if (value && isNew(value))
            (value[RECORD].extend().linkedFrom ??= new Set()).add(model);
        setOwn(model, key, value && fromStored(key, foreignKey(field, value)));
    }
    setOwn(model, field, value);
    if (value === undefined)
        return;
    for (const one of field.keyOf) {
        const stored = storedOf(model, field);
        const current = read(model, one);
        const same = isInstance(current) && foreignKey(one, current) === stored;
        setOwn(model, one, same ? current : targetOf(one, stored, cacheOf(model)));
    }
}
