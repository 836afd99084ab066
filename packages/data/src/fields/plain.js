import { LimitError } from '../errors.js';
/** Whether a value is an object literal, from this realm or another. */
export function isPlain(value) {
    if (!isObject(value))
        return false;
    const prototype = Object.getPrototypeOf(value);
    return !prototype || !Object.getPrototypeOf(prototype);
}
/** Whether a value is an object other than an array. */
export function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
export function isList(value) {
    return Array.isArray(value);
}
export function isNil(value) {
    return value === null || value === undefined;
}
/** Sets an own property, even one called `__proto__`. */
export function put(target, key, value) {
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}
/** Throws if `count` is past the limit for `what`. */
export function limit(count, most, label, what) {
    if (count > most)
        throw new LimitError(`${label}: ${what} is over the limit of ${most}. Flatten or split it.`);
}
export function limitNesting(depth, label) {
    limit(depth, 256, label, 'nesting');
}
/** Deep equality of arrays and object literals; everything else by identity. */
export function equal(a, b) {
    if (a === b)
        return true;
    if (isList(a))
        return isList(b) && a.length === b.length && a.every((item, index) => equal(item, b[index]));
    if (!isPlain(a) || !isPlain(b))
        return false;
    const keys = Object.keys(a);
    return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && equal(a[key], b[key]));
}
/** The entry of a map, made on first use. */
export function entry(map, key, make) {
    let value = map.get(key);
    if (value === undefined)
        map.set(key, (value = make()));
    return value;
}
