import { notify } from '../cache/batch.js';
import { ownOf, stateOf, updateRetention } from '../cache/instance-state.js';
import { RECORD, instantiate, isInstance } from '../cache/instance.js';
import { recordFor } from '../cache/lookup.js';
import { createRecord, writable } from '../cache/record.js';
import { discard, replaceMember, sync } from '../edits/edits.js';
import { moveToRecord } from '../edits/fork.js';
import { setWithPartners } from '../edits/links.js';
import { isList } from '../fields/plain.js';
import { moveLayers, replaceLayerMember } from './optimistic-layers.js';
import { setConfirmed } from './record-values.js';
import { eachHolder } from './removal.js';
/** Makes a record's main instance stand where `previous` stood, in relations and live lists. No value changes by that. */
function replace(tx, previous, record) {
    const { model } = record;
    eachHolder(tx.cache, [record], (holder, field) => {
        const value = holder.confirmed[field.slot];
        replaceLayerMember(holder, previous, model);
        if (record.status !== 'new')
            for (const owner of holder.instances())
                replaceMember(owner, field, previous, model);
        if (value === previous)
            setConfirmed(holder, field, model);
        else if (isList(value) && value.includes(previous))
            setConfirmed(holder, field, [...new Set(value.map((member) => (member === previous ? model : member)))]);
    });
    tx.cache?.updates.next({ kind: 'replace', previous, model });
}
/**
 * Gives a record its identity in the transaction's cache. If a read has brought the same row meanwhile, the two become
 * one record, and the instance that the read made becomes a fork. Tells whether that happened.
 */
export function attach(tx, record, keys = new Map(), status = 'loaded') {
    const map = record.table.keys.length ? tx.cache?.mapOf(record.table) : undefined;
    for (const [field, value] of keys)
        tx.set(record, field, value);
    const duplicate = map?.get(record.identity);
    Object.assign(writable(record), { status, map });
    map?.cache.add(record);
    if (duplicate)
        merge(tx, duplicate, record);
    for (const model of record.instances()) {
        stateOf(model);
        // An identifier that was typed meanwhile would point the next save at another row.
        for (const field of record.table.keys)
            discard(model, field);
        notify(model);
    }
    fillForeignKeys(record);
    return !!duplicate;
}
function merge(tx, from, into) {
    writable(into).stamps = from.stamps;
    for (const field of into.table.list) {
        if (from.confirmed[field.slot] !== undefined)
            tx.set(into, field, from.confirmed[field.slot]);
    }
    const { doubts, outdated } = from.extras ?? {};
    if (doubts ?? outdated)
        Object.assign(into.extend(), { doubts, outdated });
    moveLayers(tx, from, into);
    for (const model of from.instances())
        moveToRecord(model, into);
    replace(tx, from.model, into);
    tx.changes.delete(from);
}
/** Gives the models that linked to a new row its identifier. */
function fillForeignKeys(record) {
    const { extras } = record;
    for (const model of extras?.linkedFrom ?? []) {
        for (const one of model[RECORD].table.relations) {
            const target = one.key && ownOf(model, one)?.value;
            if (isInstance(target) && target[RECORD] === record)
                setWithPartners(model, one, target);
        }
    }
    if (extras)
        extras.linkedFrom = extras.home = undefined;
}
/** Moves the instances of a record that belongs to no scope to the cache's record of the same row, as forks. */
export function mergeIntoKnown(record, known) {
    for (const model of record.instances())
        moveToRecord(model, known);
    writable(record).model = known.model;
}
/** Brings a stored model that belongs to no scope into the transaction's. */
export function adopt(tx, record) {
    const known = tx.cache.mapOf(record.table).get(record.identity);
    if (!known)
        return void attach(tx, record, undefined, record.status);
    for (const field of record.table.list) {
        const value = record.confirmed[field.slot];
        if (known.confirmed[field.slot] === undefined && value !== undefined)
            tx.set(known, field, value);
    }
    mergeIntoKnown(record, known);
}
/** The main instance of the same row in the transaction's cache. */
export function mainInstanceOf(tx, model) {
    if (tx.cache && !model[RECORD].map && model[RECORD].status === 'unloaded')
        adopt(tx, model[RECORD]);
    const { table, map, confirmed, model: main } = model[RECORD];
    if (!map || !tx.cache || map.cache === tx.cache)
        return main;
    return recordFor(table, new Map(table.keys.map((field) => [field, confirmed[field.slot]])), tx.cache).model;
}
/** Takes an instance off its record, with a private copy of its values. The record gets another main instance. */
export function detach(tx, model) {
    const record = model[RECORD];
    for (const field of record.table.list)
        sync(model, field);
    model[RECORD] = createRecord(record.table, undefined, record.status, undefined, model);
    writable(model[RECORD]).values = record.values.slice();
    updateRetention(model);
    if (record.model !== model)
        return;
    for (const field of record.table.list)
        if (field.kind === 'date')
            record.keepDate(field, undefined);
    writable(record).model = instantiate(record);
    replace(tx, model, record);
}
/** Makes an instance a fork of its record, which gets another main instance if this was it. */
export function demoteToFork(tx, model) {
    const record = model[RECORD];
    if (record.model !== model)
        return;
    detach(tx, model);
    moveToRecord(model, record);
}
