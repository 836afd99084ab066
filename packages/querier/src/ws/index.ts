/**
 * Subscriptions over WebSocket, on graphql-ws.
 *
 * @module @rxrepo/querier/ws
 */
export type { WsQuerierOptions } from './options.js';
export { WsQuerier } from './ws-querier.js';
