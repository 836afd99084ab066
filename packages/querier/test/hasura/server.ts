import type { Field, Model } from '@rxrepo/data';
import { hasura, type HasuraOptions } from '@rxrepo/querier/hasura';
import type { GraphQLError, GraphQLFieldResolver, GraphQLSchema } from 'graphql';
import { all, Database, fieldOf, holds, isLink, not, some, sorted, Violation } from './database.js';
import type { Row, SortKey, Truth } from './database.js';
import { Engine } from './engine.js';
import { conventions, hasuraSchema, snakeCase } from './schema.js';

export interface Setup {
  convention?: keyof typeof conventions;
  /** A real schema, in place of a generated one. */
  schema?: GraphQLSchema;
  /** The role's row limit. */
  limit?: number;
  /** The role's aggregate permission. */
  aggregates?: boolean;
  /** The role's select permission. */
  visible?: (row: Row) => boolean;
  /** `HASURA_GRAPHQL_STRINGIFY_NUMERIC_TYPES`. */
  stringify?: boolean;
  /** Options of the dialect, beside those that follow from the above. */
  options?: HasuraOptions;
}

function comparison(field: Field, value: any, name: string, operand: any): Truth {
  if (operand === null) throw new Error("unexpected null value for a comparison's operand");
  const operator = snakeCase(name).slice(1);
  if (operator === 'is_null') return (value === null) === operand;
  if (operator === 'nin' || operator === 'nilike') return not(holds(field, value, operator.slice(1), operand));
  if (operator === 'has_key') return value && Object.hasOwn(value, operand);
  if (operator === 'contains') return value && Object.entries(operand).every(([key, part]) => value[key] === part);
  return holds(field, value, operator, operand);
}

function resolver(database: Database, setup: Setup): GraphQLFieldResolver<any, unknown> {
  const convention = conventions[setup.convention ?? 'verbatim'];
  const { limit = Infinity, visible = () => true } = setup;

  /** With no keys, it holds for every row. */
  function test(model: Model.Type, row: Row, where: Row): Truth {
    return all(
      Object.entries(where).map(([key, value]) => {
        if (key === '_not') return not(test(model, row, value));
        if (key === '_and' || key === '_or') {
          return (key === '_and' ? all : some)(value.map((operand: Row) => test(model, row, operand)));
        }
        const field = fieldOf(model, key)!;
        if (isLink(field))
          return database.related(model, row, field).some((other) => test(field.target!, other, value));
        return all(Object.entries(value).map(([name, operand]) => comparison(field, row[key], name, operand)));
      }),
    );
  }

  /** The keys of one object come in no order that a client chose. */
  function sortKeys(model: Model.Type, order: Row): SortKey[] {
    return Object.keys(order)
      .sort()
      .flatMap((key) => {
        const field = fieldOf(model, key)!;
        if (isLink(field)) {
          return sortKeys(field.target!, order[key]).map((inner) => ({
            ...inner,
            read: (row: Row) => database.related(model, row, field).map((other) => inner.read(other))[0] ?? null,
          }));
        }
        const descending = /^desc/i.test(order[key]);
        const nullsFirst = /nulls/i.test(order[key]) ? /first/i.test(order[key]) : descending;
        return { field, descending, nullsFirst, read: (row: Row) => row[key] };
      });
  }

  const matching = (model: Model.Type, rows: Row[], where: Row = {}) => rows.filter((row) => test(model, row, where));

  /** The rows for some arguments, before the role's limit. */
  function select(model: Model.Type, rows: Row[], args: Row) {
    const keys = (args[convention.field('order_by')] ?? []).flatMap((order: Row) => sortKeys(model, order));
    return sorted(matching(model, rows.filter(visible), args.where), keys)
      .slice(args.offset ?? 0)
      .slice(0, args.limit ?? Infinity);
  }

  const response = (rows: Row[]) => ({
    [convention.field('affected_rows')]: rows.length,
    returning: rows.filter(visible),
  });

  const roots = new Map<string, (args: Row) => unknown>();
  for (const model of database.models) {
    const root = (pattern: string, resolve: (args: Row) => unknown) =>
      roots.set(convention.field(pattern.replace('*', convention.table(model))), resolve);
    const targets = (where: Row) => matching(model, database.rows(model), where);
    root('*', (args) => select(model, database.rows(model), args).slice(0, limit));
    root('*_aggregate', (args) => {
      const rows = select(model, database.rows(model), args);
      return { aggregate: { count: rows.length }, nodes: rows.slice(0, limit) };
    });
    root('insert_*', ({ objects }) => response(objects.map((object: Row) => database.insert(model, object))));
    root('update_*_many', ({ updates }) =>
      updates.map(({ where, _set }: Row) => response(targets(where).map((row) => database.update(model, row, _set)))),
    );
    root('delete_*', ({ where }) => response(targets(where).map((row) => database.delete(model, row))));
  }

  return (source, args, _, { parentType, fieldName }) => {
    if (parentType.name.endsWith('_root')) return roots.get(fieldName)!(args);
    const model = database.models.find((each) => convention.table(each) === parentType.name);
    const field = model && fieldOf(model, fieldName);
    if (field && isLink(field)) {
      const rows = select(field.target!, database.related(model, source, field), args);
      return field.kind === 'many' ? rows.slice(0, limit) : rows[0];
    }
    const value = source[fieldName];
    if (value === null || !field || !['number', 'decimal', 'bigint'].includes(field.kind)) return value;
    return setup.stringify ? String(value) : Number(value);
  };
}

/** Hasura puts a prefix before PostgreSQL's text, and gives a path of its own that names no row. */
function entryOf({ message, originalError, path }: GraphQLError) {
  if (!(originalError instanceof Violation)) return { message };
  const { kind } = originalError;
  const root = String(path![0]);
  const extensions = {
    path: root.startsWith('insert') ? `$.selectionSet.${root}.args.objects` : '$',
    code: kind === 'Check constraint' ? 'permission-error' : 'constraint-violation',
  };
  return { message: `${kind} violation. ${message}`, extensions };
}

/** A simulated Hasura that holds `seed`, as a querier with the dialect that fits it. */
export function hasuraEngine(models: readonly Model.Type[], seed: Record<string, readonly Row[]>, setup: Setup = {}) {
  const { convention = 'verbatim', aggregates = true } = setup;
  const names = models.map((model) => [model.type, { type: snakeCase(model.type) }]);
  const dialect = hasura({
    aggregates,
    ...(convention === 'graphql-default' && { naming: convention }),
    ...(convention === 'hasura-default' && { names: Object.fromEntries(names) }),
    ...setup.options,
  });
  const database = new Database(models, seed);
  const schema = setup.schema ?? hasuraSchema(models, conventions[convention], aggregates);
  return new Engine(dialect, database, schema, resolver(database, setup), entryOf);
}
