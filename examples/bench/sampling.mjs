import { setTimeout as sleep } from 'node:timers/promises';

export const median = (values) => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

/** The pauses let WeakRefs expire and deferred cleanup run. */
export async function settledHeap() {
  for (let i = 0; i < 2; i++) {
    await sleep(20);
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}
