/**
 * The dialect for Hasura.
 *
 * @module @rxrepo/querier/hasura
 */
export { hasura } from './hasura.js';
export type { HasuraNames, HasuraOptions } from './names.js';
