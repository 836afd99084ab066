/**
 * Composables that make models and live queries reactive in Vue.
 *
 * @module @rxrepo/data/vue
 */
import { computed, getCurrentInstance, hasInjectionContext, inject, provide, shallowRef, toValue, triggerRef, watch, } from 'vue';
import { defaultScope } from '../scope/scope.js';
import { ModelSource } from './model-source.js';
import { QuerySource } from './query-source.js';
import { sameSource } from './source.js';
import { keep, prefetch, rendersOnServer } from './vue-server.js';
const SCOPE = Symbol('scope');
/** `inject` sees only what ancestors provide, but a component's own queries belong to its scope too. */
const providers = new WeakMap();
/** Gives a scope to the live queries of this component and those inside it, or to those of a whole app. */
export function provideScope(scope, app) {
    if (app)
        return void app.provide(SCOPE, scope);
    provide(SCOPE, scope);
    const component = getCurrentInstance();
    if (component)
        providers.set(component, scope);
}
/** The scope of the nearest {@link provideScope}, or else `defaultScope`. */
export function useScope() {
    const component = getCurrentInstance();
    return ((component && providers.get(component)) ?? (hasInjectionContext() ? inject(SCOPE, defaultScope) : defaultScope));
}
/** The source for the current arguments. It stays the same while they are equal. */
function stable(make) {
    // Vue 3.5.0 does not pass a getter its previous value.
    let last;
    return computed(() => {
        const next = make(last);
        return last && sameSource(last, next) ? last : (last = next);
    });
}
/** Calls `show` now and for each change, until the current effect scope ends. */
function follow(source, show) {
    watch(source, (current, _, onCleanup) => {
        onCleanup(current.subscribe(() => show(current)));
        show(current);
    }, { immediate: true, flush: 'sync' });
}
/** A ref and its setter, which triggers even for the same value, since a model changes in place. */
function inPlace() {
    const target = shallowRef();
    // Reading the ref here would make an effect that edits a model depend on it.
    let last;
    return [target, (value) => (value === last ? triggerRef(target) : void (target.value = last = value))];
}
/**
 * A ref of the model that triggers when its fields or `$state` change, and with a graph also when the related models
 * within it do. It loads nothing. Write to the model's fields directly, or with `v-model`. A field that is
 * not a string takes `v-model.lazy`, or Vue replaces the text that is being typed with the converted value.
 */
export function useModel(model, graph) {
    const source = stable(() => new ModelSource(toValue(model), toValue(graph)));
    if (rendersOnServer()) {
        keep(source, useScope());
        return computed(() => source.value.model);
    }
    const [shown, show] = inPlace();
    follow(source, (current) => show(current.model));
    return shown;
}
function useQuery(method, type, ...args) {
    const scope = useScope();
    const onServer = rendersOnServer();
    const source = stable((last) => {
        const [subject, graph, options] = args.map((arg) => toValue(arg));
        const query = { method, type, subject, graph, options: options, scope, onServer };
        return new QuerySource(query).after(last);
    });
    const names = ['loading', 'error', 'errors', ...(method === 'watchAll' ? ['total'] : [])];
    const parts = names.map((name) => [name, shallowRef()]);
    const [result, showResult] = inPlace();
    const show = (current) => {
        const state = current.read();
        for (const [name, part] of parts)
            part.value = state[name];
        showResult(state.result);
    };
    // A component has an element before it is mounted only while it hydrates.
    if (onServer || getCurrentInstance()?.vnode.el)
        source.value.prerender();
    if (onServer) {
        show(source.value);
        keep(source, source.value.scope);
        prefetch(source, show);
    }
    else
        follow(source, show);
    return { ...Object.fromEntries(parts), result, refetch: () => source.value.refetch() };
}
/**
 * The state of `type.watchAll(filter, graph, options)`, as refs. The arguments may be refs or getters, and are compared
 * by value. With `skip` for a filter, nothing is asked and the list is empty.
 */
export function useWatchAll(type, filter, graph, options) {
    return useQuery('watchAll', type, filter, graph, options);
}
/**
 * The state of `type.watchOne(shape, graph, options)`, as refs. The arguments may be refs or getters, and are compared
 * by value. With `skip` for a shape, nothing is asked and the result is `null`.
 */
export function useWatchOne(type, shape, graph, options) {
    return useQuery('watchOne', type, shape, graph, options);
}
