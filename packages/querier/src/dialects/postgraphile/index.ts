/**
 * The dialect for PostGraphile 4 and 5.
 *
 * @module @rxrepo/querier/postgraphile
 */
export type { PostgraphileNames, PostgraphileOptions } from './names.js';
export { postgraphile } from './postgraphile.js';
