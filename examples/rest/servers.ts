import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { createSchema } from '@rxrepo/querier/local';
import { createYoga } from 'graphql-yoga';
import { Album } from './models.js';

type Row = Record<string, unknown>;
type Answer = [status: number, body?: unknown];

const pageSize = 2;

/** `/reviews` and `/reviews/:id`. A list takes `page`, `size` and `field=value`, and has at most two rows. */
function reviews(): (method: string, url: URL, body: Row) => Answer {
  let rows: Row[] = [
    { id: 1, album_id: 1, stars: 5, text: 'Not one weak track.' },
    { id: 2, album_id: 2, stars: 3, text: 'Grows on you.' },
    { id: 3, album_id: 1, stars: 4, text: 'Best heard late.' },
  ];
  let lastId = rows.length;

  return (method, { pathname, searchParams }, body) => {
    if (pathname === '/reviews' && method === 'GET') {
      const { page = 0, size = pageSize, ...values } = Object.fromEntries(searchParams);
      const matches = rows.filter((row) => Object.entries(values).every(([key, value]) => String(row[key]) === value));
      const length = Math.min(+size, pageSize);
      return [200, { result: matches.slice(+page * length, (+page + 1) * length), total: matches.length }];
    }
    if (pathname === '/reviews' && method === 'POST') {
      rows.push({ text: '', ...body, id: ++lastId });
      return [201, rows.at(-1)];
    }
    const row = rows.find(({ id }) => pathname === `/reviews/${String(id)}`);
    if (!row) return [404];
    if (method === 'PATCH') return [200, Object.assign(row, body, { id: row.id })];
    if (method !== 'DELETE') return [405];
    rows = rows.filter((other) => other !== row);
    return [204];
  };
}

/** Serves reviews over REST and albums over GraphQL on loopback, and logs each REST request. */
export async function startServers(log: (line: string) => void): Promise<{ origin: string; stop: () => void }> {
  const albums = [
    { id: 1, title: 'Low Tide' },
    { id: 2, title: 'Paper Lanterns' },
  ];
  const graphql = createYoga({ schema: createSchema([Album], { data: { Album: albums } }), logging: false });
  const route = reviews();

  async function rest(request: IncomingMessage): Promise<Answer> {
    const { method = 'GET', url = '/' } = request;
    const body = await text(request);
    log(`  ${method} ${url} ${body}`.trimEnd());
    return route(method, new URL(url, origin), { ...(JSON.parse(body || '{}') as Row) });
  }

  const server = createServer(async (request, response) => {
    if (request.url === '/graphql') return graphql(request, response);
    const [status, body] = await rest(request).catch((): Answer => [400]);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { origin, stop: () => server.close().closeAllConnections() };
}
