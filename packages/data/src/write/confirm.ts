import type { Cache } from '../cache/cache.js';
import { RECORD, type Instance } from '../cache/instance.js';
import { foreignKey } from '../cache/lookup.js';
import { membersIn, withMembers } from '../cache/members.js';
import type { CacheRecord } from '../cache/record.js';
import { discardByOrigin } from '../edits/revert.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry, isList, type Plain } from '../fields/plain.js';
import { inverseIn, leadsTo, onesOf, sharesRows, withPartners } from '../fields/relations.js';
import type { Table } from '../fields/table.js';
import { attach, mainInstanceOf } from '../ingest/attach.js';
import { Checker } from '../ingest/check.js';
import { endDoubt } from '../ingest/doubts.js';
import { Normalizer } from '../ingest/normalize.js';
import { Overlap } from '../ingest/overlap.js';
import { transact } from '../ingest/transact.js';
import type { Transaction } from '../ingest/transaction.js';
import type { Plan } from '../query/plan.js';
import { lineOf } from './address.js';
import type { Patch } from './patch.js';
import { queueOf } from './queue.js';

/** What the server answered to some patches of one table. Its rows are known to fit. */
export interface Reply {
  readonly table: Table;
  readonly plan: Plan;
  readonly sentAt: number;
  /** The rows of the patches that were sent on their own. */
  readonly outer: ReadonlyMap<Patch, Plain>;
  /** Those, and the rows of the patches nested in them. */
  readonly all: ReadonlyMap<Patch, Plain>;
  /** Whether the rows were created some time ago, so that a live list may have counted them. */
  readonly late?: boolean;
}

/** Enters the reply to a save. */
export function confirm(cache: Cache, reply: Reply): void {
  const { table, plan, sentAt, outer, all } = reply;
  const byRecord = new Map<CacheRecord, Patch[]>();
  const renamed = new Set<Table>();
  const overlap = new Overlap(cache, sentAt);
  transact(cache, { source: 'write', sentAt }, (tx) => {
    const created = new Set([...all.keys()].filter(({ record }) => record.status === 'new'));
    for (const [patch, row] of all) {
      // A row that was read before the reply to its create has been merged into that create's record since.
      if (patch.record.map) patch.record = patch.record.model[RECORD];
      const change = tx.change(patch.record);
      if (created.has(patch)) {
        const wasNamed = patch.record.table.keys.some((field) => isSent(patch, field)) && !patch.hasOwnIdentifier;
        change.kind = identify(tx, patch.record, row) || wasNamed || reply.late ? 'upsert' : 'create';
      } else if (isRenamed(patch.record, row)) {
        identify(tx, patch.record, row);
        renamed.add(patch.record.table);
      }
      entry(byRecord, patch.record, () => []).push(patch);
    }
    // Of two instances of one row, the later was written last.
    const rowOf = (record: CacheRecord): Plain =>
      Object.assign({}, ...(byRecord.get(record) ?? []).map((patch) => all.get(patch))) as Plain;
    const rows = Array.from(outer, ([{ record }, row]) => (byRecord.get(record)!.length > 1 ? rowOf(record) : row));
    // Whatever else is known of a new row came after its create.
    const written = (record: CacheRecord, field: FieldInfo): boolean =>
      !!byRecord.get(record)?.some((patch) => !created.has(patch) && (field.generated || isSent(patch, field))) &&
      overlap.wins(record, field);
    new Normalizer(tx, { written }).enter(table, plan, rows);

    for (const [patch, row] of all) {
      const { record } = patch;
      if (record.status === 'deleted') continue;
      confirmSent(tx, patch, row, rowOf);
      overlap.wrote(record, [...patch.values.keys(), ...withPartners([...patch.links.keys()])]);
      if (created.has(patch)) finishCreate(tx, patch);
    }
  });
  overlap.refetchDisputed();
  if (renamed.size) for (const map of cache.maps.values()) map.referrers.length = 0;
  // Nothing says where the row now belongs, or what became of the foreign keys that held its old identifier.
  for (const target of renamed) {
    for (const { table: other } of [...cache.maps.values()]) {
      if (sharesRows(target, other) || leadsTo(onesOf(other), target)) cache.invalidate(other.model, 'renamed');
    }
  }
}

function isSent({ values, links }: Patch, field: FieldInfo): boolean {
  return values.has(field) || [field, ...field.keyOf].some((part) => links.has(part));
}

/** A trigger may change an identifier, and a case-insensitive column answers in its own spelling. */
function isRenamed(record: CacheRecord, row: Plain): boolean {
  return record.status !== 'deleted' && record.identity !== new Checker().identityOf(record.table, row);
}

/** Gives a record the identifier of its row. Tells whether the cache had that row already. */
function identify(tx: Transaction, record: CacheRecord, row: Plain): boolean {
  const line = lineOf(record);
  tx.bury(record);
  const known = attach(tx, record, new Checker().keysOf(record.table, row));
  queueOf(tx.cache!).alias(line, lineOf(record));
  return known;
}

function finishCreate(tx: Transaction, { record, model, edits }: Patch): void {
  // A new row's list starts empty, and fills as its members are written.
  for (const field of edits.keys()) {
    if (field.element && field.linked && record.confirmed[field.slot] === undefined) tx.set(record, field, []);
  }
  for (const other of record.instances()) if (other !== model) discardByOrigin(other, ['default', 'shared']);
  // Its row reached a list, and was deleted from there, before this reply came.
  if (record.map!.wasDeletedAfter(record.identity, tx.sentAt!)) tx.delete(record);
}

/** Records what a patch sent, for the fields that the reply is silent on, and for the other ends of its links. */
function confirmSent(tx: Transaction, patch: Patch, row: Plain, rowOf: (record: CacheRecord) => Plain): void {
  const { record, values, links } = patch;
  const take = (target: CacheRecord, field: FieldInfo, sent: unknown, reply: Plain): void => {
    tx.set(target, field, reply[field.wire] === undefined ? sent : target.confirmed[field.slot]);
    endDoubt(target, field);
  };
  const link = (from: CacheRecord, one: FieldInfo, to: Instance | null, reply: Plain): void => {
    take(from, one, to, reply);
    if (one.key) take(from, one.key, to && foreignKey(one, to), reply);
    tx.stamp(from, [one]);
  };
  for (const [field, stored] of values) take(record, field, stored, row);
  for (const [field, { members, changes }] of links) {
    if (!field.element) {
      link(record, field, members[0] ? mainInstanceOf(tx, members[0]) : null, row);
      continue;
    }
    const mains = new Map(Array.from(changes, ([member, present]) => [mainInstanceOf(tx, member), present]));
    const known = record.confirmed[field.slot];
    tx.set(record, field, isList(row[field.wire]) ? known : withMembers(membersIn(known), mains));
    endDoubt(record, field, mains);
    if (!field.inverse) continue;
    for (const [{ [RECORD]: member }, present] of mains) {
      link(member, inverseIn(member.table, field)!, present ? record.model : null, rowOf(member));
    }
  }
  const generated = record.table.list.filter((field) => field.generated && row[field.wire] !== undefined);
  tx.stamp(record, [...values.keys(), ...links.keys(), ...generated]);
}
