import { getNamedType, type GraphQLSchema } from 'graphql';
import { supabase } from '../../dialects/supabase/index.js';
import { conventionalNames, namesOf, type SupabaseOptions } from '../../dialects/supabase/names.js';
import { assumedIdentifier } from './identifiers.js';
import type { Convention, Endpoint } from './server.js';
import {
  argumentNames,
  argumentOf,
  byRowType,
  edgesOf,
  fieldOf,
  fieldsOf,
  inputOf,
  lacking,
  listOf,
  lookupsOf,
  nodesOf,
  preferred,
} from './shapes.js';

/** Finds the tables of pg_graphql, with or without inflection. Before version 1.6 it shows no primary keys. */
export function supabaseIn(schema: GraphQLSchema): Convention {
  const queries = fieldsOf(schema.getQueryType());
  const collections = byRowType(
    queries.filter((field) => field.name.endsWith('Collection') && argumentOf(field, 'filter') && !nodesOf(field.type)),
    ({ type }) => edgesOf(type),
  );
  const writes = byRowType(fieldsOf(schema.getMutationType()), ({ type }) => listOf(fieldOf(type, 'records')?.type));
  const byPk = queries.filter(({ name }) => name.endsWith('ByPk'));

  const endpoints = [...collections].map(([type, lists]): Endpoint => {
    const collection = preferred(lists, conventionalNames(type.name).collection)!;
    const mutations = writes.get(type) ?? [];
    const insert = mutations.find((field) => argumentOf(field, 'objects'));
    const update = mutations.find((field) => argumentOf(field, 'set'));
    const remove = mutations.find((field) => argumentOf(field, 'atMost') && field !== update);
    const insertInput = inputOf(argumentOf(insert, 'objects'));
    const updateInput = inputOf(argumentOf(update, 'set'));
    const filter = inputOf(argumentOf(collection, 'filter'));
    return {
      type,
      uniques: lookupsOf(byPk, type).map(argumentNames),
      insert: insertInput,
      update: updateInput,
      filter,
      lacks: lacking({ create: insert, update, delete: remove }),
      names: {
        type: type.name,
        collection: collection.name,
        totalCount: fieldOf(collection.type, 'totalCount')?.name ?? null,
        insert: insert?.name,
        update: update?.name,
        delete: remove?.name,
        filter: filter?.name,
        orderBy: getNamedType(argumentOf(collection, 'orderBy'))?.name,
        insertInput: insertInput?.name,
        updateInput: updateInput?.name,
      },
    };
  });
  const counted = endpoints.filter(({ names }) => names.totalCount).length;
  const options: SupabaseOptions = counted * 2 > endpoints.length ? { totalCount: true } : {};

  return {
    label: 'Supabase',
    module: '@rxrepo/querier/supabase',
    factory: 'supabase',
    options: { ...options },
    endpoints,
    assumeIdentifier: assumedIdentifier,
    embeds: false,
    rowsOf: edgesOf,
    namesOf: (model, overrides) => namesOf(model, { ...options, names: { [model.type]: overrides } }),
    dialect: (names) => supabase({ ...options, names }),
  };
}
