import { BehaviorSubject, Observable, Subject, type Subscription } from 'rxjs';
import { Task, batch } from '../cache/batch.js';
import { stateOf, updateRetention } from '../cache/instance-state.js';
import { RECORD, isDeleted, type Instance } from '../cache/instance.js';
import type { ModelEvent } from '../cache/model-events.js';
import { Tracker, type Outline } from '../cache/tracker.js';
import { storedOf } from '../edits/dirty.js';
import { CascadeWatch, cascadeOutline } from './cascade-watch.js';

/** Keeps an instance alive for as long as a subscription lasts. */
function retain(model: Instance, subscription: Subscription): Subscription {
  const state = stateOf(model);
  state.subscribers++;
  updateRetention(model);
  subscription.add(() => {
    state.subscribers--;
    updateRetention(model);
  });
  return subscription;
}

const hasEnded = (model: Instance): boolean => isDeleted(model) || stateOf(model).disposed;

class Changes extends BehaviorSubject<Instance> {
  /** Set while there are subscribers, if the model has cascading relations. */
  private cascade: CascadeWatch | undefined;

  override next(model: Instance): void {
    this.cascade?.emitted();
    super.next(model);
  }

  override subscribe(...args: unknown[]): Subscription {
    const model = this.value;
    if (cascadeOutline(model[RECORD].table).nodes.length) this.cascade ??= new CascadeWatch(model);
    const subscription = retain(model, super.subscribe(...(args as [])));
    subscription.add(() => {
      if (this.observed) return;
      this.cascade?.stop();
      this.cascade = undefined;
    });
    return subscription;
  }
}

export function changesOf(model: Instance): BehaviorSubject<Instance> {
  const state = stateOf(model);
  if (!state.changes) {
    state.changes = new Changes(model);
    if (hasEnded(model)) state.changes.complete();
  }
  return state.changes as Changes;
}

export function eventsOf(model: Instance): Observable<ModelEvent> {
  return new Observable((subscriber) => {
    if (hasEnded(model)) return subscriber.complete();
    // An event's `previous` is the stored form, which changes in place have left behind while nobody listened.
    for (const field of model[RECORD].table.list) storedOf(model, field);
    return retain(model, (stateOf(model).events ??= new Subject()).subscribe(subscriber));
  });
}

/** Emits the instance at once, and whenever a field within the outline changes. */
export function watch(model: Instance, outline: Outline): Observable<Instance> {
  return new Observable((subscriber) => {
    const tracker = new Tracker('fields', new Task(() => subscriber.next(model)));
    tracker.add(model, outline);
    subscriber.add(() => tracker.stop());
    batch(() => subscriber.next(model));
    return changesOf(model).subscribe({
      complete() {
        if (isDeleted(model)) subscriber.next(model);
        subscriber.complete();
      },
    });
  });
}
