import { Observable } from 'rxjs';
import { entry, isPlain } from '../fields/plain.js';
import { scopeOf } from '../scope/scope.js';
/*
 * Every operation passes through the model's static `commit`, which a user may override. Its call must come out at
 * `super.commit` whatever the override does with the arguments, and however late, so it rides on a stand-in for `this`.
 * Private statics work only on the class itself. For a class that has them, the call rides on the variables and the
 * options, and is also at hand until the override first waits.
 */
const CALL = Symbol('call');
/** A private static as it is written, and as TypeScript, esbuild, Babel and SWC lower the use of one. */
const PRIVATE_STATIC = /\bstatic\s[\w\s*]*#/;
const LOWERED_PRIVATE = /_private[A-Z]|_class_?(static_?)?private|_assertClassBrand/i;
const classesWithPrivates = new WeakMap();
/** The language has no reflection for private members, so this goes by the source. */
function hasPrivateStatics(model) {
    return entry(classesWithPrivates, model, () => {
        const { commit } = model;
        const declares = PRIVATE_STATIC.test(Function.prototype.toString.call(model)) || LOWERED_PRIVATE.test(String(commit));
        return !!commit && (declares || hasPrivateStatics(Object.getPrototypeOf(model)));
    });
}
let current;
/** Sends an operation through the model's static `commit`. */
export function dispatch(call, { operation, variables }) {
    const { model } = call.table;
    const options = { scope: scopeOf(call.cache) };
    return new Observable((subscriber) => {
        if (!hasPrivateStatics(model)) {
            const heir = Object.create(model, { [CALL]: { value: call } });
            const standIn = new Proxy(heir, { set: (_, key, value) => Reflect.set(model, key, value) });
            return standIn.commit(operation, variables, options).subscribe(subscriber);
        }
        const carrying = variables === undefined || isPlain(variables) ? { ...variables, [CALL]: call } : variables;
        const outer = current;
        current = call;
        try {
            return model.commit(operation, carrying, Object.assign(options, { [CALL]: call })).subscribe(subscriber);
        }
        finally {
            current = outer;
        }
    });
}
/** What reaches the base `commit`: the call that the operation is part of, if any, and the variables to send. */
export function unpack(self, given, options) {
    const { [CALL]: carried, ...variables } = (given ?? {});
    const fits = (call) => call?.table.model === self && (options?.scope?.cache ?? call.cache) === call.cache;
    return {
        call: self[CALL] ?? [options?.[CALL], carried, current].find(fits),
        variables: carried ? variables : given,
    };
}
