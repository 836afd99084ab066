import type { Random } from './random.js';

/** What a seed may put in play. Each takes only some, so that its few steps meet often and a failure has few suspects. */
export const FEATURES = [
  /** Before and after hooks. */
  'hooks',
  /** Arrays, JSON, dates and an embedded model. */
  'values',
  /** A revision on each row, and a band's total. */
  'generated',
  /** A table that refers to itself. */
  'notes',
  /** New notes, which bring their own identifiers. */
  'keys',
  /** Deletes of notes, which take others along. */
  'cascades',
  /** A unique column, and writes that the server denies. */
  'refusals',
  /** Requests and replies that are lost. */
  'losses',
  /** Writes that are committed after the client gave up on them. */
  'timeouts',
  /** A dialect that takes no nested rows, and sends a batch row by row. */
  'flat',
  /** A dialect that promises no order for nulls and ties. */
  'unordered',
] as const;

export type Feature = (typeof FEATURES)[number];
export type Features = ReadonlySet<Feature>;

const NEEDS: Partial<Record<Feature, Feature>> = { keys: 'notes', cascades: 'notes', timeouts: 'losses' };

export function randomFeatures(random: Random, without: readonly Feature[]): Features {
  const features = new Set<Feature>();
  for (const feature of FEATURES) {
    const needed = NEEDS[feature];
    const drawn = random.chance(needed || feature === 'losses' ? 70 : 50);
    if (drawn && !without.includes(feature) && (!needed || features.has(needed))) features.add(feature);
  }
  return features;
}
