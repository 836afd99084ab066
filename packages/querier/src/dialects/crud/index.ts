/**
 * The dialect for servers with conventions of their own.
 *
 * @module @rxrepo/querier/crud
 */
export type { CrudConfig } from './config.js';
export { crud } from './crud.js';
