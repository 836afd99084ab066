import type { Dialect } from '@rxrepo/data';
import { checkBodyLimit, deleteRows, saveRows } from '../shared/transactions.js';
import { call } from './call.js';
import type { HasuraOptions } from './names.js';
import { findAll, findOne, push } from './reads.js';
import { Server } from './server.js';
import { tableOf } from './table.js';

/** The dialect of Hasura v2, from 2.10 on, over PostgreSQL. For `{ push: true }`, give it to a `WsQuerier` too. */
export function hasura(options: HasuraOptions = {}): Dialect {
  checkBodyLimit('hasura', options.maxBodyBytes);
  const server = new Server(options);
  return {
    ordered: true,
    findAll: (request) => findAll(server, request),
    findOne: (request) => findOne(server, request),
    save(request) {
      const { model, selection } = request;
      return saveRows(request, server.print(model, selection), tableOf(server, model), server, options.maxBodyBytes);
    },
    delete: (request) => deleteRows(request, tableOf(server, request.model), options.maxBodyBytes),
    push: (request) => push(server, request),
    call: (request) => call(server, request),
  };
}
