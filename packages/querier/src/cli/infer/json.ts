/** JSON text by which two values of a config can be compared. */
export const textOf = (value: unknown): string => JSON.stringify(value) ?? '';

/** The value that occurs most often, if any does at least `least` times. */
export function commonest<Value>(values: readonly Value[], least = 1): Value | undefined {
  const counts = new Map<string, { value: Value; count: number }>();
  for (const value of values) {
    if (value !== undefined) counts.set(textOf(value), { value, count: (counts.get(textOf(value))?.count ?? 0) + 1 });
  }
  const [best] = [...counts.values()].sort((a, b) => b.count - a.count);
  return best && best.count >= least ? best.value : undefined;
}

/** An object with each value changed. Those that become `undefined` are left out. */
export function mapValues<From, To>(
  object: Readonly<Record<string, From>> | undefined,
  change: (value: From, key: string) => To | undefined,
): Record<string, To> {
  const entries = Object.entries(object ?? {}).map(([key, value]) => [key, change(value, key)] as const);
  return Object.fromEntries(entries.filter((entry): entry is [string, To] => entry[1] !== undefined));
}

/** An object, unless it has no keys. */
export function unlessEmpty<Value extends object>(object: Value | undefined): Value | undefined {
  return object && Object.values(object).some((value) => value !== undefined) ? object : undefined;
}
