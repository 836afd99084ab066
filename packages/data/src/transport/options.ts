import type { Model } from '../model/model.js';
import type { Scope } from '../scope/scope.js';

/** The options of every operation. */
export interface CallOptions {
  /** The scope to work in: by default the model's own, or else `defaultScope`. */
  scope?: Scope;
}

/** Some models. A function can stand for a class that is declared later. */
export type Models = readonly (Model.Type | (() => Model.Type))[];

/** The options of a hand-written operation. */
export interface CommitOptions extends CallOptions {
  /** The models that a mutation may change, whose live queries refetch after it. By default all. */
  affects?: Models;
}

/** The options of a read. */
export interface ReadOptions extends CallOptions {
  /** Lets the cache answer if it has all that is asked for, and none of it is older than this many milliseconds. */
  maxAge?: number;
  /** Delivers the good part of a reply that has errors. Fields that failed are left as they are. */
  allowErrors?: boolean;
  /** For a list, `false` spares the server counting the matches. `hasMore` then tells whether rows follow the page. */
  count?: boolean;
}

/** The options of a live query. */
export interface WatchOptions extends ReadOptions {
  /** Refetches at this interval, in milliseconds. */
  poll?: number;
  /** Follows other clients' changes through a subscription. It needs a querier that takes subscriptions. */
  push?: boolean;
  /** @internal Starts from whatever the scope has, as a first render must. Unlike `maxAge`, it keeps nothing alive. */
  anyAge?: boolean;
}

/** The options of a save or a delete. */
export interface WriteOptions extends CallOptions {
  /** Shows the write everywhere at once, and takes it back if it fails. */
  optimistic?: boolean;
}

/** The options of a save. */
export interface SaveOptions extends WriteOptions {
  /** Sends all loaded fields, not only the changed ones. */
  full?: boolean;
}

/** The options of an instance's `delete`. */
export interface DeleteOptions extends WriteOptions {
  /** Only marks the model, at once. Its next save deletes the row. */
  local?: boolean;
}
