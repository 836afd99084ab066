import { Observable, Subject, Subscription } from 'rxjs';
import { entry } from '../fields/plain.js';
import { emitLast } from '../transport/awaitable.js';
import { querierFor } from '../transport/call.js';
import { exchange } from '../transport/exchange.js';
import { hooksOf, runHooks } from '../transport/hooks.js';
import { answerKey } from './recall.js';
import { receivePage } from './receive.js';
/** The steps that ask for a read's rows, of either kind. */
export function* stepsOf({ dialect }, { request }) {
    if (request.kind === 'findAll')
        return yield* dialect.findAll(request);
    const row = yield* dialect.findOne(request);
    return row === null ? { rows: [], total: 0 } : { rows: [row], total: 1 };
}
const inFlight = new WeakMap();
/** One request for all who make an equal read while it is in flight. */
class SharedRequest {
    call;
    read;
    key;
    time;
    readers = new Set();
    answer = new Subject();
    abort = new Subscription();
    constructor(call, read, key) {
        this.call = call;
        this.read = read;
        this.key = key;
        this.time = call.cache.beginRequest();
    }
    leave(reader) {
        this.readers.delete(reader);
        if (this.readers.size)
            return;
        this.abort.unsubscribe();
        this.close();
    }
    async run(allowErrors) {
        const { call, read, abort } = this;
        const failures = allowErrors ? [] : undefined;
        try {
            const page = await exchange(call, stepsOf(call.querier, read), abort, failures);
            if (abort.closed)
                return;
            // A read that a subscriber starts on hearing of this reply is too late to share it.
            this.stopSharing();
            const found = receivePage(call.cache, read, page, this.time, this.readers, failures);
            this.close();
            if (found.hooked?.size)
                await runHooks(hooksOf(found.hooked, () => ['afterLoad']));
            emitLast(this.answer, found);
        }
        catch (error) {
            this.close();
            this.answer.error(error);
        }
    }
    close() {
        this.stopSharing();
        this.call.cache.endRequest(this.time);
    }
    stopSharing() {
        const open = inFlight.get(this.call.cache);
        if (open.get(this.key) === this)
            open.delete(this.key);
    }
}
/** Asks the server. Equal reads share a request, which is aborted when the last of them unsubscribes. */
export function fetch(cache, read, options) {
    return new Observable((subscriber) => {
        const { table, request, plan } = read;
        const querier = querierFor(cache, table, 'query');
        const key = `${answerKey(read)} ${plan.key} ${!!options.allowErrors}`;
        const open = entry(inFlight, cache, () => new Map());
        // A reader that acts on the rows beforehand needs them for itself.
        const other = options.beforeEnter ? undefined : open.get(key);
        const joins = other?.call.table === table &&
            other.call.querier === querier &&
            other.time > Math.max(cache.writtenAt, options.notBefore ?? 0);
        const shared = joins ? other : new SharedRequest({ cache, table, querier, request }, read, key);
        shared.readers.add(options);
        shared.answer.subscribe(subscriber).add(() => shared.leave(options));
        if (joins)
            return;
        if (!options.beforeEnter)
            open.set(key, shared);
        void shared.run(options.allowErrors);
    });
}
