import { batch } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import { membersOf, ownOf } from '../cache/instance-state.js';
import { RECORD, isNew, type Instance } from '../cache/instance.js';
import { foreignKey, type Keys } from '../cache/lookup.js';
import type { CacheRecord } from '../cache/record.js';
import { equalsStored, fromStored } from '../edits/convert.js';
import { storedOf } from '../edits/dirty.js';
import { UnsupportedError, type DecodeError } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry, equal, isList, type Plain } from '../fields/plain.js';
import { identity } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import { Checker } from '../ingest/check.js';
import { readAll, readOne, type Read } from '../query/read.js';
import { stepsOf } from '../read/steps.js';
import { querierFor } from '../transport/call.js';
import { exchange } from '../transport/exchange.js';
import { confirm } from './confirm.js';
import { pairNested } from './pair.js';
import type { Patch } from './patch.js';
import { holdEdits, releaseEdits } from './release.js';
import { selectionFor } from './selection.js';

/** How many rows one look-up asks for. */
const CHUNK = 100;

/** For each new row with an identifier of the client's choice, the creates that the server may have applied. */
const attempts = new WeakMap<CacheRecord, Patch[]>();

function sentValue({ values, links }: Patch, field: FieldInfo): unknown {
  const one = field.keyOf.find((other) => links.get(other)?.members.length);
  return one ? foreignKey(one, links.get(one)!.members[0]!) : values.get(field);
}

const keysOf = (patch: Patch): Keys => new Map(patch.record.table.keys.map((key) => [key, sentValue(patch, key)]));

const identityOf = (patch: Patch): unknown => identity(patch.record.table, (field) => sentValue(patch, field));

export function isUnconfirmed(record: CacheRecord): boolean {
  return record.status === 'new' && attempts.has(record);
}

/** A new model that was given another identifier is no longer the row that its earlier creates meant. */
export function forgetOtherIdentifiers(model: Instance): void {
  const record = model[RECORD];
  if (!isUnconfirmed(record)) return;
  const wanted = identity(record.table, (field) => storedOf(model, field));
  for (const attempt of attempts.get(record)!) if (identityOf(attempt) !== wanted) forgetAttempt(attempt);
}

/** Notes a create that may have been applied. Without an identifier it cannot be looked up, so that is not noted. */
export function noteAttempt(patch: Patch): void {
  if (patch.record.status === 'new' && identityOf(patch) !== undefined)
    entry(attempts, patch.record, () => []).push(patch);
}

export function forgetAttempt(patch: Patch): void {
  const others = attempts.get(patch.record)?.filter((other) => other !== patch);
  if (others?.length) attempts.set(patch.record, others);
  else attempts.delete(patch.record);
}

const RANDOM_UUID = /^[\da-f]{8}-[\da-f]{4}-[47]/i;

/** A `default` may be a counter or today's date. If its create was refused, someone else most likely has that row. */
const isExclusive = (attempt: Patch): boolean =>
  attempt.hasOwnIdentifier && (!attempt.wasRefused || RANDOM_UUID.test(String(identityOf(attempt))));

/** Where the identifier may be that of someone else's row, only a row with all that was sent is taken. */
function isTheRow(patch: Patch, row: Plain): boolean {
  const checker = new Checker();
  const hasSent = (attempt: Patch, field: FieldInfo): boolean => {
    const sent = sentValue(attempt, field);
    if (sent === undefined || row[field.wire] === undefined) return true;
    const stored = checker.decode(field, undefined, row[field.wire]);
    return !!field.inner.table || equalsStored(field, fromStored(field, sent), stored) || equal(sent, stored);
  };
  const { list } = patch.record.table;
  return attempts
    .get(patch.record)!
    .some((attempt) => isExclusive(attempt) || list.every((field) => hasSent(attempt, field)));
}

/** Nothing tells which of several attempts made the row, so only what they all sent counts as stored. */
function keepCommon({ record, edits, values }: Patch): void {
  for (const other of attempts.get(record) ?? []) {
    for (const [field, sent] of edits) if (!equal(sent, other.edits.get(field))) edits.delete(field);
    for (const [field, sent] of values) if (!equal(sent, other.values.get(field))) values.delete(field);
  }
}

