import type { Change, Source } from '../cache/commit.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry } from '../fields/plain.js';
import type { Read } from '../query/read.js';
import type { Condition } from '../query/request.js';
import { isPlainText } from './evaluate.js';
import type { Partition } from './result-set.js';
import { confirmed, otherSideOf, shown } from './values.js';

const EXACT = ['int', 'bigint', 'boolean', 'enum', 'day', 'date'];

/** What is the same for all values that some server takes for equal; `undefined` if there is no such thing. */
export function bucketOf(field: FieldInfo, stored: unknown): unknown {
  if (stored === null || EXACT.includes(field.kind)) return stored;
  // Beyond ASCII, collations differ on more than case and trailing spaces.
  const foldable = isPlainText(field) && typeof stored === 'string' && /^[ -~]*$/.test(stored);
  return foldable ? stored.trimEnd().toLowerCase() : undefined;
}

const allowed = new WeakMap<Read, Map<FieldInfo, unknown[]>>();

/** The fields in which all of a read's rows have one of a few stored values, by its filter. */
export function allowedValues(read: Read): ReadonlyMap<FieldInfo, readonly unknown[]> {
  const valuesIn = (condition: Condition | undefined): [FieldInfo, unknown[]][] => {
    if (condition?.kind === 'and') return condition.operands.flatMap(valuesIn);
    if (condition?.kind !== 'test' || condition.path.length > 1) return [];
    const { operator, path, value } = condition;
    const field = path[0] as FieldInfo;
    const wires = operator === 'eq' ? [value] : operator === 'in' && (value as unknown[]);
    return wires ? [[field, wires.map((wire) => field.codec!.decode(wire))]] : [];
  };
  return entry(allowed, read, () => new Map(valuesIn(read.request.condition)));
}

/** The most telling equality that all of a read's rows meet: on the identifier, on a foreign key, or on anything. */
export function partitionOf(read: Read): Partition | undefined {
  const { table } = read;
  const all = [...allowedValues(read)].flatMap(([field, [value, other]]) =>
    other === undefined && bucketOf(field, value) !== undefined ? { field, value } : [],
  );
  return all.find(({ field }) => table.keys.includes(field)) ?? all.find(({ field }) => field.keyOf.length) ?? all[0];
}

/**
 * The values that a row has, had or shows in a field around a change. `undefined` among them stands for any.
 *
 * @param implied - What the field is known to hold although it may not be loaded.
 */
export function possibleValues(change: Change, source: Source, field: FieldInfo, implied: unknown): unknown[] {
  const { record, kind, fields } = change;
  const isChanged = [field, ...field.keyOf].some((part) => fields.has(part));
  const isKey = record.table.keys.includes(field);
  const values: unknown[] = [];
  if (record.status !== 'new') {
    const now = confirmed(record, field);
    values.push(now === undefined && !isChanged ? implied : now);
  }
  // An optimistic write shows a row only where it is known to belong.
  const guessed = [
    record.extras?.layers && shown(record, field),
    source === 'optimistic' ? fields.get(field) : undefined,
  ];
  values.push(...guessed.filter((value) => value !== undefined));
  if (source === 'doubt' && (isChanged || kind === 'create')) values.push(fields.get(field));
  else if (kind === 'upsert' && !isKey) values.push(undefined);
  else if (kind === 'update' && isChanged && source !== 'optimistic')
    values.push(otherSideOf(change, false)(record, field));
  return values;
}
