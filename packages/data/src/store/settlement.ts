import type { FieldInfo } from '../fields/field-info.js';
import { entry, isList } from '../fields/plain.js';
import { discard, place, reconcile } from './edits.js';
import { eachRelation, foreignKey, substituted, targetOf } from './identity.js';
import { mirror, twinsOf } from './kin.js';
import { confirm } from './layers.js';
import { localOf, ownOf } from './local.js';
import { Memberships } from './memberships.js';
import { complete, emit, notify } from './notify.js';
import { LOCAL, RECORD, isInstance, type Instance, type SharedRecord } from './record.js';
import { isKindOf, type Change, type Store } from './store.js';

/** One piece of news from the server: the changes to records, what follows from them, and one report to live queries. */
export class Settlement {
  private readonly changes = new Map<SharedRecord, Change>();

  constructor(
    readonly store: Store | undefined,
    /** When the news was known to hold. */
    readonly time: number,
    /** For a write, when it was sent. */
    private readonly started?: number,
    private readonly origin?: unknown,
  ) {}

  change(record: SharedRecord): Change {
    return entry(this.changes, record, (): Change => ({ record, kind: 'update', fields: new Map() }));
  }

  set(record: SharedRecord, field: FieldInfo, stored: unknown): void {
    const previous = record.confirmed[field.slot];
    const { fields } = this.change(record);
    if (!fields.has(field)) fields.set(field, previous);
    if (previous !== stored) confirm(record, field, stored);
  }

  /** Leaves a record that was merged into another out of the report. */
  forget(record: SharedRecord): void {
    this.changes.delete(record);
  }

  /** Takes a record out of the store and out of every relation. Its instances are cleared at the end. */
  delete(records: readonly SharedRecord[]): void {
    const swaps = new Map(records.map(({ model }) => [model, null]));
    for (const record of records) {
      const { shelf, key } = record;
      shelf?.delete(key);
      shelf?.gone.delete(key);
      shelf?.gone.set(key, this.time);
      if (shelf) shelf.deleted = this.time;
      record.status = 'deleted';
      this.change(record).kind = 'delete';
    }
    this.substitute(records, swaps);
    // The server may have unlinked or deleted the rows that pointed to them.
    for (const table of new Set(records.map((record) => record.table))) {
      for (const shelf of this.store?.pointingTo(table) ?? []) shelf.written = shelf.stale = this.time;
    }
  }

  /** Swaps models in the relations of all records, and in what their instances hold on top. */
  substitute(records: readonly SharedRecord[], swaps: ReadonlyMap<unknown, Instance | null>): void {
    for (const table of this.store ? new Set(records.map((record) => record.table)) : []) {
      eachRelation(this.store!, table, (holder, field) => {
        const value = substituted(holder.confirmed[field.slot], swaps);
        if (value !== holder.confirmed[field.slot] && holder.status !== 'deleted') this.set(holder, field, value);
        for (const model of holder.extra || holder.model[LOCAL] ? holder.instances() : []) {
          const own = ownOf(model, field);
          if (!own || substituted(own.stored, swaps) === own.stored) continue;
          const gone = (member: unknown): boolean => isInstance(member) && member[RECORD].status === 'deleted';
          if (own.overlay && isList(own.value))
            place(
              model,
              field,
              own.value.filter((member) => !gone(member)),
              own.overlay,
            );
          else if (field.kind === 'many') reconcile(model, field);
          else if (gone(own.stored)) for (const part of field.key ? [field.key, field] : [field]) discard(model, part);
        }
      });
    }
  }

  finish(): void {
    const { store, time, started, origin } = this;
    if (!this.changes.size) return;
    if (started) mirror(this, [...this.changes.values()]);
    const memberships = new Memberships();
    const strays = new Map<FieldInfo, Map<Instance, unknown>>();
    for (const change of this.changes.values()) {
      const { record, fields, kind } = change;
      for (const one of record.table.relations) {
        if (one.kind !== 'one' || !(fields.has(one) || fields.has(one.key!)) || !one.linked) continue;
        const [from, to] = this.agree(change, one);
        // A list takes a row once, under the class that is nearest to its own.
        const listed = twinsOf(record).some((twin) => isKindOf(record.table, twin.table.model));
        // A read may have shown a write before its reply, or listed the row elsewhere without telling its key. So a
        // write goes by neither the old parent nor the lack of a change.
        memberships.move(record, one, (started ?? listed) && from === to ? undefined : from, listed ? undefined : to);
        if (started && kind === 'update') entry(strays, one, () => new Map()).set(record.model, to);
      }
    }
    for (const [one, parents] of store ? strays : []) memberships.evict(store!, one, parents);
    memberships.each((parent, many, apply) => {
      const list = parent.confirmed[many.slot];
      if (list === undefined || parent.timeOf(many) > time) return;
      const members = apply(list);
      if (members !== list) this.set(parent, many, members);
      if (members !== list || started) parent.stamp([many], time);
    });

    const changes = [...this.changes.values()];
    if (started) for (const { record } of changes) store?.wrote(record, time);
    store?.news.next({ kind: 'settled', changes, started, origin });
    for (const { record, kind, fields } of changes) {
      if (kind === 'delete') erase(record);
      else if (started)
        record.stamp(
          [...fields.keys()].filter((field) => field.linked),
          time,
        );
    }
  }

  /** Brings a `one` and its key into step, and gives the parent before and after. */
  private agree({ record, fields }: Change, one: FieldInfo): [unknown, unknown] {
    const { key } = one;
    const parent = record.confirmed[one.slot];
    let before = fields.has(one) ? fields.get(one) : parent;
    if (!key) return [before, parent];
    const value = record.confirmed[key.slot];
    if (before === undefined && fields.has(key)) before = targetOf(one, fields.get(key), this.store);
    else if (before === undefined) before = targetOf(one, value, this.store);
    const implied = isInstance(parent) ? foreignKey(one, parent) : parent;

    if (implied !== value && !(fields.has(one) && fields.has(key) && parent === null)) {
      if (fields.has(key) || record.timeOf(key) > this.time) this.set(record, one, targetOf(one, value, this.store));
      // A relation that the server hides is null while its key is not.
      else if (parent !== undefined && (parent || fields.get(one)) && !record.table.keys.includes(key))
        this.set(record, key, implied);
    }
    return [before, record.confirmed[one.slot]];
  }
}

/** Clears the instances of a deleted record, and ends their streams. */
function erase(record: SharedRecord): void {
  if (record.extra) record.extra.layers = record.extra.base = undefined;
  record.values = record.table.blank.slice();
  record.shelf?.store.unread.delete(record);
  for (const model of record.instances()) {
    const local = localOf(model);
    local.own.length = 0;
    local.marked = false;
    notify(model);
    emit(model, { type: 'delete' });
    complete(model);
  }
}
