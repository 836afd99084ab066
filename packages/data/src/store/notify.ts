import type { ModelEvent } from './events.js';
import { hold } from './local.js';
import { LOCAL, type Instance } from './record.js';

/*
 * Changes are applied first and told afterwards, once each. The queues are empty whenever control is outside a
 * `batch`, so nothing of one scope stays in them.
 */
let open = false;
const changed = new Set<Instance>();
const tasks = new Set<() => void>();

/** Runs `apply`, then tells everyone what it changed. What a subscriber changes is told after the current round. */
export function batch<T>(apply: () => T): T {
  if (open) return apply();
  open = true;
  try {
    return apply();
  } finally {
    flush();
  }
}

function flush(): void {
  try {
    while (changed.size || tasks.size) {
      for (const model of changed) {
        changed.delete(model);
        hold(model);
        model[LOCAL]?.changes?.next(model);
      }
      for (const task of tasks) {
        tasks.delete(task);
        task();
      }
    }
  } finally {
    open = false;
  }
}

/** Runs a task once when the current batch ends. */
export function later(task: () => void): void {
  if (open) tasks.add(task);
  else batch(() => tasks.add(task));
}

/** Makes `changes` emit. Call it inside a batch. */
export function notify(model: Instance): void {
  const local = model[LOCAL];
  if (!local) return;
  changed.add(model);
  if (local.watched) for (const { tracker } of local.watched) if (tracker.onState) tasks.add(tracker.listener);
}

export function emit(model: Instance, event: ModelEvent): void {
  const events = model[LOCAL]?.events;
  if (events) later(() => events.next(event));
}

/** Ends the instance's streams after their last emission. */
export function complete(model: Instance): void {
  later(() => {
    model[LOCAL]?.changes?.complete();
    model[LOCAL]?.events?.complete();
  });
}
