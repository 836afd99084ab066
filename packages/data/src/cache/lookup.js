import { isNil } from '../fields/plain.js';
import { inverseIn } from '../fields/relations.js';
import { Invalid, encode, identity } from '../fields/stored.js';
import { RECORD, STATE, isInstance, isNew } from './instance.js';
import { createRecord } from './record.js';
/** A stored value of one field as a stored value of another, which may have another type. */
function recast(from, to, stored) {
    return isNil(stored) || stored instanceof Invalid ? undefined : to.codec.decode(encode(from, stored, 'wire'));
}
/** The field of a `one`'s target that its foreign key holds. */
export function referencedField(one) {
    const { keys, name } = one.table;
    if (keys.length > 1)
        one.fail(`has a \`key\`, but ${name} has a composite identifier. Leave \`key\` out.`);
    return keys[0];
}
/** The stored foreign key that points to `target`; `undefined` while the target is new. */
export function foreignKey(one, target) {
    const referenced = referencedField(one);
    return isNew(target) ? undefined : recast(referenced, one.key, target[RECORD].confirmed[referenced.slot]);
}
/** The identity that a stored foreign key points to. */
export function identityBehind(one, key) {
    return identity(one.table, (field) => recast(one.key, field, key));
}
/** The loaded model that a stored foreign key points to: `null` for null, `undefined` if there is none. */
export function targetOf(one, key, cache) {
    return key === null ? null : cache?.mapOf(one.table).get(identityBehind(one, key))?.model;
}
/** The identity that a `one` points to on the server: `null` for none, `undefined` if that is not known for certain. */
export function targetIdentity(record, one) {
    const { key } = one;
    const target = record.confirmed[one.slot];
    const value = key && record.confirmed[key.slot];
    // The server may only be hiding a target that came as null.
    if (target === null && !isNil(value))
        return undefined;
    if (value !== undefined && (record.isCurrent(key) || record.table.keys.includes(key)))
        return value === null ? null : identityBehind(one, value);
    if (!record.isCurrent(one))
        return undefined;
    return isInstance(target) ? target[RECORD].identity : target;
}
/** The record of a stored row, which is `unloaded` if the cache did not have it. Without a cache it is in no scope yet. */
export function recordFor(table, keys, cache) {
    const known = cache?.mapOf(table).get(identity(table, (field) => keys.get(field)));
    if (known)
        return known;
    const record = createRecord(table, cache?.mapOf(table), 'unloaded', keys);
    cache?.add(record);
    return record;
}
/** The cache of a model, or of the model that it is embedded in. */
export function cacheOf(model) {
    const parent = model[STATE]?.parent;
    return parent ? cacheOf(parent.model) : model[RECORD].map?.cache;
}
/** Whether a row's own end of a `many` points to `parent`, or `undefined` if that is not loaded or in doubt. */
export function pointsTo({ [RECORD]: member }, many, parent) {
    const one = inverseIn(member.table, many);
    if (!one || member.isInDoubt(one))
        return undefined;
    const [target, key] = [member.confirmed[one.slot], one.key && member.confirmed[one.key.slot]];
    if (target && target !== parent)
        return false;
    if (key !== undefined)
        return key === foreignKey(one, parent);
    return target === undefined ? undefined : target === parent;
}
