import { EnumValue } from '../enum-value.js';
import { equal, isList, isPlain, limitNesting, put } from '../plain.js';
/** A deep copy, or `undefined` if the value is not JSON. Keys that hold `undefined` are left out. */
export function copyJson(value, label, depth = 1) {
    if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
        return value;
    if (!isList(value) && !isPlain(value))
        return value instanceof EnumValue ? value.name : undefined;
    limitNesting(depth, label);
    if (isList(value)) {
        const items = Array.from(value, (item) => copyJson(item, label, depth + 1));
        return items.includes(undefined) ? undefined : items;
    }
    const copy = {};
    for (const [key, item] of Object.entries(value)) {
        if (item === undefined)
            continue;
        const copied = copyJson(item, label, depth + 1);
        if (copied === undefined)
            return undefined;
        put(copy, key, copied);
    }
    return copy;
}
export function json(label) {
    const copy = (value) => copyJson(value, label());
    return {
        form: 'JSON: plain objects, arrays, text, finite numbers, true, false and null',
        mutable: true,
        decode: copy,
        encode: copy,
        parse: copy,
        view: copy,
        store(value, previous) {
            const stored = copy(value);
            return equal(stored, previous) ? previous : stored;
        },
    };
}
