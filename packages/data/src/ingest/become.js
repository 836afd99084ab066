import { RECORD, isNew } from '../cache/instance.js';
import { editedFields } from '../edits/changed.js';
import { discard } from '../edits/edits.js';
import { discardByOrigin } from '../edits/revert.js';
import { RepoError } from '../errors.js';
import { attach, detach, mergeIntoKnown } from './attach.js';
import { Checker } from './check.js';
/** Makes a model an instance of the row that it turned out to be. `keys` are needed unless the cache has that row. */
export function become(tx, model, identity, keys) {
    const { table, map } = model[RECORD];
    const known = tx.cache.mapOf(table).get(identity);
    if (known === model[RECORD])
        return;
    if (!isNew(model) && model[RECORD].identity !== identity && editedFields(model).length) {
        throw new RepoError(`This ${table.name} has edits, so it cannot become another row. Save or revert it first.`);
    }
    if (map || model[RECORD].model !== model)
        detach(tx, model);
    const record = model[RECORD];
    const instances = record.instances();
    for (const instance of instances)
        discardByOrigin(instance, ['default', 'reply']);
    if (known) {
        mergeIntoKnown(record, known);
        for (const instance of instances)
            for (const field of table.keys)
                discard(instance, field);
    }
    else {
        if (map)
            for (const field of table.list)
                tx.set(record, field, undefined);
        attach(tx, record, keys);
    }
}
/** Checks a row that is about to be entered, and makes the model an instance of it. Without a plan, it is serialised. */
export function becomeRow(tx, model, plan, row) {
    const { table } = model[RECORD];
    const checker = new Checker({ serialised: !plan });
    checker.rows(table, plan, [row]);
    const identity = checker.identityOf(table, row);
    if (!tx.cache.mapOf(table).wasDeletedAfter(identity, tx.at))
        become(tx, model, identity, checker.keysOf(table, row));
}
