import type { Field, Model } from '@rxrepo/data';
import type { Instance, Shape } from './client.js';
import { canonical } from './expect.js';
import { columnsOf, keysOf, relationsOf, type Relation } from './fields.js';

/** A row as it was at one time. */
export interface Row {
  readonly model: Model.Type;
  /** The identifier as text. */
  readonly identity: string;
  /** The identifier as `deleteOne` takes it. */
  readonly id: unknown;
  /** The identifier as `findOne` takes it. */
  readonly key: Shape;
  /** The loaded fields as plain JSON. A `one` is an identity, and a `many` a sorted list of them. */
  readonly data: Shape;
  /** The loaded columns as the model holds them. */
  readonly values: Shape;
}

/** A serialised value, less the spellings that are up to the server. */
function normalize(field: Field, value: unknown): unknown {
  if (value === null || value === undefined) return value;
  if (Array.isArray(value) && (field.item || field.kind === 'many')) {
    return value.map((item) => normalize(field.item ?? field, item));
  }
  if (field.fields) {
    const members = [...field.fields.values()].filter(({ transient, generated }) => !transient && !generated);
    return Object.fromEntries(members.map((each) => [each.name, normalize(each, (value as Shape)[each.name] ?? null)]));
  }
  if (field.kind === 'decimal') return Number.isFinite(Number(value)) ? Number(value) : value;
  return typeof value === 'string' && /^uuid$/i.test(field.scalar ?? '') ? value.toLowerCase() : value;
}

function textOf(field: Field, value: unknown): string {
  const plain = normalize(field, value instanceof Date ? value.toISOString() : value);
  return typeof plain === 'string' ? plain : canonical(plain);
}

export function identityOf(model: Model.Type, instance: Shape): string {
  const parts = model.keyFields.map((field) => textOf(field, instance[field.name]));
  return parts.length > 1 ? canonical(parts) : parts[0]!;
}

function linkOf({ name, key, target }: Relation, instance: Instance): unknown {
  const related = instance[name] as Instance | Instance[] | null | undefined;
  if (Array.isArray(related)) return related.map((member) => identityOf(target, member)).sort();
  if (related !== undefined || !key) return related && identityOf(target, related);
  const value = instance[key.name];
  return value === null || value === undefined ? value : textOf(target.keyFields[0]!, value);
}

/** An instance's loaded fields, in the form of {@link Row.data}. */
export function dataOf(model: Model.Type, instance: Instance): Shape {
  const columns = columnsOf(model);
  const json = instance.serialize(!columns.some(({ fields, item }) => fields ?? item?.fields)) ?? {};
  const entries = [
    ...columns.map((field) => [field.name, normalize(field, json[field.name])] as const),
    ...relationsOf(model).map((field) => [field.name, linkOf(field, instance)] as const),
  ];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function rowOf(model: Model.Type, instance: Instance): Row {
  const pick = (names: readonly string[]): Shape => Object.fromEntries(names.map((name) => [name, instance[name]]));
  return {
    model,
    identity: identityOf(model, instance),
    id: instance.$state.id,
    key: pick(keysOf(model)),
    data: dataOf(model, instance),
    values: pick(columnsOf(model).map(({ name }) => name)),
  };
}

export const identitiesOf = (rows: readonly Row[]): string[] => rows.map(({ identity }) => identity);

/** A row for a message. */
export const labelOf = ({ model, identity }: Pick<Row, 'model' | 'identity'>): string => `${model.type} ${identity}`;
