import type { Dialect } from '@rxrepo/data';
import { printKeys, totalOrder } from '../shared/keys.js';
import { complete, Gathering } from '../shared/members.js';
import { OperationBuilder, type Arguments } from '../shared/operation.js';
import { maxInt, followPages, windowOf, type PageSlice } from '../shared/pages.js';
import { countAt, listAt } from '../shared/reply.js';
import { namesOf } from './names.js';
import { endsEarly, type Server } from './server.js';
import { orderOf, whereOf } from './where.js';

type Read = Dialect.FindAll | Dialect.FindOne;

/** The root field that counts the matches of a read, unless the role lacks it or the read wants no count. */
function aggregateOf(server: Server, read: Read): string | null {
  return read.kind === 'findAll' && read.count === false ? null : namesOf(read.model, server.options).aggregate;
}

function declareWhere(server: Server, operation: OperationBuilder, { model, condition }: Read): string | undefined {
  const where = condition && whereOf(model, condition, server.words);
  return operation.variable('where', namesOf(model, server.options).boolExp, where);
}

function declareOrder(server: Server, operation: OperationBuilder, read: Read, reversed = false): Arguments {
  const { model } = read;
  let order = read.kind === 'findAll' ? read.order : [];
  if (reversed)
    order = totalOrder(model, order).map(({ path, dir }) => ({ path, dir: dir === 'asc' ? 'desc' : 'asc' }));
  const type = `[${namesOf(model, server.options).orderBy}!]`;
  return { [server.words.orderBy]: operation.variable('order', type, orderOf(model, order, server.words)) };
}

/** Adds the field that lists some of a read's rows. */
function list(
  server: Server,
  operation: OperationBuilder,
  read: Read,
  args: Arguments,
  offset: number,
  limit?: number,
): string {
  const paging = {
    offset: operation.variable('offset', 'Int', offset || undefined),
    limit: operation.variable('limit', 'Int', limit),
  };
  return operation.field(
    namesOf(read.model, server.options).select,
    { ...args, ...declareOrder(server, operation, read), ...paging },
    server.print(read.model, read.selection),
  );
}

function* slice(server: Server, request: Dialect.FindAll, offset: number, limit?: number): Dialect.Steps<PageSlice> {
  const { model } = request;
  const { select } = namesOf(model, server.options);
  const aggregate = aggregateOf(server, request);
  const operation = new OperationBuilder('query', request.kind + request.model.type);
  const where = declareWhere(server, operation, request);
  const listed = list(server, operation, request, { where }, offset, limit);
  // A role's row limit leaves the count alone. Without a count, the last match tells whether the list was cut.
  const extent = aggregate
    ? operation.field(aggregate, { where }, '{aggregate{count}}')
    : operation.field(select, { where, ...declareOrder(server, operation, request, true), limit: 1 }, printKeys(model));

  const data = yield operation.step();
  const rows = listAt(model, data, listed);
  if (!aggregate) return { rows, more: endsEarly(model, rows, listAt(model, data, extent)) };
  const total = countAt(model, data, extent, 'aggregate', 'count');
  return { rows, total, more: offset + rows.length < total };
}

function* probe(server: Server, request: Dialect.FindAll, offsets: readonly number[]): Dialect.Steps<boolean[]> {
  const { model } = request;
  const { select } = namesOf(model, server.options);
  const operation = new OperationBuilder('query', `count${model.type}`);
  const where = declareWhere(server, operation, request);
  const keys = offsets.map((offset) => operation.field(select, { where, offset, limit: 1 }, printKeys(model)));
  const data = yield operation.step();
  return keys.map((key) => listAt(model, data, key).length > 0);
}

export function* findAll(server: Server, request: Dialect.FindAll): Dialect.Steps<Dialect.Page> {
  const page = yield* followPages(request, {
    slice: (offset, limit) => slice(server, request, offset, limit),
    probe: (offsets) => probe(server, request, offsets),
  });
  return { ...page, rows: yield* complete(server, request, page.rows) };
}

export function* findOne(server: Server, request: Dialect.FindOne): Dialect.Steps<Dialect.Row | null> {
  const operation = new OperationBuilder('query', request.kind + request.model.type);
  const key = list(server, operation, request, { where: declareWhere(server, operation, request) }, 0, 1);
  const [row] = yield* complete(server, request, listAt(request.model, yield operation.step(), key));
  return row ?? null;
}

/** Follows the total of a read, which changes with rows on other pages too. */
function counter(server: Server, read: Read, aggregate: string): Dialect.Step {
  const operation = new OperationBuilder('subscription', `count${read.model.type}`);
  operation.field(aggregate, { where: declareWhere(server, operation, read) }, '{aggregate{count}}');
  return operation.step();
}

/** Follows a read with a live query. A subscription has one root field, so only an aggregate brings rows and count. */
export function push(server: Server, { read }: Dialect.Push): Dialect.Feed {
  const { model, selection } = read;
  const aggregate = aggregateOf(server, read);
  const { offset, limit } = read.kind === 'findAll' ? windowOf(read) : { offset: 0, limit: 1 };
  const operation = new OperationBuilder('subscription', `push${model.type}`);
  const where = declareWhere(server, operation, read);

  function page(rows: readonly Dialect.Row[], total: number): Dialect.Page | undefined {
    if (rows.length !== total) return undefined;
    const gathering = new Gathering(server, model, selection, rows);
    return gathering.whole ? { rows: gathering.rows(), total } : undefined;
  }

  if (aggregate && !offset && !limit) {
    const args = { where, ...declareOrder(server, operation, read) };
    const key = operation.field(aggregate, args, `{aggregate{count} nodes${server.print(model, selection)}}`);
    return {
      ...operation.step(),
      read: (data) => page(listAt(model, data, key, 'nodes'), countAt(model, data, key, 'aggregate', 'count')),
    };
  }
  if (read.kind === 'findAll') {
    // Without a count, it is the row after the page that changes `hasMore`.
    const watched = read.count === false ? limit && Math.min(limit + 1, maxInt) : limit;
    list(server, operation, read, { where }, offset, watched);
    return { ...operation.step(), ...(aggregate && { also: counter(server, read, aggregate) }) };
  }
  const key = list(server, operation, read, { where }, offset, limit);
  return {
    ...operation.step(),
    read(data) {
      const rows = listAt(model, data, key);
      return page(rows, rows.length);
    },
  };
}
