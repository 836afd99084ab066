import type { Dialect } from '@rxrepo/data';
import { callConnection } from '../shared/call-connection.js';
import { returnsSet, runCall, type CallSpelling } from '../shared/call.js';
import { entriesOf } from '../shared/reply.js';
import type { Server } from './server.js';
import { encode } from './values.js';

const scalars = { decimal: 'BigFloat', bigint: 'BigInt', date: 'Datetime', day: 'Date', json: 'JSON' };

function isNoConnection(error: unknown): boolean {
  return entriesOf(error).some(({ message, path }) => !path && message.startsWith('Cannot query field "pageInfo"'));
}

/** Runs a function. One that returns `setof` a table is a connection in a query, and a list in a mutation's payload. */
export function* call(server: Server, request: Dialect.Call): Dialect.Steps<unknown> {
  const spelling: CallSpelling = {
    scalars,
    encode: (field, value) => encode(undefined, field, value, server),
    print: server.print,
    unwrap: server.unwrap,
  };
  if (request.type === 'query' && returnsSet(request) && !server.plainLists.has(request.name)) {
    try {
      return yield* callConnection(request, spelling, { edges: false, byOffset: false });
    } catch (error) {
      // An array of rows, a simple collection or a plugin's field is declared alike, and only the server can tell.
      if (!isNoConnection(error)) throw error;
      server.plainLists.add(request.name);
    }
  }
  return yield* runCall(request, spelling);
}
