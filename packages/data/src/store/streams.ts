import { BehaviorSubject, Observable, Subject, Subscription } from 'rxjs';
import { entry } from '../fields/plain.js';
import type { Table } from '../fields/table.js';
import { changedFields } from './changed.js';
import type { ModelEvent } from './events.js';
import { hold, localOf } from './local.js';
import { Task, batch, notify } from './notify.js';
import { RECORD, type Instance } from './record.js';
import { Tracker, type Outline } from './tracker.js';
import { issuesOf } from './validate.js';

/** Keeps an instance alive for as long as a subscription lasts. */
function retain(model: Instance, subscription: Subscription): Subscription {
  const local = localOf(model);
  local.subscribers++;
  hold(model);
  subscription.add(() => {
    local.subscribers--;
    hold(model);
  });
  return subscription;
}

const hasEnded = (model: Instance): boolean => model[RECORD].status === 'deleted' || localOf(model).disposed;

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
      this.tracker = new Tracker(compare, true);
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
  const local = localOf(model);
  if (!local.changes) {
    local.changes = new Changes(model);
    if (hasEnded(model)) local.changes.complete();
  }
  return local.changes as Changes;
}

export function eventsOf(model: Instance): Observable<ModelEvent> {
  return new Observable((subscriber) => {
    if (hasEnded(model)) return subscriber.complete();
    return retain(model, (localOf(model).events ??= new Subject()).subscribe(subscriber));
  });
}

/** Emits the instance at once, and whenever a field within the outline changes. */
export function watch(model: Instance, outline: Outline): Observable<Instance> {
  return new Observable((subscriber) => {
    const tracker = new Tracker(new Task(() => subscriber.next(model)));
    tracker.add(model, outline);
    subscriber.add(() => tracker.stop());
    batch(() => subscriber.next(model));
    return changesOf(model).subscribe({
      complete() {
        if (model[RECORD].status === 'deleted') subscriber.next(model);
        subscriber.complete();
      },
    });
  });
}
