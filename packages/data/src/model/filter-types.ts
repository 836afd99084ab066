import type { skip } from '../query/condition.js';
import type { Expression } from '../query/request.js';
import type { FieldName, Inner, IsAny } from './graph-types.js';

/*
 * Listing every path of a large schema would take the compiler minutes. So `Filter` lists those through one relation,
 * which gives completions, and `ExactFilter` follows each longer path that a call really names.
 */

type Nested<M> = { [K in FieldName<M>]: [Inner<M[K]>] extends [never] ? never : K }[FieldName<M>];

type Near<M> = FieldName<M> | { [K in Nested<M>]: `${K}.${FieldName<Inner<M[K]>>}` }[Nested<M>];

type Far<M> = { [K in Nested<M>]: `${K}.${Nested<Inner<M[K]>>}.${string}` }[Nested<M>];

/** A field, with dots through relations: `'artist.name'`. */
export type Path<M> = Near<M> | Far<M>;

/** The type of the value at the end of a path, in a tuple; `never` if there is no such path. */
type At<M, P> = string extends P
  ? [unknown]
  : P extends FieldName<M>
    ? [M[P]]
    : P extends `${infer Head extends FieldName<M>}.${infer Rest}`
      ? At<Inner<M[Head]>, Rest>
      : never;

type Skip = typeof skip;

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
  ? Operand<NonNullable<V>> | null | Skip | (object & Operators<Operand<NonNullable<V>>>)
  : never;

/** Conditions by path, all of which must hold. */
export type Where<M> = { readonly [P in Near<M>]?: Comparison<At<M, P>> } & { readonly [P in Far<M>]?: unknown } & {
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

type ExactPath<M, P> = P extends string ? ([At<M, P>] extends [never] ? never : P) : P;

/** Checks each `path` in a sort or an expression. */
type ExactPaths<M, T> = T extends object
  ? {
      readonly [K in keyof T]: K extends 'path'
        ? ExactPath<M, T[K]>
        : K extends 'value'
          ? unknown
          : ExactPaths<M, T[K]>;
    }
  : T;

type ExactComparison<Found, C> = Comparison<Found> &
  (C extends Date | { readonly $state: unknown } | readonly unknown[]
    ? unknown
    : C extends object
      ? [Extract<keyof C, keyof Operators<never>>] extends [never]
        ? unknown
        : Readonly<Record<Exclude<keyof C, keyof Operators<never>>, never>>
      : unknown);

type ExactWhere<M, W> = W extends readonly unknown[]
  ? { readonly [I in keyof W]: ExactWhere<M, W[I]> }
  : W extends object
    ? Where<M> extends W
      ? W
      : {
          readonly [K in keyof W]: K extends 'or' | 'and' | 'not'
            ? ExactWhere<M, W[K]>
            : ExactComparison<At<M, K>, W[K]>;
        }
    : W;

/** Makes every unknown key and path in a filter an error, at any depth. */
export type ExactFilter<M, F> =
  IsAny<F> extends true
    ? unknown
    : Filter<M> extends F
      ? unknown
      : {
          readonly [K in keyof F]: K extends 'where'
            ? ExactWhere<M, F[K]>
            : K extends 'sort' | 'expression'
              ? ExactPaths<M, ExactPath<M, F[K]>>
              : K extends keyof Filter<M>
                ? unknown
                : never;
        };
