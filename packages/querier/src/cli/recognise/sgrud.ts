import { sgrud } from '@rxrepo/data';
import { getNamedType, getNullableType, isListType, type GraphQLSchema } from 'graphql';
import { plain } from '../words.js';
import { assumedIdentifier, references } from './identifiers.js';
import type { Convention, Endpoint, OutputField } from './server.js';
import { argumentOf, byRowType, fieldOf, fieldsOf, inputOf, lacking, listOf, objectOf, preferred } from './shapes.js';

function takesList({ args }: OutputField): boolean {
  return isListType(getNullableType(args[0]?.type));
}

/** Finds the tables of a server that speaks the default dialect. Its schema shows no identifiers. */
export function sgrudIn(schema: GraphQLSchema): Convention {
  const queries = fieldsOf(schema.getQueryType());
  const mutations = fieldsOf(schema.getMutationType());
  const lists = byRowType(
    queries.filter((field) => inputOf(argumentOf(field, 'params')) && fieldOf(field.type, 'total')),
    ({ type }) => listOf(fieldOf(type, 'result')?.type),
  );
  const finds = byRowType(queries, (field) => argumentOf(field, 'entity') && objectOf(field.type));
  const saves = byRowType(mutations, (field) => argumentOf(field, 'entity') && objectOf(field.type));
  const batches = byRowType(mutations, (field) => argumentOf(field, 'entities') && listOf(field.type));
  const deletes = new Map(mutations.filter(({ args }) => args.length === 1).map((field) => [plain(field.name), field]));

  const endpoints = [...lists].map(([type, fields]): Endpoint => {
    const entity = type.name.replace(/(?<=.)Entity$/, '');
    const findAll = preferred(fields, `get${entity}s`)!;
    const findOne = preferred(finds.get(type), `get${entity}`);
    const saveOne = preferred(saves.get(type), `save${entity}`);
    const saveAll = preferred(batches.get(type), `save${entity}s`);
    // A delete gives a Boolean, so only its name ties it to a table.
    const deleting = (list: boolean, ...kin: (string | undefined)[]): OutputField | undefined =>
      kin
        .map((name) => deletes.get(`delete${plain(name?.replace(/^(get|save)/, '') ?? '')}`))
        .find((field) => field && takesList(field) === list);
    const deleteOne = deleting(false, entity, saveOne?.name, findOne?.name);
    const deleteAll = deleting(true, findAll.name, saveAll?.name, `${entity}s`);
    const input = inputOf(argumentOf(saveOne ?? findOne, 'entity'));
    return {
      type,
      uniques: [],
      insert: saveOne && input,
      update: saveOne && input,
      filter: undefined,
      lacks: lacking({ findOne, create: saveOne, update: saveOne, saveAll, delete: deleteOne, deleteAll }),
      names: {
        findAll: findAll.name,
        findOne: findOne?.name,
        saveOne: saveOne?.name,
        saveAll: saveAll?.name,
        deleteOne: deleteOne?.name,
        deleteAll: deleteAll?.name,
        input: input?.name,
        paramsInput: getNamedType(argumentOf(findAll, 'params'))?.name,
        id: deleteOne?.args[0]?.name,
        ids: deleteAll?.args[0]?.name,
      },
    };
  });

  return {
    label: 'the default dialect',
    module: '@rxrepo/data',
    factory: 'sgrud',
    options: {},
    namesByCall: true,
    endpoints,
    // Such a schema seldom marks a column as non-null, so the other columns of a join table cannot be ruled out.
    assumeIdentifier: (type) => assumedIdentifier(type) ?? references(type),
    embeds: true,
    rowsOf: listOf,
    namesOf: ({ type, entity, plural }, overrides) => ({
      findAll: `get${plural}`,
      findOne: `get${entity}`,
      saveOne: `save${entity}`,
      saveAll: `save${plural}`,
      deleteOne: `delete${entity}`,
      deleteAll: `delete${plural}`,
      input: `${type}Input`,
      paramsInput: 'FilterSortPaginateInput',
      id: 'id',
      ids: 'ids',
      ...overrides,
    }),
    dialect: (names) => sgrud({ names: ({ type }) => names[type] }),
  };
}
