import { batch, notify } from '../cache/batch.js';
import { stateOf } from '../cache/instance-state.js';
import { RECORD, isDeleted, isNew } from '../cache/instance.js';
import { recordFor } from '../cache/lookup.js';
import { read } from '../edits/edits.js';
import { refuse } from '../errors.js';
import { isList, isNil } from '../fields/plain.js';
import { keyValues, storeInput } from '../fields/stored.js';
import { identifiedTable } from '../fields/table.js';
import { adoptAll } from '../ingest/hydrate.js';
import { transact } from '../ingest/transact.js';
import { Activity, setError } from '../transport/activity.js';
import { cacheFor, querierFor } from '../transport/call.js';
import { hooksOf, runHooks } from '../transport/hooks.js';
import { idOf } from './address.js';
import { doubtRows } from './doubt.js';
import { notFound } from './not-found.js';
import { showDelete } from './optimistic.js';
import { Turn } from './turn.js';
/** The stored row that a delete of a model means. A new model means the one that has its identifier, if it has one. */
function rowOf(cache, model) {
    const { table } = model[RECORD];
    if (!isNew(model))
        return model[RECORD];
    if (table.keys.some((field) => isNil(read(model, field))))
        return undefined;
    return recordFor(table, new Map(table.keys.map((field) => [field, storeInput(field, read(model, field))])), cache);
}
/** One call that deletes rows of one class, from its place in line to its `after` hooks. */
class Delete {
    cache;
    table;
    models;
    turn;
    activity;
    lift;
    constructor(cache, table, models) {
        this.cache = cache;
        this.table = table;
        this.models = models;
        this.turn = new Turn(cache, 'delete');
    }
    /**
     * Tells whether the server matched every row.
     *
     * @param mustMatch - Whether a row that it does not match is an error.
     */
    async run(kind, options, mustMatch) {
        const { cache, models, turn } = this;
        let living;
        let result;
        try {
            let wait = turn.claim(models);
            batch(() => {
                this.activity = new Activity(models, 'deleting');
                if (options?.optimistic)
                    this.lift = showDelete(cache, models.map((model) => model[RECORD]));
            });
            for (; wait; wait = turn.claim(models))
                await wait;
            living = models.filter((model) => !isDeleted(model));
            const hooks = hooksOf(living, () => ['beforeDelete']);
            if (hooks.length)
                await turn.runBeforeHooks(hooks);
            result = await this.send(living, kind, mustMatch);
        }
        catch (error) {
            this.end(error);
            throw error;
        }
        const deleted = living.filter(isDeleted);
        await runHooks(hooksOf(deleted, () => ['afterDelete'])).catch((error) => {
            for (const model of deleted)
                setError(model, error);
            throw error;
        });
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- the querier's error passes unchanged
        if (result.error)
            throw result.error;
        return result.matched && (mustMatch || living.length === models.length);
    }
    async send(models, kind, mustMatch) {
        const { cache, table, turn } = this;
        const rows = new Map(models.map((model) => [model, rowOf(cache, model)]));
        const entries = new Map();
        for (const [model, record] of rows)
            if (record)
                entries.set(record, turn.entryFor(model));
        const records = [...entries.keys()];
        const querier = records.length ? querierFor(cache, table, 'mutation') : undefined;
        for (const [record, entry] of entries)
            turn.queue.update(entry, { id: idOf(record), state: 'sending' });
        const request = { kind, model: table.model, ids: Array.from(entries.values(), ({ id }) => id) };
        const nothing = { gone: [], matched: !querier };
        return turn.send({ cache, table, querier, request }, querier?.dialect.delete(request), (reply, outcome, sentAt) => {
            const { gone, matched, error = mustMatch && !matched ? notFound(table) : undefined } = { ...nothing, ...reply };
            const left = new Set(records.filter((_, index) => !gone[index]));
            transact(cache, { source: 'write', sentAt }, (tx) => {
                for (const [model, record] of rows) {
                    if (left.has(record))
                        continue;
                    for (const deleted of [record?.model[RECORD], model[RECORD]])
                        if (deleted && deleted.status !== 'deleted')
                            tx.delete(deleted);
                }
            });
            // A row that the server did not match is gone already, or hidden from this user.
            if (!reply.error || outcome !== 'refused')
                doubtRows(cache, [...left], outcome);
            this.end(error);
            return { gone, matched, error };
        });
    }
    end(error) {
        batch(() => {
            this.lift?.();
            this.activity?.end(error, (model) => !isDeleted(model));
            this.turn.end();
        });
    }
}
/** The main instances of the rows with some identifiers. */
export function modelsWithIds(cache, type, ids) {
    const table = identifiedTable(type);
    if (!isList(ids))
        refuse(table.name, '', 'type', 'Expected an array of identifiers.');
    const keys = Array.from(ids, (id) => keyValues(table, id));
    return [...new Set(keys.map((values) => recordFor(table, values, cache).model))];
}
export function deleteByIds(type, ids, kind, options) {
    const cache = cacheFor(options);
    return new Delete(cache, identifiedTable(type), modelsWithIds(cache, type, ids)).run(kind, options, false);
}
/** Deletes the rows of instances of one class. One that the server does not match is an error. */
export async function deleteModels(models, options) {
    const table = identifiedTable(models[0][RECORD].table.model);
    const cache = cacheFor(options, models);
    adoptAll(cache, models);
    await new Delete(cache, table, models).run(models.length > 1 ? 'deleteAll' : 'deleteOne', options, true);
}
export function mark(model) {
    const state = stateOf(model);
    if (state.marked)
        return;
    state.marked = true;
    batch(() => notify(model));
}
