import { DefinitionError } from '../errors.js';
/** What GraphQL allows as a name, less its reserved `__` prefix. */
export const NAME = /^(?!__proto__$)[A-Za-z_]\w*$/;
/** A field of a model, of an object inside one, or the element of a list. */
export class FieldInfo {
    owner;
    name;
    declaration;
    path;
    wire;
    kind;
    scalar;
    /** Whether it holds UUIDs, which are the same in either letter case. */
    caseless;
    required;
    generated;
    transient;
    values;
    options;
    /** The elements of an `array`, or the members of a `many` as a `one`. */
    element;
    /** Set for every type but arrays, objects and relations. */
    codec;
    /** Where a record keeps the value. A date's `Date` is kept in the next slot. */
    slot = -1;
    key;
    /** For a foreign key, the `one` relations that it stands for. */
    keyOf = [];
    members;
    resolved;
    constructor(owner, name, declaration, 
    /** The dotted way from the model to this field. */
    path = name) {
        this.owner = owner;
        this.name = name;
        this.declaration = declaration;
        this.path = path;
        if (!declaration?.options)
            this.fail('has no type. Give it one from `t`, such as t.string().');
        const { kind, options, codec, item, fields } = declaration;
        this.kind = kind;
        this.options = options;
        this.wire = options.name ?? name;
        this.scalar = options.scalar;
        this.caseless = kind === 'string' && /^uuid$/i.test(options.scalar ?? '');
        this.required = !!options.required;
        this.generated = !!options.generated;
        this.transient = !!options.transient;
        this.values = declaration.values;
        this.codec = typeof codec === 'function' ? codec(() => this.label) : codec;
        if (!NAME.test(this.wire) || name === '__proto__')
            this.fail('is no GraphQL name. Set one with the `name` option.');
        if (options.zone !== undefined && (options.zone !== 'local' || kind !== 'date')) {
            this.fail("has a wrong `zone`. Only t.date() takes one, and only 'local'.");
        }
        if (kind === 'array' || kind === 'many') {
            const element = kind === 'many' ? { ...declaration, kind: 'one', options: { transient: this.transient } } : item;
            this.element = new FieldInfo(owner, this.wire, element, path);
            if (item?.target)
                this.fail('is an array of relations. Use t.many().');
        }
        if (fields) {
            const members = Object.entries(fields).map(([key, type]) => new FieldInfo(owner, key, type, `${path}.${key}`));
            this.members = new Map(members.map((member) => [member.name, member]));
        }
    }
    get label() {
        return `${this.owner.name}.${this.path}`;
    }
    get item() {
        return this.kind === 'array' ? this.element : undefined;
    }
    /** The target's table. It resolves on first use, so that models can import each other. */
    get table() {
        if (this.resolved || !this.declaration.target)
            return this.resolved;
        return (this.resolved = this.owner.targetOf(this));
    }
    get target() {
        return this.table?.model;
    }
    get fields() {
        return this.members ?? this.table?.fields;
    }
    /** Whether it is a relation to models that have records of their own, and so not an embedded one. */
    get linked() {
        return !!this.table?.keys.length;
    }
    /** The field itself, or what is inside its arrays. */
    get inner() {
        return this.element?.inner ?? this;
    }
    get inverse() {
        const name = this.options.inverse;
        if (name === undefined)
            return undefined;
        const inverse = this.fields?.get(name);
        if (this.kind === 'many' && inverse?.kind === 'one')
            return inverse;
        return this.fail(`has the inverse "${name}". Only a many has one, and it must name a one of the target.`);
    }
    fail(problem) {
        throw new DefinitionError(`${this.label} ${problem}`);
    }
    toJSON() {
        return this.name;
    }
}
