import { STATE, isNew, samePlace } from '../cache/instance.js';
import { refuse } from '../errors.js';
import { isList, isNil, isPlain, limitNesting } from '../fields/plain.js';
import { parse } from '../fields/stored.js';
import { UNKNOWN, defaultOf } from '../fields/validation.js';
import { containerOf } from './container.js';
import { fromStored, memberOf, toStored, unshared } from './convert.js';
/**
 * What an input becomes in a field, or in a part of one: form text converted, containers copied, plain shapes made
 * models. Anything that does not fit is left as it is, for validation to report.
 *
 * @param base - For an object, the one to take the members from that the input lacks.
 */
export function coerce(within, place, type, input, base) {
    if (isNil(input) || containerOf(type, input, place))
        return input;
    let value = parse(type, input);
    if (value === undefined && !type.codec) {
        limitNesting(++within.depth, type.label);
        value = coerceContainer(within, place, type, input, base);
        within.depth--;
    }
    if (value === undefined)
        return input;
    return value !== null && type.options.transform ? type.options.transform(value) : value;
}
function coerceContainer(within, place, type, input, base) {
    const { element, table } = type;
    if (element)
        return isList(input) ? Array.from(input, (item) => coerce(within, place, element, item)) : undefined;
    if (table && input instanceof table.model) {
        const taken = !type.linked && hasOtherParent(input, place);
        return taken ? fromStored(type, toStored(type, input, undefined)) : input;
    }
    if (!isPlain(input))
        return undefined;
    if (table)
        return within.modelFor(table, input, place.model);
    const { name, model } = type.owner;
    const unknown = model.strict && Object.keys(input).find((key) => !type.fields.has(key));
    if (unknown)
        refuse(name, `${type.path}.${unknown}`, 'strict', UNKNOWN);
    const copy = {};
    for (const member of type.fields.values()) {
        const item = memberOf(input, member);
        const old = isPlain(base) ? memberOf(base, member) : undefined;
        const given = item === undefined && old === undefined && isNew(place.model) ? unshared(member, defaultOf(member)) : item;
        const value = given === undefined ? old : coerce(within, place, member, given, old);
        if (value !== undefined)
            copy[member.name] = value;
    }
    return copy;
}
/** An embedded model has one parent, so a second gets a copy. So does a model inside it. */
function hasOtherParent(model, place) {
    for (let inner = place; inner; inner = inner.model[STATE]?.parent) {
        if (inner.model === model)
            return true;
    }
    const parent = model[STATE]?.parent;
    return !!parent && !samePlace(parent, place);
}
