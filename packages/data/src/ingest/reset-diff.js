import { ownOf } from '../cache/instance-state.js';
import { RECORD, isNew } from '../cache/instance.js';
import { membersIn, withMembers } from '../cache/members.js';
import { editedFields, reachable } from '../edits/changed.js';
import { storedOf } from '../edits/dirty.js';
import { discard } from '../edits/edits.js';
import { fitsType } from '../edits/validate.js';
import { isList } from '../fields/plain.js';
import { attach, mainInstanceOf } from './attach.js';
import { endDoubt } from './doubts.js';
import { transact } from './transact.js';
/** What the record holds once an edit is stored. */
function valueAfter(tx, model, field) {
    const stored = storedOf(model, field);
    if (!field.linked)
        return stored;
    const { members } = ownOf(model, field);
    const known = model[RECORD].confirmed[field.slot];
    const linked = members && isList(known) ? withMembers(known, members) : stored;
    const mains = membersIn(linked).map((member) => mainInstanceOf(tx, member));
    return field.element ? mains : (mains[0] ?? null);
}
/** Takes the edits of a model, and of all that its save would write, as stored. An invalid value stays an edit. */
export function resetDiff(root) {
    transact(root[RECORD].map?.cache, { source: 'write' }, (tx) => {
        for (const model of [...reachable([root]).keys()].reverse()) {
            const record = model[RECORD];
            const isEmbedded = !record.table.keys.length;
            const edits = editedFields(model).filter((field) => fitsType(model, field));
            const values = edits.map((field) => valueAfter(tx, model, field));
            edits.forEach((field, index) => tx.set(record, field, values[index]));
            tx.stamp(record, edits);
            if (isNew(model) && (isEmbedded || record.identity !== undefined)) {
                attach(tx, record, undefined, isEmbedded || tx.cache ? 'loaded' : 'unloaded');
                tx.change(record).kind = 'create';
            }
            for (const field of edits) {
                endDoubt(record, field);
                discard(model, field);
            }
        }
    });
}
