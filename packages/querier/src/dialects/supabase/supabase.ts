import type { Dialect } from '@rxrepo/data';
import { checkBodyLimit, deleteRows, saveRows } from '../shared/transactions.js';
import { call } from './call.js';
import type { SupabaseOptions } from './names.js';
import { findAll, findOne } from './reads.js';
import { Server } from './server.js';
import { tableOf } from './table.js';
import { encodeRow } from './values.js';

/** The dialect of Supabase's pg_graphql. The server has no subscriptions: follow other clients with `{ poll }`. */
export function supabase(options: SupabaseOptions = {}): Dialect {
  checkBodyLimit('supabase', options.maxBodyBytes);
  const server = new Server(options);
  return {
    ordered: true,
    findAll: (request) => findAll(server, request),
    findOne: (request) => findOne(server, request),
    call: (request) => call(server, request),
    save(request) {
      const { model, selection } = request;
      const writes = request.writes.map((write) => ({ ...write, data: encodeRow(model, write.data) }));
      const printed = server.print(model, selection);
      return saveRows({ ...request, writes }, printed, tableOf(options, model), server, options.maxBodyBytes);
    },
    delete: (request) => deleteRows(request, tableOf(options, request.model), options.maxBodyBytes),
  };
}
