/**
 * GraphQL over HTTP with nothing but `fetch`.
 *
 * @module @rxrepo/querier/fetch
 */
export type { HttpQuerierOptions as FetchQuerierOptions } from '../http/options.js';
export { FetchQuerier } from './fetch-querier.js';
