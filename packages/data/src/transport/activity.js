import { batch, notify } from '../cache/batch.js';
import { stateOf } from '../cache/instance-state.js';
export function setError(model, error) {
    const state = stateOf(model);
    if (state.error === error)
        return;
    state.error = error;
    batch(() => notify(model));
}
/** An operation as `$state` shows it: a flag while it runs, and its error afterwards. */
export class Activity {
    models;
    flag;
    ended = false;
    constructor(models, flag) {
        this.models = models;
        this.flag = flag;
        this.count(1, () => undefined);
    }
    /** Lowers the flag, if it is still raised. The error goes to the models that `failed`, by default to all. */
    end(error, failed = () => true) {
        if (this.ended)
            return;
        this.ended = true;
        this.count(-1, (model) => (failed(model) ? error : undefined));
    }
    count(step, errorOf) {
        batch(() => {
            for (const model of this.models) {
                const state = stateOf(model);
                if (!state[this.flag] || !(state[this.flag] + step))
                    notify(model);
                state[this.flag] += step;
                setError(model, errorOf(model));
            }
        });
    }
}
