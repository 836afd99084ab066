import { ownOf } from '../cache/instance-state.js';
import { RECORD, isNew } from '../cache/instance.js';
import { foreignKey, targetOf } from '../cache/lookup.js';
import { editedFields } from '../edits/changed.js';
import { storedOf } from '../edits/dirty.js';
import { inverseIn, onesOf } from '../fields/relations.js';
import { Moves } from '../ingest/inverses.js';
import { addLayers, liftLayers } from '../ingest/optimistic-layers.js';
import { eachHolder } from '../ingest/removal.js';
import { transact } from '../ingest/transact.js';
/** Shows a write before the server has it, and returns the function that takes it back. */
function show(cache, layers) {
    transact(cache, { source: 'optimistic' }, (tx) => addLayers(tx, layers));
    return () => transact(cache, { source: 'optimistic' }, (tx) => liftLayers(tx, layers.splice(0)));
}
export function showSave(cache, models) {
    const layers = [];
    const moves = new Moves();
    /** Where this save has put a row so far, if it links it twice. */
    const targets = new Map();
    const link = (record, one, to) => {
        const earlier = targets.get(record);
        const shown = record.values[one.slot] ?? (one.key && targetOf(one, record.values[one.key.slot], cache));
        const from = earlier?.field === one ? earlier.value : shown;
        moves.move(record, one, from, to);
        if (from === undefined && record.status !== 'new')
            moves.leaveOthers(cache, record, one, to);
        layers.push({ record, field: one, value: to });
        targets.set(record, layers.at(-1));
    };
    const relink = (record, many, member, present) => {
        const one = inverseIn(member[RECORD].table, many);
        if (one)
            link(member[RECORD], one, present ? record.model : null);
        if (one?.key)
            layers.push({ record: member[RECORD], field: one.key, value: present ? foreignKey(one, record.model) : null });
        layers.push({ record, field: many, member, value: present });
    };
    for (const model of models) {
        const record = model[RECORD];
        const edited = editedFields(model);
        if (isNew(model))
            layers.push({ record, value: 'create' });
        for (const one of onesOf(record.table)) {
            if (!edited.includes(one) && !edited.includes(one.key))
                continue;
            // A model that is in no scope yet could not look up the target of its key.
            link(record, one, ownOf(model, one)?.stored ?? (one.key ? targetOf(one, storedOf(model, one.key), cache) : null));
        }
        for (const field of edited) {
            if (!field.linked)
                layers.push({ record, field, value: storedOf(model, field) });
            else if (field.element && isNew(model))
                layers.push({ record, field, value: [] });
            for (const [member, present] of ownOf(model, field).members ?? [])
                relink(record, field, member, present);
        }
    }
    moves.each((record, field, members) => members.forEach((value, member) => layers.push({ record, field, member, value })));
    return show(cache, layers);
}
export function showDelete(cache, records) {
    const layers = records.map((record) => ({ record, value: 'delete' }));
    eachHolder(cache, records, (record, field, members) => {
        for (const member of members.keys())
            layers.push({ record, field, member, value: false });
    });
    return show(cache, layers);
}
