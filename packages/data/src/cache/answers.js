const MOST_ANSWERS = 500;
/** How many rows may be kept alive for `maxAge`. The latest answer is kept whatever its size. */
const MOST_RETAINED_ROWS = 50_000;
/** The answers to the last reads, for `maxAge` and for snapshots. */
export class Answers {
    clock;
    all = new Map();
    /** The models of the answers that were read with `maxAge`, oldest first. */
    retained = new Map();
    retainedRows = 0;
    timer;
    nextExpiry = Infinity;
    constructor(clock) {
        this.clock = clock;
    }
    remember(key, answer) {
        const { all } = this;
        if ((all.get(key)?.time ?? 0) > answer.time)
            return;
        all.delete(key);
        all.set(key, answer);
        if (all.size > MOST_ANSWERS && !answer.restored)
            this.forget(all.keys().next().value);
    }
    /** Keeps the models of an answer alive until it is `maxAge` old. */
    retain(key, models, maxAge) {
        const answer = this.all.get(key);
        if (!answer)
            return;
        const until = Math.max(answer.time + maxAge, this.retained.get(key)?.until ?? 0);
        this.release(key);
        this.retainedRows += models.length;
        for (const oldest of this.retained.keys()) {
            if (this.retainedRows <= MOST_RETAINED_ROWS)
                break;
            this.release(oldest);
        }
        this.retained.set(key, { models, until });
        if (until < this.nextExpiry)
            this.expireAt(until);
    }
    forgetWhere(test) {
        for (const [key, answer] of this.all)
            if (test(answer))
                this.forget(key);
        if (!this.retained.size)
            this.expireAt(Infinity);
    }
    expire() {
        const now = this.clock.tick();
        let next = Infinity;
        for (const [key, { until }] of this.retained) {
            if (until <= now)
                this.release(key);
            else
                next = Math.min(next, until);
        }
        this.expireAt(next);
    }
    expireAt(time) {
        clearTimeout(this.timer);
        this.nextExpiry = time;
        if (time < Infinity)
            this.timer = expireLater(new WeakRef(this), time - this.clock.tick());
    }
    forget(key) {
        this.all.delete(key);
        this.release(key);
    }
    release(key) {
        this.retainedRows -= this.retained.get(key)?.models.length ?? 0;
        this.retained.delete(key);
    }
}
/** The timer keeps neither the scope nor a Node process alive. */
function expireLater(answers, delay) {
    const timer = setTimeout(() => answers.deref()?.expire(), Math.min(Math.max(delay, 0) + 1, 2 ** 30));
    timer.unref?.();
    return timer;
}
