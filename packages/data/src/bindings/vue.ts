/**
 * Composables that make models and live queries reactive in Vue.
 *
 * @module @rxrepo/data/vue
 */
import {
  computed,
  getCurrentInstance,
  hasInjectionContext,
  inject,
  provide,
  shallowRef,
  toValue,
  triggerRef,
  watch,
  type App,
  type InjectionKey,
  type MaybeRefOrGetter,
  type Ref,
  type UnwrapRef,
} from 'vue';
import type { LiveList, LiveState } from '../live/watch.js';
import type { BaseModel } from '../model/base-model.js';
import type { Filter, FilterArgument } from '../model/filter-types.js';
import type { AnyModel, GraphArgument, Loaded, Shape, Tuples } from '../model/graph-types.js';
import type { Awaitable } from '../transport/awaitable.js';
import type { skip } from '../query/condition.js';
import { defaultScope, type Scope } from '../scope/scope.js';
import { ModelSource, type GraphOf, type MaybeModel } from './model-source.js';
import { QuerySource, type BindingOptions, type Class, type Query } from './query-source.js';
import type { ShapeArgument } from './shape-argument.js';
import { sameSource, type Source } from './source.js';
import { keep, prefetch, rendersOnServer } from './vue-server.js';

export type { BindingOptions };

// Each binding declares this, since the compiler spells out a local type but cannot name an imported one.
/** The state of a live query, with its `refetch`. */
type Refetchable<State> = State & {
  /** Fetches again now. The result ends when the answer, or its error, is shown. */
  readonly refetch: () => Awaitable<void>;
};

/** An argument that may change. The second branch is never taken; the compiler infers `T` from it. */
type Reactive<T, Checked, None> = [T] extends [unknown]
  ? NoInfer<MaybeRefOrGetter<Checked | None>>
  : MaybeRefOrGetter<T | None>;

/** One read-only ref for each part of a live query's state. */
type Refs<State> = { readonly [K in keyof State]-?: Readonly<Ref<State[K]>> };

/** A model's own type. Vue's `ref` and `reactive` give a copy of its public members, but `fork` still names it. */
type Original<M> = [M] extends [BaseModel | null | undefined] ? M : Forked<M>;

type Forked<M> = M extends Record<'fork', () => infer Fork extends M> ? Fork : M;

/** A declared `Filter` as `ref` and `reactive` retype it. */
type DeepFilter<M, F> = keyof Filter<M> extends keyof F ? UnwrapRef<Filter<M>> : never;

const SCOPE: InjectionKey<Scope> = Symbol('scope');

/** `inject` sees only what ancestors provide, but a component's own queries belong to its scope too. */
const providers = new WeakMap<object, Scope>();

/** Gives a scope to the live queries of this component and those inside it, or to those of a whole app. */
export function provideScope(scope: Scope, app?: App): void {
  if (app) return void app.provide(SCOPE, scope);
  provide(SCOPE, scope);
  const component = getCurrentInstance();
  if (component) providers.set(component, scope);
}

/** The scope of the nearest {@link provideScope}, or else `defaultScope`. */
export function useScope(): Scope {
  const component = getCurrentInstance();
  return (
    (component && providers.get(component)) ?? (hasInjectionContext() ? inject(SCOPE, defaultScope) : defaultScope)
  );
}

/** The source for the current arguments. It stays the same while they are equal. */
function stable<S extends Source<unknown>>(make: (last: S | undefined) => S): Readonly<Ref<S>> {
  // Vue 3.5.0 does not pass a getter its previous value.
  let last: S | undefined;
  return computed(() => {
    const next = make(last);
    return last && sameSource(last, next) ? last : (last = next);
  });
}

/** Calls `show` now and for each change, until the current effect scope ends. */
function follow<S extends Source<unknown>>(source: Readonly<Ref<S>>, show: (source: S) => void): void {
  watch(
    source,
    (current, _, onCleanup) => {
      onCleanup(current.subscribe(() => show(current)));
      show(current);
    },
    { immediate: true, flush: 'sync' },
  );
}

