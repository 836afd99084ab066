import { DefinitionError, type Dialect } from '@rxrepo/data';
import { call } from './call.js';
import type { PostgraphileOptions } from './names.js';
import { findAll, findOne } from './reads.js';
import { describeServer } from './server.js';
import { remove, save } from './writes.js';

/**
 * The dialect of PostGraphile 4 and 5: `allBooks`, `createBook`, `updateBookById` and their kin. Filters that only
 * test columns for equality work on any server, and all others need the connection-filter plugin.
 */
export function postgraphile(options: PostgraphileOptions): Dialect {
  const { version, maxBodyBytes } = (options as Partial<PostgraphileOptions> | undefined) ?? {};
  if (version !== 4 && version !== 5) {
    throw new DefinitionError("postgraphile() needs the server's major version: { version: 4 } or { version: 5 }.");
  }
  if (maxBodyBytes !== undefined && !(maxBodyBytes > 0)) {
    throw new DefinitionError('postgraphile() needs a maxBodyBytes above 0.');
  }
  const server = describeServer(options);
  return {
    ordered: true,
    findAll: (request) => findAll(server, request),
    findOne: (request) => findOne(server, request),
    save: (request) => save(server, request),
    delete: (request) => remove(server, request),
    call: (request) => call(server, request),
    isUnauthorized: ({ errors }) => !!errors?.some(({ message, path }) => !path && message === 'jwt expired'),
  };
}
