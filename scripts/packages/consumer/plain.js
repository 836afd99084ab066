// A query and a save over HTTP, with no build step.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { Querier } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { createSchema } from '@rxrepo/querier/local';
import { graphql } from 'graphql';
import { Album, Artist } from './plain-models.js';

const data = { Album: [{ id: 1, title: 'Jazz', artist: { id: 1 } }], Artist: [{ id: 1, name: 'Queen' }] };
const schema = createSchema([Album, Artist], { data });
const execute = (source, variableValues) => graphql({ schema, source, variableValues });

const server = createServer(async (request, response) => {
  const { query, variables } = await json(request);
  if (query.startsWith('mutation')) console.log('sent', JSON.stringify(variables));
  response.setHeader('content-type', 'application/json').end(JSON.stringify(await execute(query, variables)));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
Querier.register(new HttpQuerier(`http://127.0.0.1:${server.address().port}`));

const { result } = await Album.findAll({ where: { 'artist.name': 'Queen' } }, ['title', { artist: ['name'] }]);
const [album] = result;
console.log(album.title, 'by', album.artist.name);
album.title = 'Innuendo';
await album.save();

const stored = await execute('{ getAlbum(entity: { id: 1 }) { title } }');
assert.equal(stored.data.getAlbum.title, 'Innuendo');
server.close();
