import { NotFoundError, UnsupportedError, refuse } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry, isList, isPlain } from '../fields/plain.js';
import { ROUNDED_NUMBER, rewritesNumber } from '../fields/rounded.js';
import type { Querier } from '../querier/querier.js';
import { editedFields, needsWrite, type Reach } from '../store/changed.js';
import { foreignKey } from '../store/identity.js';
import { partlyLoaded } from '../store/decoder.js';
import { membersIn, ownOf, storedOf, type Own } from '../store/local.js';
import { RECORD, isNew, type Instance, type SharedRecord } from '../store/record.js';
import type { Store } from '../store/store.js';

/** The change to one relation. For a `one`, `members` holds the target or nothing. */
export interface Relinking {
  members: Instance[];
  /** Who was put in (true) and taken out (false). */
  readonly delta: Map<Instance, boolean>;
}

/** What a save has to write to one row. */
export interface Job {
  record: SharedRecord;
  /** The instance that is saved. Absent if the row is only linked or unlinked from its other end. */
  readonly model: Instance | undefined;
  readonly querier: Querier;
  /** The stored values to send, links aside. */
  readonly values: Map<FieldInfo, unknown>;
  readonly links: Map<FieldInfo, Relinking>;
  /** The instance's edits as they were when the job was made. */
  readonly edits: Map<FieldInfo, unknown>;
  /** The jobs that travel inside this one, by their records. */
  readonly nested: Map<SharedRecord, Job>;
}

/** Whether some object inside a stored value is one that `test` picks. */
function holds(
  field: FieldInfo,
  stored: unknown,
  test: (object: Record<string, unknown>, field: FieldInfo) => boolean,
): boolean {
  if (field.codec) return false;
  if (isList(stored)) return stored.some((item) => holds(field.element!, item, test));
  return (
    isPlain(stored) &&
    (test(stored, field) || [...field.fields!.values()].some((member) => holds(member, stored[member.name], test)))
  );
}

/** Whether sending a value whole could overwrite parts of the server's that were never loaded. */
function isPartial(record: SharedRecord, field: FieldInfo, stored: unknown, own: Own | undefined): boolean {
  const known = own?.basis ? own.basis.stored : record.confirmed[field.slot];
  const unseen =
    known === undefined ? record.status !== 'new' : holds(field, known, (object) => partlyLoaded.has(object));
  const hasGap = (object: Record<string, unknown>, { fields }: FieldInfo): boolean =>
    [...fields!.values()].some(
      ({ name, transient, generated }) => object[name] === undefined && !transient && !generated,
    );
  return unseen && holds(field, stored, hasGap);
}

function fill(job: Job, model: Instance, full: boolean): void {
  const { record, values, links, edits } = job;
  const { table } = record;
  const edited = editedFields(model);
  for (const field of table.list) {
    const own = ownOf(model, field);
    const stored = storedOf(model, field);
    const isEdit = edited.includes(field);
    if (isEdit) edits.set(field, stored);
    // A blank identifier is the server's to make.
    const unset = stored === undefined || (stored === null && table.keys.includes(field));
    if (unset || field.transient || field.generated || own?.overlay) continue;
    if (field.linked) {
      if (!isEdit && !isNew(model)) continue;
      const gone = (member: Instance): boolean => member[RECORD].status === 'deleted';
      // A member that is only there by its own optimistic write is that write's business.
      const guessed = new Set(isNew(model) && field.element ? membersIn(record.values[field.slot]) : []);
      const members = membersIn(stored).filter(
        (member) => !gone(member) && (!guessed.has(member) || own?.members?.get(member)),
      );
      if (!field.element && membersIn(stored).some(gone)) {
        throw new NotFoundError(`${field.label} points to a row that was deleted. Set another, or null.`);
      }
      const delta =
        isNew(model) || !field.element ? members.map((member) => [member, true] as const) : [...own!.members!];
      links.set(field, { members, delta: new Map(delta.filter(([member]) => !gone(member))) });
    } else if (isEdit || isNew(model) || (full && !table.keys.includes(field) && !field.options.readonly)) {
      if (rewritesNumber(field, stored, record.confirmed[field.slot])) {
        if (isEdit) refuse(table.name, field.name, 'type', ROUNDED_NUMBER);
      } else if (!isPartial(record, field, stored, own)) values.set(field, stored);
      else if (isEdit)
        refuse(
          table.name,
          field.name,
          'required',
          'It is sent whole but is only partly loaded. Load all of it before changing it, or set all its fields.',
        );
    }
  }
}

