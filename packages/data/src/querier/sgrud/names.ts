import type { Model } from '../../model/model.js';

/** The names that the default dialect uses for one model. */
export interface SgrudNames {
  /** The root field of `findAll`: `get<Plural>`. */
  findAll: string;
  /** The root field of `findOne`: `get<Entity>`. */
  findOne: string;
  /** The root field of `saveOne`: `save<Entity>`. */
  saveOne: string;
  /** The root field of `saveAll`: `save<Plural>`. */
  saveAll: string;
  /** The root field of `deleteOne`: `delete<Entity>`. */
  deleteOne: string;
  /** The root field of `deleteAll`: `delete<Plural>`. */
  deleteAll: string;
  /** The root field of the change subscription: `changed`. */
  changed: string;
  /** The input type of a row: `<Type>Input`. */
  input: string;
  /** The input type of a filter: `FilterSortPaginateInput`. */
  paramsInput: string;
  /** The argument that takes a filter. */
  params: string;
  /** The argument that takes one row. */
  entity: string;
  /** The argument that takes several rows. */
  entities: string;
  /** The argument that takes one identifier. */
  id: string;
  /** The argument that takes several identifiers. */
  ids: string;
  /** The field that holds the rows of a page. */
  result: string;
  /** The field that counts the matches. */
  total: string;
}

/** The options of {@link sgrud}. */
export interface SgrudOptions {
  /** Names to use in place of the conventional ones, for all models or by model. */
  names?: Partial<SgrudNames> | ((model: Model.Type) => Partial<SgrudNames> | undefined);
}

export function namesOf(model: Model.Type, { names }: SgrudOptions): SgrudNames {
  const { type, entity, plural } = model;
  return {
    findAll: `get${plural}`,
    findOne: `get${entity}`,
    saveOne: `save${entity}`,
    saveAll: `save${plural}`,
    deleteOne: `delete${entity}`,
    deleteAll: `delete${plural}`,
    changed: 'changed',
    input: `${type}Input`,
    paramsInput: 'FilterSortPaginateInput',
    params: 'params',
    entity: 'entity',
    entities: 'entities',
    id: 'id',
    ids: 'ids',
    result: 'result',
    total: 'total',
    ...(typeof names === 'function' ? names(model) : names),
  };
}
