/* eslint-disable @typescript-eslint/no-explicit-any -- `any` matches every function, and stands for an untyped model */
import type { BaseModel } from './base-model.js';

export type IsAny<T> = 0 extends 1 & T ? true : false;

/** Tells a model from other objects without comparing all its members. */
interface AnyModel {
  /** Only models have it. */
  readonly $state: unknown;
}

type DataKey<M, K extends keyof M> = K extends string
  ? IsAny<M[K]> extends true
    ? K
    : M[K] extends (...args: any) => unknown
      ? never
      : K
  : never;

/** The names of the fields of a model or of an object inside one. */
export type FieldName<M> = DataKey<
  M,
  '$state' extends keyof M ? Exclude<keyof M, keyof BaseModel | '$unloaded'> : keyof M
>;

type Element<V> = V extends readonly (infer Item)[] ? Element<Item> : V;

/** The model or object inside a field's value, if there is one. */
export type Inner<V> = IsAny<V> extends true ? never : Exclude<Extract<Element<V>, object>, Date>;

type Subgraph<V> = [Inner<V>] extends [never] ? readonly [] : Graph<Inner<V>>;

/**
 * The fields to fetch, through relations: `['title', { artist: ['name'] }]`. In place of a nested graph, a function
 * can give it together with the field's arguments: `{ tracks: () => ({ tracks: ['name'], first: 5 }) }`.
 */
export type Graph<M> = readonly (
  | FieldName<M>
  | {
      readonly [K in FieldName<M>]?:
        Subgraph<M[K]> | (() => { readonly [P in K]: Subgraph<M[K]> } & Readonly<Record<string, unknown>>);
    }
)[];

/** Any graph. As a context it keeps the names inside a function's result from widening to `string`. */
type Literal = readonly [] | readonly ('' | (string & {}) | Readonly<Record<string, Literal | Call | undefined>>)[];

type Call = () => Readonly<Record<string, Literal | NonNullable<unknown> | null | undefined>>;

/** What the inferred type of a graph argument must meet. No value meets the second member, which is only context. */
export type GraphArgument<M> = Graph<M> | (Literal & Record<'$unloaded', never>) | undefined;

/** Makes a key that is no field an error, which the constraint of an inferred type does not. */
export type ExactGraph<M, G> = G extends readonly unknown[]
  ? number extends G['length']
    ? unknown
    : { readonly [I in keyof G]: ExactEntry<M, G[I]> }
  : unknown;

type ExactEntry<M, Entry> = Entry extends string
  ? Entry
  : { readonly [K in keyof Entry]: K extends FieldName<M> ? ExactGraph<Inner<M[K]>, Entry[K]> : never };

type Named<Entry> = Entry extends string ? Entry : keyof Entry;

/** The graph that an entry gives for the field `K`; `undefined` for the default one. */
type Below<Entry, K> = Entry extends string
  ? Entry extends K
    ? undefined
    : never
  : K extends keyof Entry
    ? Entry[K] extends () => infer Result
      ? Result[K & keyof Result]
      : Entry[K]
    : never;

type Narrowed<V, G> =
  IsAny<V> extends true
    ? V
    : V extends AnyModel
      ? Loaded<V, G>
      : V extends readonly (infer Item)[]
        ? Narrowed<Item, G>[]
        : V extends object
          ? G extends readonly unknown[]
            ? Selection<V, G[number]> & V
            : V
          : Exclude<V, undefined>;

type Selection<M, Entry> = { [K in Named<Entry> & keyof M]: Narrowed<M[K], Below<Entry, K>> };

type Scalars<M> = { [K in FieldName<M>]: [Extract<Inner<M[K]>, AnyModel>] extends [never] ? K : never }[FieldName<M>];

/** A model that was fetched with a graph, by default all fields but relations. Those fields are not `undefined`. */
export type Loaded<M, G = undefined> = (G extends readonly unknown[]
  ? number extends G['length']
    ? unknown
    : Selection<M, G[number] | ('id' extends keyof M ? 'id' : 'uuid')>
  : Selection<M, Scalars<M>>) &
  M & {
    /** Carries the model's own type. It is never set. */
    readonly $unloaded?: M;
  };

/** The model behind a {@link Loaded} type. */
export type Unloaded<M> = '$unloaded' extends keyof M ? NonNullable<M['$unloaded']> : M;

/** A value, or what stands for it. */
type Input<V> =
  IsAny<V> extends true
    ? V
    : V extends AnyModel
      ? V | Shape<V>
      : V extends readonly (infer Item)[]
        ? readonly Input<Item>[]
        : V extends Date
          ? V | string
          : V;

/** Some of a model's fields. Plain shapes may stand for related models, and ISO text for dates. */
export type Shape<M> =
  IsAny<M> extends true
    ? Readonly<Record<string, any>>
    : { readonly [K in FieldName<M>]?: Input<M[K]> } & ('id' extends keyof M
        ? unknown
        : 'uuid' extends keyof M
          ? {
              /** Stands for `uuid`. */
              readonly id?: string;
            }
          : unknown);
