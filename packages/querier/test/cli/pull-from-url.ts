import { Scope } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { buildSchema, graphql } from 'graphql';
import { text } from 'node:stream/consumers';
import { listen } from './project.js';
import { pulled } from './pulled.js';

/** Serves a schema over HTTP and pulls from its URL. `probes` are the operations that `pull` and `check` sent. */
export async function pullFromUrl(sdl: string, rootValue: object) {
  const schema = buildSchema(sdl);
  const sent: string[] = [];
  const url = await listen(async (request, response) => {
    const { query, variables } = JSON.parse(await text(request));
    sent.push(query);
    const result = await graphql({ schema, source: query, variableValues: variables, rootValue });
    response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
  });
  const file = await pulled(url);
  const querier = new HttpQuerier(url, { dialect: file.exports.dialect });
  return { ...file, probes: [...sent], querier, options: { scope: new Scope({ queriers: [querier] }) } };
}
