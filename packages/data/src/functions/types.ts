import type { FieldType } from '../fields/field-type.js';
import type { Field } from '../fields/field.js';
import type { ValueOf } from '../fields/t.js';
import type { Live, LiveState } from '../live/watch.js';
import type { AnyModel, GraphArgument, Inner, Input, IsAny, Loaded, Narrowed, Shape } from '../model/graph-types.js';
import type { Dialect } from '../querier/dialect.js';
import type { Awaitable } from '../transport/awaitable.js';
import type { CallOptions, Models, ReadOptions, WatchOptions } from '../transport/options.js';

/** The types of a function's arguments, by name. */
export type Params = Record<string, FieldType>;

/** What queries and mutations are declared with. */
export interface Definition<Args extends Params = Params, Returns extends FieldType = FieldType> {
  /** The arguments. One that is `required` must be given and not be null, but may be `''`. */
  args?: Args;
  /** The GraphQL type of `input`, if the arguments travel in one argument of that name. */
  input?: string;
  /** Where the result lies inside the field's value, with dots: `album`. */
  path?: string;
  /** The result: `t.one`, `t.many`, a `t.object` that holds them, or any other type. */
  returns: Returns;
  /** Yields the operations and returns the result as a wire value, in place of the dialect's `call`. */
  steps?: (request: Dialect.Call, dialect: Dialect) => Dialect.Steps<unknown>;
}

/** What {@link defineQuery} takes. */
export interface QueryDefinition<Args extends Params, Returns extends FieldType> extends Definition<Args, Returns> {
  /** The models that the result is computed from, beside those that it holds. Their writes refetch a live query. */
  dependsOn?: Models;
}

/** What {@link defineMutation} takes. */
export interface MutationDefinition<Args extends Params, Returns extends FieldType> extends Definition<Args, Returns> {
  /** The models that it may change, whose live queries refetch after it. By default all; `[]` trusts the reply. */
  affects?: Models;
}

/** Shows values on a stored model, or with `null` hides its row. */
export type Show = <M extends AnyModel>(model: M, values: Shape<NoInfer<M>> | null) => void;

/** The options of a mutation's call. */
export interface MutationOptions extends CallOptions {
  /** The models that this call may change, in place of those in the definition. */
  affects?: Models;
  /** Shows a guess everywhere until the server has answered: `(show) => show(album, { published: true })`. */
  optimistic?: (show: Show) => void;
}

type RequiredNames<Args> = { [K in keyof Args]: Args[K] extends FieldType<unknown, true> ? K : never }[keyof Args];

/** The values for a function's arguments. */
export type Arguments<Args> = [keyof Args] extends [never]
  ? Readonly<Record<string, never>>
  : { readonly [K in RequiredNames<Args>]: Input<ValueOf<Args[K]>> } & {
      readonly [K in Exclude<keyof Args, RequiredNames<Args>>]?: Input<ValueOf<Args[K]>> | null | undefined;
    };

/** A value with all that is fetched by default. A `t.object` is told from other objects by its nullable members. */
type Whole<V> =
  IsAny<V> extends true
    ? V
    : V extends AnyModel
      ? Loaded<V>
      : V extends readonly (infer Item)[]
        ? Whole<Item>[]
        : V extends object
          ? [Record<never, never>, null] extends [V, V[keyof V]]
            ? { [K in keyof V]-?: Whole<V[K]> }
            : V
          : V;

/** A function's result under a graph. A `many` is never null. */
export type Result<Returns, G> =
  | (G extends undefined ? Whole<ValueOf<Returns>> : Narrowed<ValueOf<Returns>, G>)
  | (Returns extends Record<'kind', 'many'> ? never : null);

/** The parameters of a call. The arguments can be left out if none is required. */
type Call<Args, Returns, G, Options> = [RequiredNames<Args>] extends [never]
  ? [args?: Arguments<Args>, graph?: GraphArgument<Inner<ValueOf<Returns>>, G>, options?: Options]
  : [args: Arguments<Args>, graph?: GraphArgument<Inner<ValueOf<Returns>>, G>, options?: Options];

/** What tools can learn of a function without running it. */
export interface Description {
  /** The root that has its field. */
  readonly type: 'query' | 'mutation';
  /** The name of its root field. */
  readonly field: string;
  /** Its arguments, by name. */
  readonly params: ReadonlyMap<string, Field>;
  /** The request that a call makes. Without `args` it has none, and nothing is checked. */
  request(args?: object, graph?: object): Dialect.Call;
  /** The operations that a request becomes under a dialect. */
  steps(request: Dialect.Call, dialect: Dialect): Dialect.Steps<unknown>;
}

/** What {@link defineQuery} returns. */
export interface QueryFunction<Args, Returns> extends Description {
  /** Fetches the result. Its rows enter the cache, under any edits. */
  <const G extends object | undefined = undefined>(
    ...call: Call<Args, Returns, G, Omit<ReadOptions, 'count'>>
  ): Awaitable<Result<Returns, G>>;
  /** Emits the result, at once and whenever it or anything within the graph changes. */
  watch<const G extends object | undefined = undefined>(
    ...call: Call<Args, Returns, G, Omit<WatchOptions, 'count' | 'push'>>
  ): Live<LiveState<Result<Returns, G>>>;
}

/** What {@link defineMutation} returns. */
export interface MutationFunction<Args, Returns> extends Description {
  /** Runs the mutation, once. The rows of its result enter the cache, under any edits. */
  <const G extends object | undefined = undefined>(
    ...call: Call<Args, Returns, G, MutationOptions>
  ): Awaitable<Result<Returns, G>>;
}
