import { ownOf } from '../cache/instance-state.js';
import { RECORD, isInstance, isNew } from '../cache/instance.js';
import { createRecord } from '../cache/record.js';
import { isList, isNil, isPlain } from '../fields/plain.js';
import { Invalid, storeValue } from '../fields/stored.js';
import { containerOf } from './container.js';
import { equalsJson, storeJson } from './convert-json.js';
export function memberOf(source, { name }) {
    return source && Object.hasOwn(source, name) ? source[name] : undefined;
}
/** A fresh model value for a stored one. */
export function fromStored(field, stored) {
    if (stored instanceof Invalid)
        return stored.value;
    if (isNil(stored))
        return stored;
    if (field.codec)
        return field.codec.view ? field.codec.view(stored) : stored;
    if (isList(stored))
        return field.linked ? stored.slice() : stored.map((item) => fromStored(field.element, item));
    if (field.linked)
        return stored;
    const members = Object.entries(stored).map(([name, item]) => [field.fields.get(name), item]);
    if (field.table)
        return createRecord(field.table, undefined, 'loaded', members).model;
    return Object.fromEntries(members.map(([member, item]) => [member.name, fromStored(member, item)]));
}
/** The stored form of a model value. Whatever means the same as in `previous` is shared, so `===` compares. */
export function toStored(field, value, previous) {
    if (isNil(value))
        return value;
    let stored;
    if (field.codec)
        stored = (field.kind === 'json' ? storeJson : storeValue)(field, value, previous);
    else {
        const container = containerOf(field, value);
        if (previous && container?.stored === previous)
            return previous;
        stored = (field.element ? storeList : storeObject)(field, container?.raw ?? value, previous);
        container?.remember(stored);
    }
    if (stored !== undefined)
        return stored;
    return previous instanceof Invalid && Object.is(previous.value, value) ? previous : new Invalid(value);
}
/** Whether a model value means the same as a stored one. */
export function equalsStored(field, value, stored) {
    const isJson = field.kind === 'json' && !isNil(value) && !(stored instanceof Invalid);
    return isJson ? equalsJson(field, value, stored) : toStored(field, value, stored) === stored;
}
function storeList(field, value, previous) {
    if (!isList(value))
        return undefined;
    const before = isList(previous) ? previous : undefined;
    const items = Array.from(value, (item, index) => toStored(field.element, item, before?.[index]));
    return before?.length === items.length && items.every((item, index) => item === before[index]) ? before : items;
}
function storeObject(field, value, previous) {
    if (!(field.table ? value instanceof field.table.model : isPlain(value)))
        return undefined;
    if (field.linked)
        return value[RECORD].model;
    const before = isPlain(previous) ? previous : undefined;
    const stored = {};
    let same = !!before;
    for (const member of field.fields.values()) {
        if (member.transient)
            continue;
        const old = memberOf(before, member);
        const item = isInstance(value)
            ? storeEmbeddedField(value, member, old)
            : toStored(member, memberOf(value, member), old);
        if (item !== undefined)
            stored[member.name] = item;
        same &&= item === old;
    }
    return same ? before : stored;
}
function storeEmbeddedField(model, field, previous) {
    const record = model[RECORD];
    const own = ownOf(model, field);
    if (own && (!own.overlay || isNew(model)))
        return toStored(field, own.value, previous);
    const date = field.kind === 'date' && !own && record.dateOf(field);
    if (date)
        return toStored(field, date, previous);
    const stored = record.values[field.slot];
    return stored === previous || equalsStored(field, fromStored(field, stored), previous) ? previous : stored;
}
/** A copy of a custom value that has another holder: a default, or another model's. Coercing copies all other types. */
export function unshared(field, value) {
    const copies = field.inner.kind === 'custom' && !field.transient;
    return copies ? fromStored(field, toStored(field, value, undefined)) : value;
}
