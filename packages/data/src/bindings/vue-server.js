import { getCurrentInstance, hasInjectionContext, inject, onServerPrefetch, ssrContextKey } from 'vue';
import { entry } from '../fields/plain.js';
/** The sources of each render, by its context and by its scopes. */
const kept = new WeakMap();
/** For each component, a function per live query that loads it for its current arguments. */
const loaders = new WeakMap();
/** A server never unmounts its components, so a subscription made there would not end. */
export const rendersOnServer = () => hasInjectionContext() && !!inject(ssrContextKey, null);
/**
 * Holds a source's rows for the snapshot, since Vue lets go of a component as soon as it is rendered. A scope holds only
 * its latest render, so one that outlives its request does not grow.
 */
export function keep(source, scope) {
    const sources = entry(kept, inject(ssrContextKey), () => []);
    sources.push(source);
    kept.set(scope, sources);
}
async function answered(source) {
    if (!source.prerender().loading)
        return;
    let stop;
    await new Promise((resolve) => (stop = source.subscribe(() => source.read().loading || resolve())));
    stop();
}
/** Makes the current component wait for a live query, also if its arguments come from the answer of another. */
export function prefetch(source, show) {
    const component = getCurrentInstance();
    if (!component)
        return;
    const loads = entry(loaders, component, () => []);
    loads.push(async () => {
        const current = source.value;
        await answered(current);
        show(current);
    });
    if (loads.length > 1)
        return;
    onServerPrefetch(async () => {
        // No chain of queries is longer than this, and arguments that never settle cannot hold up the response.
        for (let rounds = loads.length; rounds > 0; rounds--)
            await Promise.all(loads.map((load) => load()));
    });
}
