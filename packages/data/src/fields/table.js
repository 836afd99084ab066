import { DefinitionError } from '../errors.js';
import { FieldInfo } from './field-info.js';
import { entry } from './plain.js';
import { dateKey } from './types/date.js';
import { stringKey } from './types/string.js';
/** The static method through which a model class makes itself ready for its table. */
export const PREPARE = Symbol();
/** Where standard decorators keep a class's metadata. */
export const METADATA = Symbol.metadata ?? Symbol.for('Symbol.metadata');
/** The fields that a class declares itself, under the class or under its decorator metadata. */
const declarations = new WeakMap();
const tables = new WeakMap();
export function declareField(holder, name, declaration) {
    entry(declarations, holder, () => new Map()).set(name, declaration);
}
/** The fields of a class and its ancestors, the oldest first. */
function inherited(model) {
    if (!model)
        return [];
    const metadata = Object.getOwnPropertyDescriptor(model, METADATA)?.value;
    const own = [...(declarations.get(model) ?? []), ...(declarations.get(metadata) ?? [])];
    return [...inherited(Object.getPrototypeOf(model)), ...own];
}
/** The fields of one model class. */
export class Table {
    model;
    /** The model's tag. Until an instance has shown it, the best guess, for messages. */
    name;
    fields = new Map();
    list;
    /** The identifier's fields; none if the model is embedded. */
    keys;
    relations;
    /** The values of a record in which nothing is loaded. */
    blank = [];
    constructor(model) {
        this.model = model;
        const { prototype } = model;
        this.name = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value ?? model.name;
        for (const [name, declaration] of inherited(model))
            this.fields.set(name, new FieldInfo(this, name, declaration));
        this.list = [...this.fields.values()];
        this.relations = this.list.filter(({ kind, transient }) => (kind === 'one' || kind === 'many') && !transient);
        const wires = new Set();
        for (const field of this.list) {
            field.slot = this.blank.push(undefined) - 1;
            if (field.kind === 'date')
                this.blank.push(undefined);
            if (wires.has(field.wire))
                field.fail(`shares the wire name ${field.wire}. Change one \`name\` option.`);
            if (!field.transient)
                wires.add(field.wire);
            if (field.options.key === undefined)
                continue;
            if (field.kind !== 'one')
                field.fail('has a `key`, which only a one can have. A many takes `inverse`.');
            field.key = this.keyField(field.options.key, `the key of ${field.name}`);
            field.key.keyOf.push(field);
        }
        const identifier = model.identifier ?? ['id', 'uuid'].find((name) => this.fields.has(name)) ?? [];
        this.keys = [identifier].flat().map((name) => this.keyField(name, 'its identifier'));
    }
    /** The field behind a key of a shape, where `id` stands for `uuid` on a model that has no `id`. */
    shapeField(name) {
        return this.fields.get(name) ?? (name === 'id' ? this.fields.get('uuid') : undefined);
    }
    /** The table that one of its relations points to. */
    targetOf(relation) {
        const target = relation.declaration.target();
        if (isModelClass(target))
            return tableOf(target);
        return relation.fail('does not point to a model. Give it a function that returns the class.');
    }
    keyField(name, role) {
        const field = this.fields.get(name);
        if (!field?.codec || field.transient) {
            throw new DefinitionError(`${this.name} names "${name}" as ${role}. Declare it as a scalar, stored field.`);
        }
        if (field.kind === 'string')
            field.codec = stringKey;
        if (field.kind === 'date')
            field.codec = dateKey;
        return field;
    }
}
function isModelClass(value) {
    return typeof value === 'function' && PREPARE in value;
}
/** The table of a class, built on first use. */
export function tableOf(model) {
    let table = tables.get(model);
    if (table)
        return table;
    // An override of the static `commit` is called on an object that inherits from its class.
    if (typeof model !== 'function')
        return tableOf(Object.getPrototypeOf(model));
    table = new Table(model);
    tables.set(model, table);
    try {
        model[PREPARE](table);
    }
    catch (error) {
        tables.delete(model);
        throw error;
    }
    return table;
}
/** Reports the faults in a class now, and leaves its statics open until it is first used. */
export function checkClass(model) {
    tableOf(model);
    tables.delete(model);
}
/** The table of a class that has operations. */
export function identifiedTable(model) {
    const table = tableOf(model);
    if (table.keys.length)
        return table;
    throw new DefinitionError(`${table.name} has no identifier, so it is embedded. Use its parent, or set \`identifier\`.`);
}
