import {
  getNamedType,
  getNullableType,
  isEnumType,
  isLeafType,
  isNonNullType,
  isRequiredArgument,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import type { OutputField } from '../recognise/server.js';
import { fieldOf, fieldsOf, listOf, objectOf } from '../recognise/shapes.js';
import { plain } from '../words.js';
import { pathOf } from './doubts.js';
import { hasColumnsOf, leafFieldsOf } from './entities.js';
import { errorsOf } from './errors.js';
import { isSameNoun } from './nouns.js';
import { answersOf, rowPlacesOf, type RowPlace } from './payloads.js';
import type { Draft } from './tables.js';

/** Whether a type gives the rows of a table: its own, or one that is named after it and has all its columns. */
function isRowOf(table: Draft, type: GraphQLObjectType): boolean {
  if (type === table.type) return true;
  const isNamed = table.nouns.some((noun) => plain(type.name).includes(noun));
  return isNamed && hasColumnsOf(type, table.type) && hasColumnsOf(table.type, type);
}

/** Where the value of a root field has the row that it is about. */
export function resultPlace(
  schema: GraphQLSchema,
  table: Draft,
  field: OutputField,
  others: ReadonlySet<GraphQLObjectType> = new Set(),
): (RowPlace & { row: string }) | undefined {
  // The search stops at other rows, whose relations lead to any row of the table.
  const isAnyRow = (type: GraphQLObjectType): boolean =>
    others.has(type) || (fieldOf(type, 'id') ?? fieldOf(type, '_id')) !== undefined;
  const isTop = (type: GraphQLObjectType): boolean =>
    getNamedType(field.type) === type && /(payload|response|result)$/i.test(type.name);
  const found = rowPlacesOf(schema, field.type, (type) => isRowOf(table, type) || (isAnyRow(type) && !isTop(type)));
  const places = found.filter(({ type }) => isRowOf(table, type));
  const isOwn = (step: string): boolean =>
    /^(data|record|result|node|item|entity|object|value|row|returning)s?$/.test(step) ||
    table.nouns.some((noun) =>
      isSameNoun(noun, plain(step).replace(/^(new|created|updated|deleted|removed)|edge$/, '')),
    );
  // A payload may also hold other rows of the table, such as the parent.
  const own = places.filter(({ path }) => path.every(isOwn));
  const sole =
    places.length === 1 &&
    places[0]!.path.length === 1 &&
    !/parent|previous|old|viewer|^me$/i.test(places[0]!.path[0]!);
  const place = own.find(({ many }) => !many) ?? own[0] ?? (sole ? places[0] : undefined);
  return place && { ...place, row: pathOf(place.on && `(${place.on})`, ...place.path) };
}

function okOf(type: GraphQLType, at: string): CrudConfig.Ok | undefined {
  const named = getNamedType(type);
  if (!isEnumType(named)) return /^(void|unit|nothing)$/i.test(named.name) ? { at, is: null } : at;
  const is = named
    .getValues()
    .find(({ name }) => /^(ok|success(ful)?|succeeded|deleted|removed|updated|done)$/i.test(name))?.name;
  return is === undefined ? undefined : { at, is };
}

/** The path to the text that a payload has for success and failure alike, or `''` if the value is such a text. */
export function reasonOf(type: GraphQLType): string | undefined {
  if (String(getNullableType(type)) === 'String') return '';
  const texts = objectOf(type) ? leafFieldsOf(objectOf(type)!) : [];
  const words = ['message', 'msg', 'statusmessage', 'reason', 'status', 'statuscode', 'code'];
  const isText = (field: OutputField): boolean => getNamedType(field.type).name !== 'Boolean';
  return words.flatMap((word) => texts.filter((field) => plain(field.name) === word && isText(field)))[0]?.name;
}

/** Whether a delete is about a row of its own, and not about its link to `owner`, the field that leads there. */
export function isNoUnlink(field: OutputField, owner: OutputField): boolean {
  return /delete|destroy/i.test(field.name) || isNonNullType(owner.type);
}

/** What the reply to a write holds. */
export type Result = Pick<CrudConfig.Update, 'row' | 'id' | 'ok' | 'errors' | 'flat' | 'reason' | 'confirm'>;

/** Where the reply to a write has the row and its signs of success, or `undefined` if it is about something else. */
function signsOf(
  schema: GraphQLSchema,
  table: Draft,
  field: OutputField,
  action: 'create' | 'update' | 'delete',
  others: ReadonlySet<GraphQLObjectType>,
): Result | undefined {
  if (isLeafType(getNamedType(field.type))) {
    const { name } = getNamedType(field.type);
    const key = table.identifier.length === 1 ? getNamedType(fieldOf(table.type, table.identifier[0]!)!.type).name : '';
    if (action === 'create' && (name === 'ID' || (name === key && name !== 'String'))) return { id: '' };
    const ok = okOf(field.type, '');
    return ok === undefined ? undefined : { ok: ok === '' && action === 'delete' ? undefined : ok };
  }
  const place = resultPlace(schema, table, field, others);
  const answers = answersOf(schema, field.type);
  const answer = place
    ? answers.find(({ on }) => on === place.on)
    : answers.length === 1
      ? answers[0]
      : answers.find(({ type }) => /success|deleted|removed|ok$/i.test(type.name));
  const owner = table.relations.find(({ kind, target }) => kind === 'one' && target.type === objectOf(field.type));
  if (!place && action === 'delete' && owner && isNoUnlink(field, owner.field)) return { row: '', confirm: true };
  // `removeTag(id): Post` is about the post.
  if (!place && (!answer || listOf(field.type) || others.has(answer.type) || answer.type === schema.getQueryType()))
    return undefined;
  // Two types may have one noun, and the payload tells which is meant.
  const isForOther = ({ name, type }: OutputField): boolean =>
    table.nouns.includes(plain(name)) && !isLeafType(getNamedType(type));
  if (
    !place &&
    fieldsOf(answer?.type).some((own) => isForOther(own) && others.has(getNamedType(own.type) as GraphQLObjectType))
  )
    return undefined;
  const errors = errorsOf(
    schema,
    field.type,
    (member) => member === answer?.type,
    (type) => others.has(type as GraphQLObjectType),
  );
  const member = answer?.on && `(${answer.on})`;
  const leaves = answer && place?.path.length !== 0 ? leafFieldsOf(answer.type) : [];
  const leaf = (name: RegExp, fits: (type: GraphQLType) => boolean): OutputField | undefined =>
    leaves.find((own) => name.test(plain(own.name)) && fits(getNullableType(own.type)));
  const flag =
    leaf(
      /^(is|was)?(ok|success(ful)?|succeeded|deleted|removed|destroyed|updated|result|status)$/,
      (type) => String(type) === 'Boolean',
    ) ??
    (action === 'delete' && !place ? leaf(/^boolean$/, (type) => String(type) === 'Boolean') : undefined) ??
    leaf(/^(result|status)$/, (type) => isEnumType(type) && okOf(type, '') !== undefined);
  const ok = flag && okOf(flag.type, pathOf(member, flag.name));

  if (place && (action !== 'delete' || ok === undefined)) {
    if (place.type !== table.type && !table.aliases.includes(place.type)) table.aliases.push(place.type);
    const lacksRelations = table.relations.some((relation) => !fieldOf(place.type, relation.field.name));
    const flat = action !== 'delete' && lacksRelations ? true : undefined;
    const isImplied = !place.row && ok === undefined && action !== 'delete';
    return { row: isImplied ? undefined : place.row, flat, ok, errors };
  }
  const nouns = table.nouns.join('|');
  const id = leaf(
    new RegExp(`^(deleted|removed|created|inserted|new)?(${nouns})?(id|${plain(table.identifier[0]!)})$`),
    () => true,
  );
  if (action === 'create' && id) return { id: pathOf(member, id.name), ok, errors };
  const count = leaf(
    /^(count|affected(rows|count)?|(rows|nodes)(affected|deleted)|(deleted|updated)count|numuids)$/,
    (type) => String(type) === 'Int',
  );
  const sign = ok ?? ((id ?? count) ? pathOf(member, (id ?? count)!.name) : undefined);
  if (sign !== undefined) return { ok: sign, errors };
  // What gives back only the row's owner may have taken the row from there.
  const hasOwner = fieldsOf(answer!.type).some(({ type }) => others.has(getNamedType(type) as GraphQLObjectType));
  if (hasOwner && /remove|drop/i.test(field.name)) return undefined;
  const isPayload =
    fieldsOf(answer!.type).every(({ args }) => !args.some(isRequiredArgument)) && !fieldOf(answer!.type, 'id');
  if (!isPayload || action === 'create') return undefined;
  return action === 'delete' ? { row: member ?? '', errors } : { ok: pathOf(member, '__typename'), errors };
}

/**
 * How the reply to a write tells its outcome, or `undefined` if it is about something else.
 *
 * @param others - The types of all tables.
 */
export function resultOf(
  schema: GraphQLSchema,
  table: Draft,
  field: OutputField,
  action: 'create' | 'update' | 'delete',
  others: ReadonlySet<GraphQLObjectType>,
): Result | undefined {
  const signs = signsOf(schema, table, field, action, others);
  if (!signs) return undefined;
  const { ok, errors } = signs;
  const payload = objectOf(field.type);
  const isRow = payload && (others.has(payload) || isRowOf(table, payload));
  const reason = isRow || errors ? undefined : reasonOf(field.type);
  const at = typeof ok === 'object' ? ok.at : ok;
  const flag = payload && at ? fieldOf(payload, at)?.type : undefined;
  const hasFlag = flag !== undefined && (String(getNullableType(flag)) === 'Boolean' || typeof ok === 'object');
  // `Void` tells nothing, and a list for one plain identifier may hold the rows that are left.
  const isSilent = typeof ok === 'object' && ok.is === null;
  const isRest = listOf(field.type) && field.args.every(({ type }) => isLeafType(getNullableType(type)));
  const isUnclear = (reason !== undefined && !hasFlag) || (action === 'delete' && (isSilent || isRest));
  return {
    ...signs,
    reason: reason === at && hasFlag ? undefined : reason,
    ...(isUnclear && action !== 'create' && { confirm: true }),
  };
}
