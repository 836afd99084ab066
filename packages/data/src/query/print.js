import { refuse } from '../errors.js';
import { EnumValue } from '../fields/enum-value.js';
import { NAME } from '../fields/field-info.js';
import { entry, isList, isPlain, limitNesting } from '../fields/plain.js';
import { date } from '../fields/types/date.js';
/**
 * Marks strings as enum values, so that a graph's field arguments print them without quotes. As the value of a field
 * or a filter, a member is its text.
 *
 * @example
 * const Order = enumerate({ ASC: 'ASC' }); // { tracks: () => ({ tracks: ['name'], order: Order.ASC }) }
 */
export function enumerate(values) {
    const entries = Object.entries(values).map(([key, name]) => [key, new EnumValue(name)]);
    return Object.fromEntries(entries);
}
/** Field arguments as GraphQL text. Text is escaped and names are checked, so no value can become code. */
export function printArguments(field, args, depth = 0) {
    const fail = (problem) => refuse(field.owner.name, field.path, 'type', problem);
    const name = (text) => (NAME.test(text) ? text : fail('An argument or enum has no GraphQL name.'));
    const print = (value, level) => {
        limitNesting(level, field.label);
        if (value instanceof EnumValue)
            return name(value.name);
        if (value instanceof Date && !isNaN(+value))
            return JSON.stringify(date.encode(date.store(value, undefined)));
        if (isList(value))
            return `[${Array.from(value, (item) => print(item, level + 1)).join()}]`;
        if (isPlain(value))
            return `{${printArguments(field, value, level + 1)}}`;
        if (typeof value === 'bigint')
            return `"${value}"`;
        const literal = value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
        return literal ? JSON.stringify(value) : fail('An argument must be JSON, a Date or a value from enumerate().');
    };
    const given = Object.entries(args).filter(([, value]) => value !== undefined);
    return given.map(([key, value]) => `${name(key)}:${print(value, depth)}`).join();
}
const printed = new WeakMap();
/** A selection as GraphQL text: `{id artist{id name}}`. */
export function printSelection(selection) {
    return entry(printed, selection, () => {
        const fields = selection.map(({ field, args, selection: inner }) => field.wire + (args ? `(${args})` : '') + (inner ? printSelection(inner) : ''));
        return `{${fields.join(' ')}}`;
    });
}
