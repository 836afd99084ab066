import { refuse } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { isList, isNil, isPlain, put, type Plain } from '../fields/plain.js';
import { Invalid, storeValue } from '../fields/stored.js';
import { copyJson } from '../fields/types/json.js';
import { UNKNOWN } from '../fields/validation.js';
import { accept } from './accept.js';
import { move, read, touch } from './edits.js';
import { holdersOf } from './holders.js';
import { localOf, ownOf } from './local.js';
import { batch } from './notify.js';
import { RECORD, createRecord, isInstance, isNew, type Instance } from './record.js';

/** The field of an instance that a draft belongs to. A draft is a mutable copy that reports its changes. */
export interface Place {
  readonly model: Instance;
  readonly field: FieldInfo;
}

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;

const drafts = new WeakMap<object, { raw: Plain; field: FieldInfo; place: Place }>();

export const samePlace = (a: Place, b: Place): boolean => a.model === b.model && a.field === b.field;

/** Whether a value is a draft of this very field. Written back, it keeps its identity, as in any array or object. */
export function isDraftOf(field: FieldInfo, value: unknown, place: Place): boolean {
  const known = drafts.get(value as object);
  return known?.field === field && samePlace(known.place, place);
}

/** Wraps an array or object, and everything inside it, so that each change reaches the instance. */
export function draft(field: FieldInfo, value: unknown, place: Place): unknown {
  if (isInstance(value)) {
    if (field.table && !field.linked) localOf(value).owner = place;
    return value;
  }
  const isJson = field.kind === 'json';
  if (!(isList(value) ? isJson || field.element : isPlain(value) && (isJson || field.kind === 'object'))) return value;
  if (isDraftOf(field, value, place)) return value;
  // JSON that does not fit is still the caller's own object.
  const raw = (!isJson ? value : isList(value) ? [...value] : { ...(value as Plain) }) as Plain;
  const fieldAt = (key: string): FieldInfo | undefined => (isJson ? field : (field.element ?? field.fields!.get(key)));
  for (const key of Object.keys(raw)) put(raw, key, draft(fieldAt(key)!, raw[key], place));

  const change = <T>(apply: () => T): T =>
    batch(() => {
      try {
        return apply();
      } finally {
        touch(place.model, place.field);
      }
    });
  const convert = (member: FieldInfo, item: unknown): unknown => {
    if (!isJson || isDraftOf(member, item, place)) return draft(member, accept(member, item, place), place);
    const copy = copyJson(item, field.label);
    return copy === undefined ? item : draft(member, copy, place);
  };
  /** Only the arguments that enter the array are converted. What a method merely moves stays as it is. */
  const mutate = (method: string, args: unknown[]): unknown => {
    const enters = (index: number): boolean =>
      method === 'splice' ? index > 1 : method === 'fill' ? !index : method === 'push' || method === 'unshift';
    const items = args.map((item, index) => (enters(index) ? convert(fieldAt('')!, item) : item));
    const result = change(() => (raw[method] as (...items: unknown[]) => unknown)(...items));
    return result === raw ? proxy : result;
  };

  const proxy: Plain = new Proxy(raw, {
    get(_, key) {
      if (key === '__proto__' && !Object.hasOwn(raw, key)) return undefined;
      const found = raw[key as string];
      if (typeof found !== 'function' || !MUTATORS.test(String(key))) return found;
      return (...args: unknown[]): unknown => mutate(key as string, args);
    },
    set(_, key: string, item) {
      if (typeof key === 'symbol' || (key === 'length' && isList(raw)))
        return change(() => Reflect.set(raw, key, item));
      const member = fieldAt(key);
      const { name, model } = field.owner;
      if (!member && model.strict) refuse(name, `${field.path}.${key}`, 'strict', UNKNOWN);
      const converted = member && convert(member, item);
      if (member) change(() => put(raw, key, converted));
      return true;
    },
    deleteProperty: (_, key) => change(() => Reflect.deleteProperty(raw, key)),
  });
  drafts.set(proxy, { raw, field, place });
  return proxy;
}

