import type { Issue, QuerierError } from '../errors.js';
import type { Field } from '../fields/field.js';
import type { Model } from '../model/model.js';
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
  /**
   * Whether a save takes relations that have no foreign key as `links`, although it is not `nested`. A function says so
   * for each, so that no row is created for a link that cannot be written; it may throw its own `UnsupportedError`.
   */
  readonly takesLinks?: boolean | ((model: Model.Type, relation: Field) => boolean);
  /** Whether `findAll` sends a filter's `args`. */
  readonly takesArgs?: boolean;
  /** Fetches the matching rows, and counts all matches if it can. */
  findAll(request: Dialect.FindAll): Dialect.Steps<Dialect.Page>;
  /** Fetches one matching row. */
  findOne(request: Dialect.FindOne): Dialect.Steps<Dialect.Row | null>;
  /** Creates and updates rows. */
  save(request: Dialect.Save): Dialect.Steps<Dialect.Saved>;
  /** Deletes rows. */
  delete(request: Dialect.Delete): Dialect.Steps<Dialect.Deleted>;
  /** The subscription behind `{ push: true }`. It should emit once when it starts, so that a reconnect catches up. */
  push?(request: Dialect.Push): Dialect.Feed;
  /**
   * Runs a function of `defineQuery` or `defineMutation`, and returns its result as a wire value. Without this method,
   * the function is spelled as it is declared, with relations as plain fields and lists.
   */
  call?(request: Dialect.Call): Dialect.Steps<unknown>;
  /** Whether a failure means that the login has expired, beyond the signs that queriers know. */
  isUnauthorized?(error: QuerierError): boolean;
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
  /** The request behind a function of `defineQuery` or `defineMutation`. */
  export type Call = request.CallRequest;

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
    /** The number of matches on all pages, if the server counted them. */
    readonly total?: number;
    /** Whether matches follow these rows. It is needed where there is no `total`. */
    readonly hasMore?: boolean;
    /** The position just after these rows. The request for the next page brings it back as `after`. */
    readonly cursor?: string;
  }

  /** The answer to {@link Save}. A dialect that wrote nothing may throw instead. */
  export interface Saved {
    /** For each write: the row, `null` if an update matched none, or `undefined` if it was not written. */
    readonly rows: readonly (Row | null | undefined)[];
    /** Why some were not written. */
    readonly error?: unknown;
    /**
     * For each write that `error` is about, what the server finds wrong with it, under wire names. An empty list names
     * the row, and leaves the issues to be read from the error. Several such rows take the errors of one root field each,
     * in order.
     */
    readonly issues?: readonly (readonly Issue[] | undefined)[];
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
