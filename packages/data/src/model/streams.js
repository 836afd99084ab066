import { BehaviorSubject, Observable, Subject } from 'rxjs';
import { Task, batch } from '../cache/batch.js';
import { stateOf, updateRetention } from '../cache/instance-state.js';
import { RECORD, isDeleted } from '../cache/instance.js';
import { Tracker } from '../cache/tracker.js';
import { storedOf } from '../edits/dirty.js';
import { CascadeWatch, cascadeOutline } from './cascade-watch.js';
/** Keeps an instance alive for as long as a subscription lasts. */
function retain(model, subscription) {
    const state = stateOf(model);
    state.subscribers++;
    updateRetention(model);
    subscription.add(() => {
        state.subscribers--;
        updateRetention(model);
    });
    return subscription;
}
const hasEnded = (model) => isDeleted(model) || stateOf(model).disposed;
class Changes extends BehaviorSubject {
    /** Set while there are subscribers, if the model has cascading relations. */
    cascade;
    next(model) {
        this.cascade?.emitted();
        super.next(model);
    }
    subscribe(...args) {
        const model = this.value;
        if (cascadeOutline(model[RECORD].table).nodes.length)
            this.cascade ??= new CascadeWatch(model);
        const subscription = retain(model, super.subscribe(...args));
        subscription.add(() => {
            if (this.observed)
                return;
            this.cascade?.stop();
            this.cascade = undefined;
        });
        return subscription;
    }
}
export function changesOf(model) {
    const state = stateOf(model);
    if (!state.changes) {
        state.changes = new Changes(model);
        if (hasEnded(model))
            state.changes.complete();
    }
    return state.changes;
}
export function eventsOf(model) {
    return new Observable((subscriber) => {
        if (hasEnded(model))
            return subscriber.complete();
        // An event's `previous` is the stored form, which changes in place have left behind while nobody listened.
        for (const field of model[RECORD].table.list)
            storedOf(model, field);
        return retain(model, (stateOf(model).events ??= new Subject()).subscribe(subscriber));
    });
}
/** Emits the instance at once, and whenever a field within the outline changes. */
export function watch(model, outline) {
    return new Observable((subscriber) => {
        const tracker = new Tracker('fields', new Task(() => subscriber.next(model)));
        tracker.add(model, outline);
        subscriber.add(() => tracker.stop());
        batch(() => subscriber.next(model));
        return changesOf(model).subscribe({
            complete() {
                if (isDeleted(model))
                    subscriber.next(model);
                subscriber.complete();
            },
        });
    });
}
