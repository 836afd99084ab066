import type { DateOptions, Declaration, FieldOptions, FieldType, RelationOptions } from './field-type.js';
import { bigint } from './types/bigint.js';
import { boolean } from './types/boolean.js';
import { custom, type Conversion } from './types/custom.js';
import { date } from './types/date.js';
import { day } from './types/day.js';
import { decimal } from './types/decimal.js';
import { enumeration } from './types/enum.js';
import { int } from './types/int.js';
import { json } from './types/json.js';
import { number } from './types/number.js';
import { string } from './types/string.js';

/** The value of a field type. */
export type ValueOf<T> = T extends FieldType<infer Value> ? Value : never;

/**
 * If the model is named, the function is given no signature to meet. The compiler then leaves its result alone, so that
 * classes can name each other and a long chain of them does not exhaust its stack.
 */
type Target<M, Class> = [M] extends [never] ? () => Class : CallableFunction;

/** The lookup in a tuple keeps `M` from being inferred from the place where the field is used. */
type Related<M, Class> = [M] extends [never]
  ? Class extends abstract new () => infer Instance
    ? Instance
    : never
  : [M][M extends unknown ? 0 : never];

function declare<Value>(kind: FieldType['kind'], options: object = {}, rest: Partial<Declaration>): FieldType<Value> {
  return { kind, options, ...rest } as FieldType<Value>;
}

/** The types that a field can have. */
export const t = {
  /** Text. */
  string: (options?: FieldOptions<string>): FieldType<string> => declare('string', options, { codec: string }),
  /** A whole number. */
  int: (options?: FieldOptions<number>): FieldType<number> => declare('int', options, { codec: int }),
  /** A finite number. */
  number: (options?: FieldOptions<number>): FieldType<number> => declare('number', options, { codec: number }),
  /** True or false. */
  boolean: (options?: FieldOptions<boolean>): FieldType<boolean> => declare('boolean', options, { codec: boolean }),
  /** A number that travels as a string. An untouched value keeps all its digits. */
  decimal: (options?: FieldOptions<number>): FieldType<number> => declare('decimal', options, { codec: decimal }),
  /** A bigint that travels as a string. */
  bigint: (options?: FieldOptions<bigint>): FieldType<bigint> => declare('bigint', options, { codec: bigint }),
  /** An instant, sent in UTC. Text without a zone is read as UTC, unless `zone` says otherwise. */
  date: (options?: DateOptions): FieldType<Date> => declare('date', options, { codec: date }),
  /** A calendar day such as `'2024-01-02'`, which no time zone can move. */
  day: (options?: FieldOptions<string>): FieldType<string> => declare('day', options, { codec: day }),
  /** One of some strings. */
  enum: <const Value extends string>(
    values: readonly Value[],
    options?: FieldOptions<NoInfer<Value>>,
  ): FieldType<Value> => {
    const members = values.map(String);
    return declare('enum', options, { codec: enumeration(members), values: members });
  },
  /** Any JSON, which travels as one scalar and is replaced whole. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as with JSON.parse, the caller knows the shape
  json: <Value = any>(options?: FieldOptions<NoInfer<Value>>): FieldType<NoInfer<Value>> =>
    declare('json', options, { codec: json }),
  /** A list of values of one type. */
  array: <Item>(item: FieldType<Item>, options?: FieldOptions<NoInfer<Item>[]>): FieldType<Item[]> =>
    declare('array', options, { item: item as Declaration }),
  /** A plain object with fields of its own. */
  object: <Fields extends Record<string, FieldType>>(
    fields: Fields,
    options?: FieldOptions<{ [K in keyof Fields]?: ValueOf<Fields[K]> | null }>,
  ): FieldType<{ [K in keyof Fields]?: ValueOf<Fields[K]> | null }> =>
    declare('object', options, { fields: fields as unknown as Declaration['fields'] }),
  /** A related model. Where two classes refer to each other, name the type: `t.one<Artist>(() => Artist)`. */
  one: <M = never, Class = unknown>(
    target: Target<M, Class>,
    options?: RelationOptions<NoInfer<Related<M, Class>>>,
  ): FieldType<Related<M, Class>> => declare('one', options, { target: target as () => unknown }),
  /** A list of related models. Where two classes refer to each other, name the type: `t.many<Album>(() => Album)`. */
  many: <M = never, Class = unknown>(
    target: Target<M, Class>,
    options?: RelationOptions<NoInfer<Related<M, Class>>[]>,
  ): FieldType<Related<M, Class>[]> & Readonly<Record<'kind', 'many'>> =>
    declare('many', options, { target: target as () => unknown }) as FieldType<Related<M, Class>[]> & { kind: 'many' },
  /** Any value, given the conversions to and from the wire. */
  custom: <Value, Wire>(
    conversion: Conversion<Value, Wire> & Pick<FieldOptions, 'scalar'>,
    options?: FieldOptions<NoInfer<Value>>,
  ): FieldType<Value> =>
    declare('custom', { scalar: conversion.scalar, ...options }, { codec: (label) => custom(conversion, label) }),
};
