import { batch } from '../cache/batch.js';
import { stateOf } from '../cache/instance-state.js';
import { RECORD, isNew } from '../cache/instance.js';
import { RepoError } from '../errors.js';
import { entry } from '../fields/plain.js';
import { detachIfDisposed } from '../ingest/dispose.js';
import { cacheFor } from '../transport/call.js';
import { exchange } from '../transport/exchange.js';
import { callHook } from '../transport/hooks.js';
import { outcomeOf, outcomeOfCall } from '../transport/outcome.js';
import { addressOf, linesOf } from './address.js';
import { queueOf } from './queue.js';
/**
 * How long a write waits behind a `before` hook. One that the hook itself awaits would wait for ever, and once the hook
 * has awaited anything, nothing tells such a write from a double click.
 */
const HOOK_TIMEOUT = 30_000;
/** By group, the `before` hooks that have not ended. */
const runningHooks = new WeakMap();
/** The turns whose hooks are on the call stack. */
const calling = [];
function hookError(type) {
    return new RepoError(`${type}: a write cannot start while a before hook of the same row runs, or of one that it cascades to. Use an after hook.`);
}
/**
 * The error for a write that a `before` hook is starting, at this moment, to one of its own rows.
 *
 * @param modelsOf - What it throws is for the write itself to report.
 */
export function refusalInsideHook(modelsOf, options) {
    if (!calling.length)
        return undefined;
    try {
        const models = modelsOf();
        const cache = cacheFor(options, models);
        const model = models.find((other) => calling.some((turn) => turn.cache === cache && turn.holds(other)));
        return model && hookError(model[RECORD].table.name);
    }
    catch {
        return undefined;
    }
}
/** One call's group of entries in the write queue. */
export class Turn {
    cache;
    op;
    queue;
    group;
    entries = new Map();
    constructor(cache, op) {
        this.cache = cache;
        this.op = op;
        this.queue = queueOf(cache);
        this.group = this.queue.openGroup();
    }
    /** Lines up for the rows of some models, beside those that it has. Gives a promise if it must wait. */
    claim(models) {
        const { queue } = this;
        for (const model of models) {
            if (!this.entries.has(model))
                stateOf(model).claims++;
            const claimed = entry(this.entries, model, () => this.add(model, 'waiting'));
            for (const name of linesOf(model))
                queue.addLine(claimed, name);
        }
        const turn = queue.takeTurn(this.group);
        return turn && this.limitWait(turn);
    }
    holds(model) {
        const names = linesOf(model);
        return [...this.entries.values()].some(({ lines }) => lines.some((name) => names.includes(name)));
    }
    /** The entry for a write to a model's row: the one that was claimed or, if that has been used, one more. */
    entryFor(model, used) {
        const claimed = this.entries.get(model);
        return claimed && !used?.has(claimed) ? claimed : this.add(model, 'preparing');
    }
    async runBeforeHooks(calls) {
        const running = entry(runningHooks, this.queue, () => new Map());
        let ended;
        running.set(this.group, new Promise((resolve) => (ended = resolve)));
        try {
            for (const call of calls)
                await this.call(call);
        }
        finally {
            running.delete(this.group);
            ended();
        }
    }
    /**
     * Runs the steps of one request, if there are any, and hands their result to `receive`, inside a batch. If they throw,
     * the result is the error alone.
     */
    async send(call, steps, receive) {
        const { cache, queue } = this;
        const sentAt = cache.beginRequest();
        let result;
        let outcome;
        queue.sending++;
        try {
            result = steps ? await exchange(call, steps) : {};
            outcome = outcomeOf(result.error);
        }
        catch (error) {
            result = { error };
            outcome = outcomeOfCall(call, error);
        }
        try {
            return batch(() => receive(result, outcome, sentAt));
        }
        finally {
            cache.endRequest(sentAt);
            queue.sending--;
        }
    }
    end() {
        this.queue.closeGroup(this.group);
        for (const model of this.entries.keys()) {
            stateOf(model).claims--;
            detachIfDisposed(model);
        }
        this.entries.clear();
    }
    add(model, state) {
        const record = model[RECORD];
        const op = this.op === 'delete' ? 'delete' : isNew(model) ? 'create' : 'update';
        return this.queue.add({ group: this.group, op, type: record.table.name, ...addressOf(record), state }, linesOf(model));
    }
    call(hook) {
        calling.push(this);
        try {
            return callHook(hook);
        }
        finally {
            calling.pop();
        }
    }
    /** Fails if a hook that is ahead of this turn, directly or through others, outlasts the time-out. */
    limitWait(turn) {
        const running = runningHooks.get(this.queue);
        if (!running?.size)
            return turn;
        const hooks = [...this.queue.groupsAhead(this.group)].flatMap((group) => running.get(group) ?? []);
        if (!hooks.length)
            return turn;
        return new Promise((resolve, reject) => {
            const timer = setTimeout(() => reject(hookError(this.entries.values().next().value.type)), HOOK_TIMEOUT);
            void Promise.race([turn, Promise.all(hooks)]).then(() => clearTimeout(timer));
            void turn.then(resolve);
        });
    }
}
