import { UnsupportedError, type Dialect } from '@rxrepo/data';
import { resultAt } from '../dialects/shared/call.js';
import type { Invocation } from './invoke.js';
import type { Provider } from './provider.js';

/** Calls one of a provider's `functions`. One that gives nothing has the result `null`. */
export function* call({ functions = {} }: Provider, request: Dialect.Call): Dialect.Steps<unknown> {
  const { model, type, name, args } = request;
  const inherited = name in Object.prototype && !Object.hasOwn(functions, name);
  if (inherited || typeof functions[name] !== 'function') {
    throw new UnsupportedError(`${name}: the ProviderQuerier of ${model.type} lacks it. Add it to its \`functions\`.`);
  }
  const variables: Invocation = { call: name, args: [{ ...args }] };
  const { result = null } = yield { operation: `${type} ${name}{result}`, variables };
  return resultAt(request, { [name]: result });
}
