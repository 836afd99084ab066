import {
  getNullableType,
  isEnumType,
  isListType,
  isObjectType,
  isRequiredArgument,
  isScalarType,
  type GraphQLObjectType,
  type GraphQLType,
} from 'graphql';
import type { Value } from './server.js';
import { fieldsOf } from './shapes.js';

/** The scalars of the supported servers, and other common ones, in lower case. */
const scalars: Partial<Record<Value['kind'], string>> = {
  string: 'string id uuid text citext bpchar char varchar name time timetz inet cidr macaddr bytea interval',
  int: 'int smallint int2 int4',
  number: 'float float4 float8 real double',
  boolean: 'boolean',
  decimal: 'bigfloat numeric decimal bigdecimal',
  bigint: 'bigint int8 long biginteger',
  date: 'datetime timestamp timestamptz offsetdatetime localdatetime zoneddatetime instant',
  day: 'date localdate',
  json: 'json jsonb jsonobject',
};

const kinds = new Map(
  Object.entries(scalars).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind as Value['kind']])),
);

/** The `t.*` type of a scalar, if its name is a known one. */
export function kindOf(scalar: string): Value['kind'] | undefined {
  return kinds.get(scalar.toLowerCase());
}

/**
 * The model's type for a GraphQL type, or `undefined` if there is none.
 *
 * @param textual - Whether the column can be matched against a pattern, so that an unknown scalar is text.
 * @param embeds - Whether an object type may be a value.
 */
export function valueOf(
  type: GraphQLType,
  textual: boolean,
  embeds: (type: GraphQLObjectType) => boolean,
): Value | undefined {
  const nullable = getNullableType(type);
  if (isListType(nullable)) {
    const item = valueOf(nullable.ofType, false, embeds);
    return item && { kind: 'array', item };
  }
  if (isEnumType(nullable)) {
    return { kind: 'enum', scalar: nullable.name, values: nullable.getValues().map(({ name }) => name) };
  }
  if (isScalarType(nullable)) {
    const kind = kindOf(nullable.name) ?? (textual ? 'string' : 'custom');
    return /^(String|Int|Float|Boolean)$/.test(nullable.name) ? { kind } : { kind, scalar: nullable.name };
  }
  if (!isObjectType(nullable) || !embeds(nullable)) return undefined;

  // An object is written whole, so it is left out unless all of it can be read.
  const fields = new Map<string, Value>();
  for (const field of fieldsOf(nullable)) {
    if (field.args.some(isRequiredArgument)) continue;
    const value = valueOf(field.type, false, (inner) => inner !== nullable && embeds(inner));
    if (!value) return undefined;
    fields.set(field.name, value);
  }
  return fields.size ? { kind: 'object', fields } : undefined;
}
