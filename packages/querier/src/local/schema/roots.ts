import { DefinitionError, RepoError, ValidationError } from '@rxrepo/data';
import {
  GraphQLBoolean,
  GraphQLError,
  GraphQLInt,
  GraphQLList,
  GraphQLObjectType,
  GraphQLString,
  OperationTypeNode,
  type GraphQLFieldConfig,
  type GraphQLFieldConfigMap,
  type GraphQLInputType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type GraphQLSchemaConfig,
} from 'graphql';
import type { Row } from '../fields.js';
import { refuse } from '../refuse.js';
import type { Database } from '../rows/database.js';
import { findAll, findOne, type Params } from '../rows/find.js';
import { remove } from '../rows/remove.js';
import type { Table } from '../rows/table.js';
import { Writer } from '../rows/writer.js';
import { changes } from './changes.js';
import { Names } from './names.js';
import { paramsType } from './params.js';
import type { Types } from './types.js';

type Root = GraphQLFieldConfig<unknown, unknown>;

/** A root field with one argument. A refusal becomes a `GraphQLError`, since servers mask every other error. */
function root<Value>(
  type: GraphQLOutputType,
  argument: string,
  input: GraphQLInputType,
  run: (value: Value | null | undefined, info: GraphQLResolveInfo) => unknown,
): Root {
  return {
    type,
    args: { [argument]: { type: input } },
    resolve(_, args: Record<string, Value>, __, info) {
      try {
        return run(args[argument], info);
      } catch (error) {
        if (!(error instanceof RepoError)) throw error;
        const issues =
          info.operation.operation === OperationTypeNode.MUTATION && error instanceof ValidationError && error.issues;
        throw new GraphQLError(error.message, { extensions: { code: 'BAD_USER_INPUT', ...(issues && { issues }) } });
      }
    },
  };
}

function save(database: Database, table: Table, entities: unknown[], info: GraphQLResolveInfo): (Row | null)[] {
  const mode = info.operation.name?.value === 'updateRows' ? 'update' : 'save';
  const path = (index: number): string => table.model.type + (entities.length > 1 ? `.${index}` : '');
  return database.transact((transaction) => {
    const writer = new Writer(database, transaction, mode);
    const inputs = entities.map((entity, index) => writer.read(table, entity, path(index)));
    return inputs.map((input, index) => writer.write(table, input, path(index)));
  });
}

function changed(database: Database): Root {
  const type = new GraphQLList(GraphQLString);
  return {
    type,
    args: { types: { type } },
    subscribe: (_, { types }: { types?: string[] | null }) => changes(database, types ?? [...database.tables.keys()]),
    resolve: (event) => event,
  };
}

/** The root types: six fields for each table, and the change subscription. */
export function roots(database: Database, types: Types, names: Names): GraphQLSchemaConfig {
  const params = paramsType(names);
  const query: GraphQLFieldConfigMap<unknown, unknown> = {};
  const mutation: GraphQLFieldConfigMap<unknown, unknown> = {};
  const fieldNames = new Names('Set the entity or plural option of the model.');

  for (const table of database.tables.values()) {
    const { type, entity, plural } = table.model;
    const { output, input } = types.of(table.model);
    const [outputs, inputs, ids] = [new GraphQLList(output), new GraphQLList(input), new GraphQLList(GraphQLString)];
    const page = new GraphQLObjectType({
      name: names.invent(`${type}Page`),
      fields: { result: { type: outputs }, total: { type: GraphQLInt } },
    });
    const listed = <Item>(list: Item[] | null | undefined): Item[] => list ?? refuse(type, 'Expected a list.');
    if (entity === plural) {
      throw new DefinitionError(
        `${type}: its plural is the same as its singular, so get${entity} would have to find both one row and a list. ` +
          `Set the plural option of the model, as in { plural: '${entity}Items' }.`,
      );
    }
    fieldNames.claim(`get${entity}`, type);
    fieldNames.claim(`get${plural}`, type);

    query[`get${plural}`] = root<Params>(page, 'params', params, (value) => findAll(database, table, value ?? {}));
    query[`get${entity}`] = root(output, 'entity', input, (value) => findOne(database, table, value));
    mutation[`save${entity}`] = root(output, 'entity', input, (value, info) => save(database, table, [value], info)[0]);
    mutation[`save${plural}`] = root<unknown[]>(outputs, 'entities', inputs, (values, info) =>
      save(database, table, listed(values), info),
    );
    mutation[`delete${entity}`] = root<string>(GraphQLBoolean, 'id', GraphQLString, (id) =>
      remove(database, table, [id]),
    );
    mutation[`delete${plural}`] = root<string[]>(GraphQLBoolean, 'ids', ids, (list) =>
      remove(database, table, listed(list)),
    );
  }

  return {
    query: new GraphQLObjectType({ name: names.invent('Query'), fields: query }),
    mutation: new GraphQLObjectType({ name: names.invent('Mutation'), fields: mutation }),
    subscription: new GraphQLObjectType({ name: names.invent('Subscription'), fields: { changed: changed(database) } }),
  };
}
