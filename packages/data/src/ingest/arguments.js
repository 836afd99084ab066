import { ownOf } from '../cache/instance-state.js';
import { RECORD } from '../cache/instance.js';
import { equalsStored, fromStored } from '../edits/convert.js';
import { storedOf } from '../edits/dirty.js';
import { setOwn } from '../edits/edits.js';
import { fork } from '../edits/fork.js';
import { entry } from '../fields/plain.js';
import { demoteToFork } from './attach.js';
import { Decoder } from './decode.js';
import { transact } from './transact.js';
/** Puts what was loaded with field arguments on forks, since it is only part of the truth. It reuses its forks. */
export class ArgumentForks extends Decoder {
    cache;
    forks = new Map();
    constructor(cache) {
        super({});
        this.cache = cache;
    }
    /** The instance that shows a row under a plan. Call it inside a batch, once the row is entered. */
    show(plan, model, row) {
        if (!plan.partial)
            return model;
        const forks = entry(this.forks, plan, () => new WeakMap());
        const shown = entry(forks, model[RECORD], () => fork(model));
        this.overlay(shown, plan, row);
        return shown;
    }
    /** Shows a row on the caller's own instance, which must then stop being the one that queries return. */
    showOn(model, plan, row) {
        transact(this.cache, { source: 'restore' }, (tx) => demoteToFork(tx, model));
        this.overlay(model, plan, row);
    }
    related({ table }, plan, rows) {
        return rows.flatMap((row) => {
            const record = this.cache.mapOf(table).get(this.identityOf(table, row));
            return record ? this.show(plan, record.model, row) : [];
        });
    }
    overlay(model, plan, row) {
        for (const { field, args, plan: inner } of plan.nodes) {
            const wire = row[field.wire];
            const own = ownOf(model, field);
            if (!(args ?? inner?.partial) || wire === undefined || own?.isEdit)
                continue;
            const value = fromStored(field, this.decode(field, inner, wire));
            if (!own?.overlay || !equalsStored(field, value, storedOf(model, field)))
                setOwn(model, field, value, args ? 'partial' : 'local');
        }
    }
}
