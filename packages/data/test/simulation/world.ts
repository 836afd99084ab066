import type { Clock } from './clock.js';
import type { Features } from './features.js';
import type { Models } from './models.js';
import type { Random } from './random.js';
import type { Server } from './server.js';

/** What all parts of one run share. */
export interface World {
  readonly random: Random;
  readonly features: Features;
  readonly models: Models;
  readonly clock: Clock;
  readonly server: Server;
  /** What happened, for the message of a failure. */
  readonly log: string[];
}

/** Fails the run. The rule is the same for every seed that breaks it, so that failures can be counted by it. */
export function verify(condition: unknown, rule: string, detail?: () => string): asserts condition {
  if (!condition) throw new Error(detail ? `${rule}\n${detail()}` : rule);
}
