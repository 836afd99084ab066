import { RECORD, isNew } from '../cache/instance.js';
import { storedOf } from '../edits/dirty.js';
import { encode, identity } from '../fields/stored.js';
/** A stored record's identifier on the wire. */
export function idOf({ table, confirmed }) {
    return Object.fromEntries(table.keys.map((field) => [field.wire, encode(field, confirmed[field.slot], 'wire')]));
}
export function addressOf(record) {
    return record.status === 'new' ? { ref: record.ref } : { id: idOf(record) };
}
const nameOf = (table, id) => `${table.name}:${String(id)}`;
/** The line in the write queue for a record as it is now. */
export function lineOf(record) {
    return record.identity === undefined ? record.ref : nameOf(record.table, record.identity);
}
/** The lines that a write to a model stands in. A new one that brings an identifier stands in that row's too. */
export function linesOf(model) {
    const record = model[RECORD];
    const wanted = isNew(model) ? identity(record.table, (field) => storedOf(model, field)) : undefined;
    return wanted === undefined ? [lineOf(record)] : [lineOf(record), nameOf(record.table, wanted)];
}
