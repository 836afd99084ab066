import type { Dialect } from '@rxrepo/data';
import { checkBodyLimit, deleteRows, saveRows } from '../shared/transactions.js';
import { call } from './call.js';
import type { SupabaseOptions } from './names.js';
import { findAll, findOne } from './reads.js';
import { Server } from './server.js';
import { tableOf } from './table.js';
import { encodeRow } from './values.js';

/** PostgREST's codes for a token that it cannot decode, and for one whose claims fail. Both have meant "expired". */
const tokenCodes: readonly unknown[] = ['PGRST301', 'PGRST303'];

/** The dialect of Supabase's pg_graphql. The server has no subscriptions: follow other clients with `{ poll }`. */
export function supabase(options: SupabaseOptions = {}): Dialect {
  checkBodyLimit('supabase', options.maxBodyBytes);
  const server = new Server(options);
  return {
    ordered: true,
    findAll: (request) => findAll(server, request),
    findOne: (request) => findOne(server, request),
    save(request) {
      const { model, selection } = request;
      const writes = request.writes.map((write) => ({ ...write, data: encodeRow(model, write.data) }));
      const printed = server.print(model, selection);
      return saveRows({ ...request, writes }, printed, tableOf(options, model), server, options.maxBodyBytes);
    },
    delete: (request) => deleteRows(request, tableOf(options, request.model), options.maxBodyBytes),
    call: (request) => call(server, request),
    isUnauthorized: ({ errors }) => !!errors?.some(({ extensions }) => tokenCodes.includes(extensions?.code)),
  };
}