/** Lets a member's own row say that it joins or leaves a `many`, so that the other members are not touched. */
function writeFromMembers(job: Job, many: FieldInfo, jobFor: (record: SharedRecord) => Job): void {
  const parent = job.record.model;
  for (const [member, present] of job.links.get(many)!.delta) {
    const { table, confirmed } = member[RECORD];
    const one = table.fields.get(many.inverse!.name)!;
    const key = one.key && confirmed[one.key.slot];
    const elsewhere =
      (confirmed[one.slot] ?? parent) !== parent || (key !== undefined && key !== foreignKey(one, parent));
    if (!present && (isNew(member) || elsewhere)) continue;
    if (!present && table.keys.includes(one.key!)) {
      refuse(
        job.record.table.name,
        many.name,
        'readonly',
        `${one.key!.label} is part of an identifier, so the row cannot be unlinked. Delete it.`,
      );
    }
    const { links, values } = jobFor(member[RECORD]);
    if (!present && (links.has(one) || values.has(one.key!))) continue;
    values.delete(one.key!);
    links.set(one, { members: present ? [parent] : [], delta: new Map(present ? [[parent, true]] : []) });
  }
  job.links.delete(many);
}

/** Puts each job that only one other refers to inside that one, where the server takes nested rows. */
function nest(
  jobs: readonly Job[],
  reach: ReadonlyMap<Instance, Reach>,
  byRecord: ReadonlyMap<SharedRecord, Job>,
): Set<Job> {
  const mentions = new Map<SharedRecord, number>();
  const count = (member: Instance, step: number): unknown =>
    mentions.set(member[RECORD], (mentions.get(member[RECORD]) ?? 0) + step);
  for (const { links } of jobs)
    for (const { members } of links.values()) for (const member of members) count(member, 1);

  const inside = new Set<Job>();
  // Children come first, so that what they say about their parents is out of the count by the parents' turn.
  for (const job of [...jobs].reverse()) {
    const { parent, field } = (job.model && reach.get(job.model)) ?? {};
    const outer = parent && byRecord.get(parent[RECORD]);
    if (!outer || outer.querier !== job.querier || !job.querier.dialect.nested || byRecord.get(job.record) !== job)
      continue;
    const linked = outer.links.get(field!)?.members.some((member) => member[RECORD] === job.record);
    // Nesting states the link, so one that did not change would undo another client's change to it.
    if (!linked || mentions.get(job.record) !== 1) continue;
    // The nesting says who the parent is.
    for (const [back, link] of job.links) {
      if (back.name !== field!.options.inverse && back.options.inverse !== field!.name) continue;
      if (back.element && !link.members.includes(outer.record.model)) continue;
      for (const member of link.members) if (!back.element || member[RECORD] === outer.record) count(member, -1);
      link.members = link.members.filter((member) => member[RECORD] !== outer.record);
      link.delta.delete(outer.record.model);
      if (!back.element || !link.members.length) job.links.delete(back);
      job.values.delete(back.key!);
    }
    outer.nested.set(job.record, job);
    inside.add(job);
  }
  return inside;
}

/** The jobs of a save. Those that are not nested in another come first. */
export function planJobs(
  store: Store,
  reach: ReadonlyMap<Instance, Reach>,
  full: boolean,
): { outer: Job[]; all: Job[] } {
  const all: Job[] = [];
  const byRecord = new Map<SharedRecord, Job>();
  const queriers = new Map<object, Querier>();
  const querierOf = (model: SharedRecord['table']['model']): Querier =>
    entry(queriers, model, () => store.scope.registry.pick(model, 'mutation'));
  const make = (record: SharedRecord, model?: Instance): Job => {
    const job = {
      record,
      model,
      querier: querierOf(record.table.model),
      values: new Map(),
      links: new Map(),
      edits: new Map(),
      nested: new Map(),
    };
    all.push(job);
    if (!byRecord.has(record)) byRecord.set(record, job);
    return job;
  };
  for (const [model, { parent }] of reach) {
    if (!parent || needsWrite(model)) fill(make(model[RECORD], model), model, full && !parent);
  }
  for (const job of all) {
    const { dialect } = job.querier;
    for (const field of [...job.links.keys()]) {
      const takesList =
        dialect.nested && job.record.status === 'new' && (!field.inverse || querierOf(field.target!) === job.querier);
      if (field.inverse && !takesList) writeFromMembers(job, field, (record) => byRecord.get(record) ?? make(record));
    }
  }
  for (const { links, querier } of all) {
    for (const [field, { delta }] of links) {
      if (querier.dialect.nested || field.key) continue;
      if (field.element && !delta.size) links.delete(field);
      else
        throw new UnsupportedError(
          `${field.label}: this server takes no nested rows. Give the relation \`${field.element ? 'inverse' : 'key'}\`, or set the foreign key on the row that has it.`,
        );
    }
  }
  const inside = nest(all, reach, byRecord);
  return { all, outer: all.filter((job) => !inside.has(job)) };
}

/** A job and all that travel inside it. */
export function treeOf(job: Job): Job[] {
  const tree = [job];
  for (const { nested } of tree) for (const inner of nested.values()) tree.push(inner);
  return tree;
}

export function isEmpty({ record, values, links }: Job): boolean {
  return record.status !== 'new' && !values.size && !links.size;
}
