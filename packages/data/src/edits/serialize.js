import { membersOf } from '../cache/instance-state.js';
import { RECORD, isInstance } from '../cache/instance.js';
import { entry, equal, isList, isPlain, limitNesting } from '../fields/plain.js';
import { encode } from '../fields/stored.js';
import { changedFields, dependants } from './changed.js';
import { storedOf } from './dirty.js';
import { read, sync } from './edits.js';
/** The JSON of some of a model's fields. `related` gives that of each related or embedded model. */
function rowOf(model, fields, related) {
    const row = {};
    for (const field of fields) {
        if (field.transient)
            continue;
        sync(model, field);
        const each = (value) => isInstance(value) ? related(value, field) : isList(value) ? value.map(each) : value;
        const value = field.table ? each(read(model, field)) : encode(field, storedOf(model, field), 'name');
        if (value !== undefined)
            row[field.name] = value;
    }
    return row;
}
const identifierOf = (model) => rowOf(model, model[RECORD].table.keys, () => undefined);
/**
 * A model as JSON. A related model is spelled out where it is closest to the root, and is its identifier anywhere
 * deeper, which cuts every cycle. Its lists of models are given only once, which keeps the size in proportion.
 */
export function serialize(root, shallow = false) {
    const depths = new Map([[root, 0]]);
    for (const [model, depth] of shallow ? [] : depths) {
        const { table } = model[RECORD];
        limitNesting(depth, table.name);
        for (const field of table.relations) {
            for (const member of membersOf(model, field))
                if (!depths.has(member))
                    depths.set(member, depth + 1);
        }
    }
    const isLeaf = (model) => model[RECORD].table.relations.every((field) => !membersOf(model, field).length);
    const done = new Set();
    const visit = (model, depth, again) => {
        const { list, keys } = model[RECORD].table;
        if (keys.length && depth > depths.get(model) && !isLeaf(model))
            return identifierOf(model);
        again ||= done.has(model);
        done.add(model);
        const fields = list.filter((field) => !(shallow ? field.table : again && field.element && field.linked));
        return rowOf(model, fields, (member) => visit(member, depth + 1, again));
    };
    const row = visit(root, 0, false);
    return Object.keys(row).length ? row : undefined;
}
/** The graph of the fields that some serialised rows have. */
export function graphOf(fields, rows) {
    const found = new Map();
    for (const row of rows.filter(isPlain)) {
        for (const [name, value] of Object.entries(row)) {
            const field = fields.get(name);
            if (field)
                entry(found, field, () => []).push(value);
        }
    }
    return [...fields.values()].flatMap((field) => {
        const values = found.get(field);
        if (!values || !field.table)
            return values ? [field.name] : [];
        const inner = graphOf(field.fields, values.flat());
        const keys = field.table.keys.map(({ name }) => name);
        return [inner.length || keys.length ? { [field.name]: inner.length ? inner : keys } : field.name];
    });
}
/** What sets embedded models apart from the stored ones in their positions. */
function embeddedDiff(field, stored, before) {
    if (isList(stored))
        return stored.map((item, index) => embeddedDiff(field, item, isList(before) && before[index]));
    if (!field.table || field.linked || !isPlain(stored) || !isPlain(before))
        return encode(field.inner, stored, 'name');
    const changed = Object.keys(stored).filter((name) => !equal(stored[name], before[name]));
    const part = (name, member = field.fields.get(name)) => member.table ? embeddedDiff(member, stored[name], before[name]) : encode(member, stored[name], 'name');
    return Object.fromEntries(changed.map((name) => [name, part(name)]));
}
/** The identifier and the changed fields. */
export function diffOf(model, seen = new Set([model]), depth = 0) {
    const { name, keys } = model[RECORD].table;
    limitNesting(depth, name);
    const included = new Map();
    const fields = [...keys, ...changedFields(model)];
    const row = rowOf(model, fields, (member, field) => {
        const inside = entry(included, field, () => new Set(dependants(model, field)));
        return seen.has(member) || !inside.has(member) ? identifierOf(member) : diffOf(member, seen.add(member), depth + 1);
    });
    for (const field of fields.filter(({ table, linked }) => table && !linked)) {
        row[field.name] = embeddedDiff(field, storedOf(model, field), model[RECORD].confirmed[field.slot]);
    }
    return row;
}
