import type { FieldInfo } from '../fields/field-info.js';
import { entry, isNil } from '../fields/plain.js';
import type { IdentityMap } from './identity-map.js';
import { membersOf } from './instance-state.js';
import { RECORD, type Instance } from './instance.js';
import { identityBehind, targetIdentity } from './lookup.js';
import { membersIn, type MemberChanges } from './members.js';
import type { CacheRecord } from './record.js';

/**
 * One relation, backwards: for a row, the records that hold it there. It spares a delete or a move the look at every
 * record. Links are only ever added, so a caller must check what it gets. It holds identities, and so keeps nothing alive.
 */
export class Referrers {
  /** Under `undefined`: the records whose `one` has an unknown target. */
  private readonly holders = new Map<unknown, Set<unknown>>();

  constructor(
    private readonly map: IdentityMap,
    readonly field: FieldInfo,
  ) {
    map.sweep((record) => this.add(record));
  }

  /** The identities that the relation may point to. */
  targets(): Iterable<unknown> {
    return this.holders.keys();
  }

  add(holder: CacheRecord, changes?: MemberChanges): void {
    const { field } = this;
    const note = (target: unknown): unknown => entry(this.holders, target, () => new Set()).add(holder.identity);
    const noteMember = ({ [RECORD]: record }: Instance): unknown => note(record.identity ?? record.ref);
    if (changes) return changes.forEach((present, member) => present && noteMember(member));
    if (!field.element && targetIdentity(holder, field) === undefined) note(undefined);
    if (field.key && !isNil(holder.confirmed[field.key.slot]))
      note(identityBehind(field, holder.confirmed[field.key.slot]));
    for (const values of new Set([holder.confirmed, holder.values])) membersIn(values[field.slot]).forEach(noteMember);
    for (const model of holder.instances()) membersOf(model, field).forEach(noteMember);
  }

  /** The records that may point to an identity. Those that `holds` rules out are forgotten. */
  under(target: unknown, holds?: (holder: CacheRecord) => boolean): CacheRecord[] {
    const identities = this.holders.get(target) ?? new Set();
    const records: CacheRecord[] = [];
    for (const identity of identities) {
      const holder = this.map.get(identity);
      if (holder && (holds?.(holder) ?? true)) records.push(holder);
      else identities.delete(identity);
    }
    if (!identities.size) this.holders.delete(target);
    return records;
  }

  /** The records that may hold a row: confirmed, in an optimistic layer or in an edit. */
  of({ identity, extras }: CacheRecord): CacheRecord[] {
    return [identity, extras?.ref].flatMap((name) => (name === undefined ? [] : this.under(name)));
  }
}

/** The index of a relation. It is built on first use, so that reading alone never pays for it. */
export function referrersOf(map: IdentityMap, field: FieldInfo): Referrers {
  let index = map.referrers.find((other) => other.field === field);
  if (!index) map.referrers.push((index = new Referrers(map, field)));
  return index;
}

/** Tells the indexes that a field of a record, or by default any, may point to other rows than before. */
export function reindex(record: CacheRecord, field?: FieldInfo, changes?: MemberChanges): void {
  for (const index of record.map?.referrers ?? []) {
    if (!field || index.field === field || index.field.key === field) index.add(record, changes);
  }
}
