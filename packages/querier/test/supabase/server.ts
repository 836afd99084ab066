import type { Field, Model } from '@rxrepo/data';
import { supabase, type SupabaseOptions } from '@rxrepo/querier/supabase';
import type { GraphQLFieldResolver, GraphQLSchema } from 'graphql';
import { all, Database, fieldOf, holds, isLink, not, some, sorted } from '../hasura/database.js';
import type { Row, SortKey, Truth } from '../hasura/database.js';
import { Engine } from '../hasura/engine.js';
import { snakeCase } from '../hasura/schema.js';
import { collectionOf, scalarOf, supabaseSchema } from './schema.js';

export interface Setup {
  /** A real schema, in place of a generated one. */
  schema?: GraphQLSchema;
  /** The `max_rows` of every table. */
  maxRows?: number;
  totalCount?: boolean;
  /** `inflect_names`. Without it, tables are in snake case. */
  inflect?: boolean;
  /** Options of the dialect, beside those that follow from the above. */
  options?: SupabaseOptions;
}

function input(field: Field, value: any): unknown {
  if (value === null) return null;
  if (field.item && !field.scalar) return value.map((item: unknown) => input(field.item!, item));
  const scalar = scalarOf(field);
  if (['JSON', 'BigFloat'].includes(scalar) && typeof value !== 'string')
    throw new Error(`Invalid input for ${scalar}`);
  return scalar === 'JSON' ? JSON.parse(value) : value;
}

/** A JSON column is read with `#>> '{}'`, which drops the quotes of a string. Its arrays are cast to `text[]`. */
function output(field: Field, value: any, inArray = false): unknown {
  if (value === null) return null;
  if (field.item && !field.scalar) return value.map((item: unknown) => output(field.item!, item, true));
  const scalar = scalarOf(field);
  if (scalar === 'JSON') return typeof value === 'string' && !inArray ? value : JSON.stringify(value);
  return scalar.startsWith('Big') ? String(value) : value;
}

/** The conditions of a filter for one row. An empty part gives none, and so is passed over. */
function conditions(model: Model.Type, row: Row, filter: Row | undefined): Truth[] {
  return Object.entries(filter ?? {}).flatMap(([key, value]): Truth[] => {
    if (key === 'and' || key === 'or' || key === 'not') {
      const parts = [value].flat().map((operand) => conditions(model, row, operand));
      const truths = parts.filter((part) => part.length).map(all);
      return truths.length ? [key === 'not' ? not(truths[0]!) : (key === 'and' ? all : some)(truths)] : [];
    }
    const field = fieldOf(model, key)!;
    return Object.entries<any>(value ?? {}).map(([operator, operand]) => {
      if (operator === 'is') return (row[key] === null) === (operand === 'NULL');
      // No JSON column has a filter, so an operand is checked but never converted.
      input(field, operator === 'in' ? (operand[0] ?? null) : operand);
      return holds(field, row[key], operator, operand);
    });
  });
}

const matching = (model: Model.Type, rows: Row[], filter?: Row) =>
  rows.filter((row) => all(conditions(model, row, filter)));

/** The condition that pg_graphql makes of a cursor. A null that sorts last is never after a value. */
function isAfter(row: Row, [key, ...keys]: SortKey[], [value, ...values]: unknown[]): boolean {
  if (!key) return false;
  const own = key.read(row);
  if (holds(key.field, own, key.descending ? 'lt' : 'gt', value)) return true;
  if (own !== null && value === null && key.nullsFirst) return true;
  return (holds(key.field, own, 'eq', value) ?? own === value) && isAfter(row, keys, values);
}

export function connection(model: Model.Type, rows: Row[], args: Row, maxRows: number) {
  const order = [...(args.orderBy ?? []), ...model.keyFields.map(({ wire }) => ({ [wire]: 'AscNullsLast' }))];
  const keys = order.flatMap(Object.entries<string>).map(([wire, dir]) => ({
    field: fieldOf(model, wire)!,
    read: (row: Row) => row[wire],
    descending: dir.startsWith('Desc'),
    nullsFirst: dir.endsWith('First'),
  }));
  const matches = sorted(matching(model, rows, args.filter), keys);
  const after = args.after && JSON.parse(Buffer.from(args.after, 'base64').toString());
  const rest = matches.filter((row) => !after || isAfter(row, keys, after)).slice(args.offset ?? 0);
  const size = Math.min(args.first ?? args.last ?? maxRows, maxRows);
  const edges = (args.last ? rest.slice(-size) : rest.slice(0, size)).map((node) => ({
    node,
    cursor: Buffer.from(JSON.stringify(keys.map(({ read }) => read(node)))).toString('base64'),
  }));
  const more = rest.length > size;
  return {
    edges,
    pageInfo: {
      hasNextPage: more && !args.last,
      hasPreviousPage: more && !!args.last,
      endCursor: edges.at(-1)?.cursor,
    },
    totalCount: edges.length && matches.length,
  };
}

function resolver(database: Database, table: (model: Model.Type) => string, maxRows: number) {
  const roots = new Map<string, (args: Row) => unknown>();
  for (const model of database.models) {
    const name = table(model);
    const values = (row: Row) =>
      Object.fromEntries(Object.entries(row).map(([wire, value]) => [wire, input(fieldOf(model, wire)!, value)]));
    const response = (records: Row[]) => ({ affectedCount: records.length, records });
    const targets = ({ filter, atMost }: Row) => {
      const rows = matching(model, database.rows(model), filter);
      if (rows.length > atMost) throw new Error('the mutation impacts too many records');
      return rows;
    };
    roots.set(collectionOf(name), (args) => connection(model, database.rows(model), args, maxRows));
    roots.set(`insertInto${name}Collection`, ({ objects }) =>
      response(objects.map((object: Row) => database.insert(model, values(object)))),
    );
    roots.set(`update${name}Collection`, (args) =>
      response(targets(args).map((row) => database.update(model, row, values(args.set)))),
    );
    roots.set(`deleteFrom${name}Collection`, (args) =>
      response(targets(args).map((row) => database.delete(model, row))),
    );
  }

  return ((source, args, _, { parentType, fieldName }) => {
    if (['Query', 'Mutation'].includes(parentType.name)) return roots.get(fieldName)!(args);
    const model = database.models.find((each) => table(each) === parentType.name);
    const field = model && fieldOf(model, fieldName);
    if (!field) return source[fieldName];
    if (!isLink(field)) return output(field, source[fieldName]);
    const rows = database.related(model, source, field);
    return field.kind === 'many' ? connection(field.target!, rows, args, maxRows) : rows[0];
  }) satisfies GraphQLFieldResolver<any, unknown>;
}

/** A simulated pg_graphql that holds `seed`, as a querier with the dialect that fits it. */
export function supabaseEngine(models: readonly Model.Type[], seed: Record<string, readonly Row[]>, setup: Setup = {}) {
  const { maxRows = 30, totalCount = false, inflect = true } = setup;
  const table = ({ type }: Model.Type) => (inflect ? type : snakeCase(type));
  const names = Object.fromEntries(models.map((model) => [model.type, { type: table(model) }]));
  const dialect = supabase({ totalCount, ...(!inflect && { names }), ...setup.options });
  const database = new Database(models, seed);
  const schema = setup.schema ?? supabaseSchema(models, table, totalCount);
  return new Engine(dialect, database, schema, resolver(database, table, maxRows));
}
