import { RECORD } from '../cache/instance.js';
import { foreignKey } from '../cache/lookup.js';
import { membersIn, withMembers } from '../cache/members.js';
import { discardByOrigin } from '../edits/revert.js';
import { entry, isList } from '../fields/plain.js';
import { inverseIn, leadsTo, onesOf, sharesRows } from '../fields/relations.js';
import { attach, mainInstanceOf } from '../ingest/attach.js';
import { Checker } from '../ingest/check.js';
import { endDoubt } from '../ingest/doubts.js';
import { Normalizer } from '../ingest/normalize.js';
import { transact } from '../ingest/transact.js';
import { lineOf } from './address.js';
import { queueOf } from './queue.js';
/** Enters the reply to a save. */
export function confirm(cache, reply) {
    const { table, plan, sentAt, outer, all } = reply;
    const byRecord = new Map();
    const renamed = new Set();
    transact(cache, { source: 'write', sentAt }, (tx) => {
        const created = new Set([...all.keys()].filter(({ record }) => record.status === 'new'));
        for (const [patch, row] of all) {
            // A row that was read before the reply to its create has been merged into that create's record since.
            if (patch.record.map)
                patch.record = patch.record.model[RECORD];
            const change = tx.change(patch.record);
            if (created.has(patch)) {
                const wasNamed = patch.record.table.keys.some((field) => isSent(patch, field)) && !patch.hasOwnIdentifier;
                change.kind = identify(tx, patch.record, row) || wasNamed || reply.late ? 'upsert' : 'create';
            }
            else if (isRenamed(patch.record, row)) {
                identify(tx, patch.record, row);
                renamed.add(patch.record.table);
            }
            entry(byRecord, patch.record, () => []).push(patch);
        }
        // Of two instances of one row, the later was written last.
        const rowOf = (record) => Object.assign({}, ...(byRecord.get(record) ?? []).map((patch) => all.get(patch)));
        const rows = Array.from(outer, ([{ record }, row]) => (byRecord.get(record).length > 1 ? rowOf(record) : row));
        // Whatever else is known of a new row came after its create.
        const written = (record, field) => !!byRecord.get(record)?.some((patch) => !created.has(patch) && (field.generated || isSent(patch, field)));
        new Normalizer(tx, { written }).enter(table, plan, rows);
        for (const [patch, row] of all) {
            const { record } = patch;
            if (record.status === 'deleted')
                continue;
            confirmSent(tx, patch, row, rowOf);
            if (created.has(patch))
                finishCreate(tx, patch);
        }
    });
    if (renamed.size)
        for (const map of cache.maps.values())
            map.referrers.length = 0;
    // Nothing says where the row now belongs, or what became of the foreign keys that held its old identifier.
    for (const target of renamed) {
        for (const { table: other } of [...cache.maps.values()]) {
            if (sharesRows(target, other) || leadsTo(onesOf(other), target))
                cache.invalidate(other.model, 'renamed');
        }
    }
}
function isSent({ values, links }, field) {
    return values.has(field) || [field, ...field.keyOf].some((part) => links.has(part));
}
/** A trigger may change an identifier, and a case-insensitive column answers in its own spelling. */
function isRenamed(record, row) {
    return record.status !== 'deleted' && record.identity !== new Checker().identityOf(record.table, row);
}
/** Gives a record the identifier of its row. Tells whether the cache had that row already. */
function identify(tx, record, row) {
    const line = lineOf(record);
    tx.bury(record);
    const known = attach(tx, record, new Checker().keysOf(record.table, row));
    queueOf(tx.cache).alias(line, lineOf(record));
    return known;
}
function finishCreate(tx, { record, model, edits }) {
    // A new row's list starts empty, and fills as its members are written.
    for (const field of edits.keys()) {
        if (field.element && field.linked && record.confirmed[field.slot] === undefined)
            tx.set(record, field, []);
    }
    for (const other of record.instances())
        if (other !== model)
            discardByOrigin(other, ['default', 'shared']);
    // Its row reached a list, and was deleted from there, before this reply came.
    if (record.map.wasDeletedAfter(record.identity, tx.sentAt))
        tx.delete(record);
}
/** Records what a patch sent, for the fields that the reply is silent on, and for the other ends of its links. */
function confirmSent(tx, patch, row, rowOf) {
    const { record, values, links } = patch;
    const take = (target, field, sent, reply) => {
        tx.set(target, field, reply[field.wire] === undefined ? sent : target.confirmed[field.slot]);
        endDoubt(target, field);
    };
    const link = (from, one, to, reply) => {
        take(from, one, to, reply);
        if (one.key)
            take(from, one.key, to && foreignKey(one, to), reply);
        tx.stamp(from, [one]);
    };
    for (const [field, stored] of values)
        take(record, field, stored, row);
    for (const [field, { members, changes }] of links) {
        if (!field.element) {
            link(record, field, members[0] ? mainInstanceOf(tx, members[0]) : null, row);
            continue;
        }
        const mains = new Map(Array.from(changes, ([member, present]) => [mainInstanceOf(tx, member), present]));
        const known = record.confirmed[field.slot];
        tx.set(record, field, isList(row[field.wire]) ? known : withMembers(membersIn(known), mains));
        endDoubt(record, field, mains);
        if (!field.inverse)
            continue;
        for (const [{ [RECORD]: member }, present] of mains) {
            link(member, inverseIn(member.table, field), present ? record.model : null, rowOf(member));
        }
    }
    const generated = record.table.list.filter((field) => field.generated && row[field.wire] !== undefined);
    tx.stamp(record, [...values.keys(), ...links.keys(), ...generated]);
}
