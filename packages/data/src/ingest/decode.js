import { partlyLoaded } from '../cache/coverage.js';
import { memberOf } from '../edits/convert.js';
import { DecodeError } from '../errors.js';
import { equal, isList, isNil, isObject, isPlain, limitNesting } from '../fields/plain.js';
import { trackRounded } from '../fields/rounded.js';
import { identity } from '../fields/stored.js';
/** Turns wire values into stored ones, or throws a `DecodeError` that names the model, the field and the row. */
export class Decoder {
    options;
    depth = 0;
    gaps = 0;
    constructor(options) {
        this.options = options;
    }
    /** The stored values of a row's identifier. */
    keysOf(table, row) {
        return new Map(table.keys.map((field) => [field, this.keyPart(row, field)]));
    }
    /** The identity of a row, or `undefined` if it has none. */
    identityOf(table, row) {
        return isObject(row) ? identity(table, (field) => this.keyPart(row, field)) : undefined;
    }
    keyPart(row, field) {
        const wire = this.cell(row, field, field.owner.fields);
        return isNil(wire) ? wire : field.codec.decode(wire);
    }
    /** The stored form of any wire value. Whatever equals `previous` is shared with it. `row` is for messages. */
    decode(field, plan, wire, previous, row = '') {
        return trackRounded(wire, this.convert(field, plan, wire, previous, row));
    }
    convert(field, plan, wire, previous, row) {
        const { codec, element } = field;
        if (wire === null)
            return null;
        if (codec) {
            const stored = wire === undefined ? wire : codec.decode(wire);
            if (stored === undefined)
                throw mismatch(field.label, row, codec.form, wire);
            return equal(stored, previous) ? previous : stored;
        }
        if (element ? !isList(wire) : !isObject(wire))
            throw mismatch(field.label, row, element ? 'a list' : 'an object', wire);
        if (element && !field.linked)
            return this.list(element, plan, wire, previous, row);
        limitNesting(++this.depth, field.label);
        try {
            if (!field.linked)
                return this.object(field.fields, plan, wire, isPlain(previous) ? previous : undefined, row);
            const models = this.related(field, plan, element ? wire.filter((item) => !isNil(item)) : [wire]);
            return !element ? (models[0] ?? null) : equal(models, previous) ? previous : models;
        }
        finally {
            this.depth--;
        }
    }
    cell(row, field, fields) {
        const own = (name) => (Object.hasOwn(row, name) || !(name in {}) ? row[name] : undefined);
        if (!this.options.serialised)
            return own(field.wire);
        const alias = field.name === 'uuid' && field.wire === 'uuid' ? 'id' : field.wire;
        const value = own(field.name);
        return value === undefined && !fields.has(alias) ? own(alias) : value;
    }
    unidentified(table, row, position) {
        const where = typeof position === 'number' ? `number ${position + 1}` : `of ${position.label}`;
        if (!isObject(row))
            return mismatch(table.name, where, 'a row', row);
        const [field] = [...this.keysOf(table, row)].find(([, value]) => isNil(value));
        return mismatch(field.label, where, field.codec.form, this.cell(row, field, table.fields));
    }
    list(element, plan, wire, previous, row) {
        if (this.options.tolerant && wire.includes(undefined))
            return previous;
        const before = isList(previous) ? previous : undefined;
        const { gaps } = this;
        const decodeAll = (like) => Array.from(wire, (item, index) => this.decode(element, plan, item, like?.[index], row));
        const items = decodeAll(before);
        if (before?.length === items.length && items.every((item, index) => item === before[index]))
            return before;
        // Elements have no identity, so what was not fetched cannot be carried over into a list that changed.
        return before && this.gaps > gaps ? decodeAll() : items;
    }
    object(fields, plan, wire, before, row) {
        const stored = {};
        let same = !!before;
        let partial = false;
        for (const member of fields.values()) {
            if (member.transient)
                continue;
            const node = plan?.nodes.find((other) => other.field === member);
            const item = this.cell(wire, member, fields);
            const old = memberOf(before, member);
            const unknown = item === undefined && (this.options.serialised || this.options.tolerant || (plan && !node));
            const value = item === undefined ? (unknown ? old : undefined) : this.decode(member, node?.plan, item, old, row);
            if (unknown)
                this.gaps++;
            if (value !== undefined)
                stored[member.name] = value;
            else if (unknown)
                partial = true;
            same &&= value === old;
        }
        const result = same ? before : stored;
        if (!partial)
            partlyLoaded.delete(result);
        else if (!same)
            partlyLoaded.add(result);
        return result;
    }
}
/** What to read of a row: the fields of a plan, or without one all. */
export function nodesOf(table, plan) {
    return (plan?.nodes ?? table.list.filter(({ transient }) => !transient).map((field) => ({ field, plan, args: undefined })));
}
export function mismatch(label, row, expected, received) {
    const kind = isNil(received) ? String(received) : isList(received) ? 'a list' : `another ${typeof received}`;
    return new DecodeError(`${label} in row ${String(row)}: expected ${expected}, but got ${kind}. Make the model's types match the server's.`);
}
