import { RECORD, isNew } from '../cache/instance.js';
import type { CacheRecord } from '../cache/record.js';
import { baseOf } from '../edits/dirty.js';
import { encode } from '../fields/stored.js';
import type { QueueEntry } from '../query/queue-entry.js';
import type { Row } from '../query/request.js';
import { addressOf, idOf } from './address.js';
import { isPartlyLoaded, type Patch } from './patch.js';

/** A patch's values, and what they were before, as its queue entry holds them. */
export function valuesOf({ record, model, values }: Patch): Pick<QueueEntry, 'set' | 'base' | 'stored'> {
  const [set, base]: [Row, Row] = [{}, {}];
  for (const [field, stored] of values) {
    set[field.wire] = encode(field, stored, 'wire');
    const before = baseOf(model ?? record.model, field);
    if (before !== undefined) base[field.wire] = encode(field, before, 'wire');
  }
  return { set, base, stored: record.status === 'new' ? undefined : storedRow(record) };
}

/** The confirmed values of a record that are whole, without its links. */
function storedRow({ table, confirmed }: CacheRecord): Row {
  const row: Row = {};
  for (const field of table.list) {
    const stored = confirmed[field.slot];
    if (stored === undefined || field.linked || field.transient || isPartlyLoaded(field, stored)) continue;
    row[field.wire] = encode(field, stored, 'wire');
  }
  return row;
}

/** The rows that a patch is about, as its queue entry names them. That changes as new rows get their identifiers. */
export function rowsOf(
  { record, links, nested }: Patch,
  entryOf: (patch: Patch) => QueueEntry,
): Pick<QueueEntry, 'op' | 'id' | 'ref' | 'links'> {
  const described: QueueEntry['links'] = {};
  for (const [field, { members, changes }] of links) {
    described[field.name] = {
      members: members.map((member) => {
        const inner = nested.get(member[RECORD]);
        return {
          ...addressOf(member[RECORD]),
          added: !!changes.get(member),
          ...(inner && { nested: entryOf(inner).seq }),
        };
      }),
      removed: [...changes].flatMap(([member, present]) => (present || isNew(member) ? [] : [idOf(member[RECORD])])),
    };
  }
  return { op: record.status === 'new' ? 'create' : 'update', ...addressOf(record), links: described };
}
