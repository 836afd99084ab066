import { getNamedType, type GraphQLSchema } from 'graphql';
import { hasura } from '../../dialects/hasura/index.js';
import { conventionalNames, namesOf, type HasuraOptions } from '../../dialects/hasura/names.js';
import type { Convention, Endpoint, OutputField } from './server.js';
import {
  argumentNames,
  argumentOf,
  byRowType,
  fieldOf,
  fieldsOf,
  inputFieldsOf,
  inputOf,
  lacking,
  listOf,
  lookupsOf,
  nodesOf,
  preferred,
} from './shapes.js';

/** A function that returns rows has `args`; a table's own fields have not. */
function takesCondition(field: OutputField): boolean {
  return inputOf(argumentOf(field, 'where'))?.getFields()._and !== undefined && !argumentOf(field, 'args');
}

/** Finds Hasura's tables by the shapes of their root fields, so that custom names and prefixes do no harm. */
export function hasuraIn(schema: GraphQLSchema): Convention {
  const queries = fieldsOf(schema.getQueryType());
  const conditional = queries.filter(takesCondition);
  const selects = byRowType(conditional, (field) => argumentOf(field, 'limit') && listOf(field.type));
  const aggregates = byRowType(conditional, ({ type }) => fieldOf(type, 'aggregate') && nodesOf(type));
  const writes = byRowType(fieldsOf(schema.getMutationType()), ({ type }) => listOf(fieldOf(type, 'returning')?.type));
  const naming = conditional.some((field) => argumentOf(field, 'orderBy')) ? 'graphql-default' : undefined;
  const options: HasuraOptions = { ...(naming && { naming }), ...(!aggregates.size && { aggregates: false }) };

  const endpoints = [...selects].map(([type, lists]): Endpoint => {
    const usual = conventionalNames(type.name, naming);
    const select = preferred(lists, usual.select)!;
    const mutations = writes.get(type) ?? [];
    const insert = mutations.find((field) => argumentOf(field, 'objects'));
    const updateMany = mutations.find((field) => argumentOf(field, 'updates'));
    const remove = mutations.find((field) => argumentNames(field).join() === 'where');
    const updates = inputOf(argumentOf(updateMany, 'updates'));
    const insertInput = inputOf(argumentOf(insert, 'objects'));
    const filter = inputOf(argumentOf(select, 'where'));
    return {
      type,
      uniques: lookupsOf(queries, type).map(argumentNames),
      insert: insertInput,
      update: inputOf(inputFieldsOf(updates).find(({ name }) => name === '_set')?.type),
      filter,
      lacks: lacking({ create: insert, update: updateMany, delete: remove }),
      names: {
        type: type.name,
        select: select.name,
        aggregate: preferred(aggregates.get(type), usual.aggregate)?.name ?? null,
        insert: insert?.name,
        updateMany: updateMany?.name,
        delete: remove?.name,
        boolExp: filter?.name,
        orderBy: getNamedType(argumentOf(select, 'order_by', 'orderBy'))?.name,
        insertInput: insertInput?.name,
        updates: updates?.name,
      },
    };
  });

  return {
    label: 'Hasura',
    module: '@rxrepo/querier/hasura',
    factory: 'hasura',
    options: { ...options },
    endpoints,
    embeds: false,
    rowsOf: listOf,
    namesOf: (model, overrides) => namesOf(model, { ...options, names: { [model.type]: overrides } }),
    dialect: (names) => hasura({ ...options, names }),
  };
}
