import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isInterfaceType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
  isUnionType,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import type { OutputField } from '../recognise/server.js';
import { fieldsOf, objectOf } from '../recognise/shapes.js';
import { plain } from '../words.js';
import { wordSet } from './nouns.js';

/** One place where a reply reports a refusal as data. */
export interface ErrorShape {
  /** The member of a union or interface, if the root field gives one. */
  readonly on?: string;
  /** The field that holds the errors. Absent if the member is the error. */
  readonly at?: string;
  /** The type of one error: an object, an interface, a union, or a scalar that is the message. */
  readonly type: GraphQLNamedType;
  /** Its field with the text. */
  readonly message?: string;
  /** Its field that names the input at fault. */
  readonly path?: string;
  /** Its field with a code. */
  readonly code?: string;
}

const errorTypes =
  /(error|errors|exception|failure|failed|problem|violation|notfound|invalid|denied|forbidden|unauthori[sz]ed|conflict|taken|alreadyexists|inuse|notallowed|unauthenticated)(result|response|payload|type)?$|^(invalid|duplicate)(input|argument|field|value|credential|name|email|key)|^operationinfo$/;

const pathWords = wordSet(`field fieldname path attribute property propertypath argument key fields fieldpath inputfield
  inputpath propertyname attributename attr argumentname param parameter column loc`);

/** Whether a type stands for a refusal, by its name or that of an interface. */
export function isErrorType(type: GraphQLNamedType): boolean {
  const interfaces = isObjectType(type) ? type.getInterfaces() : [];
  return [type, ...interfaces].some(({ name }) => errorTypes.test(plain(name)));
}

/** Whether a field of a payload holds what went wrong. */
export function isErrorField({ name, type, args }: OutputField): boolean {
  const named = getNamedType(type);
  if (args.some(isRequiredArgument) || /^(Boolean|Int|Float)$/.test(named.name)) return false;
  if (/(errors?|errormessages?|problems|violations)$/.test(plain(name))) return true;
  if (/(warnings?|notices?|hints?)$/.test(plain(name))) return false;
  // Absinthe and strawberry-django list their errors as `messages`.
  return (
    !isLeafType(named) && (isErrorType(named) || (name === 'messages' && /message/i.test(named.name) && !hasId(named)))
  );
}

/** Whether a type is a row by its `id`. That of a payload is the written row's. */
function hasId(type: GraphQLNamedType): boolean {
  const isPayload = /payload$|(create|add|update|edit|delete|remove|mutation).*(response|result|output)$/i.test(
    type.name,
  );
  return !isPayload && fieldsOf(type).some(({ name }) => name === 'id');
}

/** The fields of an error. Those of a union's members are reached through an interface that they share, or else one by one. */
function fieldsOfError(schema: GraphQLSchema, type: GraphQLNamedType): [path: string, field: OutputField][] {
  const members = isAbstractType(type) ? schema.getPossibleTypes(type) : [];
  const shared = members[0]
    ?.getInterfaces()
    .find((one) => members.every((other) => other.getInterfaces().includes(one)));
  const owners = [...(isUnionType(type) ? [shared ?? []].flat() : [type]), ...members];
  return owners.flatMap((owner) =>
    Object.values(isObjectType(owner) || isInterfaceType(owner) ? owner.getFields() : {}).map(
      (field): [string, OutputField] => [owner === type ? field.name : `(${owner.name}).${field.name}`, field],
    ),
  );
}

function describe(
  schema: GraphQLSchema,
  type: GraphQLNamedType,
): Pick<ErrorShape, 'type' | 'message' | 'path' | 'code'> {
  const leaves = fieldsOfError(schema, type).filter(
    ([, field]) => isLeafType(getNamedType(field.type)) && !field.args.some(isRequiredArgument),
  );
  const find = (...names: string[]): string | undefined =>
    names.flatMap((name) => leaves.filter(([, field]) => plain(field.name) === name))[0]?.[0];
  return {
    type,
    message: find('message', 'messages', 'errormessage', 'msg', 'reason', 'detail', 'description', 'error', 'text'),
    path: find(...pathWords),
    code: find('code', 'errorcode'),
  };
}

function errorFields(type: GraphQLType): OutputField[] {
  const fields = fieldsOf(type).filter(isErrorField);
  const current = fields.filter(({ deprecationReason }) => deprecationReason == null);
  return current.length ? current : fields.slice(0, 1);
}

/**
 * Where a root field's value reports refusals.
 *
 * @param isResult - Whether a member of a union is the answer. By default, any that is not named like an error.
 * @param isTable - Whether a type is known to be a row, whose `lastError` is a column like any other.
 */
export function errorShapesOf(
  schema: GraphQLSchema,
  type: GraphQLType,
  isResult: (member: GraphQLNamedType) => boolean = (member) => !isErrorType(member),
  isTable: (type: GraphQLNamedType) => boolean = () => false,
): ErrorShape[] {
  const inside = (owner: GraphQLType, on?: string): ErrorShape[] =>
    errorFields(owner).map((field) => ({ on, at: field.name, ...describe(schema, getNamedType(field.type)) }));
  const isRow = (named: GraphQLNamedType): boolean => hasId(named) || isTable(named);
  const nullable = getNullableType(type);
  if (!isAbstractType(nullable)) return objectOf(type) && !isRow(getNamedType(type)) ? inside(type) : [];
  return schema.getPossibleTypes(nullable).flatMap((member): ErrorShape[] => {
    if (isResult(member)) return isRow(member) ? [] : inside(member, member.name);
    const listed = inside(member, member.name).filter(
      (shape) => !isLeafType(shape.type) || !describe(schema, member).message,
    );
    return listed.length ? listed : [{ on: member.name, ...describe(schema, member) }];
  });
}

/** The same in the spelling of a config, or `undefined` if there are none. */
export function errorsOf(...args: Parameters<typeof errorShapesOf>): CrudConfig.Operation['errors'] {
  const all = errorShapesOf(...args).map(({ on, at, type, message, path, code }) => ({
    at: [on && `(${on})`, at].filter(Boolean).join('.'),
    message: isLeafType(type) ? '' : message,
    field: path,
    code,
  }));
  return all.length > 1 ? all : all[0];
}
