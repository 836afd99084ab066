import type { Instance } from '../cache/instance.js';
import type { HookName, Hooks } from '../cache/model-events.js';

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
