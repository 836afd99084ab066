import { Observable } from 'rxjs';
import { RepoError } from '../errors.js';
import { entry, isPlain } from '../fields/plain.js';
import type { Table } from '../fields/table.js';
import type { Dialect } from '../querier/dialect.js';
import type { Querier } from '../querier/querier.js';
import { scopeOf } from '../scope/scope.js';
import type { Call } from './call.js';
import type { CallOptions } from './options.js';

/*
 * Every operation passes through the model's static `commit`, which a user may override, and the call must come out at
 * `super.commit` whatever the override does with the arguments, and however late. `this` has to be the class itself, so
 * the call rides under a symbol on the variables and on the options, where it survives spreading and is never sent.
 */

const DISPATCH = Symbol('dispatch');

interface Dispatch extends Dialect.Step {
  readonly call: Call;
  /** Whether it has reached `super.commit`. */
  arrived: boolean;
}

interface Tagged {
  [DISPATCH]?: Dispatch;
}

const inProgress = new WeakMap<Table, Set<Dispatch>>();

/** Sends an operation through the model's static `commit`. */
export function dispatch(call: Call, { operation, variables }: Dialect.Step): Observable<unknown> {
  return new Observable((subscriber) => {
    const current: Dispatch = { call, operation, variables, arrived: false };
    const all = entry(inProgress, call.table, () => new Set()).add(current);
    subscriber.add(() => all.delete(current));
    const tag = { [DISPATCH]: current };
    const tagged = variables === undefined || isPlain(variables) ? { ...variables, ...tag } : variables;
    return call.table.model.commit(operation, tagged, { scope: scopeOf(call.cache), ...tag }).subscribe(subscriber);
  });
}

/** For an override that dropped the options and rebuilt the variables: the dispatch in progress that it must be. */
function guessDispatch(table: Table, operation: string, options: CallOptions | undefined): Dispatch | undefined {
  const all = [...(inProgress.get(table) ?? [])].filter(
    ({ call }) => (options?.scope?.cache ?? call.cache) === call.cache,
  );
  const waiting = all.filter(({ arrived }) => !arrived);
  const alike = (some: Dispatch[]): Dispatch[] => some.filter((other) => operation.includes(other.operation));
  const candidates = [alike(waiting), waiting, alike(all)].find(({ length }) => length) ?? [];
  const [first] = candidates;
  if (candidates.some(({ call }) => call.cache !== first!.call.cache)) {
    throw new RepoError(
      `${table.name}.commit cannot tell which scope an operation is for. Let its override pass the third argument on to super.commit.`,
    );
  }
  // An operation that looks like none of them may be another, hand-written one. It gets the scope alone.
  const unlike = first && !alike(candidates).length;
  return unlike ? { ...first, call: { cache: first.call.cache, table } } : first;
}

/** What the arguments of the base `commit` say: the call that they are part of, if any, and the variables to send. */
export function receive(
  table: Table,
  operation: string,
  given: Querier.Variables | undefined,
  options: CallOptions | undefined,
  isOverridden: boolean,
): { call: Call | undefined; variables: Querier.Variables | undefined } {
  const { [DISPATCH]: tag, ...rest } = (given ?? {}) as Tagged;
  const found =
    (options as Tagged | undefined)?.[DISPATCH] ??
    tag ??
    (isOverridden ? guessDispatch(table, operation, options) : undefined);
  const variables = !tag ? given : (tag.variables ?? Object.keys(rest).length) ? rest : undefined;
  if (!found) return { call: undefined, variables };
  found.arrived = true;
  return { call: found.call.table === table ? found.call : { cache: found.call.cache, table }, variables };
}
