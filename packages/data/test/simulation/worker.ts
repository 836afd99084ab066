import type { Feature } from './features.js';
import { Simulation } from './simulation.js';

/** Every `stride`th seed from `first` on, and below `end`. */
export interface Assignment {
  readonly first: number;
  readonly end: number;
  readonly stride: number;
  readonly without: readonly Feature[];
}

export interface Verdict {
  readonly seed: number;
  /** The first line of its failure. */
  readonly rule?: string;
}

process.once('message', async ({ first, end, stride, without }: Assignment) => {
  for (let seed = first; seed < end; seed += stride) {
    const failure = await new Simulation(seed, { without }).run().catch((error: Error) => error);
    const verdict: Verdict = { seed, rule: failure?.message.split('\n', 1)[0] };
    await new Promise((resolve) => process.send!(verdict, resolve));
  }
  process.disconnect();
});
