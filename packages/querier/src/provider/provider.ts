import type { Dialect } from '@rxrepo/data';
import type { Observable } from 'rxjs';

/**
 * The functions behind a `ProviderQuerier`. Calling for one that is missing is an `UnsupportedError`.
 *
 * @typeParam Row - A row as the back end has it: wire values under wire names.
 * @typeParam Id - The identifier's wire value, or for a composite key an array of them in key order.
 */
export interface Provider<Row extends object = Provider.Untyped, Id = Provider.Untyped> {
  /** Applies the whole filter. A bare array counts as all the rows there are from this page on. */
  findAll?(filter: Provider.Filter): Provider.Result<readonly Row[] | Provider.Page<Row> | Provider.UncountedPage<Row>>;
  /** Gives a row that has the values of `shape`, or nothing. */
  findOne?(shape: Partial<Row>): Provider.Result<Row | null | undefined>;
  /** Stores a new row and gives it back with its identifier. */
  create?(data: Partial<Row>): Provider.Result<Row>;
  /** Changes the fields of `patch`. Gives the row, nothing if it was written as sent, or `null` for no match. */
  update?(id: Id, patch: Partial<Row>): Provider.Result<Row | null | void>;
  /** Deletes a row. Gives `false` for no match. */
  delete?(id: Id): unknown;
  /** Whether `findAll` applies a filter's `args`. Otherwise a filter that has some is an `UnsupportedError`. */
  readonly takesArgs?: boolean;
  /**
   * The functions of `defineQuery` and `defineMutation`, by name. Each gets its arguments as wire values under wire
   * names, and gives what a server's root field would.
   */
  readonly functions?: Readonly<Record<string, (args: Provider.Untyped) => unknown>>;
}

/** Types that belong to {@link Provider}. */
export namespace Provider {
  /** What rows and identifiers are unless the type arguments say more. Wire names cannot be told from a model's type. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  export type Untyped = any;
  /** A filter as plain JSON: `expression`, `search`, `sort`, `page`, `size`, `args` and `count`, each only if asked for. */
  export type Filter = Dialect.FindAll['filter'] & Pick<Dialect.FindAll, 'count'>;
  /** A value, a promise of it, or an Observable whose first value counts. */
  export type Result<T> = T | PromiseLike<T> | Observable<T>;

  /** Some of the rows that match a filter. */
  export interface Page<Row> {
    /** The rows. */
    readonly result: readonly Row[];
    /** The number of matches on all pages. */
    readonly total: number;
  }

  /** Some of the rows that match a filter, from a back end that does not count them. */
  export interface UncountedPage<Row> {
    /** The rows. */
    readonly result: readonly Row[];
    /** Whether matches follow these rows. */
    readonly hasMore: boolean;
  }
}
