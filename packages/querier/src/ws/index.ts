export type { WsQuerierOptions } from './options.js';
export { WsQuerier } from './ws-querier.js';
