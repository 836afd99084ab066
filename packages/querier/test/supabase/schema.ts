import type { Field, Model } from '@rxrepo/data';
import { buildSchema } from 'graphql';
import { columnsOf, linksOf } from '../hasura/database.js';

const scalars: Record<string, string> = {
  string: 'String',
  int: 'Int',
  number: 'Float',
  boolean: 'Boolean',
  decimal: 'BigFloat',
  bigint: 'BigInt',
  date: 'Datetime',
  day: 'Date',
  json: 'JSON',
};

export function scalarOf(field: Field): string {
  return field.scalar ?? (field.item ? `[${scalarOf(field.item)}]` : (scalars[field.kind] ?? `${field.wire}Enum`));
}

export const collectionOf = (table: string) => `${table[0]!.toLowerCase()}${table.slice(1)}Collection`;

const filterName = (field: Field) => (field.item ? `${scalarOf(field.item)}ListFilter` : `${scalarOf(field)}Filter`);

function filterType(field: Field) {
  const scalar = scalarOf(field);
  const onlyEq = field.item ?? ['Boolean', 'Opaque'].includes(scalar);
  const single = onlyEq ? ['eq'] : ['eq', 'neq'];
  if (!onlyEq && scalar !== 'UUID' && field.kind !== 'enum') single.push('gt', 'gte', 'lt', 'lte');
  if (scalar === 'String') single.push('ilike');
  return `input ${filterName(field)} {
    ${single.map((name) => `${name}: ${scalar}`).join(' ')} is: FilterIs ${onlyEq ? '' : `in: [${scalar}!]`}
  }`;
}

/** The schema that pg_graphql gives to the tables of some models. It has no `ByPk` fields, as before 1.6. */
export function supabaseSchema(
  models: readonly Model.Type[],
  table: (model: Model.Type) => string,
  totalCount: boolean,
) {
  const each = (fields: Field[], type: (field: Field) => string) =>
    fields.map((field) => `${field.wire}${type(field)}`).join(' ');
  const connection = (name: string) =>
    `(first: Int, last: Int, before: Cursor, after: Cursor, offset: Int, filter: ${name}Filter, orderBy: [${name}OrderBy!]): ${name}Connection`;
  const filtered = (model: Model.Type) => columnsOf(model).filter((field) => !scalarOf(field).includes('JSON'));

  const filters = new Set(models.flatMap(filtered).map(filterType));
  const enums = models.flatMap(columnsOf).filter(({ kind }) => kind === 'enum');
  const tables = models.map((model) => {
    const name = table(model);
    const values = each(columnsOf(model), (field) => `: ${scalarOf(field)}`);
    const sortable = filtered(model).filter(({ item }) => !item);
    return `
      type ${name} {
        ${values}
        ${each(linksOf(model), ({ kind, target }) => (kind === 'one' ? `: ${table(target!)}` : connection(table(target!))))}
      }
      type ${name}Edge { cursor: String! node: ${name}! }
      type ${name}Connection { edges: [${name}Edge!]! pageInfo: PageInfo! ${totalCount ? 'totalCount: Int!' : ''} }
      type ${name}Response { affectedCount: Int! records: [${name}!]! }
      input ${name}Filter {
        ${each(filtered(model), (field) => `: ${filterName(field)}`)}
        and: [${name}Filter!] or: [${name}Filter!] not: ${name}Filter
      }
      input ${name}OrderBy { ${each(sortable, () => ': OrderByDirection')} }
      input ${name}InsertInput { ${values} }
      input ${name}UpdateInput { ${values} }
      extend type Query { ${collectionOf(name)}${connection(name)} }
      extend type Mutation {
        insertInto${name}Collection(objects: [${name}InsertInput!]!): ${name}Response
        update${name}Collection(set: ${name}UpdateInput!, filter: ${name}Filter, atMost: Int! = 1): ${name}Response!
        deleteFrom${name}Collection(filter: ${name}Filter, atMost: Int! = 1): ${name}Response!
      }`;
  });

  return buildSchema(`
    type Query type Mutation
    ${['BigFloat', 'BigInt', 'Cursor', 'Date', 'Datetime', 'JSON', 'Opaque', 'UUID'].map((name) => `scalar ${name}`).join(' ')}
    enum FilterIs { NULL NOT_NULL }
    enum OrderByDirection { AscNullsFirst AscNullsLast DescNullsFirst DescNullsLast }
    type PageInfo { endCursor: String hasNextPage: Boolean! hasPreviousPage: Boolean! }
    ${enums.map((field) => `enum ${scalarOf(field)} { ${field.values!.join(' ')} }`).join('\n')}
    ${[...filters].join('\n')} ${tables.join('\n')}`);
}
