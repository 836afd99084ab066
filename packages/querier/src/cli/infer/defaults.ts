import { isNonNullType } from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import type { Column, Relation } from '../recognise/server.js';
import { plain } from '../words.js';
import type { Context } from './filters.js';
import { listShapeOf } from './lists.js';
import { isSameNoun } from './nouns.js';
import { listSlotsOf, memberPagerOf } from './paging.js';
import { liftsDefault } from './probes.js';
import type { Placement, Slot } from './slots.js';
import { isForSorting } from './sorts.js';

/** What to send in place of the defaults that narrow a list, as `state = OPEN` does. Each that stays is an open doubt. */
export function defaultsOf(
  { table, source, doubts }: Context,
  narrowing: readonly Placement[],
): CrudConfig.List['defaults'] {
  const entries = narrowing.flatMap(([slot]) => {
    if (!slot.leaf || slot.fallback == null) return [];
    const column = table.columns.find(({ field }) => isSameNoun(plain(field.name), slot.word));
    const subject = `${source.root.name}(${slot.name})`;
    const isLifted = doubts.ask({
      key: `default ${subject}`,
      subject,
      advice: 'has a default, which may narrow the list.',
      probe: column && !isNonNullType(slot.type) ? liftsDefault(source, column.field.name, slot) : undefined,
    });
    return isLifted ? [[slot.name, null] as const] : [];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** The arguments by whose defaults a field may give other than what is stored: `summary(format: HTML)`, `tags(state: OPEN)`. */
export function presetsOf(member: Column | Relation): Slot[] {
  const shape = 'kind' in member && member.kind === 'many' ? listShapeOf(member.field.type) : undefined;
  const { limit, offset, page, after } = shape ? memberPagerOf(member.field, shape) : {};
  const arranges = (slot: Slot): boolean =>
    [limit, offset, page, after].some((other) => other?.path === slot.path) ||
    ('target' in member && isForSorting({ table: member.target }, slot));
  return listSlotsOf(member.field).filter((slot) => slot.leaf && slot.fallback != null && !arranges(slot));
}
