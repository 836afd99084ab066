import { LimitError, type Dialect } from '@rxrepo/data';
import { declareArguments } from '../shared/call-arguments.js';
import { OperationBuilder } from '../shared/operation.js';
import { isRow } from '../shared/reply.js';
import type { CrudConfig } from './config.js';
import { Listing } from './listing.js';
import { Pager } from './pager.js';
import { addedArguments, isWindow, limitArgument, type Given } from './paging-arguments.js';
import { joinPaths, Path } from './path.js';
import { complete } from './relations.js';
import { Root } from './root.js';
import { Printer } from './selection.js';
import type { Server } from './server.js';
import { own, withNames, type Values } from './template.js';

/** One call of a function. */
class FunctionCall {
  readonly #server: Server;
  readonly #request: Dialect.Call;
  readonly #root: Root;
  readonly #path: Path;
  /** The shape of the result, if that is a list with a wrapper or pages. */
  readonly listing: Listing | undefined;
  readonly given: Given;
  /** How many rows of it the caller asked for. */
  readonly limit: number | undefined;
  /** The root field's arguments that the caller gave. */
  readonly #args: Dialect.Row;

  constructor(server: Server, request: Dialect.Call) {
    const { type, name, path, result, input, args } = request;
    const { functions } = server.config;
    const config: CrudConfig.Call = own(functions, `${type}.${name}`) ?? own(functions, name) ?? {};
    const { field = name, errors, ok, members } = config;
    const { target } = result.field;
    this.#server = server;
    this.#request = request;
    this.#root = new Root(name, `functions.${name}`, { field, errors, ok });
    this.#path = new Path(config.result ?? path.join('.'));
    this.#args = input ? { input: args } : args;
    const given = Object.entries(this.#args).filter(([, value]) => value != null);
    this.given = Object.fromEntries(given.map(([wire, value]) => [wire, isRow(value) ? Object.keys(value) : []]));
    if (!members || !target || result.field.kind !== 'many') return;
    const place = { subject: name, key: `functions.${name}.members` };
    const shape = server.capped(withNames(members, server.table(target).names));
    this.listing = new Listing(place, joinPaths(field, this.#path.text), shape);
    const limitName = limitArgument(this.listing) ?? '';
    const limit = own(this.#args, limitName);
    if (typeof limit !== 'number' || limit < 1) return;
    this.limit = limit;
    // A size alone can be reached in several pages, should the server cap them.
    const others = Object.fromEntries(Object.entries(this.given).filter(([wire]) => wire !== limitName));
    if (!isWindow(this.listing, others)) this.given = others;
  }

  /** Sends it, and gives the result as the server spells it. */
  *send(page: Values = {}): Dialect.Steps<unknown> {
    const { type, name, result } = this.#request;
    const { listing } = this;
    const operation = new OperationBuilder(type, name);
    const fields = new Printer(this.#server, operation).fields(result.field.target, result.selection ?? []);
    const added = (listing ? addedArguments(listing, this.given, page) : []).map(({ name, type, value }) => {
      const given = own(this.#args, name);
      return [name, [type, isRow(given) ? { ...given, ...(value as Dialect.Row) } : value]] as const;
    });
    const args = declareArguments(operation, this.#request, {}, Object.fromEntries(added));
    const find = this.#root.add(operation, {}, this.#path.select(listing?.select(fields) ?? fields), args);
    const value = find(yield operation.step());
    if (!this.#root.isOk(value)) throw this.#root.refusal(value);
    return this.#root.read(value, this.#path);
  }
}

function* allRows(call: FunctionCall, listing: Listing, { type, name, result }: Dialect.Call): Dialect.Steps<unknown> {
  const pager = new Pager(listing, result.field.target!, { limit: call.limit });
  const first = yield* call.send(pager.values());
  if (first === null) return null;
  const slice = listing.read(first);
  if (isWindow(listing, call.given)) {
    if (!slice.more || slice.rows.length >= (call.limit ?? 0)) return slice.rows;
    throw new LimitError(`${name}: the server gives only ${slice.rows.length} rows at a time. Ask for no more.`);
  }
  pager.take(slice);
  while (!pager.done) {
    if (type === 'mutation') {
      throw new LimitError(`${name} ran, but may have more than ${pager.rows.length} rows, and is not sent again.`);
    }
    pager.take(listing.read(yield* call.send(pager.values())));
  }
  return pager.rows;
}

/** Runs a function of `defineQuery` or `defineMutation`. */
export function* runFunction(server: Server, request: Dialect.Call): Dialect.Steps<unknown> {
  const { field, selection = [] } = request.result;
  const call = new FunctionCall(server, request);
  const value = call.listing ? yield* allRows(call, call.listing, request) : yield* call.send();
  return yield* complete(server, field.target, selection, value);
}
