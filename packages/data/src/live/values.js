import { RECORD, isInstance } from '../cache/instance.js';
import { isNil, isPlain } from '../fields/plain.js';
/** What the records show, optimistic layers included. */
export const shown = ({ values }, { slot }) => values[slot];
/** What the server is known to hold. */
export const confirmed = (record, field) => {
    const { confirmed: values, table } = record;
    // A `one` that came as null leaves its key as it was, which may or may not be right.
    const disowned = values[field.slot] !== null && field.keyOf.some(({ slot }) => values[slot] === null);
    return !disowned && (record.isCurrent(field) || table.keys.includes(field)) ? values[field.slot] : undefined;
};
/** The other side of a change: what the server held before it or, for a doubt, what it holds if the write went through. */
export function otherSideOf({ record: changed, fields, stamps }, isDoubt) {
    return (record, field) => {
        if (record !== changed)
            return confirmed(record, field);
        if (fields.has(field))
            return isDoubt || record.isCurrent(field, stamps) ? fields.get(field) : undefined;
        return [field.key, ...field.keyOf].some((partner) => fields.has(partner)) ? undefined : confirmed(record, field);
    };
}
/** The stored value at the end of a path; `undefined` if it is not known or lies behind a `many`. */
export function valueAt(record, path, values) {
    let value = record.model;
    for (const field of path) {
        if (isNil(value))
            return value;
        if (isInstance(value)) {
            const owner = value[RECORD];
            value = field.key && values(owner, field.key) === null ? null : values(owner, field);
        }
        else
            value = isPlain(value) ? value[field.name] : undefined;
    }
    return value;
}