/** A fresh model value for a stored one. */
export function view(field: FieldInfo, stored: unknown): unknown {
  if (stored instanceof Invalid) return stored.value;
  if (isNil(stored)) return stored;
  if (field.codec) return field.codec.view ? field.codec.view(stored) : stored;
  if (isList(stored)) return stored.map((item) => view(field.element!, item));
  if (field.linked) return stored;
  const members = Object.entries(stored as Plain).map(([name, item]) => [field.fields!.get(name)!, item] as const);
  if (!field.table) return Object.fromEntries(members.map(([member, item]) => [member.name, view(member, item)]));
  const record = createRecord(field.table, undefined, 'loaded');
  for (const [{ slot }, item] of members) record.values[slot] = item;
  return record.model;
}

/** The stored form of a model value. Whatever means the same as in `previous` is shared, so `===` compares. */
export function toStored(field: FieldInfo, value: unknown, previous: unknown): unknown {
  if (isNil(value)) return value;
  const { codec, element, table } = field;
  if (codec) {
    const stored = storeValue(field, value, previous);
    if (stored !== undefined) return stored;
  } else if (element) {
    if (isList(value)) {
      const before = isList(previous) ? previous : undefined;
      const items = Array.from(value, (item, index) => toStored(element, item, before?.[index]));
      return before?.length === items.length && items.every((item, index) => item === before[index]) ? before : items;
    }
  } else if (table ? value instanceof table.model : isPlain(value)) {
    if (field.linked) return (value as Instance)[RECORD].model;
    const before = isPlain(previous) ? previous : undefined;
    const stored: Plain = {};
    let same = !!before;
    for (const member of field.fields!.values()) {
      if (member.transient) continue;
      const old = memberOf(before, member);
      const item =
        isInstance(value) && ownOf(value, member)?.overlay && !isNew(value)
          ? value[RECORD].values[member.slot]
          : toStored(member, isInstance(value) ? read(value, member) : memberOf(value as Plain, member), old);
      if (item !== undefined) stored[member.name] = item;
      same &&= item === old;
    }
    return same ? before : stored;
  }
  return previous instanceof Invalid && Object.is(previous.value, value) ? previous : new Invalid(value);
}

export function memberOf(source: Plain | undefined, { name }: FieldInfo): unknown {
  return source && Object.hasOwn(source, name) ? source[name] : undefined;
}

/** Makes a draft show a stored value, in place where it can, so that a reference to it keeps working. */
export function refresh(field: FieldInfo, value: unknown, stored: unknown, place: Place, seen = new Set()): unknown {
  // One object in two places cannot show two values.
  if (seen.has(value)) value = undefined;
  else if (typeof value === 'object') seen.add(value);
  const raw = drafts.get(value as object)?.raw;
  if (raw && isList(raw) && isList(stored)) {
    const element = field.element ?? field;
    const holders = holdersOf(element, raw, stored);
    stored.forEach((item, index) => (raw[index] = refresh(element, holders[index], item, place, seen)));
    raw.length = stored.length;
  } else if (raw && !isList(raw) && isPlain(stored)) {
    for (const key of new Set([...Object.keys(raw), ...Object.keys(stored)])) {
      const member = field.fields?.get(key) ?? field;
      const old = Object.hasOwn(raw, key) ? raw[key] : undefined;
      if (Object.hasOwn(stored, key)) put(raw, key, refresh(member, old, stored[key], place, seen));
      else if (!member.transient) delete raw[key];
    }
  } else if (isInstance(value) && isPlain(stored) && !field.linked) {
    const [record, local] = [value[RECORD], localOf(value)];
    local.owner = undefined;
    record.status = 'loaded';
    for (const member of record.table.list) if (!member.transient) move(record, member, memberOf(stored, member), true);
    local.owner = place;
  } else if (isNil(value) || toStored(field, value, stored) !== stored) {
    return draft(field, view(field, stored), place);
  }
  return value;
}
