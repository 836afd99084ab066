import type { Dialect } from '@rxrepo/data';
import type { Features } from './features.js';
import type { Type } from './models.js';
import type { Find, Graph, Message, Where, Write } from './protocol.js';

const pathOf = (path: Dialect.Test['path']) => path.map(({ wire }) => wire);

function graphOf(selection: Dialect.Selection): Graph {
  return Object.fromEntries(
    selection.map(({ field, selection: inner }) => [field.wire, inner ? graphOf(inner) : true]),
  );
}

function whereOf(condition: Dialect.Condition): Where {
  if (condition.kind === 'none') return { kind: 'none', test: whereOf(condition.test) };
  if (condition.kind !== 'test') return { kind: condition.kind, operands: condition.operands.map(whereOf) };
  return { kind: 'test', path: pathOf(condition.path), operator: condition.operator, value: condition.value };
}

function writeOf({ id, data, links }: Dialect.Write): Write {
  const link = links.map(({ field, members, added }) => [field.wire, (field.inverse ? added : members).map(writeOf)]);
  const unlink = links
    .filter(({ removed }) => removed.length)
    .map(({ field, removed }) => [field.wire, removed.map((row) => row.id)]);
  return {
    ...(id && { id: id.id as number }),
    data,
    ...(link.length && { link: Object.fromEntries(link) }),
    ...(unlink.length && { unlink: Object.fromEntries(unlink) }),
  };
}

function* send(message: Message): Dialect.Steps<any> {
  const operation = `${message.kind === 'find' ? 'query' : 'mutation'}{${message.kind}}`;
  return (yield { operation, variables: { ...message } }).result;
}

function find(
  { model, selection, condition }: Dialect.FindAll | Dialect.FindOne,
  page: Pick<Find, 'order' | 'offset' | 'limit'>,
): Dialect.Steps<Dialect.Page> {
  const where = condition && whereOf(condition);
  return send({ kind: 'find', type: model.type as Type, graph: graphOf(selection), where, ...page });
}

/** Sends a batch whole or row by row, and gives the results so far with the error that ended it. */
function* sendBatch<Item>(
  items: readonly Item[],
  whole: boolean,
  messageOf: (items: readonly Item[]) => Message,
): Dialect.Steps<{ results: any[]; error?: unknown }> {
  const results: unknown[] = [];
  try {
    for (const part of whole ? [items] : items.map((item) => [item])) {
      results.push(...(yield* send({ ...messageOf(part), ...(results.length && { continued: true }) })));
    }
    return { results };
  } catch (error) {
    if (!results.length) throw error;
    return { results, error };
  }
}

/** Sends requests as plain data. Without GraphQL to parse and run, a seed spends its time in the library. */
export function createDialect(features: Features): Dialect {
  const nested = !features.has('flat');
  return {
    nested,
    ordered: !features.has('unordered'),
    findAll(request) {
      const order = request.order.map(({ path, dir }) => ({ path: pathOf(path), dir }));
      return find(request, { order, offset: request.offset, limit: request.limit });
    },
    *findOne(request) {
      return (yield* find(request, { order: [], offset: 0, limit: 1 })).rows[0] ?? null;
    },
    *save({ model, selection, writes }) {
      const message = { kind: 'save', type: model.type as Type, graph: graphOf(selection) } as const;
      const { results, error } = yield* sendBatch(writes, nested, (part) => ({
        ...message,
        writes: part.map(writeOf),
      }));
      return { rows: writes.map((_, index) => results[index]), error };
    },
    *delete({ model, ids }) {
      const message = { kind: 'delete', type: model.type as Type } as const;
      const keys = ids.map(({ id }) => id as number);
      const { results, error } = yield* sendBatch(keys, nested, (part) => ({ ...message, ids: part }));
      const gone = ids.map((_, index) => results[index] === true);
      return { gone, matched: gone.every(Boolean), error };
    },
  };
}
