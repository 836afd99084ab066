import type { Relation } from '../recognise/server.js';
import { wordsOf } from '../words.js';
import { follow, pathOf, type Doubts, type Probe, type Row, type Source } from './doubts.js';
import { listShapeOf } from './lists.js';
import { memberPagerOf } from './paging.js';
import { readPaths } from './probes.js';
import { targetOf, type Draft } from './tables.js';

/** Whether the rows of a list show that a `many` holds just those whose `back` leads to its owner. */
function mirrors(source: Source, table: Draft, many: Relation, back: Relation): Probe<boolean> {
  const [ownerKey, key] = [table.identifier[0]!, many.target.identifier[0]!];
  const shape = listShapeOf(many.field.type)!;
  const { limit } = memberPagerOf(many.field, shape);
  const owner = pathOf(back.field.name, ownerKey);
  const call = limit && !limit.parent ? `${many.field.name}(${limit.name}:100)` : many.field.name;
  const members = pathOf(back.field.name, call, shape.rows);
  return async (reader) => {
    const rows = await readPaths(reader, source, [key, owner, pathOf(members, key), pathOf(members, owner)]);
    const linked = (rows ?? []).filter((row) => row[back.field.name] != null);
    const siblingsOf = (row: Row): Row[] => follow(row, pathOf(back.field.name, many.field.name, shape.rows)) as Row[];
    const ownerOf = (row: Row): unknown => follow(row, owner)[0];
    const isMirrored = (row: Row): boolean =>
      siblingsOf(row).some((other) => other?.[key] === row[key]) &&
      siblingsOf(row).every((other) => ownerOf(other) === ownerOf(row));
    return linked.length > 1 ? linked.every(isMirrored) : undefined;
  };
}

/**
 * Gives an `inverse` to each `many` whose name does not tell it, such as `Team.roster`, if the server's rows do. A name of
 * several words, such as `openTickets`, may be that of a part, even if all rows are in it today.
 */
export function settleInverses(table: Draft, sourceOf: (table: Draft) => Source | undefined, doubts: Doubts): void {
  for (const many of table.relations) {
    const { kind, inverse, field } = many;
    const target = targetOf(many);
    if (kind !== 'many' || inverse || wordsOf(field.name).length > 1) continue;
    const source = table.identifier.length + target.identifier.length === 2 ? sourceOf(target) : undefined;
    const isFree = (back: Relation): boolean => !table.relations.some((other) => other.inverse === back);
    const backs = target.relations.filter((back) => back.kind === 'one' && back.target === table && isFree(back));
    const subject = `${table.type.name}.${field.name}`;
    const [found, other] = backs.filter((back) => {
      // `tutees` and `tutor`
      const isPair = field.name.endsWith('ees') && back.field.name.replace(/[eo]r$/, 'ees') === field.name;
      const probe = source && mirrors(source, table, many, back);
      return isPair || doubts.ask({ key: `inverse ${subject} ${back.field.name}`, subject, probe });
    });
    if (!found || other) continue;
    many.inverse = found;
    const text = `is taken to hold every ${target.type.name} whose ${found.field.name} it is. If it may be a part, remove its \`inverse\`.`;
    table.findings.push({ kind: 'note', topic: 'doubt', subject, text });
  }
}
