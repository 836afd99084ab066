import { RECORD, STATE } from '../cache/instance.js';
import { adopt } from './attach.js';
import { Normalizer } from './normalize.js';
import { transact } from './transact.js';
/** Enters serialised rows as server data. */
export function hydrate(cache, table, rows) {
    return transact(cache, { source: 'restore' }, (tx) => new Normalizer(tx, { serialised: true }).enter(table, undefined, rows));
}
/** Brings those of some models into a cache that stand for stored rows but belong to no scope yet. */
export function adoptAll(cache, models) {
    transact(cache, { source: 'restore' }, (tx) => {
        for (const model of models) {
            const record = model[RECORD];
            if (!record.map && record.status === 'unloaded' && !model[STATE]?.disposed)
                adopt(tx, record);
        }
    });
}
