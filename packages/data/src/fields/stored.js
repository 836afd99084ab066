import { refuse } from '../errors.js';
import { EnumValue } from './enum-value.js';
import { isList, isNil } from './plain.js';
import { toNumber } from './types/number.js';
/** The stored form of a value that does not fit its type. It is held, so that a form can show it, and never sent. */
export class Invalid {
    value;
    constructor(value) {
        this.value = value;
    }
}
/** The model value that an input to a scalar field stands for, or `undefined`. Blank text is `null` for non-text. */
export function parse(field, input) {
    if (isNil(input))
        return input;
    if (input instanceof EnumValue)
        input = input.name;
    const value = field.codec?.parse(input, field.options.zone);
    return value === undefined && typeof input === 'string' && !input.trim() ? null : value;
}
/** The stored form of a scalar model value, or `undefined` if it has none. It is `previous` if that means the same. */
export function storeValue(field, value, previous) {
    const codec = field.codec;
    if (codec.parse(value) === undefined)
        return codec.keep?.(value);
    return codec.store ? codec.store(value, previous) : value;
}
/** The stored form of an input to a scalar field, which must fit and not be null. */
export function storeInput(field, input) {
    const codec = field.codec;
    // A decimal's text is taken as it is, with more digits than a number holds.
    if (field.kind === 'decimal' && typeof input === 'string' && toNumber(input) !== undefined)
        return input.trim();
    const value = parse(field, input);
    if (isNil(value))
        refuse(field.owner.name, field.path, 'type', `Expected ${codec.form}.`);
    return codec.store ? codec.store(value, undefined) : value;
}
/** A stored value as JSON: for the wire, or under the model's names. A related model gives its identifier. */
export function encode(field, stored, naming) {
    if (isNil(stored))
        return stored;
    if (stored instanceof Invalid)
        return stored.value;
    if (field.codec)
        return field.codec.encode ? field.codec.encode(stored) : stored;
    if (isList(stored))
        return stored.map((item) => encode(field.element, item, naming));
    const row = {};
    for (const member of field.linked ? field.table.keys : field.fields.values()) {
        const value = stored[member.name];
        if (value === undefined || (naming === 'wire' && member.generated && !field.linked))
            continue;
        row[member[naming]] = encode(member, field.linked ? (member.codec.keep?.(value) ?? storeInput(member, value)) : value, naming);
    }
    return row;
}
export function isKey(value) {
    return typeof value === 'string' || typeof value === 'number';
}
/** What a key's stored value adds to an identity. The value itself keeps its spelling, for a server that minds. */
export function folded(field, stored) {
    return field.caseless && typeof stored === 'string' ? stored.toLowerCase() : stored;
}
/** One string or number for an identity, from the stored values of its key fields; `undefined` if one is missing. */
export function identity(table, valueOf) {
    const parts = table.keys.map((field) => folded(field, valueOf(field)));
    if (!parts.length || parts.some((part) => isNil(part) || part instanceof Invalid))
        return undefined;
    if (parts.length === 1 && isKey(parts[0]))
        return parts[0];
    return JSON.stringify(parts.map((part, index) => encode(table.keys[index], part, 'wire')));
}
/** What is the same for all values that some server takes for equal; `undefined` if there is no such thing. */
export function collated(value) {
    if (typeof value !== 'string')
        return value;
    // Beyond ASCII, collations differ on more than case and trailing spaces. A UUID may lack its hyphens or have braces.
    return /^[ -~]*$/.test(value) ? value.trimEnd().replace(/[-{}]/g, '').toLowerCase() : undefined;
}
/** The identity for an identifier as callers give it. */
export function identityOf(table, id) {
    const single = table.keys.length === 1 && !isList(id) && storeInput(table.keys[0], id);
    if (isKey(single))
        return folded(table.keys[0], single);
    const keys = keyValues(table, id);
    return identity(table, (field) => keys.get(field));
}
/** The stored key values for an identifier as callers give it: one value, or an array in key order. */
export function keyValues(table, id) {
    const parts = isList(id) ? id : [id];
    if (parts.length !== table.keys.length) {
        refuse(table.name, '', 'type', `Expected an identifier made of ${table.keys.map(({ name }) => name).join(', ')}.`);
    }
    return new Map(table.keys.map((field, index) => [field, storeInput(field, parts[index])]));
}
