import { batch } from '../cache/batch.js';
import { ownOf } from '../cache/instance-state.js';
import { RECORD, isInstance, isNew } from '../cache/instance.js';
import { cacheOf, recordFor } from '../cache/lookup.js';
import { createRecord } from '../cache/record.js';
import { refuse } from '../errors.js';
import { entry, isNil, isPlain, limitNesting } from '../fields/plain.js';
import { withPartners } from '../fields/relations.js';
import { UNKNOWN, defaultOf } from '../fields/validation.js';
import { coerce } from './coerce.js';
import { changesSilently } from './container.js';
import { equalsStored, fromStored, unshared } from './convert.js';
import { storedOf } from './dirty.js';
import { announce, read, sync } from './edits.js';
import { assertWritable, isReadonly, isUnloadedMany } from './guards.js';
import { setWithPartners } from './links.js';
import { keysIn, shapeOf } from './shape.js';
/** Checks a coerced value. Gives nothing if there is no need to write it. */
function prepare(model, field, value, mode, parent) {
    // Subscribers have not heard of a `Date` that was changed in place and is now written back. After a change that they
    // did hear of, nothing tells whether there was such another.
    const isUnsure = !!ownOf(model, field)?.storedIsStale && !field.linked && changesSilently(field);
    const announced = storedOf(model, field);
    sync(model, field);
    const before = storedOf(model, field);
    if (isUnsure || (before !== announced && !equalsStored(field, read(model, field), announced)))
        announce(model, field, announced);
    // While the server may hold another value, even the one that is shown is worth sending.
    if (equalsStored(field, value, before) && !isInDoubt(model, field)) {
        // An equal array or object still takes the old one's place.
        if (!isNil(before) && !field.codec && !field.linked)
            return { field, value };
        // Writing a default's own value makes it the caller's.
        const own = ownOf(model, field);
        if (own)
            own.origin = undefined;
        return;
    }
    assertWritable(model, field, value, mode, parent);
    const hooked = mode !== 'construct' && (model.beforeSet ?? model.afterSet);
    return { field, value, hookArgs: hooked ? [field.name, value, fromStored(field, before)] : undefined };
}
function isInDoubt(model, field) {
    return model[RECORD].isInDoubt(field) && !ownOf(model, field)?.isEdit;
}
function runSetHook(model, hook, { hookArgs }) {
    if (hookArgs)
        model[hook]?.(...hookArgs);
}
/** Runs the `beforeSet` hooks, and gives the function that makes the writes. */
function approve(model, writes) {
    for (const write of writes)
        runSetHook(model, 'beforeSet', write);
    return () => {
        for (const { field, value } of writes)
            setWithPartners(model, field, value);
        for (const write of writes)
            runSetHook(model, 'afterSet', write);
    };
}
/** One assignment, which may reach several models. All its writes are checked before the first is made. */
class Assignment {
    depth;
    /** The writes to the stored rows that nested shapes name. They are made with the rest, or not at all. */
    referred = [];
    constructor(depth = 0) {
        this.depth = depth;
    }
    /** A shape with an identifier stands for a stored row, and one without for a new model. */
    modelFor(table, shape, parent) {
        const keys = keysIn(table, shape);
        const { model } = keys ? recordFor(table, keys, cacheOf(parent)) : createRecord(table, undefined, 'new');
        if (keys)
            this.referred.push(...this.merge(model, [shape], 'reference'));
        else {
            for (const write of this.merge(model, [shape], 'construct'))
                write();
            applyDefaults(model, this.depth);
        }
        return model;
    }
    /** Checks a merge of shapes into a model and the models inside it, and gives its writes. */
    merge(model, parts, mode, parent, depth = 0) {
        const { table } = model[RECORD];
        limitNesting(depth, table.name);
        const values = new Map();
        const nested = new Map();
        for (const [key, input] of parts.flatMap((part) => Object.entries(shapeOf(part, model)))) {
            const field = table.shapeField(key);
            if (!field && table.model.strict)
                refuse(table.name, key, 'strict', UNKNOWN);
            if (!field || input === undefined || (mode === 'reference' && onlyRepeats(model, field, input)))
                continue;
            // A decimal's own text may have more digits than a number holds.
            if (field.kind === 'decimal' && mode !== 'replace' && !values.has(field) && input === storedOf(model, field))
                continue;
            const merges = mode !== 'replace' && !field.codec && isPlain(input);
            const current = merges && (values.has(field) ? values.get(field) : read(model, field));
            if (isInstance(current) && (!field.linked || (isNew(current) && !keysIn(field.table, input)))) {
                entry(nested, current, () => [field, []])[1].push(input);
            }
            else
                values.set(field, coerce(this, { model, field }, field, input, current));
        }
        if (mode === 'replace')
            for (const field of table.list)
                emptyIfMissing(model, field, values);
        const inner = [...nested].flatMap(([member, [field, shapes]]) => {
            const writes = this.merge(member, shapes, mode, table.model.throws ? model : parent, depth + 1);
            if (writes.length && !field.linked && isReadonly(model, field))
                assertWritable(model, field, member, mode);
            return writes;
        });
        const own = [...values].flatMap(([field, value]) => prepare(model, field, value, mode, parent) ?? []);
        return own.length ? [approve(model, own), ...inner] : inner;
    }
    applyReferred() {
        for (const write of this.referred)
            write();
    }
}
/** A shape of a stored row may repeat what cannot be written, but a new member must not get lost. */
function onlyRepeats(model, field, input) {
    const isStored = (member) => isInstance(member) ? !isNew(member) : isPlain(member) && keysIn(field.table, member);
    return (isReadonly(model, field) || field.generated || (isUnloadedMany(model, field) && [input].flat().every(isStored)));
}
/** Empties a writable, loaded field that the shape given to `replace` lacks. */
function emptyIfMissing(model, field, values) {
    const { keys } = model[RECORD].table;
    const kept = withPartners([field]).some((other) => !isNil(values.get(other)) || keys.includes(other) || isReadonly(model, other));
    if (kept || values.has(field) || field.generated || storedOf(model, field) === undefined)
        return;
    values.set(field, field.kind === 'many' && field.linked ? [] : null);
}
/** What a field's setter does. */
export function set(model, field, input) {
    batch(() => {
        const assignment = new Assignment();
        const write = prepare(model, field, coerce(assignment, { model, field }, field, input));
        if (write)
            runSetHook(model, 'beforeSet', write);
        assignment.applyReferred();
        if (!write)
            return;
        setWithPartners(model, field, write.value);
        runSetHook(model, 'afterSet', write);
    });
}
/** Deep-merges shapes into a model: all of their values, or none if one is refused. */
export function assign(model, parts, mode) {
    const assignment = new Assignment();
    batch(() => {
        const writes = assignment.merge(model, parts, mode);
        assignment.applyReferred();
        for (const write of writes)
            write();
    });
}
/** Coerces a value that goes into an array or object inside a field. */
export function coerceMember(model, field, type, input, depth = 0) {
    const assignment = new Assignment(depth);
    const value = coerce(assignment, { model, field }, type, input);
    assignment.applyReferred();
    return value;
}
/** Gives a new model's unset fields their defaults. */
export function applyDefaults(model, depth = 0) {
    for (const field of model[RECORD].table.list) {
        if (field.options.default === undefined)
            continue;
        if ([field, ...field.keyOf].some((part) => storedOf(model, part) !== undefined))
            continue;
        setWithPartners(model, field, coerceMember(model, field, field, unshared(field, defaultOf(field)), depth));
        const own = ownOf(model, field);
        if (own)
            own.origin = 'default';
    }
}
export function initialise(model, parts) {
    batch(() => {
        assign(model, parts, 'construct');
        applyDefaults(model);
    });
}
