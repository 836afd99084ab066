import { DefinitionError } from '../errors.js';
import { t } from '../fields/t.js';
import { METADATA, declareField } from '../fields/table.js';
import { fieldGetters, initialGetters, initialised } from './prepare.js';
// Compilers look for this before they evaluate a class's decorators, and few engines have it yet.
Symbol.metadata ??= METADATA;
/* eslint-enable @typescript-eslint/no-explicit-any */
function decorator(typeOf, given) {
    const options = typeof given === 'boolean' ? { transient: given } : given;
    const decorate = (target, context, descriptor) => {
        const name = String(typeof context === 'object' ? context.name : context);
        const declaration = typeOf(name);
        const field = { ...declaration, options: { ...declaration.options, ...options } };
        const get = () => undefined;
        const accessors = { get, set: get };
        fieldGetters.add(get);
        if (typeof context !== 'object') {
            declareField(target.constructor, name, field);
            initialGetters.set(field.options, descriptor?.get);
            return descriptor ? { ...accessors, configurable: true } : undefined;
        }
        if (context.kind !== 'accessor' || context.static || context.private) {
            throw new DefinitionError(`The field ${name} must be a public \`accessor\` under standard decorators.`);
        }
        declareField(context.metadata, name, field);
        return {
            ...accessors,
            init(value) {
                initialised(this, name, value);
            },
        };
    };
    return decorate;
}
/**
 * Declares a field.
 *
 * @param type - Any type of `t`, or a function that returns `String`, `Number`, `Boolean`, `Date` or `Object` (JSON).
 * @param options - The field's options, or `true` for a transient field.
 */
export function Property(type, options) {
    return decorator((name) => {
        const given = typeof type === 'function' ? type() : type;
        const natives = new Map([
            [String, t.string],
            [Number, t.number],
            [Boolean, t.boolean],
            [Date, t.date],
            [Object, t.json],
        ]);
        const resolved = natives.get(given)?.() ?? given;
        if (resolved?.options)
            return resolved;
        throw new DefinitionError(`@Property of ${name} needs () => String, Number, Boolean, Date or Object, or a type of \`t\`. For a model, use @HasOne.`);
    }, options);
}
/** Declares a related model. `true` in place of the options makes it transient. */
export function HasOne(target, options) {
    return decorator(() => t.one(target), options);
}
/** Declares a list of related models. `true` in place of the options makes it transient. */
export function HasMany(target, options) {
    return decorator(() => t.many(target), options);
}
