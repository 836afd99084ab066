import { WsQuerier, type WsQuerierOptions } from '@rxrepo/querier/ws';
import type { GraphQLSchema } from 'graphql';
import type { ServerOptions } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import type { Observable } from 'rxjs';
import { onTestFinished } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { listen } from '../http/server.js';

/** A graphql-ws server on loopback. While `state.down`, it drops every new socket before the handshake. */
export async function serve(schema: GraphQLSchema, options: Pick<ServerOptions, 'onConnect' | 'context'> = {}) {
  const { server, url } = await listen();
  const sockets = new WebSocketServer({ server });
  const state = { down: false, attempts: 0 };
  server.on('connection', (socket) => {
    state.attempts++;
    if (state.down) socket.destroy();
  });
  useServer({ schema, ...options }, sockets, 0);
  const each = (act: (socket: WebSocket) => void) => sockets.clients.forEach(act);
  const drop = () => each((socket) => socket.terminate());
  onTestFinished(drop);
  return { url, state, each, drop, open: () => sockets.clients.size };
}

export function querierFor(url: string, options?: WsQuerierOptions) {
  const querier = new WsQuerier(url, { webSocketImpl: WebSocket, retryDelay: () => 5, ...options });
  onTestFinished(() => querier.dispose());
  return querier;
}

export function record<T>(source: Observable<T>) {
  const seen = { values: [] as T[], error: undefined as any, completed: false };
  const subscription = source.subscribe({
    next: (value) => seen.values.push(value),
    error: (error) => (seen.error = error),
    complete: () => (seen.completed = true),
  });
  onTestFinished(() => subscription.unsubscribe());
  return Object.assign(seen, { stop: () => subscription.unsubscribe() });
}
