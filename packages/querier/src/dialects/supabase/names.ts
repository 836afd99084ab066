import type { Model } from '@rxrepo/data';
import { lowerFirst, overridesOf } from '../shared/names.js';

/** The names that pg_graphql has for one table. */
export interface SupabaseNames {
  /**
   * The GraphQL type of a row, from which the other names derive: `BlogPost` with inflection, `blog_post` without.
   * The model's `entity` unless given.
   */
  type: string;
  /** The root field that lists rows: `<type>Collection`, starting in lower case. */
  collection: string;
  /** The field of a connection that counts rows: `totalCount` if the table has it, else `null`. */
  totalCount: string | null;
  /** The root field that creates rows: `insertInto<type>Collection`. */
  insert: string;
  /** The root field that updates rows: `update<type>Collection`. */
  update: string;
  /** The root field that deletes rows: `deleteFrom<type>Collection`. */
  delete: string;
  /** The input type of a condition: `<type>Filter`. */
  filter: string;
  /** The input type of a sort key: `<type>OrderBy`. */
  orderBy: string;
  /** The input type of a new row: `<type>InsertInput`. */
  insertInput: string;
  /** The input type of a patch: `<type>UpdateInput`. */
  updateInput: string;
}

/** The options of {@link supabase}. */
export interface SupabaseOptions {
  /** Whether the tables have `totalCount`. If not, a total can cost a few more requests. Default: `false`. */
  totalCount?: boolean;
  /** The size above which a save or delete is split into several requests. Default: 900,000. */
  maxBodyBytes?: number;
  /** Names to use in place of the conventional ones, by the `type` of the model. */
  names?: Readonly<Record<string, Partial<SupabaseNames> | undefined>>;
}

/** The names that pg_graphql generates for a type. */
export function conventionalNames(type: string): SupabaseNames {
  return {
    type,
    collection: `${lowerFirst(type)}Collection`,
    totalCount: null,
    insert: `insertInto${type}Collection`,
    update: `update${type}Collection`,
    delete: `deleteFrom${type}Collection`,
    filter: `${type}Filter`,
    orderBy: `${type}OrderBy`,
    insertInput: `${type}InsertInput`,
    updateInput: `${type}UpdateInput`,
  };
}

/** The names for a model: the conventional ones, then its overrides. */
export function namesOf(model: Model.Type, { totalCount, names }: SupabaseOptions): SupabaseNames {
  const { type = model.entity, ...overrides } = overridesOf(model, names);
  return { ...conventionalNames(type), ...(totalCount && { totalCount: 'totalCount' }), ...overrides };
}
