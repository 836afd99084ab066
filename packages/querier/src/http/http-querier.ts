import { GraphQLClient } from 'graphql-request';
import { parseResult, type Client } from './client.js';
import type { HttpQuerierOptions } from './options.js';
import { PostQuerier } from './post-querier.js';

const client: Client = ({ query, variables, operationName }, headers, send) =>
  // The client parses its URL but only hands it to `fetch`, where the real one, which may be relative, takes over.
  new GraphQLClient('about:blank', {
    headers,
    errorPolicy: 'all',
    // To find the name itself, the client would parse the document for each request.
    excludeOperationName: true,
    jsonSerializer: { stringify: (body) => JSON.stringify({ ...body, operationName }), parse: parseResult },
    async fetch(_url, init) {
      const reply = await send(init!);
      // Told of a bad status, the client would serialise the whole reply and the variables into a message.
      return { ok: true, headers: reply?.headers, text: () => reply?.text } as unknown as Response;
    },
  }).rawRequest<unknown>(query, variables);

/** Sends queries and mutations to a GraphQL server over HTTP, through graphql-request. */
export class HttpQuerier extends PostQuerier {
  /** In a browser, `url` may be relative to the page. A priority may stand in place of the options. */
  constructor(url: string | URL, options: HttpQuerierOptions | HttpQuerierOptions['priority'] = {}) {
    super('HttpQuerier', client, url, options);
  }
}
