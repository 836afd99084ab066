/**
 * Subscriptions over WebSocket, on graphql-ws.
 *
 * @module
 */
export type { WsQuerierOptions } from './options.js';
export { WsQuerier } from './ws-querier.js';
