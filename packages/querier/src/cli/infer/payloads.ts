import {
  getNullableType,
  isAbstractType,
  isRequiredArgument,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import { fieldsOf, listOf, objectOf } from '../recognise/shapes.js';
import { isErrorField, isErrorType } from './errors.js';

/** One place in a root field's value where a row lies. */
export interface RowPlace {
  /** The type of the row. */
  readonly type: GraphQLObjectType;
  /** The member of a union or interface, if the root field gives one. */
  readonly on?: string;
  /** The fields that lead to the row. Empty if the value, or its member, is the row. */
  readonly path: readonly string[];
  /** Whether the last step gives a list of rows. */
  readonly many: boolean;
}

/** The members of a union or interface that are no errors, or else the one object inside `type`. */
export function answersOf(schema: GraphQLSchema, type: GraphQLType): { type: GraphQLObjectType; on?: string }[] {
  const nullable = getNullableType(type);
  if (!isAbstractType(nullable)) return [objectOf(type) ?? []].flat().map((object) => ({ type: object }));
  const members = schema.getPossibleTypes(nullable).filter((member) => !isErrorType(member));
  return members.map((member) => ({ type: member, on: member.name }));
}

/** The places of rows in a root field's value, nearest first: the value itself, or up to two payloads deep. */
export function rowPlacesOf(
  schema: GraphQLSchema,
  type: GraphQLType,
  isRow: (type: GraphQLObjectType) => boolean,
): RowPlace[] {
  const search = (object: GraphQLObjectType, on: string | undefined, path: string[]): RowPlace[] => {
    if (isRow(object)) return [{ type: object, on, path, many: false }];
    if (path.length === 2 || object === schema.getQueryType()) return [];
    return fieldsOf(object).flatMap((field) => {
      if (isErrorField(field) || field.args.some(isRequiredArgument)) return [];
      const listed = listOf(field.type);
      if (listed) return isRow(listed) ? [{ type: listed, on, path: [...path, field.name], many: true }] : [];
      const inner = objectOf(field.type);
      return inner ? search(inner, on, [...path, field.name]) : [];
    });
  };
  const listed = listOf(type);
  if (listed) return isRow(listed) ? [{ type: listed, path: [], many: true }] : [];
  return answersOf(schema, type)
    .flatMap((answer) => search(answer.type, answer.on, []))
    .sort((a, b) => a.path.length - b.path.length);
}
