import type { Querier } from '@rxrepo/data';
import type { Models } from './models.js';

/** Something that a server may be unable to express. Where it is lacking, the suite expects an `UnsupportedError`. */
export type Feature =
  /** `sort` with more than one path. */
  | 'sortBySeveral'
  /** `sort: 'author.name'`. */
  | 'sortThroughRelation'
  /** A condition on a path through any relation: `'author.name'`, `'books.title'`. */
  | 'filterThroughRelation'
  /** `notIn` with several values on a path through a `many`. */
  | 'notInThroughMany';

/** A server under test, with the querier and dialect that reach it. */
export interface Backend {
  /** The suite's models as this server spells them: `createModels(spelling)`, or classes with the same field names. */
  readonly models: Models;
  /** What the server cannot express. */
  readonly lacks?: readonly Feature[];
  /** Starts the server. Runs once, before all tests. */
  start?(): void | Promise<void>;
  /**
   * Makes the server hold exactly the rows of `rows.ts`, with new integer identifiers starting above theirs, and gives a
   * querier for it. Runs before the first test and after each test that may have written.
   */
  reset(): Querier | Promise<Querier>;
  /** Stops the server. Runs once, after all tests. */
  stop?(): void | Promise<void>;
}
