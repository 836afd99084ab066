import { Observable } from 'rxjs';
import { RepoError } from '../errors.js';
import { tableOf } from '../fields/table.js';
import { operationType } from '../querier/operation-type.js';
import type { Querier } from '../querier/querier.js';
import { invalidateAffected, tablesIn } from './affects.js';
import { assertOpen, cacheFor, querierFor } from './call.js';
import { unpack } from './dispatch.js';
import type { CommitOptions } from './options.js';
import { mayHaveRun } from './outcome.js';

let requests = 0;

/** What the static `commit` does: it hands an operation to a querier. */
export function commit(
  model: object,
  operation: string,
  given: Querier.Variables | undefined,
  options: CommitOptions | undefined,
): Observable<unknown> {
  const table = tableOf(model);
  if (typeof operation !== 'string') throw new RepoError(`${table.name}.commit takes an operation as text.`);
  const { call = { cache: cacheFor(options), table }, variables } = unpack(model, given, options);
  const { cache, request, affects = options?.affects } = call;
  const affected = affects && tablesIn(affects, table.name, 'affects');
  const type = operationType(operation);
  const querier = call.querier?.types.has(type) ? call.querier : querierFor(cache, table, type);
  return new Observable((subscriber) => {
    assertOpen(call);
    const id = ++requests;
    let answered = false;
    const report = (result: 'data' | 'error' | 'aborted', error?: unknown): void => {
      answered = true;
      cache.report(() => ({ type: 'reply', id, result, error }));
    };
    // Nothing is known of what a hand-written mutation did.
    const invalidate = (): unknown => !request && type === 'mutation' && invalidateAffected(cache, affected);
    const abort = (): void => {
      try {
        if (type !== 'subscription') assertOpen(call);
        subscriber.complete();
      } catch (error) {
        subscriber.error(error);
      }
    };
    cache.aborts.add(abort);
    subscriber.add(() => {
      cache.aborts.delete(abort);
      if (answered) return;
      report('aborted');
      invalidate();
    });
    cache.report(() => ({ type: 'request', id, model: table.name, kind: request?.kind ?? type, operation, variables }));
    return querier.commit(operation, variables, request).subscribe({
      next(data) {
        report('data');
        invalidate();
        subscriber.next(data);
      },
      error(error) {
        report('error', error);
        if (mayHaveRun(error)) invalidate();
        subscriber.error(error);
      },
      complete: () => subscriber.complete(),
    });
  });
}
