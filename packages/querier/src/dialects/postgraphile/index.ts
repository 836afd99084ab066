export type { PostgraphileNames, PostgraphileOptions } from './names.js';
export { postgraphile } from './postgraphile.js';
