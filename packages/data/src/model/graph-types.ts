/* eslint-disable @typescript-eslint/no-explicit-any -- `any` matches every function, and stands for an untyped model */
import type { BaseModel } from './base-model.js';

export type IsAny<T> = 0 extends 1 & T ? true : false;

/** Tells a model from other objects without comparing all its members. */
export interface AnyModel {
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

type Subgraph<M, K extends keyof M> = string extends K
  ? any
  : [Inner<M[K]>] extends [never]
    ? readonly []
    : Graph<Inner<M[K]>>;

/** Only an empty list meets it. As a context it makes the compiler infer tuples, at any depth of a function's result. */
export type Tuples = readonly [] | readonly ({ readonly [name: string]: Tuples } & Record<'$unloaded', never>)[];

/**
 * The fields to fetch, through relations: `['title', { artist: ['name'] }]`. In place of a nested graph, a function
 * can give it together with the field's arguments: `{ tracks: () => ({ tracks: ['name'], first: 5 }) }`.
 */
export type Graph<M> = readonly (
  | FieldName<M>
  | {
      readonly [K in FieldName<M>]?:
        Subgraph<M, K> | (() => { readonly [P in K]: Subgraph<M, K> | Tuples } & Readonly<Record<string, unknown>>);
    }
)[];

/** Refuses unknown keys where the compiler does not look for them: in variables, spreads and functions' results. */
export type Refusal<Keys> = [Keys] extends [never] ? unknown : Readonly<Record<'no such key', Keys>>;

/** The keys in a graph that are no fields. */
type Strays<M, G> = [M] extends [never]
  ? never
  : G extends readonly unknown[]
    ? number extends G['length']
      ? never
      : StraysIn<M, G[number]>
    : never;

type StraysIn<M, Entry, K = Entry extends string ? never : keyof Entry> =
  K extends FieldName<M> ? Strays<Inner<M[K]>, Below<Entry, K>> : K;

type Verdict<M, G> = G extends unknown ? ([Strays<M, G>] extends [never] ? 0 : 1) : never;

/**
 * A graph whose exact type is inferred as `G`. The second branch is never taken: the compiler infers from it, and then
 * checks the argument against a plain `Graph<M>`, which is quick and gives its usual messages and completions. The
 * lookup in a tuple lets a generic `G` be judged by its constraint.
 */
export type GraphArgument<M, G> = [G] extends [unknown]
  ? NoInfer<Graph<M> & [unknown, Refusal<Strays<M, G>>][Verdict<M, G>]>
  : G;

/** `T`, unless it is a union. */
type Single<T, All = T> = T extends unknown ? ([All] extends [T] ? T : never) : never;

/** The entries that a graph is sure to have: not those that a condition chooses, or that a plain array brings. */
type Entries<G, I = keyof G & `${number}`> = I extends keyof G ? Single<G[I]> : never;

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

export type Narrowed<V, G> =
  IsAny<V> extends true
    ? V
    : V extends AnyModel
      ? Loaded<V, G>
      : V extends readonly (infer Item)[]
        ? Narrowed<Item, G>[]
        : V extends object
          ? G extends readonly unknown[]
            ? Selection<V, Entries<G>> & V
            : V
          : Exclude<V, undefined>;

/** The identifier's name, as far as the types know it. */
type IdName<M> = 'id' extends keyof M ? 'id' : 'uuid';

type Selection<M, Entry> = {
  [K in Named<Entry> & keyof M]: K extends IdName<M> ? NonNullable<M[K]> : Narrowed<M[K], Below<Entry, K>>;
};

type Scalars<M> = { [K in FieldName<M>]: [Extract<Inner<M[K]>, AnyModel>] extends [never] ? K : never }[FieldName<M>];

/** A model that was fetched with a graph, by default all fields but relations. Those fields are not `undefined`. */
export type Loaded<M, G = undefined> = (G extends readonly unknown[]
  ? Selection<M, Entries<G> | IdName<M>>
  : Selection<M, Scalars<M>>) &
  M & {
    /** Carries the model's own type. It is never set. */
    readonly $unloaded?: M;
  };

/** The model behind a {@link Loaded} type. */
export type Unloaded<M> = '$unloaded' extends keyof M ? NonNullable<M['$unloaded']> : M;

/** A value, or what stands for it. */
export type Input<V> =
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

/** What the methods of a model take. */
interface Arguments<M> {
  /** Some of its fields. */
  shape: Shape<M>;
  /** A graph of it. */
  graph: Graph<M>;
  /** The name of a field. */
  name: FieldName<M>;
}

/** The arguments for a `this` type. Inside a class, where that is generic, a lookup in this is judged by the class. */
export type Own<This, Fields> = This extends unknown
  ? IsAny<Fields> extends true
    ? Record<keyof Arguments<This>, any>
    : Arguments<Unloaded<This>>
  : never;
