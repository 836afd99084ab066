import type * as request from '../query/request.js';

/**
 * Turns requests into the operations of one kind of server, and its replies into rows. It does no I/O: each method is
 * a generator that yields an operation, receives the reply's `data`, and returns the result. A failed operation is
 * thrown at the `yield`.
 *
 * Under `allowErrors`, fields and list entries that failed are `undefined` in `data`.
 */
export interface Dialect {
  /** Whether a save takes related rows as `links`. Otherwise they come as separate requests, in dependency order. */
  readonly nested?: boolean;
  /** Whether nulls sort as the largest value and the identifier breaks ties, so that live lists can rely on it. */
  readonly ordered?: boolean;
  /** Fetches the matching rows, and counts all matches. */
  findAll(request: Dialect.FindAll): Dialect.Steps<Dialect.Page>;
  /** Fetches one matching row. */
  findOne(request: Dialect.FindOne): Dialect.Steps<Dialect.Row | null>;
  /** Creates and updates rows. */
  save(request: Dialect.Save): Dialect.Steps<Dialect.Saved>;
  /** Deletes rows. */
  delete(request: Dialect.Delete): Dialect.Steps<Dialect.Deleted>;
  /** The subscription behind `{ push: true }`. It should emit once when it starts, so that a reconnect catches up. */
  push?(request: Dialect.Push): Dialect.Feed;
}

/** The values that a {@link Dialect} receives and returns. */
export namespace Dialect {
  /** Wire values under wire names. */
  export type Row = request.Row;
  /** The fields to fetch. */
  export type Selection = request.Selection;
  /** What rows must meet. */
  export type Condition = request.Condition;
  /** A comparison of one field. */
  export type Test = request.Test;
  /** One row to create or update. */
  export type Write = request.Write;
  /** The request behind `findAll`. */
  export type FindAll = request.FindAllRequest;
  /** The request behind `findOne` and `find`. */
  export type FindOne = request.FindOneRequest;
  /** The request behind `saveOne`, `saveAll` and `save`. */
  export type Save = request.SaveRequest;
  /** The request behind `deleteOne`, `deleteAll` and `delete`. */
  export type Delete = request.DeleteRequest;
  /** The request behind `{ push: true }`. */
  export type Push = request.PushRequest;

  /** One GraphQL operation to send. */
  export interface Step {
    /** The document. */
    readonly operation: string;
    /** Its variables. */
    readonly variables?: Record<string, unknown>;
  }

  /** The operations for one request. Each `yield` gives the `data` of the reply. */
  export type Steps<Result> = Generator<Step, Result, Row>;

  /** The answer to {@link FindAll}. */
  export interface Page {
    /** The rows, in order. */
    readonly rows: readonly Row[];
    /** The number of matches on all pages. */
    readonly total: number;
  }

  /** The answer to {@link Save}. A dialect that wrote nothing may throw instead. */
  export interface Saved {
    /** For each write: the row, `null` if an update matched none, or `undefined` if it was not written. */
    readonly rows: readonly (Row | null | undefined)[];
    /** Why some were not written. */
    readonly error?: unknown;
  }

  /** The answer to {@link Delete}. A dialect that deleted nothing may throw instead. */
  export interface Deleted {
    /** For each identifier, whether the row is now known to be gone. */
    readonly gone: readonly boolean[];
    /** Whether every identifier matched a row. */
    readonly matched: boolean;
    /** Why some were not deleted. */
    readonly error?: unknown;
  }

  /** The answer to {@link Push}. */
  export interface Feed extends Step {
    /** The read's whole answer, if the event holds it. Without one, each event causes a refetch. */
    read?(data: Row): Page | undefined;
    /** A second subscription whose events cause a refetch, where one cannot watch both a page and its total. */
    readonly also?: Step;
  }
}
