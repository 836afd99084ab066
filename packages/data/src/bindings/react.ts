/**
 * Hooks that re-render React components when models and live queries change.
 *
 * @module @rxrepo/data/react
 */
'use client';

import {
  createContext,
  createElement,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { LiveList, LiveState } from '../live/watch.js';
import type { Filter, FilterArgument } from '../model/filter-types.js';
import type { AnyModel, GraphArgument, Loaded, Shape } from '../model/graph-types.js';
import type { Awaitable } from '../transport/awaitable.js';
import type { skip } from '../query/condition.js';
import { withSize } from '../query/list-size.js';
import { defaultScope, type Scope } from '../scope/scope.js';
import { ModelSource, type GraphOf, type MaybeModel } from './model-source.js';
import { QuerySource, type BindingOptions, type Class, type Query } from './query-source.js';

export type { BindingOptions };

// Each binding declares this, since the compiler spells out a local type but cannot name an imported one.
/** The state of a live query, with its `refetch`. */
type Refetchable<State> = State & {
  /** Fetches again now. The result ends when the answer, or its error, is shown. */
  readonly refetch: () => Awaitable<void>;
};

const ScopeContext = /* @__PURE__ */ createContext(defaultScope);

/** Gives a scope to the live queries of the components inside it. */
export function ScopeProvider(props: {
  /** The scope. On a server, make one for each request. */
  scope: Scope;
  /** The components that use it. */
  children?: ReactNode;
}): ReactElement {
  return createElement(ScopeContext.Provider, { value: props.scope }, props.children);
}

/** The scope of the nearest {@link ScopeProvider}, or else `defaultScope`. */
export function useScope(): Scope {
  return useContext(ScopeContext);
}

/**
 * Re-renders the component when the model's fields or `$state` change, and with a graph also when the related models
 * within it do. It loads nothing, and returns the model that it was given.
 */
export function useModel<M extends MaybeModel>(model: M, graph?: NoInfer<GraphOf<M>>): M {
  const candidate = new ModelSource(model, graph);
  const source = useMemo(() => candidate, candidate.key);
  useSyncExternalStore(source.subscribe, source.read, source.read);
  return model;
}

function useQuery(query: Omit<Query, 'scope'>): unknown {
  const candidate = new QuerySource({ ...query, scope: useScope() });
  const committed = useRef<QuerySource | undefined>(undefined);
  const source = useMemo(() => candidate.after(committed.current), candidate.key);
  useEffect(() => void (committed.current = source), [source]);
  const state = useSyncExternalStore(source.subscribe, source.read, source.prerender);
  return useMemo(() => withSize({ ...state, refetch: source.refetch }, state), [state, source]);
}

/**
 * The state of `type.watchAll(filter, graph, options)`. The arguments are compared by value, so they can be written
 * inline. With `skip` for a filter, nothing is asked and the list is empty.
 */
export function useWatchAll<
  M extends AnyModel,
  const G extends object | undefined = undefined,
  const F extends object = Filter<M>,
>(
  type: Class<M>,
  filter?: FilterArgument<M, F> | typeof skip,
  graph?: GraphArgument<M, G>,
  options?: BindingOptions,
): Refetchable<LiveList<Loaded<M, G>> & Record<'hasMore' | 'counted', boolean>> {
  return useQuery({ method: 'watchAll', type, subject: filter, graph, options }) as never;
}

/**
 * The state of `type.watchOne(shape, graph, options)`. The arguments are compared by value, so they can be written
 * inline. With `skip` for a shape, nothing is asked and the result is `null`.
 */
export function useWatchOne<M extends AnyModel, const G extends object | undefined = undefined>(
  type: Class<M>,
  shape: Shape<NoInfer<M>> | typeof skip,
  graph?: GraphArgument<M, G>,
  options?: BindingOptions,
): Refetchable<LiveState<Loaded<M, G> | null>> {
  return useQuery({ method: 'watchOne', type, subject: shape, graph, options }) as never;
}
