import type { Dialect, Model } from '@rxrepo/data';
import { keyParts, keyText } from '../shared/keys.js';
import type { OperationBuilder } from '../shared/operation.js';
import { isRow } from '../shared/reply.js';
import { blankTestsIn } from './ignored-filters.js';
import { ifSupported, ListRead, type Fields } from './list.js';
import { OtherType, Path } from './path.js';
import { isMissing } from './refusals.js';
import { operationOn, Root, type Finder } from './root.js';
import { Printer } from './selection.js';
import { idValues, unsupported, type Server, type Table } from './server.js';
import { membersIn, placeholdersIn, type Values } from './template.js';

/** Adds a root field for one row to an operation. */
type Route = (operation: OperationBuilder, inner: string) => Finder<Dialect.Row | null>;

/** Whether some arguments take all of a model's identifier. */
export function takesWholeId(model: Model.Type, args: unknown): boolean {
  const parts = membersIn(args, 'id');
  return placeholdersIn(args).includes('id') || model.keyFields.every(({ wire }) => parts.includes(wire));
}

/** The model's `find`, if these values are all that it needs. */
function viaFind({ model, find }: Table, values: Values): Route | undefined {
  const root = new Root(model.type, 'find', find!);
  const path = new Path(find!.row);
  if (!ifSupported(() => root.arguments(values))) return undefined;
  return (operation, inner) => {
    const findValue = root.add(operation, values, path.select(inner));
    return (data) => {
      const value = findValue(data);
      // A field such as `node` gives rows of every type. Any other union has failures as its other members.
      const isOtherRow = find!.field === 'node' && path.read(value) instanceof OtherType;
      return isOtherRow ? null : root.row(value, path);
    };
  };
}

function conditionOf(model: Model.Type, id: Dialect.Row): Dialect.Condition {
  const operands = keyParts(model, id).map(([field, value]): Dialect.Test => ({
    kind: 'test',
    path: [field],
    operator: 'eq',
    value,
  }));
  return operands.length === 1 ? operands[0]! : { kind: 'and', operands };
}

/** Reads the first row of a list that passes a test. */
function* first(
  read: ListRead,
  fields: Fields,
  isWanted: (row: Dialect.Row) => boolean,
): Dialect.Steps<Dialect.Row | null> {
  const pager = read.pager(false);
  let seen = 0;
  do {
    yield* read.fetch('findOne', pager, fields);
    const { rows } = pager;
    const found = rows.slice(seen).filter(isRow).find(isWanted);
    if (found) return found;
    seen = rows.length;
  } while (!pager.done);
  return null;
}

/** The ways to one row of a model. Rows come as the server spells them. */
export class LookUp {
  readonly #server: Server;
  readonly #table: Table;

  constructor(server: Server, model: Model.Type) {
    this.#server = server;
    this.#table = server.table(model);
  }

  /** Whether a row can be read by its identifier at all. */
  reaches(id: Dialect.Row): boolean {
    return !!(this.route(id) ?? this.#filtered(id) ?? this.#unfiltered());
  }

  /** The one root field that gives a row, if there is one, so that several rows can share a request. */
  route(id: Dialect.Row): Route | undefined {
    const { model, find } = this.#table;
    const found = find && takesWholeId(model, find.args) ? viaFind(this.#table, idValues(model, id)) : undefined;
    const read = found ? undefined : this.#filtered(id);
    // A page by token, or page 0, may be empty although the row follows.
    if (!read || read.listing.paging === 'cursor' || read.listing.takes('page01')) return found;
    // Only a list read notices a server that passes over the identifier 0.
    if (blankTestsIn(conditionOf(model, id)).length) return undefined;
    return (operation, inner) => {
      const values = { ...read.values, ...read.pager(false).values() };
      const findList = read.root.add(operation, values, read.listing.select(inner));
      return (data) => read.listing.read(findList(data)).rows.find(isRow) ?? null;
    };
  }

  /** Reads a row by its identifier, which `fields` must select. As a last resort it goes through the whole list. */
  *byId(id: Dialect.Row, fields: Fields): Dialect.Steps<Dialect.Row | null> {
    const { model } = this.#table;
    const route = this.route(id);
    if (route) return yield* this.#follow(route, fields);
    const filtered = this.#filtered(id);
    if (filtered) return yield* first(filtered, fields, () => true);
    const all = this.#unfiltered();
    if (!all) throw unsupported(model.type, 'the server cannot find it by its identifier', 'find');
    const text = keyText(model, id);
    return yield* first(all, fields, (row) => keyText(model, row) === text);
  }

  /** Reads a row that has some values. */
  *byShape({ shape, condition }: Dialect.FindOne, fields: Fields): Dialect.Steps<Dialect.Row | null> {
    const { model, find } = this.#table;
    const entries = Object.entries(shape);
    const offered = membersIn(find?.args, 'by');
    const route =
      entries.length === 1 && entries.every(([wire, value]) => value !== null && offered.includes(wire))
        ? viaFind(this.#table, { [`by.${entries[0]![0]}`]: entries[0]![1] })
        : undefined;
    if (route) return yield* this.#follow(route, fields);
    return yield* first(new ListRead(this.#server, { model, condition, limit: 1, count: false }), fields, () => true);
  }

  #filtered(id: Dialect.Row): ListRead | undefined {
    const { model } = this.#table;
    const condition = conditionOf(model, id);
    return ifSupported(() => new ListRead(this.#server, { model, condition, limit: 1, count: false }));
  }

  #unfiltered(): ListRead | undefined {
    return ifSupported(() => new ListRead(this.#server, { model: this.#table.model, count: false }));
  }

  /** How many fields deep the root field for one row lies. */
  get depth(): number {
    const { find, list } = this.#table;
    return (find ?? list)?.field.split('.').length ?? 1;
  }

  *#follow(route: Route, fields: Fields): Dialect.Steps<Dialect.Row | null> {
    const { model, missing } = this.#table;
    const operation = operationOn('query', 'findOne', model);
    const findRow = route(operation, fields(new Printer(this.#server, operation)));
    try {
      return findRow(yield operation.step());
    } catch (error) {
      if (isMissing(error, missing, this.depth)) return null;
      throw error;
    }
  }
}
