import { RepoError } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { view } from './draft.js';
import { announce, discard, place, reconcile, sync, write } from './edits.js';
import { recordFor } from './identity.js';
import { addLayer } from './layers.js';
import { hold, localOf, ownOf } from './local.js';
import { complete, notify } from './notify.js';
import { LOCAL, RECORD, SharedRecord, instantiate, isInstance, isNew, type Instance } from './record.js';
import type { Settlement } from './settlement.js';

export function fork(model: Instance): Instance {
  const record = model[RECORD];
  const copy = instantiate(record);
  record.addFork(copy);
  // A new model has nothing but edits, so its fork starts from those.
  for (const field of isNew(model) ? record.table.list : []) {
    sync(model, field);
    const own = ownOf(model, field);
    if (!own) continue;
    place(copy, field, field.transient ? own.value : view(field, own.stored), own.overlay);
    ownOf(copy, field)!.origin = own.origin ??= 'shared';
    if (field.key && isInstance(own.value)) write(copy, field, own.value);
  }
  return copy;
}

/** Puts an instance on another record, as a fork. Its edits stay edits where they differ. */
export function rebind(model: Instance, to: SharedRecord): void {
  const from = model[RECORD];
  for (const field of from.table.list) sync(model, field);
  to.addFork(model);
  localOf(model);
  for (const field of from.table.list) {
    const [before, after] = [from.values[field.slot], to.values[field.slot]];
    if (ownOf(model, field)) reconcile(model, field);
    else if (before !== after) announce(model, field, before);
  }
  notify(model);
}

/** Makes `model` stand where `previous` stood, in relations and live lists. */
function succeed(settlement: Settlement, previous: Instance, model: Instance): void {
  settlement.substitute([model[RECORD]], new Map([[previous, model]]));
  settlement.store?.news.next({ kind: 'replaced', previous, model });
}

/**
 * Gives a record that belongs to no scope its identity in one. If a read has brought the same row meanwhile, the two
 * become one record, and the instance that the read made becomes a fork.
 */
export function establish(settlement: Settlement, record: SharedRecord, keys: ReadonlyMap<FieldInfo, unknown>): void {
  record.status = 'loaded';
  for (const [field, value] of keys) settlement.set(record, field, value);
  const { store } = settlement;
  const shelf = (record.shelf = store?.shelf(record.table));
  const twin = shelf?.get(record.key);
  shelf?.set(record.key, record);
  store?.sample(record, 1);
  if (twin && twin !== record) {
    record.stamps = twin.stamps;
    for (const field of record.table.list) {
      if (twin.confirmed[field.slot] !== undefined) settlement.set(record, field, twin.confirmed[field.slot]);
    }
    const turns = [record.extra?.turn, twin.extra?.turn];
    if (turns[1]) {
      const extra = record.more();
      extra.turn = Promise.all(turns.map(async (turn) => turn)).then(() => undefined);
      extra.merged = true;
    }
    for (const layer of twin.extra?.layers ?? []) addLayer(record, layer);
    for (const model of twin.instances()) rebind(model, record);
    succeed(settlement, twin.model, record.model);
    settlement.forget(twin);
  }
  for (const model of record.instances()) {
    localOf(model);
    // An identifier that was typed meanwhile would point the next save at another row.
    for (const field of record.table.keys) discard(model, field);
    notify(model);
  }
  for (const model of record.extra?.waiting ?? []) {
    for (const one of model[RECORD].table.relations) {
      const target = one.key && ownOf(model, one)?.value;
      if (isInstance(target) && target[RECORD] === record) write(model, one, target);
    }
  }
  if (record.extra) record.extra.waiting = undefined;
}

/** Brings a stored model that belongs to no scope into one. */
export function adopt(settlement: Settlement, record: SharedRecord): void {
  const known = settlement.store!.shelf(record.table).get(record.key);
  if (!known) {
    const { status } = record;
    establish(settlement, record, new Map());
    record.status = status;
    return;
  }
  for (const field of record.table.list) {
    const value = record.confirmed[field.slot];
    if (known.confirmed[field.slot] === undefined && value !== undefined) settlement.set(known, field, value);
  }
  for (const model of record.instances()) rebind(model, known);
  record.model = known.model;
}

/** The main instance of the same row in a store. */
export function counterpart(settlement: Settlement, model: Instance): Instance {
  const record = model[RECORD];
  if (!record.shelf && settlement.store && record.status === 'stored') adopt(settlement, record);
  const { table, shelf, confirmed, model: main } = model[RECORD];
  if (!shelf || !settlement.store || shelf.store === settlement.store) return main;
  return recordFor(table, new Map(table.keys.map((field) => [field, confirmed[field.slot]])), settlement.store).model;
}

/** Takes an instance off its record, with a private copy of its values. The record gets another main instance. */
export function detach(settlement: Settlement, model: Instance): void {
  const record = model[RECORD];
  for (const field of record.table.list) sync(model, field);
  const copy = new SharedRecord(record.table, undefined, record.status);
  copy.values = record.values.slice();
  copy.model = model;
  model[RECORD] = copy;
  hold(model);
  if (record.model !== model) return;
  for (const { kind, slot } of record.table.list) if (kind === 'date') record.values[slot + 1] = undefined;
  record.model = instantiate(record);
  succeed(settlement, model, record.model);
}

/** Makes an instance a fork of its record, which gets another main instance if this was it. */
export function demote(settlement: Settlement, model: Instance): void {
  const record = model[RECORD];
  if (record.model !== model) return;
  detach(settlement, model);
  rebind(model, record);
}

export function dispose(settlement: Settlement, model: Instance): void {
  const local = localOf(model);
  if (local.disposed) return;
  local.disposed = true;
  detach(settlement, model);
  notify(model);
  complete(model);
}

/** Throws if the instance can take part in no operation. */
export function assertUsable(model: Instance): void {
  const { table, shelf } = model[RECORD];
  const reason = model[LOCAL]?.disposed ? 'was disposed' : shelf?.store.closed && 'belongs to a scope that was cleared';
  if (reason) throw new RepoError(`This ${table.name} ${reason}. Load it again.`);
}

/** Drops the own values that came from a default, or that a fork has taken over. */
export function dropInherited(model: Instance, origins: readonly unknown[]): void {
  for (const field of model[RECORD].table.list) {
    if (!field.transient && origins.includes(ownOf(model, field)?.origin)) {
      for (const part of [field, ...field.keyOf]) discard(model, part);
    }
  }
  hold(model);
}
