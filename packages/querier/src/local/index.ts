/**
 * The default dialect over rows in memory, for tests and prototypes.
 *
 * @module @rxrepo/querier/local
 */
export { createSchema, type LocalOptions } from './create-schema.js';
export { LocalQuerier } from './local-querier.js';
