/**
 * Queriers for GraphQL over HTTP and for plain functions.
 *
 * @module @rxrepo/querier
 */
export { HttpQuerier } from './http/http-querier.js';
export type { HttpQuerierOptions } from './http/options.js';
export type { Provider } from './provider/provider.js';
export { ProviderQuerier } from './provider/provider-querier.js';
