import { complete, emit, notify } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import { ownOf, stateOf } from '../cache/instance-state.js';
import { isDeleted, isInstance, type Instance } from '../cache/instance.js';
import { withMembers } from '../cache/members.js';
import { writable, type CacheRecord } from '../cache/record.js';
import { referrersOf } from '../cache/referrers.js';
import { storedOf } from '../edits/dirty.js';
import { discard, reconcile, setOwn } from '../edits/edits.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry, isList } from '../fields/plain.js';
import { isKindOf, withPartners } from '../fields/relations.js';
import type { Transaction } from './transaction.js';

/** Visits each relation of each record that may hold some of these rows, with those rows as members to take out. */
export function eachHolder(
  cache: Cache | undefined,
  records: readonly CacheRecord[],
  visit: (holder: CacheRecord, field: FieldInfo, members: ReadonlyMap<Instance, false>) => void,
): void {
  for (const map of cache?.maps.values() ?? []) {
    for (const field of map.table.relations) {
      const holders = new Map<CacheRecord, Map<Instance, false>>();
      for (const record of records) {
        if (!isKindOf(record.table, field.target!)) continue;
        for (const holder of referrersOf(map, field).of(record))
          entry(holders, holder, () => new Map()).set(record.model, false);
      }
      for (const [holder, members] of holders) visit(holder, field, members);
    }
  }
}

/** Takes deleted rows out of all relations, and out of what instances hold on top of those. */
export function unlink(tx: Transaction, deleted: readonly CacheRecord[]): void {
  if (!deleted.length) return;
  eachHolder(tx.cache, deleted, (holder, field, members) => {
    if (field.element) tx.changeMembers(holder, field, members);
    else if (members.has(holder.confirmed[field.slot] as Instance)) tx.set(holder, field, null);
    for (const model of holder.instances()) {
      const own = ownOf(model, field);
      const stored = own && storedOf(model, field);
      if (isInstance(stored) && isDeleted(stored)) for (const part of withPartners([field])) discard(model, part);
      if (!isList(stored) || withMembers(stored as Instance[], members) === stored) continue;
      const living = (member: unknown): boolean => !isInstance(member) || !isDeleted(member);
      if (own!.overlay) setOwn(model, field, (own!.value as unknown[]).filter(living), own!.overlay);
      else reconcile(model, field);
    }
  });
}

/** Clears the instances of a deleted record, and ends their streams. */
export function erase(record: CacheRecord): void {
  if (record.extras) record.extras.layers = undefined;
  writable(record).values = record.table.blank.slice();
  record.map?.cache.unread.delete(record);
  for (const model of record.instances()) {
    const state = stateOf(model);
    state.own.length = 0;
    state.marked = false;
    notify(model);
    emit(model, { type: 'delete' });
    complete(model);
  }
}
