import type { Expression } from '../query/request.js';
import type { FieldName, Inner, IsAny, Refusal } from './graph-types.js';

/*
 * Listing every path of a large schema would take the compiler minutes. So `Filter` lists those through one relation,
 * and `FilterArgument` adds the longer ones that a call really names.
 */

type Nested<M> = { [K in FieldName<M>]: [Inner<M[K]>] extends [never] ? never : K }[FieldName<M>];

type Near<M> = FieldName<M> | { [K in Nested<M>]: `${K}.${FieldName<Inner<M[K]>>}` }[Nested<M>];

type Far<M> = `${Nested<M>}.${string}.${string}`;

/** A dotted path to a field. Past the second relation any text passes, and is checked when the call is made. */
export type Path<M> = Near<M> | Far<M>;

/** The type of the value at the end of a path, in a tuple; `never` if there is no such path. */
type At<M, P> =
  IsAny<M> extends true
    ? [unknown]
    : string extends P
      ? [unknown]
      : P extends `${infer Head}.${infer Rest}`
        ? string extends Head
          ? [unknown]
          : Head extends Nested<M>
            ? At<Inner<M[Head]>, Rest>
            : never
        : P extends FieldName<M>
          ? [M[P]]
          : never;

/** `skip`, whose own type widens to this in a variable. */
type Skip = symbol;

/** The comparisons that `where` can make of one field. */
interface Operators<V> {
  /** Equal to the value. With `null`, the field is null. */
  readonly eq?: V | null | Skip;
  /** Not equal to the value. With `null`, the field is not null. */
  readonly ne?: V | null | Skip;
  /** Greater than the value. */
  readonly gt?: V | Skip;
  /** Greater than the value, or equal. */
  readonly gte?: V | Skip;
  /** Less than the value. */
  readonly lt?: V | Skip;
  /** Less than the value, or equal. */
  readonly lte?: V | Skip;
  /** Equal to one of the values. */
  readonly in?: readonly (V | null)[] | Skip;
  /** Equal to none of the values. */
  readonly notIn?: readonly (V | null)[] | Skip;
  /** Matches a pattern with `%` and `_` anywhere, ignoring case. */
  readonly like?: (V extends string ? string : never) | Skip;
  /** Holds the text, ignoring case. */
  readonly contains?: (V extends string ? string : never) | Skip;
}

type Operand<V> = V extends Date | bigint ? V | string : V;

type Comparison<Found> = Found extends [infer V]
  ? unknown extends V
    ? unknown
    : Operand<NonNullable<V>> | null | Skip | Operators<Operand<NonNullable<V>>>
  : never;

/** The conditions of a `where` that combine others. */
interface Conjunctions<M, Paths extends string> {
  /** Some of these must hold. */
  readonly or?: readonly (Where<M, Paths> | Skip)[] | Skip;
  /** All of these must hold. */
  readonly and?: readonly (Where<M, Paths> | Skip)[] | Skip;
  /** This must be false. */
  readonly not?: Where<M, Paths> | Skip;
}

/**
 * Conditions by path, all of which must hold.
 *
 * @typeParam Paths - The paths through two or more relations that it may name, by default any.
 */
export type Where<M, Paths extends string = Far<M>> = {
  readonly [P in Near<M> | Paths]?: Comparison<At<M, P>>;
} & Conjunctions<M, Paths>;

/**
 * Which rows to fetch, in what order. `expression`, `where` and `search` combine with AND.
 *
 * @typeParam Paths - The paths through two or more relations that it may name, by default any.
 */
export interface Filter<M, Paths extends string = Far<M>> {
  /** Conditions as a tree. */
  readonly expression?: Expression<Near<M> | Paths>;
  /** Conditions in short: `{ year: 1991, price: { lt: 2 } }`. */
  readonly where?: Where<M, Paths>;
  /** Text to find, literally, in any string field. */
  readonly search?: string;
  /** A path, or several with their directions. */
  readonly sort?:
    | Near<M>
    | Paths
    | readonly {
        /** The field. */
        readonly path: Near<M> | Paths;
        /** The direction, by default the filter's. */
        readonly dir?: 'asc' | 'desc';
      }[];
  /** The direction, by default `asc`. */
  readonly dir?: 'asc' | 'desc';
  /** The page, counted from 0. It needs `size`. */
  readonly page?: number;
  /** Rows per page. Without it, every match is fetched. */
  readonly size?: number;
  /** Arguments of the server's list that are no fields: `{ withTag: 'jazz' }`. Those that are `undefined` are left out. */
  readonly args?: Readonly<Record<string, unknown>>;
}

/** Stands for the paths of a part whose type was declared, and so checked where it was written. */
type Declared = true;

/** An operator that does not exist. */
type Misspelt<C> = C extends object
  ? [keyof C & keyof Operators<never>] extends [never]
    ? never
    : { readonly operator: Exclude<keyof C, keyof Operators<never>> }
  : never;

/** The paths of a `where` at any depth, and its unknown operators. The objects let it be judged for a generic model. */
type Keys<M, W> = Record<0, Where<M>> extends Record<0, W> ? Declared : KeysIn<M, W>;

type KeysIn<M, W> = W extends readonly (infer Item)[]
  ? Keys<M, Item>
  : W extends object
    ? { [K in keyof W]-?: K extends keyof Conjunctions<M, never> ? Keys<M, W[K]> : K | Misspelt<W[K]> }[keyof W]
    : never;

/** The paths in a sort or an expression. */
type Mentioned<T> = T extends string
  ? T
  : T extends readonly (infer Item)[]
    ? Mentioned<Item>
    : T extends { readonly path: infer P } | { readonly entity: { readonly path: infer P } }
      ? P
      : T extends { readonly conjunction: { readonly operands: readonly (infer Operand)[] } }
        ? Expression<never> extends Operand
          ? Declared
          : Mentioned<Operand>
        : never;

/** A path, followed as far as it is right, with each field that could come next. */
type Followed<M, P> = P extends `${infer Head}.${infer Rest}`
  ? string extends Head
    ? P
    : Head extends Nested<M>
      ? `${Head}.${Followed<Inner<M[Head]>, Rest>}`
      : FieldName<M>
  : FieldName<M>;

type Allowed<M, P> = P extends Declared ? Far<M> : P extends `${string}.${string}.${string}` ? Followed<M, P> : never;

type Strays<M, P> = P extends string
  ? [At<M, P>] extends [never]
    ? P
    : never
  : P extends { readonly operator: infer Name }
    ? Name
    : never;

type Part<F, K> = F extends unknown ? F[K & keyof F] : never;

type AllKeys<F> = F extends unknown ? keyof F : never;

type Checked<M, F, K> = Filter<M, Allowed<M, K | Mentioned<Part<F, 'sort' | 'expression'>>>> &
  Refusal<Strays<M, K> | Exclude<AllKeys<F>, keyof Filter<M>>>;

/** A filter whose exact type is inferred as `F`, so that its long paths can be checked. See `GraphArgument`. */
export type FilterArgument<M, F> = [F] extends [unknown]
  ? NoInfer<
      keyof Filter<M> extends keyof F
        ? Filter<M>
        : Checked<M, F, 'where' extends AllKeys<F> ? Keys<M, Part<F, 'where'>> : never>
    >
  : F;
