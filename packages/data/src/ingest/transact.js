import { batch } from '../cache/batch.js';
import { mayHaveWritten } from '../cache/commit.js';
import { generatedOf, mayDependOnRelatives } from '../fields/relations.js';
import { markCascade } from './cascade.js';
import { syncRelations } from './inverses.js';
import { erase, unlink } from './removal.js';
import { repeatOnOtherClasses } from './subclasses.js';
import { Transaction } from './transaction.js';
/**
 * The one way to change records. After `body`, it draws what follows from the changes and reports them to the live
 * queries in one commit. Subscribers hear of it when the batch ends.
 */
export function transact(cache, options, body) {
    return batch(() => {
        const tx = new Transaction(cache, options);
        try {
            return body(tx);
        }
        finally {
            if (tx.changes.size)
                complete(tx, options);
        }
    });
}
function complete(tx, { replyTo, running }) {
    const { cache, source, sentAt } = tx;
    if (source === 'write')
        repeatOnOtherClasses(tx);
    const deleted = [...tx.changes.values()].filter(({ kind }) => kind === 'delete').map(({ record }) => record);
    const stored = deleted.filter(({ map }) => map);
    const cascade = mayHaveWritten(tx) && cache && stored.length ? markCascade(tx, cache, stored) : undefined;
    if (source === 'write')
        unlink(tx, deleted);
    if (source !== 'optimistic' && source !== 'doubt')
        syncRelations(tx);
    const changes = [...tx.changes.values()];
    if (mayHaveWritten(tx)) {
        for (const change of changes) {
            cache?.noteWrite(change.record, tx.at);
            if (change.kind === 'update' && change.fields.size)
                outdateGenerated(tx, change);
        }
    }
    cache?.updates.next({ kind: 'commit', commit: { source, sentAt, replyTo, running, changes, cascade } });
    for (const { record, kind, fields } of changes) {
        // Live queries had to judge by the values from before the doubt, so those are outdated only now.
        if (source === 'doubt' && record.map)
            tx.outdate(record, kind === 'delete' ? record.table.keys : fields.keys());
        if (source !== 'write')
            continue;
        const links = [...fields.keys()].filter((field) => field.linked && !field.generated);
        if (kind === 'delete')
            erase(record);
        else if (links.length)
            tx.stamp(record, links);
    }
}
/** A write may change any generated field of its row, or of a parent. One that the reply did not show is now unknown. */
function outdateGenerated(tx, { record, fields }) {
    const itself = [...fields.keys()].some((field) => !(field.element && field.linked));
    for (const field of generatedOf(record.table)) {
        // A read that was sent after the write may still have run before it, so only the write's own stamps count.
        if ([tx.sentAt, tx.at].includes(record.timeOf(field)) || !(itself || mayDependOnRelatives(field)))
            continue;
        tx.note(record, field, undefined);
        tx.outdate(record, [field]);
    }
}
