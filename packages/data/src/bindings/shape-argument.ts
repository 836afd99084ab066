import type { AnyModel, Inner, Refusal, Shape } from '../model/graph-types.js';

/** The keys in a shape that are no fields. The objects let a declared shape be judged for a generic model. */
type Strays<M, S> = Record<0, Shape<M>> extends Record<0, S> ? never : StraysIn<M, S>;

type StraysIn<M, S> = S extends AnyModel
  ? never
  : S extends readonly (infer Item)[]
    ? StraysIn<M, Item>
    : S extends object
      ? { [K in keyof S]-?: K extends keyof Shape<M> ? Below<Inner<M[K & keyof M]>, S[K]> : K }[keyof S]
      : never;

type Below<Related, S> = Related extends AnyModel ? Strays<Related, S> : never;

/** A shape whose exact type is `S`. The compiler does not look for unknown keys in a ref or in a function's result. */
export type ShapeArgument<M, S> = Shape<M> & Refusal<Strays<M, S>>;
