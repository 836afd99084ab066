import { RECORD, STATE, isInstance, isNew } from '../cache/instance.js';
import { refuse } from '../errors.js';
import { isNil, isObject } from '../fields/plain.js';
import { identity, parse, storeInput } from '../fields/stored.js';
import { memberOf, unshared } from './convert.js';
function valuesOf(model) {
    const values = model;
    return Object.fromEntries(model[RECORD].table.list.map((field) => [field.name, unshared(field, values[field.name])]));
}
/**
 * Fields are accessors of the prototype, so `{ ...model }` copies only the model's two symbols. They lead to its values.
 *
 * @param target - The model that they are to be assigned to.
 */
export function withSpreadValues(shape, target) {
    const { [RECORD]: record, [STATE]: state } = shape;
    if (!record || isInstance(shape))
        return shape;
    const model = state?.model ?? record.model;
    // The model's other own members, such as class fields, were not meant as fields.
    const given = Object.entries(shape).filter(([key]) => !Object.hasOwn(model, key));
    const values = valuesOf(model);
    // A member has one parent, so a copy that listed it would take it from the original.
    if (target && target[RECORD] !== model[RECORD] && !isNew(model))
        for (const { name, inverse } of record.table.relations)
            if (inverse)
                delete values[name];
    return { ...values, ...Object.fromEntries(given) };
}
/** The fields of what is given where a shape is expected, which may be a model. */
export function shapeOf(part, target) {
    if (isNil(part))
        return {};
    if (isInstance(part))
        return valuesOf(part);
    return isObject(part)
        ? withSpreadValues(part, target)
        : refuse(target[RECORD].table.name, '', 'type', 'Expected an object of fields.');
}
/** The stored identifier in a shape, if it has all of it. */
export function keysIn(table, given) {
    const shape = withSpreadValues(given);
    const keys = new Map();
    for (const field of table.keys) {
        const input = memberOf(shape, field) ?? (table.shapeField('id') === field ? shape.id : undefined);
        if (isNil(input) || parse(field, input) === null)
            return undefined;
        keys.set(field, storeInput(field, input));
    }
    return identity(table, (field) => keys.get(field)) === undefined ? undefined : keys;
}
