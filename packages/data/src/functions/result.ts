import { RECORD, isDeleted, type Instance } from '../cache/instance.js';
import { hasRowLayer } from '../cache/layers.js';
import { membersIn } from '../cache/members.js';
import { fromStored } from '../edits/convert.js';
import type { FieldInfo } from '../fields/field-info.js';
import { isList, isNil, type Plain } from '../fields/plain.js';
import type { Node, Plan } from '../query/plan.js';

/** A row of a result, with the plan that it was fetched under. */
export type ResultRow = readonly [model: Instance, plan: Plan];

/** The part of an envelope's plan that is about the result. */
export const resultNode = ({ nodes }: Plan): Node => nodes.at(-1)!;

/** Whether a row is neither deleted nor hidden by an optimistic delete. */
export const isShown = (model: Instance): boolean => !isDeleted(model) && !hasRowLayer(model[RECORD], 'delete');

/** The rows in a stored result, through its objects and arrays but not through their own relations. */
export function rowsIn({ field, plan }: Node, stored: unknown): ResultRow[] {
  if (!plan || isNil(stored)) return [];
  if (field.linked) return membersIn(stored).map((model) => [model, plan]);
  const objects = [stored].flat(Infinity).filter(Boolean) as Plain[];
  return objects.flatMap((object) => plan.nodes.flatMap((node) => rowsIn(node, object[node.field.name])));
}

/** What the caller gets for a stored result: fresh arrays and objects around the shared models. */
export function present(field: FieldInfo, stored: unknown): unknown {
  if (isNil(stored)) return field.kind === 'many' ? [] : null;
  if (field.linked) {
    const models = membersIn(stored).filter(isShown);
    return field.element ? models : (models[0] ?? null);
  }
  if (field.inner.kind !== 'object') return fromStored(field, stored);
  if (isList(stored)) return stored.map((item) => present(field.element!, item));
  const members = Object.entries(stored as Plain);
  return Object.fromEntries(members.map(([name, item]) => [name, present(field.fields!.get(name)!, item)]));
}
