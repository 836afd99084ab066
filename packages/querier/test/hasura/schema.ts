import type { Field, Model } from '@rxrepo/data';
import { buildSchema } from 'graphql';
import { columnsOf, linksOf } from './database.js';

export const snakeCase = (name: string) => name.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase();

/** How a source spells the names that it generates. */
export interface Convention {
  /** The type of a table's rows. */
  table(model: Model.Type): string;
  field: (name: string) => string;
  type: (name: string) => string;
  value: (name: string) => string;
}

const same = (name: string) => name;
const joined = (name: string) => name.replace(/(?<=.)_(.)/g, (_, letter: string) => letter.toUpperCase());

export const conventions = {
  'hasura-default': { table: ({ type }) => snakeCase(type), field: same, type: same, value: same },
  'graphql-default': {
    table: ({ type }) => type,
    field: (name) => joined(name).replace(/^./, (letter) => letter.toLowerCase()),
    type: (name) => joined(name).replace(/^./, (letter) => letter.toUpperCase()),
    value: (name) => name.toUpperCase(),
  },
  /** `hasura-default` over tables that are named as their models are. */
  verbatim: { table: ({ type }) => type, field: same, type: same, value: same },
} satisfies Record<string, Convention>;

const builtIn: Record<string, string> = { string: 'String', int: 'Int', boolean: 'Boolean' };
const custom: Record<string, string> = {
  number: 'float8',
  decimal: 'numeric',
  date: 'timestamptz',
  day: 'date',
  json: 'jsonb',
};

function scalarOf(field: Field): string {
  if (field.scalar) return field.scalar.toLowerCase();
  if (field.item) return `[${scalarOf(field.item)}!]`;
  return builtIn[field.kind] ?? custom[field.kind] ?? (field.kind === 'enum' ? `${field.wire}_type` : field.kind);
}

/** The part of Hasura's schema for some models that a client can reach through lists, counts and plain mutations. */
export function hasuraSchema(models: readonly Model.Type[], convention: Convention, aggregates: boolean) {
  const { field: f, type: t } = convention;
  const of = (model: Model.Type, suffix: string) => t(`${convention.table(model)}_${suffix}`);
  const comparison = (scalar: string) => t(`${scalar.replace(/\[(\w+)!]/, '$1_array')}_comparison_exp`);
  const args = (model: Model.Type) =>
    `(limit: Int, offset: Int, ${f('order_by')}: [${of(model, 'order_by')}!], where: ${of(model, 'bool_exp')})`;
  const each = (fields: Field[], type: (field: Field) => string) =>
    fields.map((field) => `${field.wire}${type(field)}`).join(' ');

  const scalars = [...new Set(models.flatMap(columnsOf).map(scalarOf))].map((scalar) => {
    const single = ['_eq', '_neq', '_gt', '_gte', '_lt', '_lte'];
    if (scalar === 'String') single.push('_ilike', '_nilike');
    if (scalar === 'jsonb') single.push('_contains');
    return `${/^[a-z]/.test(scalar) ? `scalar ${scalar}` : ''}
      input ${comparison(scalar)} {
        ${single.map((name) => `${name}: ${scalar}`).join(' ')} _in: [${scalar}!] _nin: [${scalar}!]
        ${f('_is_null')}: Boolean ${scalar === 'jsonb' ? `${f('_has_key')}: String` : ''}
      }`;
  });

  const tables = models.map((model) => {
    const name = convention.table(model);
    const [columns, links] = [columnsOf(model), linksOf(model)];
    const ones = links.filter(({ kind }) => kind === 'one');
    const values = each(columns, (field) => `: ${scalarOf(field)}`);
    const [where, response] = [of(model, 'bool_exp'), of(model, 'mutation_response')];
    const reads = `${f(name)}${args(model)}: [${name}!]!
      ${aggregates ? `${f(`${name}_aggregate`)}${args(model)}: ${of(model, 'aggregate')}!` : ''}`;
    return `
      type ${name} { ${values} ${each(links, ({ kind, target }) =>
        kind === 'one' ? `: ${convention.table(target!)}` : `${args(target!)}: [${convention.table(target!)}!]!`,
      )} }
      type ${of(model, 'aggregate')} { aggregate: Counted nodes: [${name}!]! }
      type ${response} { ${f('affected_rows')}: Int! returning: [${name}!]! }
      input ${where} {
        _and: [${where}!] _or: [${where}!] _not: ${where}
        ${each(columns, (field) => `: ${comparison(scalarOf(field))}`)}
        ${each(links, ({ target }) => `: ${of(target!, 'bool_exp')}`)}
      }
      input ${of(model, 'order_by')} {
        ${each(columns, () => `: ${t('order_by')}`)} ${each(ones, ({ target }) => `: ${of(target!, 'order_by')}`)}
      }
      input ${of(model, 'insert_input')} { ${values} }
      input ${of(model, 'set_input')} { ${values} }
      input ${of(model, 'updates')} { _set: ${of(model, 'set_input')} where: ${where}! }
      extend type query_root { ${reads} }
      extend type subscription_root { ${reads} }
      extend type mutation_root {
        ${f(`insert_${name}`)}(objects: [${of(model, 'insert_input')}!]!): ${response}
        ${f(`update_${name}_many`)}(updates: [${of(model, 'updates')}!]!): [${response}]
        ${f(`delete_${name}`)}(where: ${where}!): ${response}
      }`;
  });

  const directions = ['asc', 'desc'].flatMap((dir) => [dir, `${dir}_nulls_first`, `${dir}_nulls_last`]);
  return buildSchema(`
    schema { query: query_root mutation: mutation_root subscription: subscription_root }
    type query_root type mutation_root type subscription_root
    type Counted { count: Int! }
    enum ${t('order_by')} { ${directions.map((dir) => convention.value(dir)).join(' ')} }
    ${scalars.join('\n')} ${tables.join('\n')}`);
}
