import { isInstance } from '../cache/instance.js';
import { overwrite } from '../cache/members.js';
import { isList, isNil, isPlain, put } from '../fields/plain.js';
import { containerOf } from './container.js';
import { equalsStored } from './convert.js';
import { wrapStored } from './proxy.js';
/** How many comparisons the search for moved elements may take. Past that, the elements are made anew. */
const EFFORT = 10_000;
/**
 * For each element of a stored list, the present element that may go on to show it. Someone may hold that one, so it
 * must not turn into its neighbour: it stays with an element that it equals, or in its place if nothing has moved.
 */
function reusableElements(type, values, stored) {
    if (!values.some((value) => typeof value === 'object'))
        return [];
    const reused = stored.map((item, index) => (equalsStored(type, values[index], item) ? values[index] : undefined));
    const free = values.filter((_, index) => reused[index] === undefined);
    let [effort, moved] = [EFFORT, false];
    const anchor = reused.map((value) => value !== undefined).lastIndexOf(true);
    stored.forEach((item, index) => {
        if (reused[index] !== undefined)
            return;
        const found = free.findIndex((value) => --effort < 0 || equalsStored(type, value, item));
        if (found < 0 || effort < 0)
            return;
        [reused[index]] = free.splice(found, 1);
        moved = true;
    });
    const steady = moved ? 0 : values.length === stored.length ? Infinity : anchor;
    return reused.map((value, index) => value ?? (index < steady ? values[index] : undefined));
}
/**
 * Makes a detached value show a stored one, in place where it can, so that a reference to it keeps working.
 *
 * @param resetEmbedded - Does the same for an embedded model.
 */
export function refresh(owner, whole, wanted, resetEmbedded) {
    const seen = new Set();
    const visit = (type, value, stored) => {
        if (value === stored)
            return value;
        // One object in two places cannot show two values.
        if (seen.has(value))
            value = undefined;
        else if (typeof value === 'object')
            seen.add(value);
        const raw = containerOf(type, value, owner)?.raw;
        if (isList(raw) && isList(stored) && type.linked) {
            overwrite(raw, stored);
        }
        else if (isList(raw) && isList(stored)) {
            const element = type.element ?? type;
            const reused = reusableElements(element, raw, stored);
            stored.forEach((item, index) => (raw[index] = visit(element, reused[index], item)));
            raw.length = stored.length;
        }
        else if (raw && !isList(raw) && isPlain(stored)) {
            for (const key of new Set([...Object.keys(raw), ...Object.keys(stored)])) {
                const member = type.fields?.get(key) ?? type;
                const old = Object.hasOwn(raw, key) ? raw[key] : undefined;
                if (Object.hasOwn(stored, key))
                    put(raw, key, visit(member, old, stored[key]));
                else if (member === type || !member.transient)
                    delete raw[key];
            }
        }
        else if (isInstance(value) && isPlain(stored) && type.table && !type.linked) {
            resetEmbedded(value, stored);
        }
        else if (isNil(value) || !equalsStored(type, value, stored)) {
            return wrapStored(type, stored, owner);
        }
        return value;
    };
    return visit(owner.field, whole, wanted);
}
