// The tour's GraphQL server, and Vite in front of it. Both listen on loopback only.
import { once } from 'node:events';
import { Server, type AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { createLogger, createServer, type InlineConfig, type Logger } from 'vite';
import { startServer } from '../tour/server.js';
import { faults } from './faults.js';

export interface Site {
  url: string;
  close(): Promise<void>;
}

/** Vite's logger, less its report of each WebSocket that a closing tab cuts. */
function logger(): Logger {
  const plain = createLogger('warn');
  const cut = /ws proxy.*(ECONNRESET|EPIPE)/s;
  return { ...plain, error: (message, options) => cut.test(message) || plain.error(message, options) };
}

/** Vite takes port 0 for its default, so the system is asked first. */
async function freePort(): Promise<number> {
  const probe = new Server();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Serves the app at `port` or the next free one; for 0, at any free one. */
export async function serve({ port, server, ...config }: InlineConfig & { port: number }): Promise<Site> {
  port ||= await freePort();
  const api = await startServer({ plugins: [faults] });
  try {
    const vite = await createServer({
      configFile: false,
      root: fileURLToPath(new URL('.', import.meta.url)),
      customLogger: logger(),
      esbuild: { jsx: 'automatic' },
      server: {
        host: '127.0.0.1',
        port,
        proxy: { '/graphql': { target: new URL(api.url).origin, ws: true } },
        ...server,
      },
      ...config,
    });
    await vite.listen().catch((error: Error) => vite.close().then(() => Promise.reject(error)));
    return { url: vite.resolvedUrls!.local[0]!, close: () => vite.close().then(() => api.close()) };
  } catch (error) {
    await api.close();
    throw error;
  }
}
