import type { FieldInfo } from '../fields/field-info.js';
import { isList, isNil, isPlain } from '../fields/plain.js';
import type { Table } from '../fields/table.js';
import type { Plan } from '../query/plan.js';
import { partlyLoaded } from './decoder.js';
import { Intake } from './intake.js';
import { batch } from './notify.js';
import { RECORD, isInstance, type Instance, type SharedRecord } from './record.js';
import { Settlement } from './settlement.js';
import type { Store } from './store.js';

/** Enters serialised rows as server data. */
export function hydrate(store: Store, table: Table, rows: readonly unknown[]): Instance[] {
  const time = store.tick();
  const intake = new Intake(store, time, { serialised: true });
  if (!table.keys.length) return rows.map((row) => intake.embedded(table, row));
  const models = intake.rows(table, undefined, rows) as Instance[];
  const settlement = new Settlement(store, time);
  batch(() => {
    intake.commit(settlement);
    settlement.finish();
  });
  return models;
}

/** Lets restored records, and those that they lead to, be collected from now on. */
export function markRead(store: Store, records: readonly SharedRecord[]): void {
  const queue = store.unread.size ? [...records] : [];
  for (const record of queue) {
    if (!store.unread.delete(record)) continue;
    for (const { slot } of record.table.relations) {
      for (const member of [record.values[slot]].flat()) if (isInstance(member)) queue.push(member[RECORD]);
    }
  }
}

/** Whether a record has all that a plan asks for. With `since`, all of it must also be known from then on. */
export function covers(record: SharedRecord, plan: Plan, since?: number): boolean {
  const has = (value: unknown, inner: Plan | undefined): boolean => {
    if (isNil(value) || !inner) return value !== undefined;
    if (isList(value)) return value.every((item) => has(item, inner));
    if (!isPlain(value)) return covers((value as Instance)[RECORD], inner, since);
    return inner.nodes.every(({ field, plan: next }) =>
      value[field.name] === undefined ? !partlyLoaded.has(value) : has(value[field.name], next),
    );
  };
  const fresh = (field: FieldInfo): boolean =>
    since === undefined || record.timeOf(field) >= Math.max(since, record.shelf?.stale ?? 0);
  return (
    !plan.partial && plan.nodes.every((node) => fresh(node.field) && has(record.confirmed[node.field.slot], node.plan))
  );
}
