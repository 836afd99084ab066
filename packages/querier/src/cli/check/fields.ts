import type { Dialect, Field, Model } from '@rxrepo/data';
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isLeafType,
  isListType,
  isObjectType,
  isRequiredArgument,
  isScalarType,
  type GraphQLEnumType,
  type GraphQLObjectType,
  type GraphQLType,
} from 'graphql';
import { listShapeOf } from '../infer/lists.js';
import { kindOf } from '../recognise/scalars.js';
import { fieldOf, listOf, objectOf } from '../recognise/shapes.js';
import { plain } from '../words.js';
import type { Probe } from './probe.js';

/** The kinds of scalar whose every value a kind of field can read, besides its own. Many servers send all as text. */
const alsoReads: Partial<Record<Field['kind'], readonly Field['kind'][]>> = {
  string: ['day', 'date', 'decimal', 'bigint'],
  decimal: ['string', 'number'],
  bigint: ['string'],
  date: ['string'],
  day: ['string'],
  enum: ['string'],
};

/** Where a value lies in a model. */
interface Place {
  readonly probe: Probe;
  readonly model: Model.Type;
  /** `Album.address.city`. */
  readonly path: string;
  /** The row that has a value there and nothing else. */
  readonly rowWith: (value: unknown) => Dialect.Row;
}

function enumProblems(
  { probe, model, path, rowWith }: Place,
  values: readonly string[],
  type: GraphQLEnumType,
): string[] {
  const sent = values.map((member) => probe.memberName(model, rowWith(member), member));
  const extra = values.filter((_, at) => !type.getValue(sent[at]!));
  const missing = type.getValues().flatMap(({ name }) => (sent.includes(name) ? [] : name));
  return [
    ...(extra.length ? [`${path}: the server's ${type.name} has no ${extra.join(', ')}.`] : []),
    ...(missing.length ? [`${path}: the model lacks ${missing.join(', ')} of the server's ${type.name}.`] : []),
  ];
}

/** Whether a field can read every value of the scalar `name`. */
export function scalarFits({ kind, scalar }: Field, name: string): boolean {
  const actual = kindOf(name);
  if (kind === 'custom' || actual === undefined || actual === kind) return true;
  if (name === 'ID' && kind === 'int') return true;
  // What `Date` or `Long` holds differs between servers, so a model that names such a scalar has the last word.
  if (scalar === name && !/^(String|Int|Float|Boolean)$/.test(name)) return true;
  return alsoReads[kind]?.includes(actual) ?? false;
}

function valueProblems(place: Place, field: Field, type: GraphQLType): string[] {
  const { path, rowWith } = place;
  const { kind, scalar, item, fields, values } = field;
  const nullable = getNullableType(type);
  const differs = [`${path}: the model has t.${kind}(), but the server has ${String(nullable)}.`];
  const named = getNamedType(type).name;
  if (scalar !== undefined && scalar.replace(/[[\]!]/g, '') !== named) {
    return [`${path}: the model names the type ${scalar}, but the server has ${String(nullable)}.`];
  }
  if (scalar !== undefined && (item ?? fields) && isScalarType(nullable)) return [];
  if (isListType(nullable)) {
    const inList = { ...place, rowWith: (value: unknown) => rowWith([value]) };
    if (item) return valueProblems(inList, item, nullable.ofType);
    const member = listOf(nullable);
    if (kind === 'many' && member) return memberProblems(inList, fields!, member);
    return kind === 'custom' && isLeafType(getNamedType(type)) ? [] : differs;
  }
  if (item || kind === 'many') return differs;
  if (fields) return isObjectType(nullable) ? memberProblems(place, fields, nullable) : differs;
  if (isEnumType(nullable)) {
    if (values) return enumProblems(place, values, nullable);
    return kind === 'string' || kind === 'custom' ? [] : differs;
  }
  return isScalarType(nullable) && scalarFits(field, nullable.name) ? [] : differs;
}

function memberProblems(place: Place, fields: ReadonlyMap<string, Field>, type: GraphQLObjectType): string[] {
  return [...fields.values()].flatMap((field) => {
    if (field.transient) return [];
    const inner = {
      ...place,
      path: `${place.path}.${field.name}`,
      rowWith: (value: unknown) => place.rowWith({ [field.wire]: value }),
    };
    return problemsAt(inner, field, type, field.wire);
  });
}

function relationProblems({ probe, model, path }: Place, field: Field, type: GraphQLType): string[] {
  const rows = listShapeOf(type)?.type;
  const isOwn = model.fields.get(field.name) === field;
  const actual = (isOwn && probe.related(model, field)) || { type: rows ?? objectOf(type), many: rows !== undefined };
  const expected = probe.rowType(field.target!) ?? actual.type;
  const types = [expected, ...(probe.tables.find((table) => table.type === expected)?.aliases ?? [])];
  if (actual.type && types.includes(actual.type) && (field.kind === 'many') === actual.many) return [];
  if (rows && types.includes(rows) && field.kind === 'many') {
    return [`${path}: the dialect does not look for the rows where the server's ${String(type)} has them.`];
  }
  return [`${path}: the model has t.${field.kind}(${field.target!.type}), but the server has ${String(type)}.`];
}

function problemsAt(place: Place, field: Field, owner: GraphQLObjectType, name: string): string[] {
  const actual = fieldOf(owner, name);
  if (!actual) {
    const similar = Object.keys(owner.getFields()).find((other) => plain(other) === plain(name));
    return [`${place.path}: the server's ${owner.name} has no field ${name}.${similar ? ` It has ${similar}.` : ''}`];
  }
  if (field.target?.keyFields.length) return relationProblems(place, field, actual.type);
  const needed = actual.args.find(isRequiredArgument);
  if (needed) return [`${place.path}: the server needs the argument ${needed.name}, so a default read fails.`];
  return valueProblems(place, field, actual.type);
}

/** How a field of a model differs from the one in `type`, its row type on the server. */
export function fieldProblems(probe: Probe, model: Model.Type, field: Field, type: GraphQLObjectType): string[] {
  const rowWith = (value: unknown): Dialect.Row => ({ [field.wire]: value });
  const place = { probe, model, path: `${model.type}.${field.name}`, rowWith };
  return problemsAt(place, field, type, probe.fieldName(model, field));
}
