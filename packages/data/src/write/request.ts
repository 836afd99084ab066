import { referencedField } from '../cache/lookup.js';
import { limitNesting } from '../fields/plain.js';
import { encode } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import type { QueueEntry } from '../query/queue-entry.js';
import type { Link, Write } from '../query/request.js';

/** A queue entry in the server-neutral form that a dialect takes. Every row that it links to is stored, or nested in it. */
export function writeOf(table: Table, entry: QueueEntry, entries: ReadonlyMap<number, QueueEntry>, depth = 0): Write {
  limitNesting(depth, table.name);
  const data = { ...entry.set };
  const links: Link[] = [];
  for (const [name, { members, removed }] of Object.entries(entry.links)) {
    const field = table.fields.get(name)!;
    const { key } = field;
    const [target] = members;
    if (key && !target?.nested) {
      data[key.wire] = target ? encode(key, key.codec!.decode(target.id![referencedField(field).wire]), 'wire') : null;
      continue;
    }
    const writes = members.map(({ id, nested }) =>
      nested ? writeOf(field.table!, entries.get(nested)!, entries, depth + 1) : { id, data: {}, links: [] },
    );
    links.push({ field, members: writes, added: writes.filter((_, index) => members[index]!.added), removed });
  }
  return { id: entry.id, data, links, ...(entry.stored && { base: entry.stored }) };
}
