import type { FieldInfo } from '../fields/field-info.js';
import type { SharedRecord } from './record.js';
import type { Settlement } from './settlement.js';
import type { Change } from './store.js';

/** The records of the same row under other classes with the same tag, such as a class and its subclass. */
export function twinsOf({ shelf, table, key }: SharedRecord): SharedRecord[] {
  const twins: SharedRecord[] = [];
  for (const other of shelf?.store.shelves.values() ?? []) {
    if (other === shelf || other.table.name !== table.name) continue;
    const alike = String(other.table.keys.map(({ wire }) => wire)) === String(table.keys.map(({ wire }) => wire));
    const twin = alike && other.get(key);
    if (twin) twins.push(twin);
  }
  return twins;
}

/** Gives a twin the record's values, in the fields that their classes have from one declaration. */
function repeat(settlement: Settlement, record: SharedRecord, fields: Iterable<FieldInfo>, twin: SharedRecord): void {
  for (const { name, declaration, slot } of fields) {
    const field = twin.table.fields.get(name);
    const value = record.confirmed[slot];
    if (field?.declaration !== declaration || value === undefined) continue;
    settlement.set(twin, field, value);
    twin.stamp([field], settlement.time);
  }
}

/** Repeats writes on the twins of their records. */
export function mirror(settlement: Settlement, changes: readonly Change[]): void {
  const gone: SharedRecord[] = [];
  for (const { record, kind, fields } of changes) {
    const twins = twinsOf(record);
    if (kind === 'delete') gone.push(...twins);
    else for (const twin of twins) repeat(settlement, record, fields.keys(), twin);
  }
  if (gone.length) settlement.delete(gone);
}
