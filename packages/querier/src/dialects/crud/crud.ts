import type { Dialect } from '@rxrepo/data';
import { runFunction } from './call.js';
import { withinBounds } from './bounds.js';
import type { CrudConfig } from './config.js';
import { deleteRows } from './delete.js';
import { Input } from './input.js';
import { findAll, findOne } from './reads.js';
import { save } from './save.js';
import { checkConfig } from './sections.js';
import { Server, unsupported } from './server.js';
import { own } from './template.js';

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
    takesLinks(model, relation) {
      const table = server.table(model);
      if (own(table.linkers, relation.wire)) return true;
      const writes = (['create', 'update'] as const).filter((kind) => table[kind]);
      // Without either, the save itself says what is missing.
      if (!writes.length || writes.some((kind) => new Input(table, kind).canLink(relation))) return true;
      throw unsupported(`${model.type}.${relation.name}`, 'no write of the server takes it', `inputs.${relation.wire}`);
    },
    takesArgs: true,
    findAll: (request) => withinBounds(server, (capped) => findAll(capped, request)),
    findOne: (request) => withinBounds(server, (capped) => findOne(capped, request)),
    save: (request) => save(server, request),
    delete: (request) => deleteRows(server, request),
    call: (request) =>
      request.type === 'query'
        ? withinBounds(server, (capped) => runFunction(capped, request))
        : runFunction(server, request),
    isUnauthorized: ({ errors = [] }) =>
      errors.some(({ extensions }) => unauthorized.includes(extensions?.code as string)),
  };
}
