import { UnsupportedError } from '@rxrepo/data';
import { fail } from './case.js';

/** JSON that is the same for equal values, whatever the order of their keys. */
export function canonical(value: unknown): string {
  const text = JSON.stringify(value, (_, part: unknown) => {
    if (typeof part === 'bigint') return String(part);
    if (!part || typeof part !== 'object' || Array.isArray(part)) return part;
    return Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)));
  }) as string | undefined;
  return text ?? 'undefined';
}

/** A value for a message. */
export function show(value: unknown): string {
  const text = canonical(value);
  return text.length > 300 ? `${text.slice(0, 300)}…` : text;
}

export function expectEqual(what: string, actual: unknown, expected: unknown): void {
  if (canonical(actual) !== canonical(expected)) fail(`${what}: expected ${show(expected)}, got ${show(actual)}.`);
}

/** Expects the same identities, each once, in any order. */
export function expectRows(what: string, actual: readonly string[], expected: readonly string[]): void {
  const [got, wanted, seen] = [new Set(actual), new Set(expected), new Set<string>()];
  const faults = Object.entries({
    Missing: expected.filter((id) => !got.has(id)),
    Unexpected: actual.filter((id) => !wanted.has(id)),
    Repeated: actual.filter((id) => seen.has(id) || !seen.add(id)),
  }).flatMap(([fault, ids]) =>
    ids.length ? `${fault}: ${ids.slice(0, 8).join(', ')}${ids.length > 8 ? ` and ${ids.length - 8} more` : ''}.` : [],
  );
  if (faults.length) fail(`${what}: expected ${expected.length} rows, got ${actual.length}. ${faults.join(' ')}`);
}

/** Expects a call to fail with an error of some class, unless it is unsupported. */
export async function expectError<Expected extends Error>(
  what: string,
  call: PromiseLike<unknown>,
  type: abstract new (...args: never[]) => Expected,
): Promise<Expected> {
  try {
    await call;
  } catch (error) {
    if (error instanceof type) return error;
    if (error instanceof UnsupportedError) throw error;
    fail(
      `${what}: expected a ${type.name}, got ${error instanceof Error ? `a ${error.name}` : 'another error'}.`,
      error,
    );
  }
  return fail(`${what}: expected a ${type.name}, but it succeeded.`);
}
