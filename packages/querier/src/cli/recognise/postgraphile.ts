import type { Model } from '@rxrepo/data';
import { getNamedType, isEnumType, type GraphQLInputField, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import { postgraphile } from '../../dialects/postgraphile/index.js';
import {
  enumName,
  fieldName,
  namesOf,
  orderName,
  type PostgraphileOptions,
} from '../../dialects/postgraphile/names.js';
import { plain } from '../words.js';
import { bestUnique } from './identifiers.js';
import type { Convention, Endpoint, OutputField, Settings } from './server.js';
import {
  argumentNames,
  argumentOf,
  byRowType,
  fieldsOf,
  globalIdOf,
  inputFieldsOf,
  inputOf,
  lacking,
  lookupsOf,
  nodesOf,
  objectOf,
} from './shapes.js';

/** A mutation whose input is taken apart into the row or patch and the columns that find the row. */
interface Mutation {
  readonly field: OutputField;
  readonly row: GraphQLInputField | undefined;
  readonly keys: string;
}

const sorted = (names: readonly string[]): string => [...names].sort().join();

function mutationOf(field: OutputField): Mutation {
  const inputs = inputFieldsOf(argumentOf(field, 'input')).filter(({ name }) => name !== 'clientMutationId');
  const row = inputs.find(({ type }) => inputOf(type));
  return { field, row, keys: sorted(inputs.filter((input) => input !== row).map(({ name }) => name)) };
}

/** The row in a payload comes before the rows that it refers to. */
function payloadRow({ type }: OutputField): OutputField | undefined {
  return fieldsOf(type).find((field) => field.name !== 'query' && objectOf(field.type));
}

/** Functions can have the same shape as generated fields, so the shortest name with the right verb is taken. */
function shortest(fields: readonly OutputField[]): OutputField | undefined {
  return [...fields].sort((a, b) => a.name.length - b.name.length)[0];
}

function endpointOf(
  type: GraphQLObjectType,
  list: OutputField,
  queries: OutputField[],
  writes: OutputField[],
): Endpoint {
  const ofType = (verb: string) => (field: OutputField) => plain(field.name).startsWith(verb + plain(type.name));
  const lookups = lookupsOf(queries, type).filter(ofType(''));
  const uniques = lookups.map(argumentNames);
  const identifier = sorted(bestUnique(type, uniques) ?? []);
  const mutation = (verb: string, keys: string, takesRow: boolean): Mutation | undefined => {
    const fits = (found: Mutation): boolean => found.keys === keys && (found.row !== undefined) === takesRow;
    const field = shortest(writes.filter(ofType(verb)).filter((write) => fits(mutationOf(write))));
    return field && mutationOf(field);
  };
  const findOne = shortest(lookups.filter((field) => sorted(argumentNames(field)) === identifier));
  const create = mutation('create', '', true);
  const update = mutation('update', identifier, true);
  const remove = mutation('delete', identifier, false);
  const anyWrite = create ?? update ?? remove;
  const typeOf = (field: OutputField | undefined, name: string): string | undefined =>
    getNamedType(argumentOf(field, name))?.name;
  return {
    type,
    uniques,
    insert: inputOf(create?.row?.type),
    update: inputOf(update?.row?.type),
    filter: inputOf(argumentOf(list, 'filter')),
    lacks: lacking({ create, update, delete: remove }),
    names: {
      type: type.name,
      row: anyWrite && payloadRow(anyWrite.field)?.name,
      findAll: list.name,
      findOne: findOne?.name,
      create: create?.field.name,
      update: update?.field.name,
      delete: remove?.field.name,
      createInput: typeOf(create?.field, 'input'),
      updateInput: typeOf(update?.field, 'input'),
      deleteInput: typeOf(remove?.field, 'input'),
      patch: update?.row?.name,
      condition: typeOf(list, 'condition'),
      filter: typeOf(list, 'filter'),
    },
  };
}

/** Version 5 names a connection after one row and version 4 after several. If those are the same, the global id tells. */
function versionOf(lists: ReadonlyMap<GraphQLObjectType, OutputField[]>): 4 | 5 {
  const tables = [...lists];
  if (tables.some(([type, [list]]) => getNamedType(list!.type).name !== `${type.name}Connection`)) return 4;
  return tables.some(([type]) => globalIdOf(type) === 'nodeId') ? 4 : 5;
}

/** Only the description of the scalar tells whether JSON travels as text. */
function optionsOf(schema: GraphQLSchema, version: 4 | 5): PostgraphileOptions {
  const description = schema.getType('JSON')?.description;
  const dynamicJson = description ? !description.includes('encoded in the JSON format') : version === 5;
  return dynamicJson === (version === 5) ? { version } : { version, dynamicJson };
}

/** The names of fields, sort keys and enum members that the dialect would spell otherwise than the server. */
function fieldOverrides(model: Model.Type, list: OutputField, options: PostgraphileOptions): Settings {
  const all = [...model.fields.values()];
  const fields = Object.fromEntries(
    all.filter((field) => fieldName(model, field, options) !== field.wire).map(({ name, wire }) => [name, wire]),
  );
  const renamed = { ...options, names: { [model.type]: { fields } } };
  const orderType = getNamedType(argumentOf(list, 'orderBy'));
  const orders = (isEnumType(orderType) ? orderType.getValues() : []).flatMap(
    ({ name }) => /^(.*)_ASC$/.exec(name)?.[1] ?? [],
  );
  const orderBy: Settings = {};
  const enums: Settings = {};
  for (const field of all) {
    const order = orders.find((name) => plain(name) === plain(field.wire));
    if (order && !field.target && !orders.includes(orderName(model, field, renamed))) orderBy[field.name] = order;
    const odd = (field.item ?? field).values?.filter((member) => enumName(model, field, member, options) !== member);
    if (odd?.length) enums[field.name] = Object.fromEntries(odd.map((member) => [member, member]));
  }
  return Object.fromEntries(
    Object.entries({ fields, orderBy, enums }).filter(([, names]) => Object.keys(names).length),
  );
}

/** Finds the tables of PostGraphile 4 or 5. The filter plugin needs no setting, so it makes no difference here. */
export function postgraphileIn(schema: GraphQLSchema): Convention {
  const queries = fieldsOf(schema.getQueryType());
  const isTable = (field: OutputField): boolean =>
    argumentOf(field, 'offset') !== undefined && argumentOf(field, 'condition', 'orderBy') !== undefined;
  // A function that was made sortable has arguments of its own, or at least no `all` in its name.
  const rank = ({ name, args }: OutputField): number => (name.startsWith('all') ? 0 : 100) + args.length;
  const lists = byRowType(
    queries.filter((field) => isTable(field) && argumentOf(field, 'after')).sort((a, b) => rank(a) - rank(b)),
    ({ type }) => nodesOf(type),
  );
  const writes = byRowType(fieldsOf(schema.getMutationType()), (field) => objectOf(payloadRow(field)?.type));
  const options = optionsOf(schema, versionOf(lists));
  return {
    label: `PostGraphile ${options.version}`,
    module: '@rxrepo/querier/postgraphile',
    factory: 'postgraphile',
    options: { ...options },
    endpoints: [...lists].map(([type, [list]]) => endpointOf(type, list!, queries, writes.get(type) ?? [])),
    embeds: true,
    rowsOf: nodesOf,
    namesOf: (model, overrides) => namesOf(model, { ...options, names: { [model.type]: overrides } }),
    fieldOverrides: (model, { type }) => fieldOverrides(model, lists.get(type)![0]!, options),
    dialect: (names) => postgraphile({ ...options, names }),
  };
}
