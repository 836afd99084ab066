import { DecodeError, QuerierError, type Dialect } from '@rxrepo/data';
import { readResult, returnsSet, sendCall, type CallSpelling } from '../shared/call.js';
import { keyText } from '../shared/keys.js';
import { complete } from '../shared/members.js';
import { pascalCase } from '../shared/names.js';
import type { Server } from './server.js';

const scalars = { decimal: 'numeric', bigint: 'bigint', date: 'timestamptz', day: 'date', json: 'jsonb' };

/** Whether the `input` type of a call is the one that Hasura makes for the arguments of a SQL function. */
function hasArgsInput({ options }: Server, { name, input = '' }: Dialect.Call): boolean {
  return (
    input.endsWith('_args') || (options.naming === 'graphql-default' && pascalCase(input) === `${pascalCase(name)}Args`)
  );
}

/** Whether a call has no argument that a SQL function lacks. An action takes its arguments flat. */
function mayBeSqlFunction(server: Server, request: Dialect.Call): boolean {
  if (request.input) return hasArgsInput(server, request);
  const known = ['args', 'where', 'limit', 'offset', server.words.orderBy, server.words.distinctOn];
  return [...request.params.values()].every(({ wire }) => known.includes(wire));
}

function lacksOffset(error: unknown): boolean {
  return (
    error instanceof QuerierError && !!error.errors?.some(({ message }) => /argument (named )?.offset/.test(message))
  );
}

/**
 * Fetches the rows that follow the first reply of a SQL function. A role's row limit cuts it without a sign, and the
 * function's own order cannot be reversed to look at its last row. So the list ends with the first shorter slice.
 */
function* followRows(request: Dialect.Call, spelling: CallSpelling, first: Dialect.Row[]): Dialect.Steps<unknown[]> {
  const { offset, limit } = (request.input ? {} : request.args) as Partial<Record<string, number | null>>;
  const keysOf = (slice: Dialect.Row[]): string =>
    slice.map((row) => row && keyText(request.result.field.target!, row)).join();
  const slices = [first];
  for (let read = first.length; read && read < (limit ?? Infinity);) {
    let slice: unknown;
    try {
      slice = yield* sendCall(request, spelling, undefined, {
        offset: ['Int', (offset ?? 0) + read],
        limit: ['Int', limit == null ? undefined : limit - read],
      });
    } catch (error) {
      if (lacksOffset(error)) break;
      throw error;
    }
    if (!Array.isArray(slice)) throw new DecodeError(`${request.name}: the reply has no list after ${read} rows.`);
    // A remote schema may take `offset` and pass over it, and then gave all its rows at once.
    if (slices.length === 1 && keysOf(slice as Dialect.Row[]) === keysOf(first)) break;
    slices.push(slice as Dialect.Row[]);
    if (slice.length < first.length) break;
    read += slice.length;
  }
  return slices.flat();
}

/** The row of a function that returns `setof` a table, and is declared to give one. */
function onlyRow({ name }: Dialect.Call, rows: readonly unknown[]): unknown {
  if (rows.length < 2) return rows[0] ?? null;
  throw new DecodeError(`${name}: the reply has ${rows.length} rows in place of one. Declare the result as t.many.`);
}

/** Runs a SQL function, an action or a field of a remote schema. */
export function* call(server: Server, request: Dialect.Call): Dialect.Steps<unknown> {
  const spelling: CallSpelling = {
    scalars,
    input: hasArgsInput(server, request) ? 'args' : 'input',
    print: server.print,
    complete: (model, selection, rows) => complete(server, { model, selection }, rows),
  };
  let value = yield* sendCall(request, spelling);
  if (Array.isArray(value)) {
    if (request.result.field.kind === 'one') value = onlyRow(request, value);
    else if (request.type === 'query' && returnsSet(request) && mayBeSqlFunction(server, request)) {
      value = yield* followRows(request, spelling, value as Dialect.Row[]);
    }
  }
  return yield* readResult(request, spelling, value);
}
