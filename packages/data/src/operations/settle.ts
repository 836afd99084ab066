import { DecodeError, QuerierError } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry, isList, isObject, type Plain } from '../fields/plain.js';
import type { Plan } from '../query/plan.js';
import { counterpart, dropInherited, establish } from '../store/binding.js';
import { discard, reconcile, sync } from '../store/edits.js';
import { foreignKey } from '../store/identity.js';
import { Intake } from '../store/intake.js';
import { localOf, membersIn, ownOf, withMembers } from '../store/local.js';
import { emit } from '../store/notify.js';
import { RECORD, type Instance, type SharedRecord } from '../store/record.js';
import { Settlement } from '../store/settlement.js';
import type { Store } from '../store/store.js';
import type { Job } from './job.js';

/** Finds the row of each nested job in its parent's. */
function pairRows(intake: Intake, job: Job, row: Plain, pairs: Map<Job, Plain>): void {
  pairs.set(job, row);
  for (const [field, { members }] of job.nested.size ? job.links : []) {
    const table = field.table!;
    const free = new Map(
      [row[field.wire]]
        .flat()
        .filter(isObject)
        .map((item) => [intake.keyOf(table, item), item]),
    );
    const take = (inner: Job | undefined, key: unknown): void => {
      const item = free.get(key);
      free.delete(key);
      if (inner && item) pairRows(intake, inner, item, pairs);
    };
    const created: Job[] = [];
    for (const { [RECORD]: record } of members) {
      const inner = job.nested.get(record);
      if (record.status !== 'new') take(inner, record.key);
      else if (inner && !pairs.has(inner)) created.push(inner);
    }
    // The server may list new rows in another order than they were sent in, so their values decide first.
    const matches = ({ values }: Job, item: Plain): boolean =>
      [...values].every(
        ([{ wire, codec }, stored]) =>
          typeof stored === 'object' || item[wire] === undefined || codec!.decode(item[wire]) === stored,
      );
    const unmatched = created.filter((inner) => {
      for (const [key, item] of free) if (matches(inner, item)) return take(inner, key);
      return true;
    });
    if (unmatched.length > free.size)
      throw new DecodeError(`${field.label}: the reply lacks rows that the save created.`);
    const rest = [...free.keys()].slice(free.size - unmatched.length);
    unmatched.forEach((inner, index) => take(inner, rest[index]));
  }
}

/** Records what a job sent, for the fields that the reply is silent on, and for the other ends of its links. */
function confirmSent(
  settlement: Settlement,
  { record, values, links, edits }: Job,
  row: Plain,
  created: boolean,
  rowOf: (record: SharedRecord) => Plain | undefined,
): void {
  const point = (from: SharedRecord, one: FieldInfo, to: Instance | null, reply: Plain = {}): void => {
    const set = (field: FieldInfo, stored: unknown): void =>
      settlement.set(from, field, reply[field.wire] === undefined ? stored : from.confirmed[field.slot]);
    set(one, to);
    if (one.key) set(one.key, to && foreignKey(one, to));
    from.stamp([one], settlement.time);
  };
  for (const [field, stored] of values)
    settlement.set(record, field, row[field.wire] === undefined ? stored : record.confirmed[field.slot]);
  // A new row's list starts empty, and fills as its members are written.
  for (const field of created ? edits.keys() : []) {
    if (field.element && field.linked && record.confirmed[field.slot] === undefined) settlement.set(record, field, []);
  }
  for (const [field, link] of links) {
    const delta = new Map([...link.delta].map(([member, present]) => [counterpart(settlement, member), present]));
    if (!field.element) {
      point(record, field, link.members[0] ? counterpart(settlement, link.members[0]) : null, row);
      continue;
    }
    const members = membersIn(record.confirmed[field.slot]);
    settlement.set(record, field, isList(row[field.wire]) ? record.confirmed[field.slot] : withMembers(members, delta));
    for (const [member, present] of field.inverse ? delta : []) {
      const from = member[RECORD];
      point(from, from.table.fields.get(field.inverse!.name)!, present ? record.model : null, rowOf(from));
    }
  }
  const stamped = [
    ...values.keys(),
    ...links.keys(),
    ...record.table.list.filter(({ generated, wire }) => generated && row[wire] !== undefined),
  ];
  record.stamp(stamped, settlement.time);
}

