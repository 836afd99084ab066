import { bigint } from './types/bigint.js';
import { boolean } from './types/boolean.js';
import { custom } from './types/custom.js';
import { date } from './types/date.js';
import { day } from './types/day.js';
import { decimal } from './types/decimal.js';
import { enumeration } from './types/enum.js';
import { int } from './types/int.js';
import { json } from './types/json.js';
import { number } from './types/number.js';
import { string } from './types/string.js';
function declare(kind, options = {}, rest) {
    return { kind, options, ...rest };
}
/** The types that a field can have. */
export const t = {
    /** Text. */
    string: (options) => declare('string', options, { codec: string }),
    /** A whole number. */
    int: (options) => declare('int', options, { codec: int }),
    /** A finite number. */
    number: (options) => declare('number', options, { codec: number }),
    /** True or false. */
    boolean: (options) => declare('boolean', options, { codec: boolean }),
    /** A number that travels as a string. An untouched value keeps all its digits. */
    decimal: (options) => declare('decimal', options, { codec: decimal }),
    /** A bigint that travels as a string. */
    bigint: (options) => declare('bigint', options, { codec: bigint }),
    /** An instant, sent in UTC. Text without a zone is read as UTC, unless `zone` says otherwise. */
    date: (options) => declare('date', options, { codec: date }),
    /** A calendar day such as `'2024-01-02'`, which no time zone can move. */
    day: (options) => declare('day', options, { codec: day }),
    /** One of some strings. */
    enum: (values, options) => {
        const members = values.map(String);
        return declare('enum', options, { codec: enumeration(members), values: members });
    },
    /** Any JSON, which travels as one scalar and is replaced whole. */
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as with JSON.parse, the caller knows the shape
    json: (options) => declare('json', options, { codec: json }),
    /** A list of values of one type. */
    array: (item, options) => declare('array', options, { item: item }),
    /** A plain object with fields of its own. */
    object: (fields, options) => declare('object', options, { fields: fields }),
    /** A related model. Where two classes refer to each other, name the type: `t.one<Artist>(() => Artist)`. */
    one: (target, options) => declare('one', options, { target: target }),
    /** A list of related models. Where two classes refer to each other, name the type: `t.many<Album>(() => Album)`. */
    many: (target, options) => declare('many', options, { target: target }),
    /** Any value, given the conversions to and from the wire. */
    custom: (conversion, options) => declare('custom', { scalar: conversion.scalar, ...options }, { codec: (label) => custom(conversion, label) }),
};
