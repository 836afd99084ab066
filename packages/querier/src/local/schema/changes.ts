import type { Database } from '../rows/database.js';

/** Events that wait for a subscriber. Beyond this they are merged, so that one who never reads costs little. */
const MAX_WAITING = 1000;

/**
 * Emits `[]`, then for each committed mutation the types among `wanted` that it changed. It is not an async generator,
 * because that could not be ended while it waits for a mutation.
 */
export function changes(database: Database, wanted: readonly string[]): AsyncIterableIterator<string[]> {
  const types = [...new Set(wanted)];
  const events: string[][] = [[]];
  const readers: ((result: IteratorResult<string[]>) => void)[] = [];
  const done = { done: true, value: undefined } as const;

  function listener(changed: ReadonlySet<string>): void {
    const value = types.filter((type) => changed.has(type));
    if (!value.length) return;
    if (readers.length) readers.shift()!({ value });
    else events.push(events.length < MAX_WAITING ? value : [...new Set([...events.pop()!, ...value])]);
  }

  database.listeners.add(listener);
  return {
    next() {
      if (!database.listeners.has(listener)) return Promise.resolve(done);
      return events.length ? Promise.resolve({ value: events.shift()! }) : new Promise((read) => readers.push(read));
    },
    return() {
      database.listeners.delete(listener);
      for (const read of readers.splice(0)) read(done);
      return Promise.resolve(done);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
