import type { CrudConfig } from '../../dialects/crud/config.js';
import type { Relation } from '../recognise/server.js';
import { presetsOf } from './defaults.js';
import type { Doubts } from './doubts.js';
import { listShapeOf } from './lists.js';
import { canPage, memberPagerOf, membersOf } from './paging.js';
import { capOf, longestOf } from './probes.js';
import { capDoubt, firstPageDoubt, type List } from './reads.js';
import { slotsOf } from './slots.js';
import type { Draft } from './tables.js';

/** How a `many` of a table is read to its end. `list` is the table's, through which it can be probed. */
export function membersIn(
  table: Draft,
  relation: Relation,
  list: List | undefined,
  doubts: Doubts,
): CrudConfig.Members {
  const { field, target, inverse } = relation;
  const subject = `${table.type.name}.${field.name}`;
  const members = membersOf(field, (page) => firstPageDoubt(doubts, subject, page))!;
  const { limit } = memberPagerOf(field, listShapeOf(field.type)!);
  for (const { name } of presetsOf(relation)) {
    const text = 'has a default, which may narrow the list.';
    table.findings.push({ kind: 'note', topic: 'doubt', subject: `${subject}(${name})`, text });
  }
  if (!limit || members.max !== undefined) return members;
  const isPlain =
    list && !limit.parent && !slotsOf(field).some(({ required, name }) => required && name !== limit.name);
  const probe = isPlain ? capOf(list.source, members, canPage(members), { name: field.name, limit }) : undefined;
  // A server that refuses long pages of a table may do so under a relation too.
  const ofTable = doubts.answers.get(`cap ${target.type.name}`) as number | undefined;
  const max = capDoubt(doubts, subject, probe) ?? (canPage(members) && ofTable! < 100 ? ofTable : undefined);
  if (canPage(members) || (max ?? members.total ?? members.more) !== undefined) return { ...members, max };
  const measure = isPlain ? longestOf(list.source, members, field.name, limit) : undefined;
  const longest = doubts.ask({ key: `longest ${subject}`, subject, probe: measure }) ?? 0;
  if (!inverse) {
    const text = 'has a limit but no pages, so a cap cannot be seen. If the server has one, set `max`.';
    table.findings.push({ kind: 'note', topic: 'doubt', subject, text });
  }
  const usual = Number(limit.fallback);
  return { ...members, defaultLimit: usual > 0 && usual >= longest ? usual : undefined };
}
