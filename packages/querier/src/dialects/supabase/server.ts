import type { Dialect, Model } from '@rxrepo/data';
import type { Members, Reader } from '../shared/members.js';
import { parseArguments, printArguments, type OperationBuilder } from '../shared/operation.js';
import { fieldText, isRelation, createPrinter, type Printer, type Selected } from '../shared/print.js';
import { listAt, valueAt } from '../shared/reply.js';
import { unsupported } from '../shared/unsupported.js';
import { createUnwrapper } from '../shared/unwrap.js';
import { filterIds } from './filter.js';
import { namesOf, type SupabaseOptions } from './names.js';
import { conversionOf } from './values.js';

/** The fields of a connection that hold its rows and tell whether it goes on. */
export const pageFields = (inner: string): string => `edges{node${inner}} pageInfo{hasNextPage endCursor}`;

/** The rows of the connection at `key`. */
export function nodesAt(model: Model.Type, data: Dialect.Row, key: string): Dialect.Row[] {
  return listAt(model, data, key, 'edges').map((edge) => edge?.node as Dialect.Row);
}

/** The cursor after the connection at `key`, if more rows follow. */
export function nextAt(model: Model.Type, data: Dialect.Row, key: string): string | undefined {
  if (!valueAt(model, data, key, 'pageInfo', 'hasNextPage')) return undefined;
  return (valueAt(model, data, key, 'pageInfo', 'endCursor') as string | null) ?? undefined;
}

function isBackward({ args }: Selected): boolean {
  const { last, before } = parseArguments(args);
  return !!(last ?? before);
}

function spell(selected: Selected, inner: string, owner: Model.Type | undefined): string {
  const { field, args } = selected;
  if (inner && owner && !isRelation(field)) {
    throw unsupported(owner, [field], "Supabase has no objects but rows. For a JSON column, set `scalar: 'JSON'`.");
  }
  if (!inner || field.kind !== 'many') return fieldText(field, args) + inner;
  const fields = isBackward(selected) ? `edges{node${inner}} pageInfo{hasPreviousPage}` : pageFields(inner);
  return `${fieldText(field, args)}{${fields}}`;
}

/** One pg_graphql server: how it spells selections, and how its rows are read. */
export class Server implements Reader {
  readonly options: SupabaseOptions;
  readonly unwrap = createUnwrapper(({ field }) => conversionOf(field));
  readonly print: Printer = createPrinter(spell);

  constructor(options: SupabaseOptions) {
    this.options = options;
  }

  members(model: Model.Type, selected: Selected, parent: Dialect.Row, had: number): Members {
    const { field, selection } = selected;
    const rows = nodesAt(model, parent, field.wire);
    const given = parseArguments(selected.args);
    const count = had + rows.length;
    if (isBackward(selected)) {
      if (count < Number(given.last ?? Infinity) && valueAt(model, parent, field.wire, 'pageInfo', 'hasPreviousPage')) {
        throw unsupported(
          model,
          [field],
          `Supabase stops at ${count} rows when it pages backwards. Use first and orderBy.`,
        );
      }
      return { rows, rest: undefined };
    }

    const cursor = nextAt(model, parent, field.wire);
    if (!cursor || count >= Number(given.first ?? Infinity)) return { rows, rest: undefined };
    // A cursor would lose the rows whose sort value is a null that sorts last.
    const position = given.orderBy
      ? { offset: Number(given.offset ?? 0) + count }
      : { after: JSON.stringify(cursor), offset: undefined };
    const args = printArguments({ ...given, ...position, first: given.first && Number(given.first) - count });
    return { rows, rest: spell({ field, args }, this.print(field.target, selection!), model) };
  }

  refetch(
    operation: OperationBuilder,
    model: Model.Type,
    row: Dialect.Row,
    selection: string,
  ): ReturnType<Reader['refetch']> {
    const names = namesOf(model, this.options);
    const filter = operation.variable('filter', `${names.filter}!`, filterIds(model, [row]));
    const key = operation.field(names.collection, { filter }, `{edges{node${selection}}}`);
    return (data) => nodesAt(model, data, key)[0];
  }
}
