import { parseResult, type Client } from '../http/client.js';
import type { HttpQuerierOptions } from '../http/options.js';
import { PostQuerier } from '../http/post-querier.js';

const defaults = { accept: 'application/graphql-response+json, application/json', 'content-type': 'application/json' };

const client: Client = async (body, given, send) => {
  const headers = new Headers({ ...defaults, ...Object.fromEntries(given) });
  const reply = await send({ headers, body: JSON.stringify(body) });
  const isJson = /application\/(graphql-response\+)?json/i.test(reply?.headers.get('content-type') ?? '');
  const result = isJson && parseResult(reply!.text);
  if (!result || typeof result.data !== 'object' || Array.isArray(result.data)) throw new TypeError('Not a result.');
  return result;
};

/** An `HttpQuerier` that needs neither graphql-request nor graphql, for a smaller bundle. */
export class FetchQuerier extends PostQuerier {
  /** In a browser, `url` may be relative to the page. A priority may stand in place of the options. */
  constructor(url: string | URL, options: HttpQuerierOptions | HttpQuerierOptions['priority'] = {}) {
    super('FetchQuerier', client, url, options);
  }
}
