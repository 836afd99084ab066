import { Observable } from 'rxjs';
import { batch } from '../cache/batch.js';
import { identifiedTable } from '../fields/table.js';
import { ArgumentForks } from '../ingest/arguments.js';
import { readAll, readOne } from '../query/read.js';
import { converting, resolved } from '../transport/awaitable.js';
import { cacheFor } from '../transport/call.js';
import { fetch } from './fetch.js';
import { recall } from './recall.js';
/** Answers a read from the cache if that is allowed and possible, and else from the server. */
export function load(cache, read, options, reader) {
    const { maxAge, allowErrors } = options ?? {};
    const recalled = recall(cache, read, maxAge);
    if (!recalled)
        return fetch(cache, read, { maxAge, allowErrors, ...reader });
    recalled.use(maxAge);
    batch(() => reader?.afterEnter?.(recalled));
    return resolved(recalled);
}
function loadAs(read, options, present) {
    const cache = cacheFor(options);
    const convert = (found) => {
        const { models, rows } = found;
        if (!read.plan.partial)
            return present(models.slice(), found);
        const forks = new ArgumentForks(cache);
        return present(batch(() => models.map((model, index) => forks.show(read.plan, model, rows[index]))), found);
    };
    return new Observable((subscriber) => load(cache, read, options).subscribe(converting(subscriber, convert)));
}
export function findAll(type, filter, graph, options) {
    const read = readAll(identifiedTable(type), filter, graph);
    return loadAs(read, options, (result, { total, errors }) => ({ result, total, ...(errors && { errors }) }));
}
export function findOne(type, shape, graph, options) {
    return loadAs(readOne(identifiedTable(type), shape, graph), options, ([model]) => model ?? null);
}
