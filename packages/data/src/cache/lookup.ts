import type { FieldInfo } from '../fields/field-info.js';
import { isNil } from '../fields/plain.js';
import { inverseIn } from '../fields/relations.js';
import { Invalid, encode, identity } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import type { Cache } from './cache.js';
import { RECORD, STATE, isInstance, isNew, type Instance } from './instance.js';
import { createRecord, type CacheRecord } from './record.js';

/** The stored values of an identifier. */
export type Keys = ReadonlyMap<FieldInfo, unknown>;

/** A stored value of one field as a stored value of another, which may have another type. */
function recast(from: FieldInfo, to: FieldInfo, stored: unknown): unknown {
  return isNil(stored) || stored instanceof Invalid ? undefined : to.codec!.decode(encode(from, stored, 'wire'));
}

/** The field of a `one`'s target that its foreign key holds. */
export function referencedField(one: FieldInfo): FieldInfo {
  const { keys, name } = one.table!;
  if (keys.length > 1) one.fail(`has a \`key\`, but ${name} has a composite identifier. Leave \`key\` out.`);
  return keys[0]!;
}

/** The stored foreign key that points to `target`; `undefined` while the target is new. */
export function foreignKey(one: FieldInfo, target: Instance): unknown {
  const referenced = referencedField(one);
  return isNew(target) ? undefined : recast(referenced, one.key!, target[RECORD].confirmed[referenced.slot]);
}

/** The identity that a stored foreign key points to. */
export function identityBehind(one: FieldInfo, key: unknown): unknown {
  return identity(one.table!, (field) => recast(one.key!, field, key));
}

/** The loaded model that a stored foreign key points to: `null` for null, `undefined` if there is none. */
export function targetOf(one: FieldInfo, key: unknown, cache: Cache | undefined): Instance | null | undefined {
  return key === null ? null : cache?.mapOf(one.table!).get(identityBehind(one, key))?.model;
}

/** The identity that a `one` points to on the server: `null` for none, `undefined` if that is not known for certain. */
export function targetIdentity(record: CacheRecord, one: FieldInfo): unknown {
  const { key } = one;
  const target = record.confirmed[one.slot];
  const value = key && record.confirmed[key.slot];
  // The server may only be hiding a target that came as null.
  if (target === null && !isNil(value)) return undefined;
  if (value !== undefined && (record.isCurrent(key!) || record.table.keys.includes(key!)))
    return value === null ? null : identityBehind(one, value);
  if (!record.isCurrent(one)) return undefined;
  return isInstance(target) ? target[RECORD].identity : target;
}

/** The record of a stored row, which is `unloaded` if the cache did not have it. Without a cache it is in no scope yet. */
export function recordFor(table: Table, keys: Keys, cache: Cache | undefined): CacheRecord {
  const known = cache?.mapOf(table).get(identity(table, (field) => keys.get(field)));
  if (known) return known;
  const record = createRecord(table, cache?.mapOf(table), 'unloaded', keys);
  cache?.add(record);
  return record;
}

/** The cache of a model, or of the model that it is embedded in. */
export function cacheOf(model: Instance): Cache | undefined {
  const parent = model[STATE]?.parent;
  return parent ? cacheOf(parent.model) : model[RECORD].map?.cache;
}

/** Whether a row's own end of a `many` points to `parent`, or `undefined` if that is not loaded or in doubt. */
export function pointsTo({ [RECORD]: member }: Instance, many: FieldInfo, parent: Instance): boolean | undefined {
  const one = inverseIn(member.table, many);
  if (!one || member.isInDoubt(one)) return undefined;
  const [target, key] = [member.confirmed[one.slot], one.key && member.confirmed[one.key.slot]];
  if (target && target !== parent) return false;
  if (key !== undefined) return key === foreignKey(one, parent);
  return target === undefined ? undefined : target === parent;
}
