import { getNamedType, getNullableType, isListType, type GraphQLArgument } from 'graphql';
import { listShapeOf } from '../infer/lists.js';
import type { OutputField } from '../recognise/server.js';
import { fieldOf } from '../recognise/shapes.js';
import { plain } from '../words.js';

const sizes = /^(first|last|limit|take|top|size|perpage|pagesize)$/;
const positions = /^(skip|offset|after|page)$/;

/** Whether the value of a field says if rows follow. */
function showsPages({ type }: OutputField): boolean {
  const page = listShapeOf(type);
  return Boolean(page?.total ?? page?.more ?? page?.next ?? fieldOf(type, 'pageInfo'));
}

/** Whether a field gives a list and takes a size or a position, but does not say if rows follow. */
export function hidesPages(field: OutputField): boolean {
  const isList = isListType(getNullableType(field.type)) || listShapeOf(field.type) !== undefined;
  return isList && !showsPages(field) && field.args.some(({ name }) => sizes.test(plain(name)) || positions.test(name));
}

/** Whether a field may give only a part of its list. */
export function isPaged(field: OutputField): boolean {
  return showsPages(field) || getNamedType(field.type).name.endsWith('Connection') || hidesPages(field);
}

/** The arguments that cut a list short if they are not given. */
export function defaultSizesOf({ args }: OutputField): string[] {
  // graphql 17 keeps a default under another name.
  const hasDefault = (argument: GraphQLArgument & { default?: unknown }): boolean =>
    (argument.defaultValue ?? argument.default) != null;
  return args.filter((argument) => hasDefault(argument) && sizes.test(plain(argument.name))).map(({ name }) => name);
}
