import type { Cascade, Change } from '../cache/commit.js';
import { valueCovers } from '../cache/coverage.js';
import { includesField } from '../cache/tracker.js';
import type { FieldInfo } from '../fields/field-info.js';
import { inversesOf, onesOf } from '../fields/relations.js';
import type { Plan } from '../query/plan.js';
import { testsIn, type Read } from '../query/read.js';
import type { Test } from '../query/request.js';
import type { ConfirmedRows } from './confirmed-rows.js';
import type { Dependencies } from './dependencies.js';
import { confirmed } from './values.js';

/* What a change can do to the rows within a page's graph that the cache cannot work out by itself. */

/** Whether a row's new links lead to models that lack part of the graph. */
export function leavesGap({ record, fields, added }: Change, plan: Plan): boolean {
  return plan.nodes.some(({ field: { name, linked }, plan: inner, args }) => {
    const field = linked && !args && record.table.fields.get(name);
    if (!field || !(fields.has(field) || fields.has(field.key!)) || inner!.partial) return false;
    return !valueCovers(added?.get(field) ?? record.confirmed[field.slot], inner);
  });
}

/** Whether a write may have changed a generated field of the graph, in its own row or in a related one. */
export function outdatesGenerated({ record, fields }: Change, plan: Plan, { computed }: Dependencies): boolean {
  const unknown = (field: FieldInfo): boolean =>
    field.generated && includesField(plan, field) && confirmed(record, field) === undefined;
  return computed.size > +computed.has(plan) || [...fields.keys()].some(unknown);
}

/** The `one` relations by which the server has given a row a parent that the write does not show, as by a default. */
export function unknownParents({ record, kind, fields }: Change, isDoubt: boolean): FieldInfo[] {
  if (kind === 'delete') return [];
  const isKnown = (field: FieldInfo | undefined): boolean =>
    !!field && ((isDoubt && fields.has(field) && !field.generated) || confirmed(record, field) !== undefined);
  return onesOf(record.table).filter((one) => {
    const unknown = kind === 'update' ? one.key?.generated && !isKnown(one.key) : !isKnown(one) && !isKnown(one.key);
    return unknown && inversesOf(one, record.table).length;
  });
}

/** Whether a delete may reach a page's rows through a link. A filter on the link says where they all point. */
function mayCut(cascade: Cascade, one: FieldInfo, { links }: Dependencies): boolean {
  return (links.get(one) ?? [undefined]).some((identity) => cascade.reachesThrough(one, identity));
}

/** Whether a delete may have taken along, or unlinked, a row that the graph holds under a plan. */
export function cascadeReachesRow(
  cascade: Cascade,
  { record }: Change,
  plan: Plan,
  read: Read,
  dependencies: Dependencies,
): boolean {
  // A member of a `many` points to its parent, which is within the graph and is judged on its own.
  const parent = dependencies.inverses.get(plan)?.name;
  const links = [...(cascade.suspects.get(record) ?? [])].filter(({ name }) => name !== parent);
  return links.some((one) => plan !== read.plan || mayCut(cascade, one, dependencies));
}

/** Whether a delete may have done so to rows that matter to a page although it does not hold them. */
export function cascadeReachesOthers(
  cascade: Cascade,
  read: Read,
  dependencies: Dependencies,
  confirmedRows: ConfirmedRows,
): boolean {
  const mayBeNulled = (field: FieldInfo): boolean =>
    [field, ...field.keyOf].some((one) => one.linked && cascade.reachesThrough(one));
  // A read may have shown a row as unlinked before the delete was confirmed, and then it is no suspect.
  const mattersUnseen = (one: FieldInfo): boolean =>
    confirmedRows.countsOthers || (confirmedRows.rows.length > 0 && dependencies.deciding.has(one));
  const joinsIfUnlinked = ({ operator, path }: Test): boolean =>
    operator === 'isNull' && mayBeNulled(path[0] as FieldInfo);
  return (
    [...dependencies.remote.keys()].some((table) => cascade.reachesTable(table)) ||
    [...dependencies.links.keys()].some((one) => mattersUnseen(one) && mayCut(cascade, one, dependencies)) ||
    (!confirmedRows.isSatisfied && testsIn(read.request.condition).some(joinsIfUnlinked))
  );
}
