import { BehaviorSubject, Observable, Subject, type Subscription } from 'rxjs';
import { Task, batch, notify } from '../cache/batch.js';
import { stateOf, updateRetention } from '../cache/instance-state.js';
import { RECORD, isDeleted, type Instance } from '../cache/instance.js';
import type { ModelEvent } from '../cache/model-events.js';
import { Tracker, type Outline } from '../cache/tracker.js';
import { changedFields } from '../edits/changed.js';
import { storedOf } from '../edits/dirty.js';
import { issuesOf } from '../edits/validate.js';
import { entry } from '../fields/plain.js';
import type { Table } from '../fields/table.js';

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

const cascades = new WeakMap<Table, Outline>();

function cascadeOutline(table: Table): Outline {
  return entry(cascades, table, () => ({
    fields: new Set(table.list),
    nodes: table.relations
      .filter(({ options }) => options.cascade)
      .map((field) => ({
        field,
        get plan() {
          return cascadeOutline(field.table!);
        },
      })),
  }));
}

class Changes extends BehaviorSubject<Instance> {
  /** While there are subscribers, it finds the edits in cascading relations, which change this model's state. */
  private tracker: Tracker | undefined;
  private changed = '';

  override next(model: Instance): void {
    if (this.tracker) this.changed = this.signature();
    super.next(model);
  }

  override subscribe(...args: unknown[]): Subscription {
    const model = this.value;
    const outline = cascadeOutline(model[RECORD].table);
    if (outline.nodes.length && !this.tracker) {
      this.changed = this.signature();
      const compare = new Task(() => {
        const before = this.changed;
        this.changed = this.signature();
        if (this.changed !== before) notify(model);
      });
      this.tracker = new Tracker('state', compare);
      this.tracker.add(model, outline);
    }
    const subscription = retain(model, super.subscribe(...(args as [])));
    subscription.add(() => {
      if (this.observed) return;
      this.tracker?.stop();
      this.tracker = undefined;
    });
    return subscription;
  }

  private signature(): string {
    const changed = changedFields(this.value);
    return JSON.stringify([changed, changed.length && issuesOf(this.value)]);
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
