/**
 * Observable, typed models that query and save through pluggable queriers.
 *
 * @module @rxrepo/data
 */
export {
  DecodeError,
  DefinitionError,
  LimitError,
  NotFoundError,
  QuerierError,
  RepoError,
  UnsupportedError,
  ValidationError,
  type Issue,
} from './errors.js';
export type { FieldOptions, FieldType, RelationOptions } from './fields/field-type.js';
export type { Field } from './fields/field.js';
export type { StandardSchema } from './fields/standard-schema.js';
export { t } from './fields/t.js';
export { defineMutation, defineQuery } from './functions/define.js';
export type { MutationFunction, MutationOptions, QueryFunction } from './functions/types.js';
export type { Live, LiveList, LiveState } from './live/watch.js';
export { BaseModel, type Changes } from './model/base-model.js';
export { HasMany, HasOne, Property } from './model/decorators.js';
export { defineModel, type ModelClass, type ModelOptions, type Values } from './model/define-model.js';
export type { Filter, Where } from './model/filter-types.js';
export type { Graph, Loaded, Unloaded } from './model/graph-types.js';
export type { List, Serialized } from './model/model-statics.js';
export { Model } from './model/model.js';
export type { Awaitable } from './transport/awaitable.js';
export type {
  DeleteOptions,
  CallOptions,
  CommitOptions,
  ReadOptions,
  SaveOptions,
  WatchOptions,
  WriteOptions,
} from './transport/options.js';
export type { Dialect } from './querier/dialect.js';
export { Querier } from './querier/querier.js';
export { sgrud } from './querier/sgrud/sgrud.js';
export { skip } from './query/condition.js';
export { enumerate } from './query/print.js';
export { Scope, defaultScope } from './scope/scope.js';
export type { ModelEvent } from './cache/model-events.js';
export type { ModelState } from './model/state.js';
