import { Observable } from 'rxjs';
import { RepoError } from '../errors.js';
import { tableOf } from '../fields/table.js';
import { operationType } from '../querier/operation-type.js';
import { assertOpen, cacheFor, querierFor } from './call.js';
import { unpack } from './dispatch.js';
let requests = 0;
/** What the static `commit` does: it hands an operation to a querier. */
export function commit(model, operation, given, options) {
    const table = tableOf(model);
    if (typeof operation !== 'string')
        throw new RepoError(`${table.name}.commit takes an operation as text.`);
    const { call = { cache: cacheFor(options), table }, variables } = unpack(model, given, options);
    const { cache, request } = call;
    const type = operationType(operation);
    const querier = call.querier?.types.has(type) ? call.querier : querierFor(cache, table, type);
    return new Observable((subscriber) => {
        assertOpen(call);
        const id = ++requests;
        let answered = false;
        const report = (result, error) => {
            answered = true;
            cache.report(() => ({ type: 'reply', id, result, error }));
        };
        const abort = () => {
            try {
                if (type !== 'subscription')
                    assertOpen(call);
                subscriber.complete();
            }
            catch (error) {
                subscriber.error(error);
            }
        };
        cache.aborts.add(abort);
        subscriber.add(() => {
            cache.aborts.delete(abort);
            if (!answered)
                report('aborted');
        });
        cache.report(() => ({ type: 'request', id, model: table.name, kind: request?.kind ?? type, operation, variables }));
        return querier.commit(operation, variables, request).subscribe({
            next(data) {
                report('data');
                // Nothing is known of what a hand-written mutation did.
                if (!request && type === 'mutation')
                    cache.invalidate(table.model);
                subscriber.next(data);
            },
            error(error) {
                report('error', error);
                subscriber.error(error);
            },
            complete: () => subscriber.complete(),
        });
    });
}