/** A ref and its setter, which triggers even for the same value, since a model changes in place. */
function inPlace<T>(): [Readonly<Ref<T>>, (value: T) => void] {
  const target = shallowRef() as Ref<T>;
  // Reading the ref here would make an effect that edits a model depend on it.
  let last: T | undefined;
  return [target, (value) => (value === last ? triggerRef(target) : void (target.value = last = value))];
}

/**
 * A ref of the model that triggers when its fields or `$state` change, and with a graph also when the related models
 * within it do. It loads nothing. Write to the model's fields directly, or with `v-model`. A field that is
 * not a string takes `v-model.lazy`, or Vue replaces the text that is being typed with the converted value.
 */
export function useModel<M extends MaybeModel>(
  model: MaybeRefOrGetter<M>,
  graph?: MaybeRefOrGetter<NoInfer<GraphOf<M>> | undefined>,
): Readonly<Ref<Original<M>>> {
  const source = stable(() => new ModelSource(toValue(model) as Original<M>, toValue(graph)));
  if (rendersOnServer()) {
    keep(source, useScope());
    return computed(() => source.value.model);
  }
  const [shown, show] = inPlace<Original<M>>();
  follow(source, (current) => show(current.model));
  return shown;
}

function useQuery(method: Query['method'], type: object, ...args: MaybeRefOrGetter<unknown>[]): unknown {
  const scope = useScope();
  const onServer = rendersOnServer();
  const source = stable<QuerySource>((last) => {
    const [subject, graph, options] = args.map((arg) => toValue(arg));
    const query = { method, type, subject, graph, options: options as BindingOptions, scope, onServer };
    return new QuerySource(query).after(last);
  });
  const ofLists = method === 'watchAll' ? (['total', 'hasMore', 'counted'] as const) : [];
  const names = ['loading', 'error', 'errors', ...ofLists] as const;
  const parts = names.map((name) => [name, shallowRef<unknown>()] as const);
  const [result, showResult] = inPlace();
  const show = (current: QuerySource): void => {
    const state = current.read();
    for (const [name, part] of parts) part.value = state[name];
    showResult(state.result);
  };

  // A component has an element before it is mounted only while it hydrates.
  if (onServer || getCurrentInstance()?.vnode.el) source.value.prerender();
  if (onServer) {
    show(source.value);
    keep(source, source.value.scope);
    prefetch(source, show);
  } else follow(source, show);
  return { ...Object.fromEntries(parts), result, refetch: () => source.value.refetch() };
}

/**
 * The state of `type.watchAll(filter, graph, options)`, as refs. The arguments may be refs or getters, and are compared
 * by value. With `skip` for a filter, nothing is asked and the list is empty.
 */
export function useWatchAll<
  M extends AnyModel,
  const G extends object | undefined = undefined,
  const F extends object = Filter<M>,
>(
  type: Class<M>,
  filter?: Reactive<F, FilterArgument<M, F> | DeepFilter<M, F>, typeof skip | undefined>,
  graph?: Reactive<G, GraphArgument<M, G> | Tuples, undefined>,
  options?: MaybeRefOrGetter<BindingOptions | undefined>,
): Refetchable<Refs<LiveList<Loaded<M, G>> & Record<'hasMore' | 'counted', boolean>>> {
  return useQuery('watchAll', type, filter, graph, options) as never;
}

/**
 * The state of `type.watchOne(shape, graph, options)`, as refs. The arguments may be refs or getters, and are compared
 * by value. With `skip` for a shape, nothing is asked and the result is `null`.
 */
export function useWatchOne<
  M extends AnyModel,
  const G extends object | undefined = undefined,
  S extends object = Shape<M>,
>(
  type: Class<M>,
  shape: Reactive<S, ShapeArgument<M, S>, typeof skip>,
  graph?: Reactive<G, GraphArgument<M, G> | Tuples, undefined>,
  options?: MaybeRefOrGetter<BindingOptions | undefined>,
): Refetchable<Refs<LiveState<Loaded<M, G> | null>>> {
  return useQuery('watchOne', type, shape, graph, options) as never;
}
