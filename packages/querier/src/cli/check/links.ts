import type { Field, Model } from '@rxrepo/data';
import type { Table } from '../recognise/server.js';
import type { Probe } from './probe.js';

/** How a model's identifier differs from the unique columns that the schema shows, if it shows any. */
export function identifierProblems(probe: Probe, model: Model.Type, { uniques, identifier }: Table): string[] {
  const names = model.keyFields.map((field) => probe.fieldName(model, field));
  const matches = (unique: readonly string[]): boolean =>
    unique.length === names.length && unique.every((name) => names.includes(name));
  if (!uniques.length || uniques.some(matches)) return [];
  return [`${model.type}: the identifier is ${names.join(', ')}, but the server's is ${identifier.join(', ')}.`];
}

/** How the `key` or `inverse` of a relation contradicts what the schema shows. */
export function linkProblems(probe: Probe, model: Model.Type, field: Field, { relations }: Table): string[] {
  const { key, inverse, target } = field;
  if (!key && !inverse) return [];
  const name = probe.fieldName(model, field);
  const relation = relations.find((candidate) => candidate.field.name === name);
  const [option, own, actual] = key
    ? ['key', probe.fieldName(model, key), relation?.key?.field.name]
    : ['inverse', probe.fieldName(target!, inverse!), relation?.inverse?.field.name];
  if (actual === undefined || actual === own) return [];
  return [`${model.type}.${field.name}: the ${option} is ${own}, but the server's is ${actual}.`];
}
