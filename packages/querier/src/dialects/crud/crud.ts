import type { Dialect } from '@rxrepo/data';
import { runFunction } from './call.js';
import type { CrudConfig } from './config.js';
import { deleteRows } from './delete.js';
import { findAll, findOne } from './reads.js';
import { save } from './save.js';
import { Server } from './server.js';

/**
 * The dialect of a server with conventions of its own, written as JSON. `rxrepo pull` writes the config from a schema.
 *
 * @throws A `DefinitionError` that names the key, if the config is wrong.
 */
export function crud(config: CrudConfig): Dialect {
  const server = new Server(config);
  const { unauthorized = [] } = config;
  return {
    takesLinks: true,
    takesArgs: true,
    findAll: (request) => findAll(server, request),
    findOne: (request) => findOne(server, request),
    save: (request) => save(server, request),
    delete: (request) => deleteRows(server, request),
    call: (request) => runFunction(server, request),
    isUnauthorized: ({ errors = [] }) =>
      errors.some(({ extensions }) => unauthorized.includes(extensions?.code as string)),
  };
}
