import type { FieldInfo } from '../fields/field-info.js';
import { entry, limitNesting } from '../fields/plain.js';
import { encode } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import { planOf, type Plan } from '../query/plan.js';
import type { Link, Row, Write } from '../query/request.js';
import { foreignKey } from '../store/identity.js';
import { ownOf, storedOf } from '../store/local.js';
import { RECORD, type Instance } from '../store/record.js';
import { idOf } from './delete.js';
import type { Job } from './job.js';

/** A job in the server-neutral form that a dialect takes. Every row that it links to is stored, or nested in it. */
export function writeOf({ record, values, links, nested }: Job, depth = 0): Write {
  limitNesting(depth, record.table.name);
  const data: Row = {};
  const written: Link[] = [];
  for (const [field, stored] of values) data[field.wire] = encode(field, stored, 'wire');
  for (const [field, { members, delta }] of links) {
    const [target] = members;
    if (field.key && !(target && nested.has(target[RECORD]))) {
      data[field.key.wire] = target ? encode(field.key, foreignKey(field, target), 'wire') : null;
      continue;
    }
    const writes = members.map((member): Write => {
      const job = nested.get(member[RECORD]);
      return job ? writeOf(job, depth + 1) : { id: idOf(member[RECORD]), data: {}, links: [] };
    });
    const removed = [...delta].filter(([member, present]) => !present && member[RECORD].status !== 'new');
    written.push({
      field,
      members: writes,
      added: writes.filter((_, index) => delta.get(members[index]!)),
      removed: removed.map(([member]) => idOf(member[RECORD])),
    });
  }
  return { id: record.status === 'new' ? undefined : idOf(record), data, links: written };
}

/** The graph of the relations that jobs write, and with `shallow` of the fields that their models have set. */
function graphOf(table: Table, jobs: readonly Job[], shallow: boolean): unknown[] {
  const names = new Set<string>();
  const relations = new Map<FieldInfo, Job[]>();
  const shows = (model: Instance, field: FieldInfo): boolean =>
    storedOf(model, field) !== undefined && ownOf(model, field)?.overlay !== 'partial';
  for (const { model, values, links, nested, querier } of jobs) {
    for (const field of table.list) {
      const sent = values.has(table.fields.get(field.name)!);
      if (shallow ? sent || (model && !field.table && shows(model, field)) : sent && !field.codec)
        names.add(field.name);
    }
    for (const [field, { members }] of links) {
      if (field.key && shallow) names.add(field.key.name);
      if (!querier.dialect.nested) continue;
      const inner = entry(relations, field, () => []);
      for (const member of members) if (nested.has(member[RECORD])) inner.push(nested.get(member[RECORD])!);
    }
  }
  const nestedGraphs = [...relations].map(([field, inner]) => ({ [field.name]: graphOf(field.table!, inner, true) }));
  return [...table.list.map(({ name }) => name).filter((name) => names.has(name)), ...nestedGraphs];
}

/** What to ask for in a save's reply, and what to take from it: a provider may give more than it was asked for. */
export function plansOf(table: Table, jobs: readonly Job[], graph: readonly unknown[] | undefined): [Plan, Plan] {
  const wanted = [...(graph ?? []), ...graphOf(table, jobs, !graph)];
  const asked = planOf(table, wanted);
  const others = planOf(table).nodes.filter(({ field }) => !asked.fields.has(field));
  return [asked, planOf(table, [...wanted, ...others.map(({ field }) => field.name)])];
}
