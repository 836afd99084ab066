import { Scope } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { WsQuerier } from '@rxrepo/querier/ws';
import { Recorded } from './recorded.js';

/** The ways in which this tab asks the server to misbehave. */
export const faults = new Set<string>();

const url = `${location.origin}/graphql`;

/** Queries and mutations go over HTTP, subscriptions over WebSocket. */
export const scope = new Scope({
  queriers: [
    new Recorded(new HttpQuerier(url, { headers: () => ({ 'x-faults': [...faults].join() }) })),
    new Recorded(new WsQuerier(url.replace(/^http/, 'ws'), { linger: 1000 })),
  ],
});
