import {
  getNamedType,
  getNullableType,
  isInputObjectType,
  isListType,
  isObjectType,
  isRequiredArgument,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import type { Operation, OutputField } from './server.js';

type Maybe<Value> = Value | null | undefined;

/** The fields of the object type inside `type`, if it is one. */
export function fieldsOf(type: Maybe<GraphQLType>): OutputField[] {
  const named = getNamedType(type);
  return isObjectType(named) ? Object.values(named.getFields()) : [];
}

/** The fields of the query type, then those of the mutation type. */
export function rootFieldsOf(schema: GraphQLSchema): OutputField[] {
  return [...fieldsOf(schema.getQueryType()), ...fieldsOf(schema.getMutationType())];
}

/** One field of the object type inside `type`. */
export function fieldOf(type: Maybe<GraphQLType>, name: string): OutputField | undefined {
  const named = getNamedType(type);
  return isObjectType(named) ? named.getFields()[name] : undefined;
}

/** The input object inside `type`, if it is one. */
export function inputOf(type: Maybe<GraphQLType>): GraphQLInputObjectType | undefined {
  const named = getNamedType(type);
  return isInputObjectType(named) ? named : undefined;
}

/** The fields of the input object inside `type`, if it is one. */
export function inputFieldsOf(type: Maybe<GraphQLType>): GraphQLInputField[] {
  return Object.values(inputOf(type)?.getFields() ?? {});
}

/** The type of the first of these arguments that a field has. */
export function argumentOf(field: Maybe<OutputField>, ...names: string[]): GraphQLType | undefined {
  return field?.args.find(({ name }) => names.includes(name))?.type;
}

/** The type as one object, not a list of them. */
export function objectOf(type: Maybe<GraphQLType>): GraphQLObjectType | undefined {
  const nullable = getNullableType(type);
  return isObjectType(nullable) ? nullable : undefined;
}

/** The elements of a list of objects. */
export function listOf(type: Maybe<GraphQLType>): GraphQLObjectType | undefined {
  const nullable = getNullableType(type);
  return isListType(nullable) ? objectOf(nullable.ofType) : undefined;
}

/** The rows of a connection that has `nodes`. */
export function nodesOf(type: Maybe<GraphQLType>): GraphQLObjectType | undefined {
  return listOf(fieldOf(objectOf(type), 'nodes')?.type);
}

/** The rows of a connection that has `edges`. */
export function edgesOf(type: Maybe<GraphQLType>): GraphQLObjectType | undefined {
  return objectOf(fieldOf(listOf(fieldOf(objectOf(type), 'edges')?.type), 'node')?.type);
}

/** The name of the global object identifier of a type, which is no column. */
export function globalIdOf(type: GraphQLObjectType): string | undefined {
  const node = type.getInterfaces().find(({ name }) => name === 'Node');
  return node && Object.keys(node.getFields())[0];
}

/** Those of the root `fields` that find one row of `type` by values of its columns. */
export function lookupsOf(fields: readonly OutputField[], type: GraphQLObjectType): OutputField[] {
  const isColumn = (name: string): boolean => name !== globalIdOf(type) && fieldOf(type, name) !== undefined;
  return fields.filter(
    (field) =>
      objectOf(field.type) === type &&
      field.args.length > 0 &&
      field.args.every((argument) => isRequiredArgument(argument) && isColumn(argument.name)),
  );
}

/** The names of a field's arguments. */
export function argumentNames(field: OutputField): string[] {
  return field.args.map(({ name }) => name);
}

/** Groups root fields by the row type that `rowOf` finds for them. */
export function byRowType(
  fields: readonly OutputField[],
  rowOf: (field: OutputField) => Maybe<GraphQLObjectType>,
): Map<GraphQLObjectType, OutputField[]> {
  const groups = new Map<GraphQLObjectType, OutputField[]>();
  for (const field of fields) {
    const type = rowOf(field);
    if (type) groups.set(type, [...(groups.get(type) ?? []), field]);
  }
  return groups;
}

/** The field that has the conventional name, or else the first. Functions can look like a table's own fields. */
export function preferred(fields: Maybe<readonly OutputField[]>, name: string | null): OutputField | undefined {
  return fields?.find((field) => field.name === name) ?? fields?.[0];
}

/** The operations for which no root field was found. */
export function lacking(found: Partial<Record<Operation, unknown>>): Operation[] {
  return (Object.keys(found) as Operation[]).filter((operation) => !found[operation]);
}
