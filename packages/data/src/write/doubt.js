import { RECORD } from '../cache/instance.js';
import { foreignKey, targetOf } from '../cache/lookup.js';
import { inverseIn, onesOf, relationsTo } from '../fields/relations.js';
import { addDoubt } from '../ingest/doubts.js';
import { Moves } from '../ingest/inverses.js';
import { sameFieldIn, underOtherClasses } from '../ingest/subclasses.js';
import { transact } from '../ingest/transact.js';
/** Tells the cache that the server may have applied some patches, so that what they can affect is read again. */
export function doubtSave(cache, patches, outcome) {
    if (outcome === 'refused' || cache.closed)
        return;
    const running = outcome === 'running';
    transact(cache, { source: 'doubt', running }, (tx) => {
        const doubtOne = (record, field, sent) => {
            tx.change(record).fields.set(field, field.element && field.linked ? undefined : sent);
            // A `one` is in doubt through its foreign key.
            if (outcome !== 'unexplained' && record.status !== 'new' && !field.key)
                addDoubt(tx, record, field, sent, running);
        };
        const doubt = (record, field, sent) => {
            doubtOne(record, field, sent);
            for (const other of underOtherClasses(record)) {
                const same = sameFieldIn(other.table, field);
                if (same)
                    doubtOne(other, same, sent);
            }
        };
        const doubtLink = (record, one, to) => {
            doubt(record, one, to);
            if (one.key)
                doubt(record, one.key, to && foreignKey(one, to));
        };
        for (const patch of patches) {
            const record = patch.record.model[RECORD];
            if (record.status === 'deleted')
                continue;
            if (record.status === 'new')
                tx.change(record).kind = 'create';
            for (const [field, sent] of patch.values)
                doubt(record, field, sent);
            for (const [field, { members, changes }] of patch.links) {
                if (field.element)
                    doubt(record, field, changes);
                else
                    doubtLink(record, field, members[0] ?? null);
                if (field.key)
                    continue;
                // The link is kept at the far end, or in a table between the two.
                for (const [{ [RECORD]: member }, present] of changes) {
                    const inverse = inverseIn(member.table, field);
                    if (inverse)
                        doubtLink(member, inverse, present ? record.model : null);
                    else
                        for (const back of relationsTo(member.table, record.table))
                            tx.note(member, back, undefined);
                }
            }
        }
        const moves = new Moves();
        for (const { record, fields } of tx.changes.values()) {
            for (const one of onesOf(record.table).filter((field) => fields.has(field) || fields.has(field.key))) {
                const parent = fields.get(one) ?? (one.key && targetOf(one, fields.get(one.key), cache));
                moves.move(record, one, undefined, parent);
                moves.leaveOthers(cache, record, one, parent);
            }
        }
        moves.each((parent, many, members) => parent.map && doubtOne(parent, many, members));
    });
}
/** Tells the cache that some rows may be gone. */
export function doubtRows(cache, records, outcome) {
    if (cache.closed)
        return;
    transact(cache, { source: 'doubt', running: outcome === 'running' }, (tx) => {
        for (const { [RECORD]: record } of records.map(({ model }) => model)) {
            if (!record.map || record.status === 'deleted')
                continue;
            for (const same of [record, ...underOtherClasses(record)])
                tx.change(same).kind = 'delete';
        }
    });
}
