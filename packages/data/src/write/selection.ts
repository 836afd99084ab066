import { ownOf } from '../cache/instance-state.js';
import { RECORD, type Instance } from '../cache/instance.js';
import { storedOf } from '../edits/dirty.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry } from '../fields/plain.js';
import type { Table } from '../fields/table.js';
import { planOf, type Plan } from '../query/plan.js';
import type { Patch } from './patch.js';

const shows = (model: Instance, field: FieldInfo): boolean =>
  storedOf(model, field) !== undefined && ownOf(model, field)?.overlay !== 'partial';

/** The graph of the relations that patches write and, with `setFields`, of the fields that their models have set. */
function graphOf(table: Table, patches: readonly Patch[], setFields: boolean): unknown[] {
  const names = new Set<string>();
  const relations = new Map<FieldInfo, Patch[]>();
  for (const { model, record, values, links, nested, querier } of patches) {
    for (const field of table.list) {
      const sent = values.has(field);
      // A row that is only moved has no instance in the save, but its generated fields may change all the same.
      const isSet = !field.table && (model ? shows(model, field) : field.generated && shows(record.model, field));
      if (setFields ? sent || isSet : sent && !field.codec) names.add(field.name);
    }
    for (const [field, { members }] of links) {
      if (field.key && setFields) names.add(field.key.name);
      if (!querier.dialect.nested) continue;
      const inner = entry(relations, field, () => []);
      for (const member of members) if (nested.has(member[RECORD])) inner.push(nested.get(member[RECORD])!);
    }
  }
  const nestedGraphs = [...relations].map(([field, inner]) => ({ [field.name]: graphOf(field.table!, inner, true) }));
  return [...table.list.map(({ name }) => name).filter((name) => names.has(name)), ...nestedGraphs];
}

/** What to read back after some patches. */
export interface ReplySelection {
  readonly graph: unknown[];
  readonly asked: Plan;
  /** What to take from the reply: a provider may give more than it was asked for. */
  readonly taken: Plan;
}

/** @param given - The caller's graph. By default, the fields that are set are read back. */
export function selectionFor(table: Table, patches: readonly Patch[], given?: readonly unknown[]): ReplySelection {
  const graph = [...(given ?? []), ...graphOf(table, patches, !given)];
  const asked = planOf(table, graph);
  const others = planOf(table).nodes.filter(({ field }) => !asked.fields.has(field));
  return { graph, asked, taken: planOf(table, [...graph, ...others.map(({ field }) => field.name)]) };
}
