/**
 * Angular signals for models and live queries. Call each function in an injection context, with which its subscription
 * ends.
 *
 * @module @rxrepo/data/angular
 */
import {
  InjectionToken,
  PLATFORM_ID,
  PendingTasks,
  assertInInjectionContext,
  computed,
  effect,
  inject,
  signal,
  untracked,
  type Provider,
  type Signal,
} from '@angular/core';
import type { LiveList, LiveState } from '../live/watch.js';
import type { Filter, FilterArgument } from '../model/filter-types.js';
import type { AnyModel, GraphArgument, Loaded, Shape, Tuples } from '../model/graph-types.js';
import type { Awaitable } from '../transport/awaitable.js';
import type { skip } from '../query/condition.js';
import { defaultScope, type Scope } from '../scope/scope.js';
import { ModelSource, type GraphOf, type MaybeModel } from './model-source.js';
import { QuerySource, type BindingOptions, type Class, type Query } from './query-source.js';
import type { ShapeArgument } from './shape-argument.js';
import { sameSource, type Source } from './source.js';

export type { BindingOptions };

// Each binding declares this, since the compiler spells out a local type but cannot name an imported one.
/** The state of a live query, with its `refetch`. */
type Refetchable<State> = State & {
  /** Fetches again now. The result ends when the answer, or its error, is shown. */
  readonly refetch: () => Awaitable<void>;
};

/** A value, or a signal or function that gives it. */
type MaybeSignal<T> = T | (() => T);

/** An argument that may change. The second branch is never taken; the compiler infers `T` from it. */
type Reactive<T, Checked, None> = [T] extends [unknown] ? NoInfer<MaybeSignal<Checked | None>> : MaybeSignal<T | None>;

/** One signal for each part of a live query's state. */
type Signals<State> = { readonly [K in keyof State]-?: Signal<State[K]> };

const SCOPE = /* @__PURE__ */ new InjectionToken<Scope>('Scope');

/** A model changes in place, so the same value counts as a change. */
const inPlace = { equal: (): boolean => false };

const valueOf = <T>(given: MaybeSignal<T>): T => (typeof given === 'function' ? (given as () => T)() : given);

/** Gives a scope to an app, a route or a component. A function makes one for each injector, and may call `inject`. */
export function provideScope(scope: Scope | (() => Scope)): Provider {
  return { provide: SCOPE, useFactory: () => valueOf(scope) };
}

/** The scope of the nearest {@link provideScope}, or else `defaultScope`. */
export function injectScope(): Scope {
  assertInInjectionContext(injectScope);
  return inject(SCOPE, { optional: true }) ?? defaultScope;
}

/**
 * A signal of the source for the current arguments, which notifies for each of its changes. The arguments are first read
 * when it is, or at the next change detection, so they may be required inputs.
 */
function follow<S extends Source<unknown>>(make: () => S): Signal<S> {
  const source = computed(make, { equal: sameSource });
  const changes = signal(0);
  effect((onCleanup) => {
    const current = source();
    onCleanup(untracked(() => current.subscribe(() => untracked(() => changes.update((count) => count + 1)))));
  });
  return computed(() => {
    const current = source();
    changes();
    untracked(() => current.read());
    return current;
  }, inPlace);
}

/**
 * A signal of the model that notifies when its fields or `$state` change, and with a graph also when the related models
 * within it do. It loads nothing.
 */
export function injectModel<M extends MaybeModel>(
  model: MaybeSignal<M>,
  graph?: MaybeSignal<NoInfer<GraphOf<M>> | undefined>,
): Signal<M> {
  assertInInjectionContext(injectModel);
  const source = follow(() => new ModelSource(valueOf(model), valueOf(graph)));
  return computed(() => source().model, inPlace);
}

function injectQuery(method: Query['method'], type: object, ...args: unknown[]): unknown {
  const scope = injectScope();
  const onServer = inject(PLATFORM_ID, { optional: true }) === 'server';
  let last: QuerySource | undefined;
  const source = follow(() => {
    const [subject, graph, options] = args.map(valueOf);
    const query = { method, type, subject, graph, options: options as BindingOptions, scope, onServer };
    return new QuerySource(query).after(last);
  });
  const loading = computed(() => source().read().loading);
  effect(() => void (last = source()));

  // Server rendering and `whenStable` wait for pending tasks.
  const tasks = inject(PendingTasks);
  effect((onCleanup) => {
    if (loading()) onCleanup(untracked(() => tasks.add()));
  });

  return {
    result: computed(() => source().read().result, inPlace),
    ...(method === 'watchAll' && {
      total: computed(() => source().read().total),
      hasMore: computed(() => source().read().hasMore),
      counted: computed(() => source().read().counted),
    }),
    loading,
    error: computed(() => source().read().error),
    errors: computed(() => source().read().errors),
    refetch: () => untracked(() => source().refetch()),
  };
}

/**
 * The state of `type.watchAll(filter, graph, options)`, as signals. The arguments may be signals or functions that read
 * them, and are compared by value. With `skip` for a filter, nothing is asked and the list is empty.
 */
export function injectWatchAll<
  M extends AnyModel,
  const G extends object | undefined = undefined,
  const F extends object = Filter<M>,
>(
  type: Class<M>,
  filter?: Reactive<F, FilterArgument<M, F>, typeof skip | undefined>,
  graph?: Reactive<G, GraphArgument<M, G> | Tuples, undefined>,
  options?: MaybeSignal<BindingOptions | undefined>,
): Refetchable<Signals<LiveList<Loaded<M, G>> & Record<'hasMore' | 'counted', boolean>>> {
  assertInInjectionContext(injectWatchAll);
  return injectQuery('watchAll', type, filter, graph, options) as never;
}

/**
 * The state of `type.watchOne(shape, graph, options)`, as signals. The arguments may be signals or functions that read
 * them, and are compared by value. With `skip` for a shape, nothing is asked and the result is `null`.
 */
export function injectWatchOne<
  M extends AnyModel,
  const G extends object | undefined = undefined,
  S extends object = Shape<M>,
>(
  type: Class<M>,
  shape: Reactive<S, ShapeArgument<M, S>, typeof skip>,
  graph?: Reactive<G, GraphArgument<M, G> | Tuples, undefined>,
  options?: MaybeSignal<BindingOptions | undefined>,
): Refetchable<Signals<LiveState<Loaded<M, G> | null>>> {
  assertInInjectionContext(injectWatchOne);
  return injectQuery('watchOne', type, shape, graph, options) as never;
}
