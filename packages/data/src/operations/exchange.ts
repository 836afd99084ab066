import { Observable, take, type Subscription } from 'rxjs';
import { QuerierError, RepoError } from '../errors.js';
import { isList, isObject, type Plain } from '../fields/plain.js';
import { tableOf, type Table } from '../fields/table.js';
import type { Dialect } from '../querier/dialect.js';
import { operationType } from '../querier/operation-type.js';
import type { Querier } from '../querier/querier.js';
import { defaultScope } from '../scope/scope.js';
import { assertUsable } from '../store/binding.js';
import { RECORD, type Instance } from '../store/record.js';
import type { Store } from '../store/store.js';
import type { CallOptions } from './options.js';

/** A model call on its way to the server. */
export interface Call {
  readonly store: Store;
  readonly table: Table;
  readonly querier?: Querier;
  readonly request?: Querier.Request;
}

const CALL = Symbol();

/** The store for a call. Models that belong to a scope decide it. */
export function storeFor(options: CallOptions | undefined, models: Iterable<Instance> = []): Store {
  let store = options?.scope?.store;
  for (const model of models) {
    assertUsable(model);
    const { shelf, table } = model[RECORD];
    store ??= shelf?.store;
    if (shelf && shelf.store !== store) {
      throw new RepoError(
        `This ${table.name} belongs to another scope. Leave \`scope\` out, or load it in that scope.`,
      );
    }
  }
  return store ?? defaultScope.store;
}

export function assertOpen({ store, table }: Call): void {
  if (store.closed) throw new RepoError(`${table.name}: the scope was cleared before the operation ended.`);
}

/** What the static `commit` does: it hands an operation to a querier. */
export function commit(
  model: object,
  operation: string,
  variables?: Querier.Variables,
  options?: CallOptions,
): Observable<unknown> {
  const carried = (model as { [CALL]?: Call })[CALL];
  const call = carried ?? { store: storeFor(options), table: tableOf(model) };
  const { store, table, request } = call;
  if (typeof operation !== 'string') throw new RepoError(`${table.name}.commit takes an operation as text.`);
  const type = operationType(operation);
  const querier = call.querier?.types.has(type) ? call.querier : store.scope.registry.pick(table.model, type);
  return new Observable((subscriber) => {
    assertOpen(call);
    const abort = (): void => {
      try {
        if (type !== 'subscription') assertOpen(call);
        subscriber.complete();
      } catch (error) {
        subscriber.error(error);
      }
    };
    store.aborts.add(abort);
    subscriber.add(() => store.aborts.delete(abort));
    return querier.commit(operation, variables, request).subscribe({
      next(data) {
        // Nothing is known of what a hand-written mutation did.
        if (!request && type === 'mutation') store.invalidate(table.model);
        subscriber.next(data);
      },
      error: (error) => subscriber.error(error),
      complete: () => subscriber.complete(),
    });
  });
}

/**
 * Sends an operation through the model's static `commit`. The call rides on `this`, which `super.commit(...)` passes
 * on, so an override keeps the scope and the querier whatever it does with the arguments, and however late.
 */
export function dispatch(call: Call, { operation, variables }: Dialect.Step): Observable<unknown> {
  const { model } = call.table;
  const carrier = Object.create(model, { [CALL]: { value: call } }) as typeof model;
  return carrier.commit(operation, variables, { scope: call.store.scope });
}

/** A copy of `data` without the nulls that errors left in it. */
function withoutFailures({ data, errors = [] }: QuerierError): Plain {
  const root = JSON.parse(JSON.stringify(data)) as Plain;
  for (const { path = [] } of errors) {
    let parent: unknown = root;
    for (const key of path) {
      if (!(isObject(parent) || isList(parent)) || !Object.hasOwn(parent, key)) break;
      if ((parent as Plain)[key] === null) (parent as Plain)[key] = undefined;
      parent = (parent as Plain)[key];
    }
  }
  return root;
}

/**
 * Runs a dialect's steps.
 *
 * @param abort - Unsubscribing it drops the operation in flight; the promise then never settles.
 * @param errors - If given, replies that have data beside their errors pass, and the errors are collected here.
 */
export async function exchange<T>(
  call: Call,
  steps: Dialect.Steps<T>,
  abort?: Subscription,
  errors?: QuerierError[],
): Promise<T> {
  let step = steps.next();
  while (!step.done) {
    const source = dispatch(call, step.value).pipe(take(1));
    let data: unknown;
    try {
      data = await new Promise((resolve, reject) => {
        if (abort?.closed) return;
        const subscription = source.subscribe({ next: resolve, error: reject, complete: () => resolve(undefined) });
        abort?.add(subscription);
      });
      if (!isObject(data)) {
        throw new QuerierError(`${call.table.name}: the querier gave no data. It must emit the reply's data.`, {
          kind: 'response',
        });
      }
    } catch (error) {
      assertOpen(call);
      const usable =
        errors && error instanceof QuerierError && isObject(error.data) && Object.values(error.data).some(Boolean);
      if (!usable) {
        step = steps.throw(error);
        continue;
      }
      errors.push(error);
      data = withoutFailures(error);
    }
    assertOpen(call);
    try {
      step = steps.next(data as Plain);
    } catch (error) {
      // What the dialect missed was most likely lost to the server's error.
      throw errors?.at(-1) ?? error;
    }
  }
  return step.value;
}
