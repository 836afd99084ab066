import type { Field, Model } from '@rxrepo/data';
import { lowerFirst, overridesOf, upperFirst } from '../shared/names.js';

/** The names that PostGraphile generates for one table. The examples are for a model `Book` with the key `id`. */
export interface PostgraphileNames {
  /** The root connection: `allBooks`. */
  findAll: string;
  /** The root field that takes the key: `bookById`, or `bookByRowId` in version 5. */
  findOne: string;
  /** The mutation that creates a row: `createBook`. */
  create: string;
  /** The mutation that updates a row by its key: `updateBookById`, or `updateBookByRowId` in version 5. */
  update: string;
  /** The mutation that deletes a row by its key: `deleteBookById`, or `deleteBookByRowId` in version 5. */
  delete: string;
  /** The input type of `create`, after which it is named: `CreateBookInput`. */
  createInput: string;
  /** The input type of `update`, after which it is named: `UpdateBookByIdInput`. */
  updateInput: string;
  /** The input type of `delete`, after which it is named: `DeleteBookByIdInput`. */
  deleteInput: string;
  /** The field that holds the row in the input of `create` and in the payloads: `book`. */
  row: string;
  /** The field that holds the changes in the input of `update`: `row` plus `Patch`. */
  patch: string;
  /** The type of a row: `Book`. */
  type: string;
  /** The type of the `condition` argument: `type` plus `Condition`. */
  condition: string;
  /** The type of the `filter` argument: `type` plus `Filter`. */
  filter: string;
  /** The server's names for fields, by their names in the model. They win over a field's `name` option. */
  fields: Readonly<Record<string, string>>;
  /** The values of `orderBy` without `_ASC` and `_DESC`, by field name in the model: `{ artistId: 'ARTIST_ID' }`. */
  orderBy: Readonly<Record<string, string>>;
  /** The server's names for enum members, by field name in the model and member: `{ sign: { '<': 'LESS_THAN' } }`. */
  enums: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

/** The names of a model's root fields and types. */
export type TableNames = Omit<PostgraphileNames, 'fields' | 'orderBy' | 'enums'>;

/** The options of {@link postgraphile}. They are plain JSON. */
export interface PostgraphileOptions {
  /** The server's major version. A version 5 server with the version 4 preset counts as 4. */
  version: 4 | 5;
  /** Whether JSON columns travel as JSON rather than as text. As on the server, off in version 4 and on in 5. */
  dynamicJson?: boolean;
  /** The largest request body that the server takes, in bytes. 100,000 unless given, as on the server. */
  maxBodyBytes?: number;
  /** Names to use in place of the conventional ones, by model type. */
  names?: Readonly<Record<string, Partial<PostgraphileNames>>>;
}

function own<Value>(table: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

/** `in review` and `inReview` become `IN_REVIEW`. A name that is a constant already stays. */
function constantCase(name: string): string {
  if (/^[A-Z\d_]*$/.test(name)) return name;
  return name.replace(/\W+|(?<=[a-z\d])(?=[A-Z])/g, '_').toUpperCase();
}

function byKeys(model: Model.Type, keys: readonly Field[], options: PostgraphileOptions): string {
  return `By${keys.map((key) => upperFirst(fieldName(model, key, options))).join('And')}`;
}

/** The foreign key in the target of `field` that points back to `model`, if there is just one candidate. */
function keyBack(model: Model.Type, field: Field): Field | undefined {
  if (field.inverse) return field.inverse.key;
  const candidates = [...field.fields!.values()].filter(({ key, target }) => key && target?.type === model.type);
  return candidates.length === 1 ? candidates[0]!.key : undefined;
}

/** The server's name for a field of `model`, or of an object if there is no model. */
export function fieldName(model: Model.Type | undefined, field: Field, options: PostgraphileOptions): string {
  const { name, wire, target } = field;
  const given = model && own(overridesOf(model, options.names).fields, name);
  if (given !== undefined) return given;
  if (wire !== name) return wire;
  if (!model || !target?.keyFields.length) return name === 'id' && options.version === 5 ? 'rowId' : name;

  if (field.key) return lowerFirst(target.entity) + byKeys(model, [field.key], options);
  const key = keyBack(model, field);
  return key
    ? lowerFirst(field.kind === 'many' ? target.plural : target.entity) + byKeys(target, [key], options)
    : name;
}

/** The `orderBy` value of a field, without its direction. */
export function orderName(model: Model.Type, field: Field, options: PostgraphileOptions): string {
  return own(overridesOf(model, options.names).orderBy, field.name) ?? constantCase(fieldName(model, field, options));
}

/** The server's name for a member of an enum field, or of an array of enums. */
export function enumName(
  model: Model.Type | undefined,
  field: Field,
  member: string,
  options: PostgraphileOptions,
): string {
  const given = model && own(own(overridesOf(model, options.names).enums, field.name), member);
  return given ?? (options.version === 4 ? constantCase(member) : member).replace(/^\d/, '_$&');
}

/** The conventional names for a model, under those that the options give. */
export function namesOf(model: Model.Type, options: PostgraphileOptions): TableNames {
  const { entity, plural } = model;
  const by = byKeys(model, model.keyFields, options);
  const given = overridesOf(model, options.names);
  const {
    type = entity,
    row = lowerFirst(entity),
    create = `create${entity}`,
    update = `update${entity}${by}`,
    delete: remove = `delete${entity}${by}`,
  } = given;
  return {
    findAll: `all${plural}`,
    findOne: lowerFirst(entity) + by,
    create,
    update,
    delete: remove,
    createInput: `${upperFirst(create)}Input`,
    updateInput: `${upperFirst(update)}Input`,
    deleteInput: `${upperFirst(remove)}Input`,
    row,
    patch: `${row}Patch`,
    type,
    condition: `${type}Condition`,
    filter: `${type}Filter`,
    ...given,
  };
}
