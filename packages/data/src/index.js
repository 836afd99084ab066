/**
 * Observable, typed models that query and save through pluggable queriers.
 *
 * @module @rxrepo/data
 */
export { DecodeError, DefinitionError, LimitError, NotFoundError, QuerierError, RepoError, UnsupportedError, ValidationError, } from './errors.js';
export { t } from './fields/t.js';
export { BaseModel } from './model/base-model.js';
export { HasMany, HasOne, Property } from './model/decorators.js';
export { defineModel } from './model/define-model.js';
export { Model } from './model/model.js';
export { Querier } from './querier/querier.js';
export { sgrud } from './querier/sgrud/sgrud.js';
export { skip } from './query/condition.js';
export { enumerate } from './query/print.js';
export { Scope, defaultScope } from './scope/scope.js';
