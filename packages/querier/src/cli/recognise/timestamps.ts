import { plain, wordsOf } from '../words.js';
import type { Column, Relation, Remarks, Table } from './server.js';

function timestampsIn(table: Table): Column[] {
  return table.columns.filter(({ value }) => value.kind === 'date');
}

function timestampKeys(table: Table): Column[] {
  return timestampsIn(table).filter(({ field }) => table.identifier.includes(field.name));
}

/**
 * The timestamps by which a `one` refers to its target. A foreign key of several columns shows only in names: the
 * relation's (`readingBySensorAndTakenAt`), or else the columns' (`reading_at`, or `at` as in the target).
 */
function referringTimestamps(table: Table, { field, target, key }: Relation): Column[] {
  const parts = timestampKeys(target).map((part) => plain(part.field.name));
  if (!parts.length) return [];
  const candidates = timestampsIn(table);
  if (key) return candidates.filter((column) => column === key);

  const spelt = `${wordsOf(field.name).join(' ')} and `;
  const listed = candidates.filter((column) =>
    ['by', 'and'].some((joint) => spelt.includes(` ${joint} ${wordsOf(column.field.name).join(' ')} and `)),
  );
  if (listed.length) return listed;
  return parts.flatMap((part) => {
    const names = [plain(field.name) + part, plain(target.type.name) + part, part];
    return names.flatMap((name) => candidates.filter((column) => plain(column.field.name) === name)).slice(0, 1);
  });
}

/** Makes strings of the timestamps that identify rows. A `Date` drops microseconds, so it would name another row. */
export function keepKeysExact(tables: readonly Table[], notes: Remarks): void {
  const exact = new Set(
    tables.flatMap((table) => [
      ...timestampKeys(table),
      ...table.relations.flatMap((relation) => (relation.kind === 'one' ? referringTimestamps(table, relation) : [])),
    ]),
  );
  for (const { type, columns } of tables) {
    for (const column of columns.filter((candidate) => exact.has(candidate))) {
      column.value = { ...column.value, kind: 'string' };
      notes.add(`${type.name}.${column.field.name}`, 'a timestamp in a key, kept as text. A Date drops microseconds.');
    }
  }
}
