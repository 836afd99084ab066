import { Observable } from 'rxjs';
import { batch } from '../cache/batch.js';
import { refuse } from '../errors.js';
import { identifiedTable } from '../fields/table.js';
import { readAll, readOne } from '../query/read.js';
import { awaitable, resolved } from '../transport/awaitable.js';
import { cacheFor } from '../transport/call.js';
import { LiveQuery } from './live-query.js';
import { Page } from './page.js';
function openPage(cache, read, options) {
    return new LiveQuery(cache, read, options, (changed) => new Page(cache, read, changed));
}
export function watch(kind, type, subject, graph, options = {}) {
    let query;
    const present = (state) => {
        if (kind === 'all')
            return state;
        const { total, result, ...rest } = state;
        return { result: result[0] ?? null, ...rest };
    };
    const live = new Observable((subscriber) => {
        try {
            const table = identifiedTable(type);
            if (options.poll !== undefined && !(options.poll >= 0 && options.poll < 2 ** 31))
                refuse(table.name, '', 'type', 'Expected `poll` to be milliseconds.');
            if (query?.ended)
                query = undefined;
            query ??= openPage(cacheFor(options), (kind === 'all' ? readAll : readOne)(table, subject, graph), options);
        }
        catch (error) {
            return subscriber.next(present({ result: [], total: 0, loading: false, error }));
        }
        const current = query;
        const forward = (state) => subscriber.next(present(state));
        subscriber.add(current.states.subscribe({ next: forward, complete: () => subscriber.complete() }));
        subscriber.add(() => {
            if (current.states.observed)
                return;
            if (query === current)
                query = undefined;
            current.stop();
        });
        batch(() => forward(current.state));
    });
    return Object.assign(live, {
        refetch() {
            const done = query && new Promise((resolve) => query.refetch(resolve));
            return done ? awaitable(() => done) : resolved(undefined);
        },
    });
}