/** Enters the reply to some jobs, all or none. Call it inside a batch. */
export function settle(store: Store, plan: Plan, written: ReadonlyMap<Job, Plain>, started: number): Set<Job> {
  const [first] = written.keys();
  if (!first) return new Set();
  const { table } = first.record;
  const dry = new Intake(store, started, { dry: true });
  const rows = [...written.values()];
  dry.rows(table, plan, rows);
  const pairs = new Map<Job, Plain>();
  for (const [job, row] of written) pairRows(dry, job, row, pairs);

  // A row that was read before the reply to its create has been merged into that create's record since.
  for (const job of pairs.keys()) if (job.record.shelf) job.record = job.record.model[RECORD];

  const settlement = new Settlement(store, store.tick(), started);
  const created = new Set([...pairs.keys()].filter(({ record }) => record.status === 'new'));
  for (const job of created) {
    establish(settlement, job.record, dry.keysOf(job.record.table, pairs.get(job)!));
    settlement.change(job.record).kind = 'create';
  }
  const jobs = new Map<SharedRecord, Job[]>();
  for (const job of pairs.keys()) entry(jobs, job.record, () => []).push(job);
  const rowOf = (record: SharedRecord): Plain | undefined => pairs.get(jobs.get(record)?.at(-1) as Job);
  const intake = new Intake(store, started, {
    written(record, field) {
      const wrote = ({ values, links }: Job): boolean =>
        field.generated || values.has(field) || [field, ...field.keyOf].some((part) => links.has(part));
      // Whatever else is known of a new row came after its create.
      return !!jobs.get(record)?.some((job) => !created.has(job) && wrote(job));
    },
  });
  intake.rows(table, plan, rows);
  intake.commit(settlement);
  for (const [job, row] of pairs) {
    if (job.record.status === 'deleted') continue;
    confirmSent(settlement, job, row, created.has(job), rowOf);
    if (!created.has(job)) continue;
    for (const other of job.record.instances()) if (other !== job.model) dropInherited(other, ['default', 'shared']);
    // Its row reached a list, and was deleted from there, before this reply came.
    if (job.record.shelf!.gone.get(job.record.key)! > started) settlement.delete([job.record]);
  }
  settlement.finish();
  return new Set(pairs.keys());
}

/** Whether the server may have applied a write that failed with this error. */
export function isAmbiguous(error: unknown): boolean {
  if (!(error instanceof QuerierError)) return error instanceof DecodeError;
  return error.kind !== 'graphql' && !(error.kind === 'http' && error.status! < 500);
}

/** Keeps a return to the old value an edit, in the fields of updates whose outcome is unknown. */
export function distrust(jobs: readonly Job[], time: number): void {
  for (const { record, values, links } of jobs) {
    if (record.status === 'new') continue;
    const keys = [...links.keys()].flatMap(({ key }) => key ?? []);
    for (const field of [...values.keys(), ...keys]) (record.more().unsure ??= new Map()).set(field, time);
  }
}

/** Ends an instance's part in a save. If it was written, the edits that it sent and has not changed since are done. */
export function release({ model, edits }: Job, written: boolean): void {
  if (!model || localOf(model).sending !== edits) return;
  localOf(model).sending = undefined;
  for (const [field, sent] of edits) {
    sync(model, field);
    // The members of a `many` with an inverse are written one by one, and each is done when its own row is.
    if (field.inverse) reconcile(model, field);
    const own = ownOf(model, field);
    // The instance's next save may have laid a value over this one, from which the user has since returned.
    const { values, confirmed } = model[RECORD];
    const covered = !field.linked && localOf(model).saving > 1 && values[field.slot] !== confirmed[field.slot];
    if (written && !covered && own?.edit && own.stored === sent && !(field.inverse && own.members?.size))
      discard(model, field);
  }
  for (const field of edits.keys()) reconcile(model, field);
  if (written) emit(model, { type: 'save' });
}
