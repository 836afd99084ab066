/**
 * Hooks that re-render React components when models and live queries change.
 *
 * @module @rxrepo/data/react
 */
'use client';
import { createContext, createElement, useContext, useEffect, useMemo, useRef, useSyncExternalStore, } from 'react';
import { defaultScope } from '../scope/scope.js';
import { ModelSource } from './model-source.js';
import { QuerySource } from './query-source.js';
const ScopeContext = /* @__PURE__ */ createContext(defaultScope);
/** Gives a scope to the live queries of the components inside it. */
export function ScopeProvider(props) {
    return createElement(ScopeContext.Provider, { value: props.scope }, props.children);
}
/** The scope of the nearest {@link ScopeProvider}, or else `defaultScope`. */
export function useScope() {
    return useContext(ScopeContext);
}
/**
 * Re-renders the component when the model's fields or `$state` change, and with a graph also when the related models
 * within it do. It loads nothing, and returns the model that it was given.
 */
export function useModel(model, graph) {
    const candidate = new ModelSource(model, graph);
    const source = useMemo(() => candidate, candidate.key);
    useSyncExternalStore(source.subscribe, source.read, source.read);
    return model;
}
function useQuery(query) {
    const candidate = new QuerySource({ ...query, scope: useScope() });
    const committed = useRef(undefined);
    const source = useMemo(() => candidate.after(committed.current), candidate.key);
    useEffect(() => void (committed.current = source), [source]);
    const state = useSyncExternalStore(source.subscribe, source.read, source.prerender);
    return useMemo(() => ({ ...state, refetch: source.refetch }), [state, source]);
}
/**
 * The state of `type.watchAll(filter, graph, options)`. The arguments are compared by value, so they can be written
 * inline. With `skip` for a filter, nothing is asked and the list is empty.
 */
export function useWatchAll(type, filter, graph, options) {
    return useQuery({ method: 'watchAll', type, subject: filter, graph, options });
}
/**
 * The state of `type.watchOne(shape, graph, options)`. The arguments are compared by value, so they can be written
 * inline. With `skip` for a shape, nothing is asked and the result is `null`.
 */
export function useWatchOne(type, shape, graph, options) {
    return useQuery({ method: 'watchOne', type, subject: shape, graph, options });
}
