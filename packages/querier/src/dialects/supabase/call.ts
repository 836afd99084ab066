import type { Dialect } from '@rxrepo/data';
import { callConnection } from '../shared/call-connection.js';
import { returnsSet, runCall, type CallSpelling } from '../shared/call.js';
import { complete } from '../shared/members.js';
import type { Server } from './server.js';
import { encode } from './values.js';

const scalars = { decimal: 'BigFloat', bigint: 'BigInt', date: 'Datetime', day: 'Date', json: 'JSON' };

/** Runs a function. One that returns `setof` a table is a connection, also as a mutation. */
export function call(server: Server, request: Dialect.Call): Dialect.Steps<unknown> {
  const spelling: CallSpelling = {
    scalars,
    encode,
    print: server.print,
    unwrap: server.unwrap,
    complete: (model, selection, rows) => complete(server, { model, selection }, rows),
  };
  if (!returnsSet(request)) return runCall(request, spelling);
  // A cursor would lose the rows whose sort value is a null that sorts last.
  return callConnection(request, spelling, { edges: true, byOffset: request.args.orderBy != null });
}
