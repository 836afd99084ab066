import { t } from '../fields/t.js';
import { declareField } from '../fields/table.js';
import { BaseModel } from './base-model.js';
import type { Filter as ModelFilter, Path as ModelPath } from './filter-types.js';
import type { FieldName, Graph as ModelGraph, Shape as ModelShape } from './graph-types.js';

/**
 * The base of models that are declared with decorators.
 *
 * @example
 * class Note extends Model<Note> {
 *   protected [Symbol.toStringTag]: string = 'Note';
 *   \@Property(() => String) accessor text: string | null | undefined;
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a bare `Model` stands for any model
export abstract class Model<M = any> extends BaseModel<M> {
  /** The model's GraphQL type name, as a field or a getter. */
  protected abstract readonly [Symbol.toStringTag]: string;
  /** The identifier, unless the model declares an `id` or names another. */
  declare uuid?: string | null;
  /** When the server created the row. It is never sent. */
  declare created?: Date | null;
  /** When the server last changed the row. It is never sent. */
  declare modified?: Date | null;
}

// React Native's Babel preset refuses a static block. A bundle that does not use `Model` drops the whole module.
declareField(Model, 'uuid', t.string() as never);
for (const name of ['created', 'modified']) declareField(Model, name, t.date({ generated: true }) as never);

/** Types that describe any model. */
export namespace Model {
  /** A model class, made in either style. */
  export interface Type<M extends BaseModel = BaseModel> extends Statics {
    /** Makes a new model. */
    new (...parts: never[]): M;
    /** The class's name in JavaScript. For its GraphQL name, see `type`. */
    readonly name: string;
  }

  /** Some of a model's fields, with plain shapes allowed in place of related models. */
  export type Shape<M> = ModelShape<M>;

  /** The name of one of a model's fields. */
  export type Field<M> = FieldName<M>;

  /** A dotted path to a field, through relations and objects: `'artist.name'`. */
  export type Path<M> = ModelPath<M>;

  /** The fields to fetch, as an array that can be added to. */
  export type Graph<M> = ModelGraph<M>[number][];

  /** Which rows to fetch, in what order, as an object that can be changed. */
  export type Filter<M> = { -readonly [K in keyof ModelFilter<M>]: ModelFilter<M>[K] };
}

/** The static members of every model class. */
export type Statics = Omit<typeof BaseModel, 'prototype'>;
