import type { FieldInfo } from './field-info.js';

export type Fields = ReadonlyMap<string, FieldInfo>;

/** A name without what differs between `snake_case`, `camelCase` and `PascalCase`. */
export function plainName(name: string): string {
  return name.replace(/[\W_]/g, '').toLowerCase();
}

/** The steps of `a.b[0]`, or of `['a', 'b', 0]`. */
export function stepsOf(path: unknown): string[] {
  return String(path).match(/[^.,[\]]+/g) ?? [];
}

export function isIndex(step: unknown): boolean {
  return /^\d+$/.test(String(step));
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
