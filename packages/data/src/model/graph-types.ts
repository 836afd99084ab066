import type { skip } from '../query/condition.js';
import type { Expression } from '../query/request.js';
import type { BaseModel } from './base-model.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- `any` matches every function, and stands for an untyped model */

type IsAny<T> = 0 extends 1 & T ? true : false;

/** The names of the fields of a model or of an object inside one. */
export type FieldName<M> = string &
  keyof {
    [
      K in keyof M as M extends { readonly $state: unknown }
        ? K extends keyof BaseModel
          ? never
          : IsAny<M[K]> extends true
            ? K
            : M[K] extends (...args: any) => unknown
              ? never
              : K
        : K
    ]: 0;
  };

type Element<V> = V extends readonly (infer Item)[] ? Element<Item> : V;

/** The model or object inside a field's value, if there is one. */
type Inner<V> = IsAny<V> extends true ? never : Exclude<Extract<Element<NonNullable<V>>, object>, Date>;

/** A nested graph, or a function that gives it together with the field's arguments. */
type Branch<M, K extends keyof M> =
  | ([Inner<M[K]>] extends [never] ? never : Graph<Inner<M[K]>>)
  | (() => { readonly [P in K]: [Inner<M[K]>] extends [never] ? readonly [] : Graph<Inner<M[K]>> } & Readonly<
      Record<string, unknown>
    >);

/** The fields to fetch, through relations: `['title', { artist: ['name'] }]`. */
export type Graph<M> = readonly (FieldName<M> | { readonly [K in FieldName<M>]?: Branch<M, K> })[];

/** Makes a key that is no field an error, which the constraint of an inferred type does not. */
export type Exact<M, G> = G extends readonly unknown[]
  ? {
      readonly [I in keyof G]: G[I] extends string
        ? G[I]
        : { readonly [K in keyof G[I]]: K extends FieldName<M> ? Exact<Inner<M[K]>, G[I][K]> : never };
    }
  : G;

type Named<Entry> = Entry extends string ? Entry : keyof Entry;

type Below<Entry, K> = Entry extends string
  ? Entry extends K
    ? undefined
    : never
  : K extends keyof Entry
    ? Entry[K] extends () => infer Call
      ? Call[K & keyof Call]
      : Entry[K]
    : never;

type Narrowed<V, G> =
  IsAny<V> extends true
    ? V
    : V extends readonly (infer Item)[]
      ? Narrowed<Item, G>[]
      : V extends { readonly $state: unknown }
        ? Loaded<V, G>
        : V extends object
          ? G extends readonly unknown[]
            ? Selection<V, G[number]> & V
            : V
          : Exclude<V, undefined>;

type Selection<M, Entry> = { -readonly [K in Named<Entry> & keyof M]-?: Narrowed<M[K], Below<Entry, K>> };

type Scalars<M> = {
  [K in FieldName<M>]: [Extract<Inner<M[K]>, { readonly $state: unknown }>] extends [never] ? K : never;
}[FieldName<M>];

/** Lets a loaded model's type remember the model's own. */
export declare const UNLOADED: unique symbol;

/** A model that was fetched with a graph: the selected fields are not `undefined`. */
export type Loaded<M, G = undefined> = (G extends readonly unknown[]
  ? number extends G['length']
    ? unknown
    : Selection<M, G[number] | 'id' | 'uuid'>
  : Selection<M, Scalars<M>>) &
  M & { readonly [UNLOADED]?: M };

/** The model behind a {@link Loaded} type. */
export type Unloaded<M> = typeof UNLOADED extends keyof M ? NonNullable<M[typeof UNLOADED]> : M;

/** A value, or the text from a form that stands for it. */
type Input<V> =
  IsAny<V> extends true
    ? V
    : V extends readonly (infer Item)[]
      ? readonly Input<Item>[]
      : V extends Date
        ? V | string
        : V extends { readonly $state: unknown }
          ? V | Shape<V>
          : V;

/** Some of a model's fields, with plain shapes allowed in place of related models. */
export type Shape<M> =
  IsAny<M> extends true
    ? Readonly<Record<string, any>>
    : { readonly [K in FieldName<M>]?: Input<M[K]> } & ('id' extends keyof M
        ? unknown
        : 'uuid' extends keyof M
          ? { readonly id?: string }
          : unknown);

type Steps = [never, 0, 1, 2, 3];

/** The paths from a model, each with the type of the value at its end. Past three relations, the rest is not checked. */
type Paths<M, Depth extends number = 3, Prefix extends string = ''> = {
  [K in FieldName<M>]:
    | [`${Prefix}${K}`, M[K]]
    | ([Inner<M[K]>] extends [never]
        ? never
        : Depth extends 0
          ? [`${Prefix}${K}.${string}`, any]
          : Paths<Inner<M[K]>, Steps[Depth], `${Prefix}${K}.`>);
}[FieldName<M>];

/** A field, with dots through relations: `'artist.name'`. */
export type Path<M> = Paths<M> extends infer P extends [string, unknown] ? P[0] : never;

type Skip = typeof skip;

type Operand<V> = V extends Date | bigint ? V | string : V;

/** The comparisons that `where` can make of one field. */
type Operators<V> = { readonly [K in 'eq' | 'ne']?: V | null | Skip } & {
  readonly [K in 'gt' | 'gte' | 'lt' | 'lte']?: V | Skip;
} & { readonly [K in 'in' | 'notIn']?: readonly (V | null)[] | Skip } & {
  readonly [K in 'like' | 'contains']?: (V extends string ? string : never) | Skip;
};

type Comparison<V> = V | null | Skip | Operators<V>;

/** Conditions by path, all of which must hold. */
export type Where<M> = {
  readonly [P in Paths<M> as P extends [infer Name extends string, unknown] ? Name : never]?: P extends [
    string,
    infer V,
  ]
    ? Comparison<Operand<NonNullable<V>>>
    : never;
} & {
  /** Some of these must hold. */
  readonly or?: readonly (Where<M> | Skip)[] | Skip;
  /** All of these must hold. */
  readonly and?: readonly (Where<M> | Skip)[] | Skip;
  /** This must be false. */
  readonly not?: Where<M> | Skip;
};

/** Which rows to fetch, in what order. `expression`, `where` and `search` combine with AND. */
export interface Filter<M> {
  /** Conditions as a tree. */
  readonly expression?: Expression<Path<M>>;
  /** Conditions in short: `{ year: 1991, price: { lt: 2 } }`. */
  readonly where?: Where<M>;
  /** Text to find, literally, in any string field. */
  readonly search?: string;
  /** A path, or several with their directions. */
  readonly sort?:
    | Path<M>
    | readonly {
        /** The field. */
        readonly path: Path<M>;
        /** The direction, by default the filter's. */
        readonly dir?: 'asc' | 'desc';
      }[];
  /** The direction, by default `asc`. */
  readonly dir?: 'asc' | 'desc';
  /** The page, counted from 0. It needs `size`. */
  readonly page?: number;
  /** Rows per page. Without it, every match is fetched. */
  readonly size?: number;
}
