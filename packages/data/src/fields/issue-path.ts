import type { FieldInfo } from './field-info.js';
import { isKey } from './stored.js';

export type Fields = ReadonlyMap<string, FieldInfo>;

/** A name without what differs between `snake_case`, `camelCase` and `PascalCase`. */
export function plainName(name: string): string {
  return name.replace(/[\W_]/g, '').toLowerCase();
}

/** The same for the name of a table, which may be plural. */
export function tableName(name: string): string {
  return plainName(name).replace(/s$/, '');
}

/** A part of a server's error as text, and a list of them with dots. Whatever else it may be gives nothing. */
export function textOf(value: unknown): string {
  return [value].flat().filter(isKey).join('.');
}

export function isIndex(step: unknown): boolean {
  return /^\d+$/.test(textOf(step));
}

/** A server's steps under the model's names, or `undefined` if they lead to no field. */
export function modelSteps(fields: Fields | undefined, [step = '', ...rest]: readonly string[]): string[] | undefined {
  const all = [...(fields?.values() ?? [])];
  const field =
    all.find(({ wire }) => wire === step) ??
    all.find(({ wire, name }) => [wire, name].map(plainName).includes(plainName(step)));
  if (!field) return undefined;
  const steps = [field.name];
  while (field.element && isIndex(rest[0])) steps.push(rest.shift()!);
  const inside = rest.length && field.inner.kind !== 'json' ? modelSteps(field.inner.fields, rest) : rest;
  return inside && [...steps, ...inside];
}
