import { DecodeError, UnsupportedError, type Dialect } from '@rxrepo/data';
import { jsonBytes } from '../shared/batches.js';
import { maxInt } from '../shared/pages.js';
import { countAt, listAt, valueAt } from '../shared/reply.js';
import { equalitiesOf, filterOf, orderOf } from './filter.js';
import { mergeParts, splitRead } from './long-lists.js';
import { namesOf } from './names.js';
import { explainLack, explainSize } from './refusals.js';
import type { Server } from './server.js';
import { keyArguments } from './values.js';

/** What a read of the root connection asks for. */
export type Read = Pick<Dialect.FindAll, 'model' | 'selection' | 'condition' | 'order' | 'offset' | 'limit' | 'count'>;

/** The fields of the connection that tell how far the matches go. */
function extentOf({ count }: Read): string {
  return count === false ? ' pageInfo{hasNextPage}' : ' totalCount';
}

/** The operation for a read, with its condition in `argument`, and `extent` selected beside its rows. */
function stepOf(
  server: Server,
  read: Read,
  extent: string,
  argument?: 'condition' | 'filter',
  where?: Dialect.Row,
): Dialect.Step {
  const { model, selection, order, offset, limit } = read;
  const names = namesOf(model, server);
  const [declared, passed] = argument ? [`,$where:${names[argument]}`, `,${argument}:$where`] : ['', ''];
  return {
    operation:
      `query ${names.findAll}($first:Int,$offset:Int${declared}){` +
      `${names.findAll}(first:$first,offset:$offset,orderBy:[${orderOf(server, model, order).join(',')}]${passed})` +
      `{nodes${server.print(model, selection)}${extent}}}`,
    variables: {
      ...(limit !== undefined && { first: Math.min(limit, maxInt) }),
      ...(offset > 0 && { offset: Math.min(offset, maxInt) }),
      ...(where && { where }),
    },
  };
}

function filteredStep(server: Server, read: Read, extent: string): Dialect.Step {
  const { model, condition } = read;
  return stepOf(server, read, extent, condition && 'filter', condition && filterOf(server, model, condition));
}

function* send({ model }: Read, step: Dialect.Step): Dialect.Steps<Dialect.Row> {
  try {
    return yield step;
  } catch (error) {
    throw explainLack(model, error) ?? explainSize(model, error, 'Use fewer values, or sort by numbers or dates');
  }
}

/** Fetches one page, through the built-in `condition` where that can say it, since it needs no plugin. */
function* fetchPage(server: Server, read: Read, extent: string): Dialect.Steps<Dialect.Row> {
  const equalities = read.condition && equalitiesOf(server, read.model, read.condition);
  if (!equalities) return yield* send(read, filteredStep(server, read, extent));
  try {
    return yield* send(read, stepOf(server, read, extent, 'condition', equalities));
  } catch (error) {
    if (!(error instanceof UnsupportedError)) throw error;
    // The plugin knows columns that `condition` does not, such as computed ones and arrays.
    try {
      return yield* send(read, filteredStep(server, read, extent));
    } catch (second) {
      throw second instanceof UnsupportedError ? error : second;
    }
  }
}

function* fetchPages(server: Server, read: Read): Dialect.Steps<Dialect.Page> {
  const { model, selection, offset, limit } = read;
  const root = namesOf(model, server).findAll;
  let rows: Dialect.Row[] = [];
  for (;;) {
    const rest = { ...read, offset: offset + rows.length, limit: limit && limit - rows.length };
    const data = yield* fetchPage(server, rest, extentOf(read));
    const nodes = listAt(model, data, root, 'nodes');
    rows = rows.concat(server.unwrap(selection, nodes));
    const total = read.count === false ? undefined : countAt(model, data, root, 'totalCount');
    const hasMore =
      total === undefined ? !!valueAt(model, data, root, 'pageInfo', 'hasNextPage') : offset + rows.length < total;
    if (!hasMore || rows.length >= (limit ?? Infinity))
      return total === undefined ? { rows, hasMore } : { rows, total };
    if (!nodes.length) {
      const promised = total === undefined ? 'has a next page' : `counts ${total} rows`;
      throw new DecodeError(`${model.type}: ${root} ${promised} but stops after ${rest.offset}.`);
    }
  }
}

/** Fetches the matching rows, in as many operations as the server's page cap and body limit call for. */
export function* findAll(server: Server, request: Dialect.FindAll): Dialect.Steps<Dialect.Page> {
  const { model, selection, condition, order, offset, limit, count } = request;
  const read = { model, selection, condition, order, offset, limit, count };
  const parts = splitRead(server, read, (part) => jsonBytes(filteredStep(server, part, extentOf(read))));
  if (!parts) return yield* fetchPages(server, read);
  const pages: Dialect.Page[] = [];
  for (const part of parts) pages.push(yield* fetchPages(server, part));
  return mergeParts(read, pages);
}

/** Fetches a row by its key, or the first one that has the shape. */
export function* findOne(server: Server, request: Dialect.FindOne): Dialect.Steps<Dialect.Row | null> {
  const { model, selection, condition, id } = request;
  const names = namesOf(model, server);
  if (id) {
    const field = `${names.findOne}(${keyArguments(model, id, server)})${server.print(model, selection)}`;
    const row = valueAt(model, yield { operation: `query ${names.findOne}{${field}}` }, names.findOne);
    return server.unwrap(selection, row as Dialect.Row | null);
  }
  const data = yield* fetchPage(server, { model, selection, condition, order: [], offset: 0, limit: 1 }, '');
  return server.unwrap(selection, listAt(model, data, names.findAll, 'nodes')[0] ?? null);
}
