import { getNamedType, getNullableType, isListType } from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import { listShapeOf } from '../infer/lists.js';
import { listSlotsOf, membersOf } from '../infer/paging.js';
import { slotsOf } from '../infer/slots.js';
import type { OutputField } from '../recognise/server.js';
import { fieldOf } from '../recognise/shapes.js';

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
  return (
    isList && !showsPages(field) && listSlotsOf(field).some(({ word }) => sizes.test(word) || positions.test(word))
  );
}

/** Whether a field may give only a part of its list. */
export function isPaged(field: OutputField): boolean {
  return showsPages(field) || getNamedType(field.type).name.endsWith('Connection') || hidesPages(field);
}

/** The arguments that cut a list short if they are not given. */
export function defaultSizesOf(field: OutputField): string[] {
  return slotsOf(field).flatMap(({ name, word, fallback }) => (fallback != null && sizes.test(word) ? name : []));
}

/**
 * How `crud()` can follow the pages of a function. That takes a position, in an argument of its own: an input that holds
 * other things too is the caller's.
 */
export function pagingOf(field: OutputField): CrudConfig.Members | undefined {
  const members = membersOf(field);
  const paging = Object.entries(members?.args ?? {}).filter(([, template]) => JSON.stringify(template).includes('"$'));
  const templates = paging.map(([, template]) => template);
  const isKnown = templates.every((text) => typeof text === 'string' && /^\$(limit|offset|after|page[01])$/.test(text));
  return isKnown && templates.some((text) => text !== '$limit')
    ? { ...members, args: Object.fromEntries(paging) }
    : undefined;
}
