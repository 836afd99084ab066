import type { Dialect } from '@rxrepo/data';
import { upperFirst } from '../shared/names.js';
import { isRow } from '../shared/reply.js';

/** What each `$placeholder` stands for, by its text after the `$`. */
export type Values = Readonly<Record<string, unknown>>;

/** What each `<placeholder>` stands for. */
export type Names = Readonly<Record<string, string>>;

/** Two parts of a template give one key different values. */
export class Collision extends Error {}

/** A member of a table, which is never one that all objects inherit. */
export function own<Value>(table: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

/** `Array.isArray` for lists that are read-only. */
export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** Whether two JSON values are spelled alike. */
export function isSame(left: unknown, right: unknown): boolean {
  return left === right || JSON.stringify(left) === JSON.stringify(right);
}

/** The name and the conversion of a `$placeholder`, or `undefined` for any other text. */
export function placeholder(text: string): { name: string; conversion: string | undefined } | undefined {
  if (!text.startsWith('$') || text.startsWith('$$')) return undefined;
  const [name = '', ...conversions] = text.slice(1).split('|');
  return { name, conversion: conversions.length ? conversions.join('|') : undefined };
}

/** The names of all `$placeholders` in a template. */
export function placeholdersIn(template: unknown): string[] {
  if (typeof template === 'string') return [placeholder(template)?.name ?? []].flat();
  return typeof template === 'object' && template ? Object.values(template).flatMap(placeholdersIn) : [];
}

/** The members of one value that a template takes by name: `title` for `$data.title`. */
export function membersIn(template: unknown, name: string): string[] {
  return placeholdersIn(template).flatMap((used) => (used.startsWith(`${name}.`) ? [used.slice(name.length + 1)] : []));
}

/** Whether a template takes a value, whole or in part. */
export function uses(template: unknown, name: string): boolean {
  return placeholdersIn(template).some((used) => used.split('.')[0] === name);
}

/** `<field>`, `<Field>` and `<FIELD>`. */
export function fieldNames(field: string): Names {
  return { field, Field: upperFirst(field), FIELD: field.replace(/([a-z\d])([A-Z])/g, '$1_$2').toUpperCase() };
}

function named(text: string, names: Names): string {
  return text.replace(/<(\w+)>/g, (all, name: string) => own(names, name) ?? all);
}

/** A copy of some JSON with names in place of those `<placeholders>` that they cover. */
export function withNames<Json>(json: Json, names: Names): Json {
  if (typeof json === 'string') return named(json, names) as Json;
  if (isList(json)) return json.map((item) => withNames(item, names)) as Json;
  if (!isRow(json)) return json;
  const entries = Object.entries(json).map(([key, value]) => [named(key, names), withNames(value, names)]);
  return Object.fromEntries(entries) as Json;
}

/** Text that is no number stays as it is, for the server to refuse. */
function convert(value: unknown, conversion: string | undefined): unknown {
  if (!conversion || value == null) return value;
  if (isList(value)) return value.map((item) => convert(item, conversion));
  if (conversion === 'string') return typeof value === 'string' ? value : JSON.stringify(value);
  return typeof value === 'string' && String(Number(value)) === value ? Number(value) : value;
}

/**
 * Joins two objects, and those under a common key down to `depth` levels.
 *
 * @throws A {@link Collision} in place of overwriting anything.
 */
export function merge(left: Dialect.Row, right: Dialect.Row, depth = Infinity): Dialect.Row {
  const merged = new Map(Object.entries(left));
  for (const [key, value] of Object.entries(right)) {
    const known = merged.get(key);
    if (known === undefined || isSame(known, value)) merged.set(key, value);
    else if (depth > 1 && isRow(known) && isRow(value)) merged.set(key, merge(known, value, depth - 1));
    else throw new Collision(key);
  }
  return Object.fromEntries(merged);
}

/** Fills a template. Values are put in as they are, and never searched for placeholders. */
export function fill(template: unknown, values: Values, names: Names = {}): unknown {
  if (typeof template === 'string') {
    const found = placeholder(template);
    return found ? convert(own(values, found.name), found.conversion) : named(template.replace(/^\$/, ''), names);
  }
  if (isList(template)) {
    const items = template.map((item) => fill(item, values, names)).filter((item) => item !== undefined);
    return items.length || !template.length ? items : undefined;
  }
  if (!isRow(template)) return template;
  let filled: Dialect.Row | undefined = Object.keys(template).length ? undefined : {};
  for (const [key, inner] of Object.entries(template)) {
    const value = fill(inner, values, names);
    if (value === undefined) continue;
    if (key === '...' && !isRow(value)) throw new Collision(key);
    filled = merge(filled ?? {}, key === '...' ? (value as Dialect.Row) : { [named(key, names)]: value }, 1);
  }
  return filled;
}
