/**
 * Angular signals for models and live queries. Call each function in an injection context, with which its subscription
 * ends.
 *
 * @module @rxrepo/data/angular
 */
import { InjectionToken, PLATFORM_ID, PendingTasks, assertInInjectionContext, computed, effect, inject, signal, untracked, } from '@angular/core';
import { defaultScope } from '../scope/scope.js';
import { ModelSource } from './model-source.js';
import { QuerySource } from './query-source.js';
import { sameSource } from './source.js';
const SCOPE = /* @__PURE__ */ new InjectionToken('Scope');
/** A model changes in place, so the same value counts as a change. */
const inPlace = { equal: () => false };
const valueOf = (given) => (typeof given === 'function' ? given() : given);
/** Gives a scope to an app, a route or a component. A function makes one for each injector, and may call `inject`. */
export function provideScope(scope) {
    return { provide: SCOPE, useFactory: () => valueOf(scope) };
}
/** The scope of the nearest {@link provideScope}, or else `defaultScope`. */
export function injectScope() {
    assertInInjectionContext(injectScope);
    return inject(SCOPE, { optional: true }) ?? defaultScope;
}
/**
 * A signal of the source for the current arguments, which notifies for each of its changes. The arguments are first read
 * when it is, or at the next change detection, so they may be required inputs.
 */
function follow(make) {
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
export function injectModel(model, graph) {
    assertInInjectionContext(injectModel);
    const source = follow(() => new ModelSource(valueOf(model), valueOf(graph)));
    return computed(() => source().model, inPlace);
}
function injectQuery(method, type, ...args) {
    const scope = injectScope();
    const onServer = inject(PLATFORM_ID, { optional: true }) === 'server';
    let last;
    const source = follow(() => {
        const [subject, graph, options] = args.map(valueOf);
        const query = { method, type, subject, graph, options: options, scope, onServer };
        return new QuerySource(query).after(last);
    });
    const loading = computed(() => source().read().loading);
    effect(() => void (last = source()));
    // Server rendering and `whenStable` wait for pending tasks.
    const tasks = inject(PendingTasks);
    effect((onCleanup) => {
        if (loading())
            onCleanup(untracked(() => tasks.add()));
    });
    return {
        result: computed(() => source().read().result, inPlace),
        ...(method === 'watchAll' && { total: computed(() => source().read().total) }),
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
export function injectWatchAll(type, filter, graph, options) {
    assertInInjectionContext(injectWatchAll);
    return injectQuery('watchAll', type, filter, graph, options);
}
/**
 * The state of `type.watchOne(shape, graph, options)`, as signals. The arguments may be signals or functions that read
 * them, and are compared by value. With `skip` for a shape, nothing is asked and the result is `null`.
 */
export function injectWatchOne(type, shape, graph, options) {
    assertInInjectionContext(injectWatchOne);
    return injectQuery('watchOne', type, shape, graph, options);
}
