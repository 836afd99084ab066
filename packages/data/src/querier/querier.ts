import type { Observable } from 'rxjs';
import type { Model } from '../model/model.js';
import type * as request from '../query/request.js';
import type { Dialect } from './dialect.js';
import { defaultRegistry } from './registry.js';
import { sgrud } from './sgrud/sgrud.js';

/** A transport: it carries operations to a server and brings back their `data`. */
export abstract class Querier {
  /** Adds a querier to the default scope, and returns the function that removes it. */
  static register(querier: Querier): () => void {
    return defaultRegistry.add(querier);
  }

  /** The types of operation that it carries. */
  abstract readonly types: Set<Querier.Type>;

  /** How its server spells requests. The default dialect unless set. */
  readonly dialect: Dialect = sgrud();

  /** Its claim on a model. The highest wins, a tie goes to the later registration, and `-Infinity` declines. */
  abstract priority(model: Model.Type): number;

  /**
   * Sends an operation when subscribed, and emits the reply's `data`: once, or for each event of a subscription.
   * A reply with errors is a `QuerierError` that holds them and the partial data. Unsubscribing should abort.
   *
   * @param request - The model call behind the operation. A hand-written operation has none.
   */
  abstract commit(operation: string, variables?: Querier.Variables, request?: Querier.Request): Observable<unknown>;

  /**
   * For a querier of subscriptions: whether its latest event came under the same login as the requests of `reader`. Only
   * then are the rows in an event shown. Otherwise the event causes a read.
   */
  sharesLogin?(reader: Querier): boolean;
}

/** Types that belong to {@link Querier}. */
export namespace Querier {
  /** The type of a GraphQL operation. */
  export type Type = 'query' | 'mutation' | 'subscription';
  /** The text of an operation, which starts with its type. */
  export type Operation = `${Type}${string}`;
  /** The variables of an operation. */
  export type Variables = Record<string, unknown>;
  /** A model call in plain, server-neutral form. */
  export type Request = request.Request;
}
