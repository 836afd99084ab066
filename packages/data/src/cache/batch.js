import { updateRetention } from './instance-state.js';
import { STATE } from './instance.js';
/*
 * Changes are applied first and told afterwards, once each. The queues are empty whenever control is outside a
 * `batch`, so nothing of one scope stays in them.
 */
let open = false;
const changed = [];
const tasks = [];
/** Work for the end of a batch. However often it is asked for until then, it runs once. */
export class Task {
    run;
    queued = false;
    constructor(run) {
        this.run = run;
    }
    schedule() {
        if (this.queued)
            return;
        this.queued = true;
        tasks.push(this);
        if (!open)
            flush();
    }
}
/** Runs `apply`, then tells everyone what it changed. What a subscriber changes is told after the current round. */
export function batch(apply) {
    if (open)
        return apply();
    open = true;
    try {
        return apply();
    }
    finally {
        flush();
    }
}
function flush() {
    let told = 0;
    let ran = 0;
    open = true;
    try {
        while (told < changed.length || ran < tasks.length) {
            while (told < changed.length) {
                const model = changed[told++];
                const state = model[STATE];
                state.queued = false;
                updateRetention(model);
                state.changes?.next(model);
            }
            while (ran < tasks.length) {
                const task = tasks[ran++];
                task.queued = false;
                task.run();
            }
        }
    }
    finally {
        drop(changed, told);
        drop(tasks, ran);
        open = false;
    }
}
/** Takes the first entries off a queue. Setting its length would free the memory that the next edit needs again. */
function drop(queue, count) {
    if (count < queue.length)
        queue.splice(0, count);
    else
        while (count--)
            queue.pop();
}
/** Runs a function when the current batch ends. */
export function later(run) {
    new Task(run).schedule();
}
/** Makes `changes` emit. Call it inside a batch. */
export function notify(model) {
    const state = model[STATE];
    if (!state)
        return;
    if (!state.queued)
        changed.push(model);
    state.queued = true;
    state.version++;
    if (!state.tracked)
        return;
    for (const { tracker } of state.tracked) {
        if (tracker.follows !== 'state')
            continue;
        tracker.notified.add(model);
        tracker.listener.schedule();
    }
}
export function emit(model, event) {
    const events = model[STATE]?.events;
    if (events)
        later(() => events.next(event));
}
/** Ends the instance's streams after their last emission. */
export function complete(model) {
    later(() => {
        model[STATE]?.changes?.complete();
        model[STATE]?.events?.complete();
    });
}
