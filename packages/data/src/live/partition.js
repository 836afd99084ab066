import { RECORD, isDeleted, isInstance } from '../cache/instance.js';
import { identityBehind } from '../cache/lookup.js';
import { entry } from '../fields/plain.js';
import { collated, identity } from '../fields/stored.js';
import { isPlainText } from './evaluate.js';
import { confirmed, otherSideOf, shown } from './values.js';
const EXACT = ['int', 'bigint', 'boolean', 'enum', 'day', 'date'];
/** What is the same for all values that some server takes for equal; `undefined` if there is no such thing. */
export function bucketOf(field, stored) {
    if (stored === null || EXACT.includes(field.kind))
        return stored;
    if (field.linked)
        return collated(isInstance(stored) ? stored[RECORD].identity : stored);
    return isPlainText(field) && typeof stored === 'string' ? collated(stored) : undefined;
}
/** The `one` of a path such as `artist.id`, which says no more than where that points. */
export function linkOf([one, field, deeper]) {
    const keys = one.linked && !one.element && !deeper && one.table.keys;
    return keys && keys.length === 1 && keys[0] === field ? one : undefined;
}
const allowed = new WeakMap();
/**
 * The fields in which all of a read's rows have one of a few stored values, by its filter. A `one` stands here by its
 * foreign key or, if it has none, with the identities of its targets.
 */
function allowedValues(read) {
    const valuesIn = (condition) => {
        if (condition?.kind === 'and')
            return condition.operands.flatMap(valuesIn);
        if (condition?.kind !== 'test')
            return [];
        const { operator, value } = condition;
        const path = condition.path;
        const one = linkOf(path);
        const field = one ? (one.key ?? one) : path.length === 1 && path[0];
        const wires = operator === 'eq' ? [value] : operator === 'in' && value;
        if (!field || !wires)
            return [];
        const decode = (wire) => field.linked ? identity(field.table, ({ codec }) => codec.decode(wire)) : field.codec.decode(wire);
        return [[field, wires.map(decode)]];
    };
    return entry(allowed, read, () => new Map(valuesIn(read.request.condition)));
}
/** The identities that a `one` of a read's rows can point to, by its filter. `undefined` among them stands for any. */
export function allowedTargets(read, one) {
    const values = allowedValues(read).get(one.key ?? one);
    return (one.key ? values?.map((key) => identityBehind(one, key)) : values) ?? [undefined];
}
/** The most telling equality that all of a read's rows meet: on the identifier, on a link, or on anything. */
export function partitionOf(read) {
    const { table } = read;
    const all = [...allowedValues(read)].flatMap(([field, [value, other]]) => other === undefined && bucketOf(field, value) !== undefined ? { field, value } : []);
    const onLink = all.find(({ field }) => field.linked || field.keyOf.length);
    return all.find(({ field }) => table.keys.includes(field)) ?? onLink ?? all[0];
}
/**
 * The values that a row has, had or shows in a field around a change. `undefined` among them stands for any.
 *
 * @param implied - What the field is known to hold although it may not be loaded.
 */
export function possibleValues(change, source, field, implied) {
    const { record, kind, fields } = change;
    const parts = [field, ...field.keyOf];
    // An optimistic write shows a row only where it is known to belong.
    const values = [
        record.extras?.layers && shown(record, field),
        source === 'optimistic' ? fields.get(field) : undefined,
    ].filter((value) => value !== undefined);
    // A row whose parent was deleted is gone or points nowhere, and the cascade finds the queries that had it.
    const lostTarget = parts.map((part) => fields.get(part)).some((before) => isInstance(before) && isDeleted(before));
    if (lostTarget && record.confirmed[field.slot] === null)
        return values;
    const isChanged = parts.some((part) => fields.has(part));
    const isKey = record.table.keys.includes(field);
    if (record.status !== 'new') {
        const now = confirmed(record, field);
        values.push(now === undefined && !isChanged ? implied : now);
    }
    if (source === 'doubt' && (isChanged || kind === 'create'))
        values.push(fields.get(field));
    else if (kind === 'upsert' && !isKey)
        values.push(undefined);
    else if (kind === 'update' && isChanged && source !== 'optimistic')
        values.push(otherSideOf(change, false)(record, field));
    return values;
}
