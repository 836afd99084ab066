import type { HookName, Hooks } from '../store/events.js';
import { localOf } from '../store/local.js';
import { batch, notify } from '../store/notify.js';
import type { Instance } from '../store/record.js';

export type HookCall = readonly [Instance, HookName];

/** Those of the named hooks that the models define. */
export function hooksOf(models: Iterable<Instance>, names: (model: Instance) => readonly HookName[]): HookCall[] {
  const calls: HookCall[] = [];
  for (const model of models) for (const name of names(model)) if ((model as Hooks)[name]) calls.push([model, name]);
  return calls;
}

export function callHook([model, name]: HookCall): unknown {
  return (model as Hooks)[name]!();
}

export async function runHooks(calls: readonly HookCall[]): Promise<void> {
  for (const call of calls) await callHook(call);
}

/** Raises a flag of `$state`, and returns the function that lowers it and records the outcome. That one acts once. */
export function raise(models: readonly Instance[], flag: 'loading' | 'saving' | 'deleting'): (error?: unknown) => void {
  const count = (step: number, error?: unknown): void =>
    batch(() => {
      for (const model of models) {
        const local = localOf(model);
        if (!step && !error) continue;
        const changes = !local[flag] || !(local[flag] + step) || local.error !== error;
        local[flag] += step;
        local.error = error;
        if (changes) notify(model);
      }
    });
  let raised = 1;
  count(1);
  return (error) => {
    const step = -raised;
    raised = 0;
    count(step, error);
  };
}
