import { RECORD, STATE, instantiate } from '../cache/instance.js';
import { CacheRecord } from '../cache/record.js';
import { set } from '../edits/assign.js';
import { read } from '../edits/edits.js';
import { DefinitionError, RepoError } from '../errors.js';
import { NAME } from '../fields/field-info.js';
/** The getters that stand for fields. Any other member of a field's name is a collision. */
export const fieldGetters = new WeakSet();
/** Under `experimentalDecorators`, the getters that show the initial values of `accessor` fields, by their options. */
export const initialGetters = new WeakMap();
/** The records of the instances that are made only to see what a class's constructor does. */
const probes = new WeakSet();
function overwritten(field) {
    return field.fail('has an initialiser, which would overwrite the values given to the constructor and loaded from the server. Use the `default` option.');
}
/** Called with the initial value of an `accessor` field. */
export function initialised(model, name, value) {
    if (value !== undefined)
        overwritten(model[RECORD].table.fields.get(name));
}
function accessorsOf(field) {
    const { slot, codec, name } = field;
    const fieldOf = (model) => {
        const { table } = model[RECORD];
        return table === field.owner ? field : table.fields.get(name);
    };
    const get = codec && !codec.view
        ? function () {
            const own = this[STATE]?.own[slot];
            return own ? own.value : this[RECORD].values[slot];
        }
        : function () {
            return read(this, fieldOf(this));
        };
    fieldGetters.add(get);
    return {
        configurable: true,
        enumerable: true,
        get,
        set(value) {
            if (!this[RECORD].model && probes.has(this[RECORD]))
                overwritten(field);
            set(this, fieldOf(this), value);
        },
    };
}
function collides(prototype, name) {
    if (!prototype)
        return false;
    const member = Object.getOwnPropertyDescriptor(prototype, name);
    return ((!!member && !fieldGetters.has(member.get)) || collides(Object.getPrototypeOf(prototype), name));
}
const HOOK = /^(before|after)(Load|Save|Create|Update|Delete|Revert|Set)$/;
/** Gives a class the accessors of its fields, and makes one instance to learn its tag and find what would hide them. */
export function prepare(table) {
    const prototype = table.model.prototype;
    for (const field of table.list) {
        if (collides(prototype, field.name) || HOOK.test(field.name)) {
            field.fail(`collides with a member of the class. Call the field something else, and give it the option { name: '${field.wire}' }.`);
        }
        Object.defineProperty(prototype, field.name, accessorsOf(field));
    }
    const record = new CacheRecord(table, undefined, 'new');
    probes.add(record);
    let probe;
    try {
        probe = instantiate(record);
    }
    catch (cause) {
        if (cause instanceof RepoError)
            throw cause;
        throw new DefinitionError(`${table.name} must be constructible without arguments, as it is for each loaded row.`, {
            cause,
        });
    }
    const tag = probe[Symbol.toStringTag];
    if (typeof tag !== 'string' || !NAME.test(tag)) {
        throw new DefinitionError(`${table.name} needs a GraphQL name as its tag: set [Symbol.toStringTag], or the first argument of defineModel.`);
    }
    table.name = tag;
    for (const field of table.list) {
        initialised(probe, field.name, initialGetters.get(field.options)?.call(probe));
        if (Object.hasOwn(probe, field.name)) {
            field.fail('is hidden by a class field. Write it with `declare` or `accessor`, and any initial value as the `default` option.');
        }
    }
}
