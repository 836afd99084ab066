import type {
  Awaitable,
  BaseModel,
  CallOptions,
  Live,
  LiveState,
  Model,
  ReadOptions,
  WatchOptions,
} from '@rxrepo/data';
import type { MutationOptions } from '@rxrepo/data';

type IsAny<T> = 0 extends 1 & T ? true : false;

/** A value without the lists and the nulls around it. */
type Element<V> = V extends readonly (infer Item)[] ? Element<Item> : NonNullable<V>;

/** The value of a key in whichever members of a union have it. */
type ValueAt<V, Key> = V extends unknown ? (Key extends keyof V ? V[Key] : never) : never;

/** Whether dotted keys lead to objects. Fields behind a masked fragment cannot be seen. */
type Leads<V, Path extends string> =
  IsAny<V> extends true
    ? true
    : [Element<V>] extends [never]
      ? false
      : Path extends `${infer Key}.${infer Rest}`
        ? Leads<ValueAt<Element<V>, Key>, Rest>
        : IsAny<ValueAt<Element<V>, Path>> extends true
          ? true
          : [Extract<Element<ValueAt<Element<V>, Path>>, object>] extends [never]
            ? false
            : true;

/** A model class, or a function that gives one which is declared later. */
export type ModelSource = Model.Type | (() => Model.Type);

/** The models whose rows a reply holds, by path. */
export type Into = Readonly<Record<string, ModelSource>>;

type InstanceOf<Source> = Source extends abstract new (...args: never) => infer Instance
  ? Instance
  : Source extends () => infer Class
    ? InstanceOf<Class>
    : never;

/** The keys that are always there and are values of the model. A relation may have been selected with arguments. */
type Fetched<M, Row> = {
  [K in keyof Row & keyof M]-?: undefined extends Row[K]
    ? never
    : [Extract<Element<M[K]>, BaseModel>] extends [never]
      ? K
      : never;
}[keyof Row & keyof M];

type Entered<M, Row> = M & { [K in Fetched<M, Row> & keyof M]-?: Exclude<M[K], undefined> };

/** A model for a row. Of the members of a union, the types cannot tell which one it stands for. */
type AsModel<V, M, All = Element<V>> = V extends readonly (infer Item)[]
  ? AsModel<Item, M, All>[]
  : V extends object
    ? [All] extends [V]
      ? Entered<M, V>
      : M | V
    : V;

type Below<Paths, Key> = {
  [Path in keyof Paths as Path extends `${Key & string}.${infer Rest}` ? Rest : never]: Paths[Path];
};

type WithModels<V, Paths> = [keyof Paths] extends [never]
  ? V
  : IsAny<V> extends true
    ? V
    : V extends readonly (infer Item)[]
      ? WithModels<Item, Paths>[]
      : V extends object
        ? {
            [K in keyof V]: K extends keyof Paths
              ? AsModel<V[K], InstanceOf<Paths[K]>>
              : WithModels<V[K], Below<Paths, K>>;
          }
        : V;

/** A document that carries its types, as GraphQL Code Generator and gql.tada make it; or any other, parsed or as text. */
export type TypedDocument<Data, Variables> = (
  Readonly<Record<'definitions', readonly unknown[]>> | Pick<string, 'charAt'>
) & {
  /** Carries the types. It is never set. */
  readonly __apiType?: (variables: Variables) => Data;
};

/** What {@link defineDocument} takes beside the document. */
export interface DocumentDefinition<Data, Paths> {
  /** The model of the rows at each path of the reply. A path has dots, uses aliases, and leads through lists. */
  into?: Paths & {
    readonly [Path in keyof Paths]: Leads<Data, Path & string> extends true
      ? unknown
      : Readonly<Record<'the document selects no objects at', Path>>;
  };
  /** For a mutation, the models that it may change, whose live queries refetch after it. By default all. */
  affects?: readonly ModelSource[];
  /** For a query, the models that it is computed from, beside those that it holds. Their writes refetch a live query. */
  dependsOn?: readonly ModelSource[];
}

/** The reply to a document, with models at the paths of `into`. */
export type DocumentResult<Data, Paths> = WithModels<Data, Paths> & {
  /** The reply as the server gave it, with whatever the models lack. It is not enumerable. */
  readonly $data: Data;
};

/** The parameters of a call. The variables can be left out if none is required. */
type Call<Variables, Options> =
  Record<never, never> extends Variables
    ? [variables?: Variables, options?: Options]
    : [variables: Variables, options?: Options];

/** What {@link defineDocument} returns. */
export interface DocumentFunction<Variables, Result> {
  /** Runs the document. Its rows enter the cache, under any edits. */
  (...call: Call<Variables, CallOptions & Omit<ReadOptions, 'count'> & MutationOptions>): Awaitable<Result>;
  /** For a query, emits the result at once and whenever it or a selected field of its rows changes. */
  watch(...call: Call<Variables, Omit<WatchOptions, 'count' | 'push'>>): Live<LiveState<Result | null>>;
}
