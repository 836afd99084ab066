import type { Dialect, Model } from '@rxrepo/data';
import { ListRead, type Fields } from './list.js';
import { LookUp } from './look-up.js';
import { soundsMissing } from './refusals.js';
import { complete } from './relations.js';
import { keysOf } from './selection.js';
import type { Server } from './server.js';

function fieldsOf(model: Model.Type, selection: Dialect.Selection): Fields {
  return (printer) => printer.fields(model, selection);
}

/** Reads a page, in as many requests as the server needs. */
export function* findAll(server: Server, request: Dialect.FindAll): Dialect.Steps<Dialect.Page> {
  const { model, selection, count } = request;
  const read = new ListRead(server, request);
  const pager = read.pager(true);
  do yield* read.fetch('findAll', pager, fieldsOf(model, selection));
  while (!pager.done);
  const { hasMore, cursor, total } = pager;
  return {
    rows: yield* complete(server, model, selection, pager.rows as Dialect.Row[]),
    hasMore,
    ...(total !== undefined && count !== false && { total }),
    ...(cursor !== undefined && { cursor }),
  };
}

/** Reads a row by its identifier. */
export function* findById(
  server: Server,
  model: Model.Type,
  id: Dialect.Row,
  selection: Dialect.Selection,
): Dialect.Steps<Dialect.Row | null> {
  const row = yield* new LookUp(server, model).byId(id, fieldsOf(model, selection));
  return yield* complete(server, model, selection, row);
}

/** Reads one row. */
export function* findOne(server: Server, request: Dialect.FindOne): Dialect.Steps<Dialect.Row | null> {
  const { model, selection, id } = request;
  if (id) return yield* findById(server, model, id, selection);
  const row = yield* new LookUp(server, model).byShape(request, fieldsOf(model, selection));
  return yield* complete(server, model, selection, row);
}

/** Whether the server has a row, or `undefined` if that cannot be learned. It explains a write that did nothing. */
export function* exists(server: Server, model: Model.Type, id: Dialect.Row): Dialect.Steps<boolean | undefined> {
  const lookUp = new LookUp(server, model);
  if (!lookUp.reaches(id)) return undefined;
  try {
    return !!(yield* lookUp.byId(id, fieldsOf(model, keysOf(model))));
  } catch (error) {
    return soundsMissing(error, server.table(model).missing, lookUp.depth) ? false : undefined;
  }
}
