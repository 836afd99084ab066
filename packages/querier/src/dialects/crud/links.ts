import type { Dialect, Field } from '@rxrepo/data';
import { keyText } from '../shared/keys.js';
import { isRow } from '../shared/reply.js';
import { own } from './template.js';

/** A change to one relation of a row. */
export type Link = Dialect.Write['links'][number];

/** The rows that a relation of a stored row leads to. */
export function linkedRows(stored: Dialect.Row | undefined, field: Field): Dialect.Row[] {
  return [own(stored, field.wire)].flat().filter(isRow);
}

/** Whether a change to a `many` can only be said by giving all its members, on a server with these other means. */
export function needsAllMembers({ field, added, removed }: Link, means: { add?: unknown; remove?: unknown }): boolean {
  return field.kind === 'many' && ((added.length > 0 && !means.add) || (removed.length > 0 && !means.remove));
}

/** The identifiers of all members of a `many`, once a change is made to a stored row. */
export function membersAfter({ field, added, removed }: Link, stored: Dialect.Row | undefined): Dialect.Row[] {
  const textOf = (id: Dialect.Row): string => keyText(field.target!, id);
  const ids = [...linkedRows(stored, field), ...added.map(({ id }) => id!)];
  const all = new Map(ids.map((id) => [textOf(id), id]));
  for (const id of removed) all.delete(textOf(id));
  return [...all.values()];
}
