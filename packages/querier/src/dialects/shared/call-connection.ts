import { DecodeError, LimitError, type Dialect } from '@rxrepo/data';
import type { AddedArguments } from './call-arguments.js';
import { printResult, readResult, sendCall, type CallSpelling } from './call.js';
import { listAt, valueAt } from './reply.js';

/** The form of a server's connections. */
export interface ConnectionForm {
  /** Whether the rows are in `edges { node }`. Otherwise they are in `nodes`. */
  readonly edges: boolean;
  /** Whether to go on by `offset`, because a cursor could lose rows. */
  readonly byOffset: boolean;
}

/** Runs a function that returns a connection of rows, to its end or to the `first` or `last` that the caller gave. */
export function* callConnection(
  request: Dialect.Call,
  spelling: CallSpelling,
  { edges, byOffset }: ConnectionForm,
): Dialect.Steps<unknown> {
  const { model, name, type, input, args } = request;
  const { first, last, offset } = (input ? {} : args) as Partial<Record<string, number | null>>;
  const inner = printResult(request.result, spelling);
  const hasMore = last == null ? 'hasNextPage' : 'hasPreviousPage';
  const fields = `{${edges ? `edges{node${inner}}` : `nodes${inner}`} pageInfo{${hasMore} endCursor}}`;

  const rows: unknown[] = [];
  const cursors = new Set<unknown>();
  let added: AddedArguments = {};
  for (;;) {
    const connection = yield* sendCall(request, spelling, fields, added);
    if (connection == null && !rows.length) return connection;
    const data = { [name]: connection };
    const entries = listAt(model, data, name, edges ? 'edges' : 'nodes');
    for (const entry of entries) rows.push(edges ? entry?.node : entry);
    if (rows.length >= (last ?? first ?? Infinity) || !valueAt(model, data, name, 'pageInfo', hasMore)) break;

    if (type === 'mutation') {
      throw new LimitError(
        `${name} ran, but the server gave only ${rows.length} of its rows, and a mutation is not sent again. ` +
          'Give `first`, or raise the page cap.',
      );
    }
    if (last != null) {
      throw new LimitError(`${name}: the server stops at ${rows.length} rows when it pages backwards. Use \`first\`.`);
    }
    const cursor = valueAt(model, data, name, 'pageInfo', 'endCursor');
    if (!entries.length || cursor === null || cursors.has(cursor)) {
      throw new DecodeError(`${name}: the server says that more rows follow, but stops after ${rows.length}.`);
    }
    cursors.add(cursor);
    added = {
      first: ['Int', first == null ? undefined : first - rows.length],
      ...(byOffset
        ? { offset: ['Int', (offset ?? 0) + rows.length] }
        : { after: ['Cursor', cursor], offset: ['Int', undefined] }),
    };
  }
  return yield* readResult(request, spelling, rows);
}
