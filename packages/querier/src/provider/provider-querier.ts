import { Querier, UnsupportedError, type Dialect, type Model } from '@rxrepo/data';
import { defaultIfEmpty, defer, isObservable, map, take, type Observable } from 'rxjs';
import { providerDialect } from './dialect.js';
import type { Provider } from './provider.js';
import type { Invocation } from './invoke.js';

/**
 * Serves one model from plain functions, for REST or any other back end.
 *
 * @typeParam Row - A row as the back end has it: wire values under wire names.
 * @typeParam Id - The identifier's wire value, or for a composite key an array of them in key order.
 */
export class ProviderQuerier<Row extends object = Provider.Untyped, Id = Provider.Untyped> extends Querier {
  /** Queries and mutations. */
  readonly types = new Set<Querier.Type>(['query', 'mutation']);
  /** Turns each request into calls of the functions. */
  override readonly dialect: Dialect;

  readonly #model: Model.Type;
  readonly #provider: Provider;

  /** The functions are called as methods, so `provider` may be an instance of a service class. */
  constructor(model: Model.Type, provider: Provider<NoInfer<Row>, NoInfer<Id>>) {
    super();
    this.#model = model;
    this.#provider = provider;
    this.dialect = providerDialect(provider);
  }

  /** 1 for its model and the subclasses. It declines all others. */
  priority(model: Model.Type): number {
    return model === this.#model || Object.prototype.isPrototypeOf.call(this.#model, model) ? 1 : -Infinity;
  }

  /** Makes the call that a step of its dialect names. Hand-written GraphQL is an `UnsupportedError`. */
  commit(_operation: string, variables?: Querier.Variables, request?: Querier.Request): Observable<unknown> {
    return defer(() => {
      // A function with steps of its own, such as a document, brings GraphQL too.
      if (!request || (request.kind === 'call' && variables?.call !== request.name)) {
        throw new UnsupportedError(
          `${this.#model.type}: a ProviderQuerier cannot run GraphQL. Commit through a model that a server has.`,
        );
      }
      const { call, args } = variables as Invocation;
      const owner = request.kind === 'call' ? this.#provider.functions : this.#provider;
      const result = (owner as Record<string, (...args: unknown[]) => unknown>)[call]!(...args);
      return isObservable(result) ? result : Promise.resolve(result);
    }).pipe(
      take(1),
      defaultIfEmpty(undefined),
      map((result) => ({ result })),
    );
  }
}
