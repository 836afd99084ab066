import { isList, isPlain, put } from '../fields/plain.js';
import { copyJson } from '../fields/types/json.js';
import { containerOf } from './container.js';
/** Whether a JSON value equals a stored one. It stops at the first difference, and skips what is known to be equal. */
export function equalsJson(type, value, stored) {
    if (typeof value !== 'object' || !value)
        return value === stored && value !== undefined;
    if (value === stored)
        return true;
    const container = containerOf(type, value);
    if (stored && container?.stored === stored)
        return true;
    const raw = container?.raw ?? value;
    let same = false;
    if (isList(raw) && isList(stored)) {
        same = raw.length === stored.length && stored.every((item, index) => equalsJson(type, raw[index], item));
    }
    else if (isPlain(raw) && isPlain(stored)) {
        let count = 0;
        for (const key in raw) {
            if (raw[key] === undefined)
                continue;
            if (!Object.hasOwn(stored, key) || !equalsJson(type, raw[key], stored[key]))
                return false;
            count++;
        }
        same = count === Object.keys(stored).length;
    }
    if (same)
        container?.remember(stored);
    return same;
}
/** The stored form of a JSON value, or `undefined` if it is not JSON. Only the changed paths are copied. */
export function storeJson(type, value, previous) {
    if (equalsJson(type, value, previous))
        return previous;
    const container = containerOf(type, value);
    if (!container)
        return copyJson(value, type.label);
    if (container.stored)
        return container.stored;
    const { raw } = container;
    const before = (typeof previous === 'object' && previous ? previous : {});
    const stored = isList(raw) ? [] : {};
    for (const key of isList(raw) ? raw.keys() : Object.keys(raw)) {
        if (raw[key] === undefined && !isList(raw))
            continue;
        // A part that was never read is still a stored value.
        const isStored = (isList(raw[key]) || isPlain(raw[key])) && !containerOf(type, raw[key]);
        const item = isStored ? raw[key] : storeJson(type, raw[key], Object.hasOwn(before, key) ? before[key] : undefined);
        if (item === undefined)
            return undefined;
        if (isList(stored))
            stored.push(item);
        else
            put(stored, key, item);
    }
    container.remember(stored);
    return stored;
}
