import type { Dialect } from '@rxrepo/data';
import { printKeys } from '../shared/keys.js';
import { complete } from '../shared/members.js';
import { OperationBuilder } from '../shared/operation.js';
import { followPages, type PageSlice, type PageSource } from '../shared/pages.js';
import { countAt } from '../shared/reply.js';
import { filterOf, orderOf } from './filter.js';
import { namesOf } from './names.js';
import { nextAt, nodesAt, pageFields, type Server } from './server.js';

function sourceOf(server: Server, request: Dialect.FindAll): PageSource {
  const { model, selection, condition, order, kind } = request;
  const names = namesOf(model, server.options);
  const totalCount = request.count === false ? null : names.totalCount;
  const where = condition && filterOf(model, condition);
  const orderBy = orderOf(model, order);
  const fields = `{${pageFields(server.print(model, selection))}${totalCount ? ` ${totalCount}` : ''}}`;
  // pg_graphql looks for rows that compare greater than a cursor, which null never does. So a cursor loses the rows
  // whose sort value is a null that sorts last, and such an order is followed by offset.
  const byCursor = order.every(({ path, dir }) => dir === 'desc' || (!path[1] && model.keyFields.includes(path[0]!)));

  return {
    *slice(offset, limit, cursor): Dialect.Steps<PageSlice> {
      const operation = new OperationBuilder('query', kind + model.type);
      const args = {
        filter: operation.variable('filter', names.filter, where),
        orderBy: operation.variable('orderBy', `[${names.orderBy}!]`, orderBy),
        // Without `first` a page has the table's `max_rows`, which is also the most that can be asked for.
        first: operation.variable('first', 'Int', limit),
        after: operation.variable('after', 'Cursor', cursor),
        offset: operation.variable('offset', 'Int', cursor || !offset ? undefined : offset),
      };
      const key = operation.field(names.collection, args, fields);
      const data = yield operation.step();
      const rows = nodesAt(model, data, key);
      const next = nextAt(model, data, key);
      return {
        rows,
        more: next !== undefined,
        cursor: byCursor ? next : undefined,
        // An empty page has a `totalCount` of 0, however many rows come before it.
        total: totalCount && rows.length ? countAt(model, data, key, totalCount) : undefined,
      };
    },
    *probe(offsets): Dialect.Steps<boolean[]> {
      const operation = new OperationBuilder('query', `count${model.type}`);
      const filter = operation.variable('filter', names.filter, where);
      const keys = offsets.map((offset) =>
        operation.field(names.collection, { filter, offset, first: 1 }, `{edges{node${printKeys(model)}}}`),
      );
      const data = yield operation.step();
      return keys.map((key) => nodesAt(model, data, key).length > 0);
    },
  };
}

export function* findAll(server: Server, request: Dialect.FindAll): Dialect.Steps<Dialect.Page> {
  const { model, offset, limit, count } = request;
  // A total is worked out from the offset, which a cursor of an earlier page need no longer agree with.
  const after = count === false ? request.after : undefined;
  const page = yield* followPages({ model, offset, limit, count, after }, sourceOf(server, request));
  return { ...page, rows: yield* complete(server, request, page.rows) };
}

/** It goes through the collection, since `<type>ByPk` is missing before pg_graphql 1.6. */
export function* findOne(server: Server, request: Dialect.FindOne): Dialect.Steps<Dialect.Row | null> {
  const { model, selection, condition, kind } = request;
  const names = namesOf(model, server.options);
  const operation = new OperationBuilder('query', kind + model.type);
  const filter = operation.variable('filter', `${names.filter}!`, filterOf(model, condition));
  const key = operation.field(names.collection, { filter, first: 1 }, `{edges{node${server.print(model, selection)}}}`);
  const [row] = yield* complete(server, request, nodesAt(model, yield operation.step(), key));
  return row ?? null;
}
