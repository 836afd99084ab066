import { UnsupportedError, type Dialect, type Model } from '@rxrepo/data';
import { share } from './arguments.js';
import { blankTestsIn, checkBlankTests, columnsOf } from './ignored-filters.js';
import { isCount, Listing } from './listing.js';
import { Pager } from './pager.js';
import { joinPaths, Path } from './path.js';
import { liesIn } from './refusals.js';
import { misfit, operationOn, Root } from './root.js';
import { Printer } from './selection.js';
import type { Server } from './server.js';
import { sortOf } from './sort.js';
import { membersIn, own, type Values } from './template.js';
import { whereOf } from './where.js';

/** What to read of a model's list. */
export type ListRequest = Pick<Dialect.FindAll, 'model' | 'count' | 'after' | 'args'> &
  Partial<Pick<Dialect.FindAll, 'condition' | 'order' | 'offset' | 'limit'>>;

/** Prints what to select of a row, without braces. */
export type Fields = (printer: Printer) => string;

/** What `attempt` gives, or `undefined` if the config does not cover it. */
export function ifSupported<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof UnsupportedError) return undefined;
    throw error;
  }
}

function filterValues(root: Root, where: unknown, args: Dialect.Row | undefined, defaults: Values = {}): Values {
  const unsaid = ['where', 'args'].flatMap((name) =>
    membersIn(root.config.args, name).map((member) => [`${name}.${member}`, own(defaults, member)] as const),
  );
  return {
    ...Object.fromEntries(unsaid),
    ...share(root, root.config.args, 'where', where),
    ...share(root, root.config.args, 'args', args ?? {}),
  };
}

/** One read of a model's list. Making it checks that the server can say all of it. */
export class ListRead {
  readonly root: Root;
  readonly listing: Listing;
  /** The placeholders that are the same for every page. */
  readonly values: Values;
  readonly #server: Server;
  readonly #model: Model.Type;
  readonly #request: ListRequest;
  readonly #count: { root: Root; total: Path; values: Values } | undefined;

  constructor(server: Server, request: ListRequest) {
    const { model, condition, order = [], args, count } = request;
    const list = server.capped(server.operation(model, 'list'));
    const table = server.table(model);
    const where = whereOf(server, model, condition);
    this.#server = server;
    this.#model = model;
    this.#request = request;
    this.root = new Root(model.type, 'list', list);
    // A list that cannot page has no other way to show that it was cut.
    const shape = new Listing(this.root, list.field, list);
    const needsTotal = count !== false || (shape.paging === 'none' && list.more === undefined);
    this.listing = needsTotal ? shape : new Listing(this.root, list.field, { ...list, total: undefined });
    this.values = {
      ...filterValues(this.root, where, args, list.defaults),
      ...share(this.root, list.args, 'sort', sortOf(table, order)),
    };
    this.root.arguments({ ...this.values, ...this.pager(false).values() });
    if (!table.count || !needsTotal || list.total !== undefined) return;
    const root = new Root(model.type, 'count', table.count);
    const total = new Path(table.count.total);
    this.#count = ifSupported(() => {
      const values = filterValues(root, where, args, list.defaults);
      root.arguments(values);
      return { root, total, values };
    });
  }

  /** @param peek - Whether to learn if rows follow the window. */
  pager(peek: boolean): Pager {
    const { offset, limit, after } = this.#request;
    const counted = !!this.#count || this.listing.config.total !== undefined;
    return new Pager(this.listing, this.#model, { offset, limit, after, peek, counted });
  }

  /** Fetches the pager's next page. */
  *fetch(verb: string, pager: Pager, fields: Fields): Dialect.Steps<void> {
    const blanks = blankTestsIn(this.#request.condition);
    try {
      yield* this.#fetch(verb, pager, fields, blanks);
    } catch (error) {
      // A user may filter by a column and yet not read it.
      if (!liesIn(error, columnsOf(blanks))) throw error;
      yield* this.#fetch(verb, pager, fields, []);
    }
  }

  /** @param blanks - The tests to check the rows against. */
  *#fetch(verb: string, pager: Pager, fields: Fields, blanks: readonly Dialect.Test[]): Dialect.Steps<void> {
    const operation = operationOn('query', verb, this.#model);
    const inner = this.listing.select([fields(new Printer(this.#server, operation)), ...columnsOf(blanks)].join(' '));
    const findList = this.root.add(operation, { ...this.values, ...pager.values() }, inner);
    const count = this.#count;
    const findCount = count?.root.add(operation, count.values, count.total.select());
    const data = yield operation.step();
    const slice = this.listing.read(findList(data));
    checkBlankTests(this.#model, blanks, slice.rows);
    const total = count?.root.read(findCount!(data), count.total);
    if (total != null && !isCount(total)) {
      throw misfit(count!.root, 'count', joinPaths(count!.root.config.field, count!.total.text));
    }
    pager.take(total == null ? slice : { ...slice, total: Number(total) });
  }
}
