/** Those of the named hooks that the models define. */
export function hooksOf(models, names) {
    const calls = [];
    for (const model of models)
        for (const name of names(model))
            if (model[name])
                calls.push([model, name]);
    return calls;
}
export function callHook([model, name]) {
    return model[name]();
}
export async function runHooks(calls) {
    for (const call of calls)
        await callHook(call);
}
