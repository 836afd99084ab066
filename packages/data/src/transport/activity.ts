import { batch, notify } from '../cache/batch.js';
import { stateOf } from '../cache/instance-state.js';
import type { Instance } from '../cache/instance.js';

export function setError(model: Instance, error: unknown): void {
  const state = stateOf(model);
  if (state.error === error) return;
  state.error = error;
  batch(() => notify(model));
}

/** An operation as `$state` shows it: a flag while it runs, and its error afterwards. */
export class Activity {
  private ended = false;

  constructor(
    private readonly models: readonly Instance[],
    private readonly flag: 'loading' | 'saving' | 'deleting',
  ) {
    this.count(1, () => undefined);
  }

  /** Lowers the flag, if it is still raised. The error goes to the models that `failed`, by default to all. */
  end(error?: unknown, failed: (model: Instance) => boolean = () => true): void {
    if (this.ended) return;
    this.ended = true;
    this.count(-1, (model) => (failed(model) ? error : undefined));
  }

  private count(step: number, errorOf: (model: Instance) => unknown): void {
    batch(() => {
      for (const model of this.models) {
        const state = stateOf(model);
        if (!state[this.flag] || !(state[this.flag] + step)) notify(model);
        state[this.flag] += step;
        setError(model, errorOf(model));
      }
    });
  }
}
