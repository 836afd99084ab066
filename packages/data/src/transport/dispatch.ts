import { Observable } from 'rxjs';
import { entry, isPlain } from '../fields/plain.js';
import type { Dialect } from '../querier/dialect.js';
import type { Querier } from '../querier/querier.js';
import { scopeOf } from '../scope/scope.js';
import type { Call } from './call.js';
import type { CallOptions } from './options.js';

/*
 * Every operation passes through the model's static `commit`, which a user may override. Its call must come out at
 * `super.commit` whatever the override does with the arguments, and however late, so it rides on a stand-in for `this`.
 * Private statics work only on the class itself. For a class that has them, the call rides on the variables and the
 * options, and is also at hand until the override first waits.
 */

const CALL = Symbol('call');

interface Carrier {
  [CALL]?: Call;
}

/** A private static as it is written, and as TypeScript, esbuild, Babel and SWC lower the use of one. */
const PRIVATE_STATIC = /\bstatic\s[\w\s*]*#/;
const LOWERED_PRIVATE = /_private[A-Z]|_class_?(static_?)?private|_assertClassBrand/i;

const classesWithPrivates = new WeakMap<object, boolean>();

/** The language has no reflection for private members, so this goes by the source. */
function hasPrivateStatics(model: object): boolean {
  return entry(classesWithPrivates, model, () => {
    const { commit } = model as { commit?: unknown };
    const declares =
      PRIVATE_STATIC.test(Function.prototype.toString.call(model)) || LOWERED_PRIVATE.test(String(commit));
    return !!commit && (declares || hasPrivateStatics(Object.getPrototypeOf(model) as object));
  });
}

let current: Call | undefined;

/** Sends an operation through the model's static `commit`. */
export function dispatch(call: Call, { operation, variables }: Dialect.Step): Observable<unknown> {
  const { model } = call.table;
  const options = { scope: scopeOf(call.cache) };
  return new Observable((subscriber) => {
    if (!hasPrivateStatics(model)) {
      const heir = Object.create(model, { [CALL]: { value: call } }) as typeof model;
      const standIn = new Proxy(heir, { set: (_, key, value) => Reflect.set(model, key, value) });
      return standIn.commit(operation, variables, options).subscribe(subscriber);
    }
    const carrying = variables === undefined || isPlain(variables) ? { ...variables, [CALL]: call } : variables;
    const outer = current;
    current = call;
    try {
      return model.commit(operation, carrying, Object.assign(options, { [CALL]: call })).subscribe(subscriber);
    } finally {
      current = outer;
    }
  });
}

/** What reaches the base `commit`: the call that the operation is part of, if any, and the variables to send. */
export function unpack(
  self: object,
  given: Querier.Variables | undefined,
  options: CallOptions | undefined,
): { call: Call | undefined; variables: Querier.Variables | undefined } {
  const { [CALL]: carried, ...variables } = (given ?? {}) as Carrier;
  const fits = (call: Call | undefined): boolean =>
    call?.table.model === self && (options?.scope?.cache ?? call.cache) === call.cache;
  return {
    call: (self as Carrier)[CALL] ?? [(options as Carrier | undefined)?.[CALL], carried, current].find(fits),
    variables: carried ? variables : given,
  };
}
