import { getNamedType, isRequiredArgument, isRequiredInputField, type GraphQLObjectType } from 'graphql';
import { plain } from '../words.js';
import { bestUnique } from './identifiers.js';
import { valueOf } from './scalars.js';
import type { Column, Convention, Endpoint, OutputField, Remarks, Table, Value } from './server.js';
import { edgesOf, fieldsOf, globalIdOf, inputFieldsOf, listOf, nodesOf, objectOf } from './shapes.js';

function identify(endpoint: Endpoint, convention: Convention, skipped: Remarks, notes: Remarks): Table | undefined {
  const { type, uniques } = endpoint;
  const shown = bestUnique(type, uniques);
  const identifier = shown ?? convention.assumeIdentifier?.(type);
  if (!identifier) {
    skipped.add(type.name, 'the schema shows no primary key. Write the model yourself, with an `identifier`.');
    return undefined;
  }
  if (!shown && !/^(id|uuid)$/.test(plain(identifier.join()))) {
    notes.add(`${type.name} (${identifier.join(', ')})`, 'the schema shows no primary key. Check this `identifier`.');
  }
  return { ...endpoint, identifier, columns: [], relations: [] };
}

function columnOf({ insert, update, identifier }: Table, field: OutputField, value: Value): Column {
  const inserted = insert?.getFields()[field.name];
  const updated = update?.getFields()[field.name];
  return {
    field,
    value,
    required: inserted !== undefined && isRequiredInputField(inserted),
    generated: (insert ?? update) !== undefined && !inserted && !updated,
    readonly: update !== undefined && inserted !== undefined && !updated && !identifier.includes(field.name),
  };
}

function isTextual({ filter }: Table, { name }: OutputField): boolean {
  return inputFieldsOf(filter?.getFields()[name]?.type).some((operator) => /^_?like$/.test(operator.name));
}

/** Makes a column or a relation of a field, or else says why not. */
function addField(
  table: Table,
  field: OutputField,
  tables: ReadonlyMap<GraphQLObjectType, Table | undefined>,
  convention: Convention,
): string | undefined {
  if (field.name === globalIdOf(table.type)) return 'a global object identifier, which models do not need.';
  if (field.name.startsWith('__')) return 'GraphQL reserves names that start with two underscores.';
  if (field.args.some(isRequiredArgument)) return 'needs arguments. Use `commit` to read it.';

  const many = convention.rowsOf(field.type);
  const row = many ?? objectOf(field.type);
  if (row && tables.has(row)) {
    const target = tables.get(row);
    if (!target) return 'leads to a table that was skipped.';
    if (field.deprecationReason != null) return 'a deprecated relation.';
    table.relations.push({ field, kind: many ? 'many' : 'one', target });
    return undefined;
  }
  const listed = listOf(field.type) ?? nodesOf(field.type) ?? edgesOf(field.type);
  if (listed && tables.has(listed)) return 'an aggregate, or a list in a form that the dialect does not read.';

  const embeds = (type: GraphQLObjectType): boolean =>
    convention.embeds && !tables.has(type) && !nodesOf(type) && !edgesOf(type);
  const value = valueOf(field.type, isTextual(table, field), embeds);
  if (!value) return `${getNamedType(field.type).name} is neither a value nor a table. Use \`commit\` to read it.`;
  table.columns.push(columnOf(table, field, value));
  return undefined;
}

/** The endpoints that can be models, with their columns and relations, sorted by name. */
export function tablesOf(convention: Convention, skipped: Remarks, notes: Remarks): Table[] {
  const endpoints = [...convention.endpoints].sort((a, b) => (a.type.name < b.type.name ? -1 : 1));
  const byType = new Map(endpoints.map((endpoint) => [endpoint.type, identify(endpoint, convention, skipped, notes)]));
  const tables = [...byType.values()].filter((table) => table !== undefined);
  for (const table of tables) {
    for (const field of fieldsOf(table.type)) {
      const reason = addField(table, field, byType, convention);
      if (reason) skipped.add(`${table.type.name}.${field.name}`, reason);
    }
    for (const { field, value } of table.columns) {
      if ((value.item ?? value).kind !== 'custom') continue;
      notes.add(`${table.type.name}.${field.name}`, 'an unknown scalar, passed through untyped. Choose a `t.*` type.');
    }
    if (table.lacks.length) notes.add(table.type.name, `the server offers no ${table.lacks.join(', ')}.`);
  }
  return tables;
}
