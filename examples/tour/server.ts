// The store as a GraphQL server: queries and mutations over HTTP, subscriptions over WebSocket, at the same address.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createSchema } from '@rxrepo/querier/local';
import { useServer } from 'graphql-ws/use/ws';
import { createYoga, type Plugin } from 'graphql-yoga';
import { WebSocketServer } from 'ws';
import { catalogue } from './catalogue.js';
import { models, type Data } from './models.js';

export interface ServerOptions {
  /** The rows to start with. By default the built-in catalogue. */
  data?: Data;
  /** The loopback port. By default a free one. */
  port?: number;
  /** Plugins for graphql-yoga, which sees the HTTP requests. */
  plugins?: Plugin[];
}

export interface Server {
  /** The address for `HttpQuerier`. */
  url: string;
  /** The address for `WsQuerier`. */
  wsUrl: string;
  /** Drops all connections and stops listening. */
  close(): Promise<void>;
}

export async function startServer({ data = catalogue, port = 0, plugins }: ServerOptions = {}): Promise<Server> {
  const schema = createSchema(models, { data });
  const server = createServer(createYoga({ schema, plugins }).requestListener);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const sockets = useServer({ schema }, new WebSocketServer({ server, path: '/graphql' }));
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}/graphql`;

  return {
    url: `http://${address}`,
    wsUrl: `ws://${address}`,
    async close() {
      await sockets.dispose();
      const closed = once(server, 'close');
      server.close().closeAllConnections();
      await closed;
    },
  };
}
