import { LimitError } from '../errors.js';

export type Plain = Record<string, unknown>;

/** Whether a value is an object literal, from this realm or another. */
export function isPlain(value: unknown): value is Plain {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Whether a value is an object other than an array. */
export function isObject(value: unknown): value is Plain {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

export function isNil(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** Sets an own property, even one called `__proto__`. */
export function put(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Throws if `count` is past the limit for `what`. */
export function limit(count: number, most: number, label: string, what: string): void {
  if (count > most) throw new LimitError(`${label}: ${what} is over the limit of ${most}. Flatten or split it.`);
}

export function limitNesting(depth: number, label: string): void {
  limit(depth, 256, label, 'nesting');
}

/** Deep equality of arrays and object literals; everything else by identity. */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isList(a)) return isList(b) && a.length === b.length && a.every((item, index) => equal(item, b[index]));
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && equal(a[key], b[key]));
}

/** The entry of a map, made on first use. */
export function entry<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
