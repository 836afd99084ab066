import type { FieldInfo } from '../fields/field-info.js';
import { isNil, isPlain } from '../fields/plain.js';
import { isExact } from '../fields/types/decimal.js';
import { RECORD, isInstance, type SharedRecord } from '../store/record.js';

/** Which of a record's values to judge by: what the server confirmed, or that with optimistic writes. */
export type Side = 'confirmed' | 'values';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** The stored value at the end of a path; `undefined` if it is not loaded, was invalidated or lies behind a `many`. */
export function valueAt(record: SharedRecord, path: readonly FieldInfo[], side: Side): unknown {
  let value: unknown = record.model;
  for (const field of path) {
    if (isNil(value)) return value;
    if (isInstance(value)) {
      const owner = value[RECORD];
      const values = owner[side];
      const outdated = owner.timeOf(field) < (owner.shelf?.stale ?? 0) && !owner.table.keys.includes(field);
      // A `one` that came as null leaves its key as it was, which may or may not be right.
      const disowned = values[field.slot] !== null && field.keyOf.some(({ slot }) => values[slot] === null);
      if ((outdated || disowned) && side === 'confirmed') return undefined;
      value = field.key && values[field.key.slot] === null ? null : values[field.slot];
    } else value = isPlain(value) ? value[field.name] : undefined;
  }
  return value;
}

/** How two stored, non-null values compare on every server; `undefined` where that depends on the server. */
export function compare({ kind }: FieldInfo, a: unknown, b: unknown): number | undefined {
  if (a === b) return 0;
  // Some servers put NaN above every number, and others let no comparison with it pass.
  if (a === 'NaN' || b === 'NaN') return undefined;
  if (kind === 'decimal') {
    const difference = Number(a) - Number(b);
    return difference || (isExact(a as string) && isExact(b as string) ? 0 : undefined);
  }
  const collated = kind === 'string' && !(UUID.test(a as string) && UUID.test(b as string));
  if (collated || kind === 'enum' || kind === 'json' || kind === 'custom') return undefined;
  return (a as number) < (b as number) ? -1 : 1;
}
