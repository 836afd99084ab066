import type { Model } from '@rxrepo/data';
import { lowerFirst, overridesOf, pascalCase } from '../shared/names.js';

/** The names that Hasura has for one table. The examples are in the `hasura-default` convention. */
export interface HasuraNames {
  /** The GraphQL type of a row, from which the other names derive. The model's `entity` unless given. */
  type: string;
  /** The root field that lists rows: `<type>`. */
  select: string;
  /** The root field that counts rows: `<type>_aggregate`. `null` if the role may not aggregate this table. */
  aggregate: string | null;
  /** The root field that creates rows: `insert_<type>`. */
  insert: string;
  /** The root field that updates rows: `update_<type>_many`. */
  updateMany: string;
  /** The root field that deletes rows: `delete_<type>`. */
  delete: string;
  /** The input type of a condition: `<type>_bool_exp`. */
  boolExp: string;
  /** The input type of a sort key: `<type>_order_by`. */
  orderBy: string;
  /** The input type of a new row: `<type>_insert_input`. */
  insertInput: string;
  /** The input type of one update: `<type>_updates`. */
  updates: string;
}

/** The options of {@link hasura}. */
export interface HasuraOptions {
  /** The naming convention of the source. Default: `hasura-default`. */
  naming?: 'hasura-default' | 'graphql-default';
  /** Whether the role may run aggregate queries. If not, a total can cost a few more requests. Default: `true`. */
  aggregates?: boolean;
  /** The size above which a save or delete is split into several requests. Default: 900,000. */
  maxBodyBytes?: number;
  /** Names to use in place of the conventional ones, by the `type` of the model. */
  names?: Readonly<Record<string, Partial<HasuraNames> | undefined>>;
}

/** The names that Hasura generates for a type. */
export function conventionalNames(type: string, naming: HasuraOptions['naming']): HasuraNames {
  if (naming !== 'graphql-default') {
    return {
      type,
      select: type,
      aggregate: `${type}_aggregate`,
      insert: `insert_${type}`,
      updateMany: `update_${type}_many`,
      delete: `delete_${type}`,
      boolExp: `${type}_bool_exp`,
      orderBy: `${type}_order_by`,
      insertInput: `${type}_insert_input`,
      updates: `${type}_updates`,
    };
  }
  const name = pascalCase(type);
  return {
    type: name,
    select: lowerFirst(name),
    aggregate: `${lowerFirst(name)}Aggregate`,
    insert: `insert${name}`,
    updateMany: `update${name}Many`,
    delete: `delete${name}`,
    boolExp: `${name}BoolExp`,
    orderBy: `${name}OrderBy`,
    insertInput: `${name}InsertInput`,
    updates: `${name}Updates`,
  };
}

/** The names for a model: the conventional ones, then its overrides. */
export function namesOf(model: Model.Type, { naming, aggregates = true, names }: HasuraOptions): HasuraNames {
  const { type = model.entity, ...overrides } = overridesOf(model, names);
  return { ...conventionalNames(type, naming), ...(!aggregates && { aggregate: null }), ...overrides };
}
