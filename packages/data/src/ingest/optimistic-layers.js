import { entry } from '../fields/plain.js';
import { showLayers } from './record-values.js';
function push(layer) {
    const { record, field, member } = layer;
    const layers = (record.extend().layers ??= {
        confirmed: record.values.slice(),
        byField: new Map(),
        byMember: new Map(),
    });
    entry(layers.byField, field, () => new Set()).add(layer);
    if (member)
        entry(layers.byMember, member, () => new Set()).add(layer);
}
function remove(sets, key, layer) {
    const removed = !!sets?.get(key)?.delete(layer);
    if (removed && !sets.get(key).size)
        sets.delete(key);
    return removed;
}
/** Shows, once each, the fields that some layers are about. */
function show(tx, layers) {
    const touched = new Map();
    for (const layer of layers) {
        const { record, field } = layer;
        const fields = entry(touched, record, () => new Map());
        if (field)
            entry(fields, field, () => []).push(layer);
        else if (tx.source === 'optimistic')
            tx.change(record).kind = layer.value;
    }
    for (const [record, fields] of touched) {
        for (const [field, some] of fields) {
            if (tx.source === 'optimistic')
                tx.note(record, field, record.values[field.slot]);
            const members = some.map(({ member }) => member);
            showLayers(record, field, members.includes(undefined) ? undefined : members);
        }
        if (!record.extras.layers.byField.size)
            record.extras.layers = undefined;
    }
    for (const { record } of layers)
        tx.cache.layered[record.extras.layers ? 'add' : 'delete'](record);
}
/** Lays what an optimistic write shows over the records. */
export function addLayers(tx, layers) {
    layers.forEach(push);
    show(tx, layers);
}
/** Takes back exactly these layers. Those of other writes stay. */
export function liftLayers(tx, layers) {
    const lifted = [];
    for (const layer of layers) {
        const { record, field, member } = layer;
        const all = record.extras?.layers;
        // A deleted row has lost its layers already.
        if (!all)
            tx.cache.layered.delete(record);
        if (remove(all?.byField, field, layer))
            lifted.push(layer);
        if (member)
            remove(all?.byMember, member, layer);
    }
    show(tx, lifted);
}
/** Moves the layers of a record to the one that it is merged into. */
export function moveLayers(tx, from, to) {
    const layers = [...(from.extras?.layers?.byField.values() ?? [])].flatMap((some) => [...some]);
    for (const layer of layers)
        layer.record = to;
    tx.cache.layered.delete(from);
    addLayers(tx, layers);
}
/** Makes a record's layers speak of a row's main instance, after another has become that. */
export function replaceLayerMember(record, previous, model) {
    const byMember = record.extras?.layers?.byMember;
    for (const layer of byMember?.get(previous) ?? []) {
        layer.member = model;
        entry(byMember, layer.member, () => new Set()).add(layer);
    }
    byMember?.delete(previous);
}
