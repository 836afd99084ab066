import { queueOf } from '../write/queue.js';
/** How long a refetch waits, at most, for the other writes of a burst, and how often it looks. */
const BURST = { longest: 100, step: 10 };
/** The pause after a quiet refetch has failed. It doubles with each failure. */
const BACKOFF = { first: 1000, longest: 30_000 };
/** When to look again for a write that timed out, since the server may commit it after the first refetch. */
const RECHECKS = [2000, 10_000, 30_000];
export const showsLoading = (reasons) => [...(reasons?.values() ?? [])].includes(true);
/** The refetches that one live query owes, and when to make them. */
export class Refetcher {
    cache;
    fetch;
    /** What is not yet asked for. */
    due = new Map();
    /** When the answer last became outdated. A request from before cannot replace it. */
    outdatedAt = 0;
    timer;
    rechecks = [];
    awaitsBurst = false;
    failures = 0;
    constructor(cache, fetch) {
        this.cache = cache;
        this.fetch = fetch;
    }
    add(reason, loading) {
        this.due.set(reason, loading || !!this.due.get(reason));
        if (reason !== 'start' && reason !== 'poll')
            this.outdatedAt = this.cache.clock.tick();
    }
    /** Hands over what is due, to a request that is made now. */
    take() {
        const { due } = this;
        this.cancel();
        this.due = new Map();
        return due;
    }
    /** Fetches once the writes of a burst are over, and no longer waits out a backoff. */
    schedule() {
        if (this.awaitsBurst)
            return;
        const wait = (waited) => {
            const isOver = () => !queueOf(this.cache).sending || waited >= BURST.longest;
            this.timer = setTimeout(() => (isOver() ? this.fetch() : wait(waited + BURST.step)), waited && BURST.step);
        };
        this.cancel();
        this.awaitsBurst = true;
        wait(0);
    }
    succeeded() {
        this.failures = 0;
    }
    /** Takes back the quiet reasons of a request that failed, and tries again later. A poll comes again by itself. */
    failed(reasons) {
        for (const [reason, loading] of reasons)
            if (!loading && reason !== 'poll' && !this.due.has(reason))
                this.due.set(reason, false);
        if (!this.due.size)
            return;
        this.cancel();
        this.timer = setTimeout(this.fetch, Math.min(BACKOFF.first * 2 ** this.failures++, BACKOFF.longest));
    }
    /** Runs `recheck` a few times from now on, in place of the rechecks that were planned before. */
    planRechecks(recheck) {
        this.rechecks.forEach(clearTimeout);
        this.rechecks = RECHECKS.map((delay) => setTimeout(recheck, delay));
    }
    stop() {
        this.rechecks.forEach(clearTimeout);
        this.cancel();
    }
    cancel() {
        clearTimeout(this.timer);
        this.awaitsBurst = false;
    }
}
