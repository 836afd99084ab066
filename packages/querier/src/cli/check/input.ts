import {
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isRequiredInputField,
  type GraphQLInputType,
} from 'graphql';
import { reasonOf } from '../terminal.js';

/** The keys and indexes that lead into a value. */
type Path = readonly (string | number)[];

/** Is told of a part of a value that does not fit. A fault in an object's keys starts with `Field "key"`. */
type Report = (path: Path, value: unknown, fault: { readonly message: string }) => void;

/**
 * Reports where a value does not fit an input type, the rule of `@oneOf` aside. graphql 16 and 17 have no function for
 * this in common: the `coerceInputValue` of 17 ignores a callback.
 */
export function checkInput(value: unknown, type: GraphQLInputType, report: Report, path: Path = []): void {
  const refuse = (message: string): void => report(path, value, { message });
  if (value === null || value === undefined) {
    if (isNonNullType(type)) refuse(`Expected non-nullable type "${String(type)}" not to be null.`);
  } else if (isNonNullType(type)) {
    checkInput(value, type.ofType, report, path);
  } else if (isListType(type)) {
    if (Array.isArray(value)) value.forEach((item, index) => checkInput(item, type.ofType, report, [...path, index]));
    else checkInput(value, type.ofType, report, path);
  } else if (isLeafType(type)) {
    try {
      type.parseValue(value);
    } catch (error) {
      refuse(reasonOf(error));
    }
  } else if (isInputObjectType(type)) {
    if (typeof value !== 'object' || Array.isArray(value))
      return refuse(`Expected type "${type.name}" to be an object.`);
    const members = new Map(Object.entries(value));
    for (const field of Object.values(type.getFields())) {
      const member: unknown = members.get(field.name);
      members.delete(field.name);
      if (member !== undefined) checkInput(member, field.type, report, [...path, field.name]);
      else if (isRequiredInputField(field))
        refuse(`Field "${field.name}" of required type "${String(field.type)}" was not provided.`);
    }
    for (const key of members.keys()) refuse(`Field "${key}" is not defined by type "${type.name}".`);
  }
}
