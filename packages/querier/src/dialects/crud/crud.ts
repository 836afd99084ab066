import type { Dialect } from '@rxrepo/data';
import { runFunction } from './call.js';
import { withinCeiling } from './ceiling.js';
import type { CrudConfig } from './config.js';
import { deleteRows } from './delete.js';
import { findAll, findOne } from './reads.js';
import { save } from './save.js';
import { checkConfig } from './sections.js';
import { Server } from './server.js';

/**
 * The dialect of a server with conventions of its own, written as JSON. `rxrepo pull` writes the config from a schema.
 *
 * @throws A `DefinitionError` that names the key, if the config is wrong.
 */
export function crud(config: CrudConfig): Dialect {
  checkConfig(config);
  const server = new Server(config);
  const { unauthorized = [] } = config;
  return {
    takesLinks: true,
    takesArgs: true,
    findAll: (request) => withinCeiling(server, (capped) => findAll(capped, request)),
    findOne: (request) => withinCeiling(server, (capped) => findOne(capped, request)),
    save: (request) => save(server, request),
    delete: (request) => deleteRows(server, request),
    call: (request) =>
      request.type === 'query'
        ? withinCeiling(server, (capped) => runFunction(capped, request))
        : runFunction(server, request),
    isUnauthorized: ({ errors = [] }) =>
      errors.some(({ extensions }) => unauthorized.includes(extensions?.code as string)),
  };
}
