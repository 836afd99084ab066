import type { FieldInfo } from '../fields/field-info.js';
import { isExact } from '../fields/types/decimal.js';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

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
