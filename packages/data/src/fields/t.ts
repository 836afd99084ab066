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

function declare<Value, R extends boolean = boolean>(
  kind: FieldType['kind'],
  options: object = {},
  rest: Partial<Declaration>,
): FieldType<Value, R> {
  return { kind, options, ...rest } as FieldType<Value, R>;
}

/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars --
   As with JSON.parse, the caller of `t.json` knows the shape. The other scalars have its type parameters, with `_` for
   the first, because `t[kind](options)` compiles only if all are alike. */

/** The types that a field can have. */
export const t = {
  /** Text. */
  string: <_ = any, R extends boolean = boolean>(options?: FieldOptions<string, R>): FieldType<string, NoInfer<R>> =>
    declare('string', options, { codec: string }),
  /** A whole number. */
  int: <_ = any, R extends boolean = boolean>(options?: FieldOptions<number, R>): FieldType<number, NoInfer<R>> =>
    declare('int', options, { codec: int }),
  /** A finite number. */
  number: <_ = any, R extends boolean = boolean>(options?: FieldOptions<number, R>): FieldType<number, NoInfer<R>> =>
    declare('number', options, { codec: number }),
  /** True or false. */
  boolean: <_ = any, R extends boolean = boolean>(options?: FieldOptions<boolean, R>): FieldType<boolean, NoInfer<R>> =>
    declare('boolean', options, { codec: boolean }),
  /** A number that travels as a string. An untouched value keeps all its digits. */
  decimal: <_ = any, R extends boolean = boolean>(options?: FieldOptions<number, R>): FieldType<number, NoInfer<R>> =>
    declare('decimal', options, { codec: decimal }),
  /** A bigint that travels as a string. */
  bigint: <_ = any, R extends boolean = boolean>(options?: FieldOptions<bigint, R>): FieldType<bigint, NoInfer<R>> =>
    declare('bigint', options, { codec: bigint }),
  /** An instant, sent in UTC. Text without a zone is read as UTC, unless `zone` says otherwise. */
  date: <_ = any, R extends boolean = boolean>(options?: DateOptions<Date, R>): FieldType<Date, NoInfer<R>> =>
    declare('date', options, { codec: date }),
  /** A calendar day such as `'2024-01-02'`, which no time zone can move. */
  day: <_ = any, R extends boolean = boolean>(options?: FieldOptions<string, R>): FieldType<string, NoInfer<R>> =>
    declare('day', options, { codec: day }),
  /** One of some strings. */
  enum: <const Value extends string, R extends boolean = boolean>(
    values: readonly Value[],
    options?: FieldOptions<NoInfer<Value>, R>,
  ): FieldType<Value, NoInfer<R>> => {
    const members = values.map(String);
    return declare('enum', options, { codec: enumeration(members), values: members });
  },
  /** Any JSON, which travels as one scalar and is replaced whole. */
  json: <Value = any, R extends boolean = boolean>(
    options?: FieldOptions<NoInfer<Value>, R>,
  ): FieldType<NoInfer<Value>, NoInfer<R>> => declare('json', options, { codec: json }),
  /** A list of values of one type. */
  array: <Item, R extends boolean = boolean>(
    item: FieldType<Item>,
    options?: FieldOptions<NoInfer<Item>[], R>,
  ): FieldType<Item[], NoInfer<R>> => declare('array', options, { item: item as Declaration }),
  /** A plain object with fields of its own. */
  object: <Fields extends Record<string, FieldType>, R extends boolean = boolean>(
    fields: Fields,
    options?: FieldOptions<{ [K in keyof Fields]?: ValueOf<Fields[K]> | null }, R>,
  ): FieldType<{ [K in keyof Fields]?: ValueOf<Fields[K]> | null }, NoInfer<R>> =>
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
  custom: <Value, Wire, R extends boolean = boolean>(
    conversion: Conversion<Value, Wire> & Pick<FieldOptions, 'scalar'>,
    options?: FieldOptions<NoInfer<Value>, R>,
  ): FieldType<Value, NoInfer<R>> =>
    declare('custom', { scalar: conversion.scalar, ...options }, { codec: (label) => custom(conversion, label) }),
};
