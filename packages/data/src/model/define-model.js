import { DefinitionError } from '../errors.js';
import { isPlain, put } from '../fields/plain.js';
import { checkClass, declareField } from '../fields/table.js';
import { BaseModel } from './base-model.js';
const OPTIONS = ['identifier', 'entity', 'plural', 'schema', 'strict', 'throws'];
/**
 * Declares a model without decorators. Extend the result to add members, or to let models refer to each other.
 *
 * @param name - The GraphQL type name.
 * @example
 * class Artist extends defineModel('Artist', { id: t.int(), name: t.string({ required: true }) }) {}
 */
export function defineModel(name, fields, options = {}) {
    if (!isPlain(fields))
        throw new DefinitionError(`${name} needs its fields as an object, such as { id: t.int() }.`);
    const model = class extends BaseModel {
    };
    Object.defineProperty(model, 'name', { value: name });
    Object.defineProperty(model.prototype, Symbol.toStringTag, { value: name, writable: true });
    for (const [key, value] of Object.entries(options)) {
        if (!OPTIONS.includes(key))
            throw new DefinitionError(`${name} has no option "${key}". Use ${OPTIONS.join(', ')}.`);
        if (value !== undefined)
            put(model, key, value);
    }
    for (const [key, type] of Object.entries(fields))
        declareField(model, key, type);
    checkClass(model);
    return model;
}