/**
 * Accounts for the members that left a `many` since the attempt. One that the row no longer lists stays where it went.
 * One that only the model no longer lists is stored there, so taking it out is an edit now.
 */
function followMembers({ model, links }: Patch, row: Plain, checker: Checker): void {
  for (const [field, { changes }] of links) {
    const [edits, reply] = [ownOf(model!, field)?.members, row[field.wire]];
    if (!edits || !isList(reply)) continue;
    const stored = new Set(reply.map((member) => checker.identityOf(field.table!, member)));
    const shown = new Set(membersOf(model!, field));
    for (const member of changes.keys()) {
      if (!isNew(member) && !stored.has(member[RECORD].identity)) {
        changes.delete(member);
        edits.delete(member);
      } else if (!shown.has(member)) edits.set(member, false);
    }
  }
}

async function fetchRows(cache: Cache, table: Table, patches: readonly Patch[], graph: unknown[]): Promise<unknown[]> {
  const querier = querierFor(cache, table, 'query');
  const ask = async (read: Read): Promise<readonly unknown[]> =>
    (await exchange({ cache, table, querier, request: read.request }, stepsOf(cache, querier.dialect, read))).rows;
  const shapes = patches.map((patch) =>
    Object.fromEntries(Array.from(keysOf(patch), ([key, stored]) => [key.name, fromStored(key, stored)])),
  );
  try {
    if (shapes.length > 1) return [...(await ask(readAll(table, { where: { or: shapes } }, graph)))];
  } catch (error) {
    if (!(error instanceof UnsupportedError)) throw error;
  }
  const rows: unknown[] = [];
  for (const shape of shapes) rows.push(...(await ask(readOne(table, shape, graph))));
  return rows;
}

/** Looks for the rows of some attempts of one table, and confirms those that are there. Gives their patches. */
async function lookUpChunk(cache: Cache, table: Table, patches: Patch[], given?: readonly unknown[]): Promise<Patch[]> {
  const { graph, taken: plan } = selectionFor(
    table,
    patches,
    given && [...given, ...selectionFor(table, patches).graph],
  );
  const sentAt = cache.beginRequest();
  try {
    const misfits: DecodeError[] = [];
    const checker = new Checker({ misfits });
    const rows = checker.rows(table, plan, await fetchRows(cache, table, patches, graph));
    const byIdentity = new Map(rows.map((row) => [checker.identityOf(table, row), row]));
    const outer = new Map<Patch, Plain>();
    for (const patch of patches) {
      const row = byIdentity.get(identityOf(patch));
      if (row && patch.record.status === 'new' && isTheRow(patch, row)) outer.set(patch, row);
    }
    const all = pairNested(outer, misfits);
    batch(() => {
      for (const [patch, row] of all) {
        followMembers(patch, row, checker);
        keepCommon(patch);
        holdEdits(patch);
      }
      confirm(cache, { table, plan, sentAt, outer, all, late: true });
      for (const patch of all.keys()) releaseEdits(patch, true);
    });
    for (const { record } of all.keys()) attempts.delete(record);
    return [...all.keys()];
  } finally {
    cache.endRequest(sentAt);
  }
}

/**
 * Asks the server whether it has the rows of unconfirmed creates, parents first, and confirms those that it has.
 *
 * @param graphOf - What the caller wants read back of a table's rows.
 * @param found - Hears of each patch that turns out to be written.
 */
export async function lookUpCreates(
  cache: Cache,
  records: readonly CacheRecord[],
  graphOf: (table: Table) => readonly unknown[] | undefined,
  found: (patch: Patch) => void,
): Promise<void> {
  const byTable = new Map<Table, CacheRecord[]>();
  for (const record of records) entry(byTable, record.table, () => []).push(record);
  for (const [table, all] of byTable) {
    for (let start = 0; start < all.length; start += CHUNK) {
      const chunk = all.slice(start, start + CHUNK).filter(isUnconfirmed);
      const patches = chunk.map((record) => attempts.get(record)!.at(-1)!);
      if (patches.length) (await lookUpChunk(cache, table, patches, graphOf(table))).forEach(found);
    }
  }
}
