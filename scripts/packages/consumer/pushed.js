// A list that follows another client: in one process, and over a socket.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { Scope } from '@rxrepo/data';
import { FetchQuerier } from '@rxrepo/querier/fetch';
import { createSchema, LocalQuerier } from '@rxrepo/querier/local';
import { WsQuerier } from '@rxrepo/querier/ws';
import { graphql } from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import { lastValueFrom, takeWhile, tap, timeout } from 'rxjs';
import { WebSocket, WebSocketServer } from 'ws';
import { Album } from './plain-models.js';

async function follow(name, queriers) {
  const [scope, other] = [new Scope({ queriers }), new Scope({ queriers })];
  let saved = false;
  const states = Album.watchAll({}, ['title'], { scope, push: true }).pipe(
    tap(({ loading, error }) => {
      assert.ifError(error);
      if (loading || saved) return;
      saved = true;
      Album.saveOne(new Album({ title: 'Innuendo' }), [], { scope: other }).subscribe();
    }),
    takeWhile(({ result }) => result.length < 2, true),
    timeout(60_000),
  );
  const { result } = await lastValueFrom(states);
  console.log(name, result.map(({ title }) => title).join(', '));
}

const data = { Album: [{ id: 1, title: 'Jazz' }] };
await follow('local', [new LocalQuerier([Album], { data })]);

const schema = createSchema([Album], { data });
const server = createServer(async (request, response) => {
  const { query: source, variables: variableValues, operationName } = await json(request);
  const result = await graphql({ schema, source, variableValues, operationName });
  response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
});
const sockets = useServer({ schema }, new WebSocketServer({ server }));
await once(server.listen(0, '127.0.0.1'), 'listening');
const url = `http://127.0.0.1:${server.address().port}`;
await follow('socket', [new FetchQuerier(url), new WsQuerier(url, { webSocketImpl: WebSocket })]);
await sockets.dispose();
server.close();
