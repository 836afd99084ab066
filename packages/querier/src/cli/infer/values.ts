import {
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isObjectType,
  isRequiredInputField,
  isScalarType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import { kindOf } from '../recognise/scalars.js';
import type { OutputField, Value } from '../recognise/server.js';
import { fieldsOf } from '../recognise/shapes.js';
import { plain } from '../words.js';

/** The scalars of AppSync, graphql-scalars and the common frameworks, by the ends of their names. */
const common: readonly [Value['kind'], RegExp][] = [
  ['string', /^(awsjson|jsonstring)$|(string|text|email|emailaddress|ur[il]|uuid|guid|ulid|cuid|objectid|mongoid)$/],
  ['string', /^(aws)?(time|localtime|phone|phonenumber|ipaddress|ipv[46]|jwt|html|markdown|slug|globalid|duration)$/],
  ['date', /datetime(iso|utc|tz|offset)?$|^isodate$/],
  ['day', /^(aws|iso8601|naive)date$|^dateonly$/],
  ['int', /^((non)?(positive|negative)|unsigned|safe)int$|^(short|byte|awstimestamp)$/],
  ['number', /^((non)?(positive|negative)|unsigned)float$|^(latitude|longitude)$/],
  ['json', /^(genericscalar|any|map|object|mixed|jsonvalue)$/],
];

function commonKind(scalar: string): Value['kind'] {
  return kindOf(scalar) ?? common.find(([, name]) => name.test(plain(scalar)))?.[0] ?? 'custom';
}

/** A value whose unknown scalars have the kinds that they usually have on servers of no convention. */
export function commonValue(value: Value): Value {
  const { kind, scalar, item, fields } = value;
  if (item) return { ...value, item: commonValue(item) };
  if (fields) return { ...value, fields: new Map([...fields].map(([name, inner]) => [name, commonValue(inner)])) };
  return kind === 'custom' && scalar ? { ...value, kind: commonKind(scalar) } : value;
}

/** Whether a field is a timestamp of drizzle-graphql, which types it as text and tells only by its description. */
export function isTimestampAsText(schema: GraphQLSchema, { type, description }: OutputField): boolean {
  return description === 'Date' && String(getNullableType(type)) === 'String' && !!schema.getType('InnerOrder');
}

/** What a template appends to a value so that an input takes it. */
export type Conversion = '' | '|number' | '|string';

function scalarConversion(from: string, to: string): Conversion | undefined {
  const [source, target] = [commonKind(from), commonKind(to)];
  const numeric = /^(int|number)$/;
  if (from === to || target === 'json') return '';
  if (/upload|^file$/i.test(to) || source === 'json') return undefined;
  if (source === 'boolean' || target === 'boolean') return undefined;
  if (numeric.test(source)) {
    if (target === 'string') return to === 'ID' ? '' : '|string';
    return target === 'date' || target === 'day' ? undefined : '';
  }
  if (!numeric.test(target)) return '';
  return from === 'ID' || source === 'decimal' || source === 'bigint' ? '|number' : undefined;
}

/** How a value that is read as `output` is sent as `input`, or `undefined` if the two hold different things. */
export function conversionOf(output: GraphQLType, input: GraphQLType, depth = 0): Conversion | undefined {
  const [from, to] = [getNullableType(output), getNullableType(input)];
  if (isListType(from) && isListType(to)) return conversionOf(from.ofType, to.ofType, depth);
  if (isObjectType(from) && isInputObjectType(to)) {
    const members = to.getFields();
    const fits =
      depth < 8 &&
      fieldsOf(from).every(
        ({ name, type }) => members[name] && conversionOf(type, members[name].type, depth + 1) === '',
      ) &&
      Object.values(members).every((member) => !isRequiredInputField(member) || member.name in from.getFields());
    return fits ? '' : undefined;
  }
  if (isEnumType(from) && isEnumType(to))
    return from.getValues().some(({ name }) => to.getValue(name)) ? '' : undefined;
  const [source, target] = [from, to].map((type) => (isEnumType(type) ? 'String' : isScalarType(type) && type.name));
  return source && target ? scalarConversion(source, target) : undefined;
}

/** The type of one element of a list, or else the type itself. */
export function itemOf(type: GraphQLType): GraphQLType {
  const nullable = getNullableType(type);
  return isListType(nullable) ? nullable.ofType : type;
}
