import { Observable } from 'rxjs';
import { emit, notify } from '../cache/batch.js';
import { ownOf, stateOf } from '../cache/instance-state.js';
import { RECORD, isDeleted, isNew } from '../cache/instance.js';
import { fromStored } from '../edits/convert.js';
import { storedOf } from '../edits/dirty.js';
import { discard, read as readField } from '../edits/edits.js';
import { refuse } from '../errors.js';
import { isList } from '../fields/plain.js';
import { identifiedTable } from '../fields/table.js';
import { ArgumentForks } from '../ingest/arguments.js';
import { adopt } from '../ingest/attach.js';
import { become, becomeRow } from '../ingest/become.js';
import { transact } from '../ingest/transact.js';
import { readOne } from '../query/read.js';
import { Activity, setError } from '../transport/activity.js';
import { cacheFor } from '../transport/call.js';
import { hooksOf, runHooks } from '../transport/hooks.js';
import { load } from './find.js';
/** What `find` matches by: the identifier, or else the scalar fields and links that the caller set. */
function shapeOf(model) {
    const { table, confirmed } = model[RECORD];
    if (!isNew(model))
        return Object.fromEntries(table.keys.map((field) => [field.name, fromStored(field, confirmed[field.slot])]));
    const given = (field) => storedOf(model, field) !== undefined && ownOf(model, field)?.origin !== 'default' && !field.transient;
    const fields = table.keys.every((field) => given(field) && storedOf(model, field) !== null)
        ? table.keys
        : table.list.filter((field) => given(field) && !field.element && !(field.key && given(field.key)));
    return Object.fromEntries(fields.map((field) => [field.name, readField(model, field)]));
}
function readFor(model, graph, given) {
    const { table } = model[RECORD];
    const shape = given ?? shapeOf(model);
    // The fields that it is matched by are fetched too, so that they do not stay behind as edits.
    const matched = given ? [] : Object.keys(shape).filter((name) => table.fields.get(name).codec);
    return readOne(table, shape, isList(graph) ? [...graph, ...matched] : graph);
}
function showFound(cache, model, { plan }, { models: [match], rows }) {
    stateOf(model).found = match ? undefined : false;
    notify(model);
    if (!match)
        return;
    if (!rows)
        transact(cache, { source: 'restore' }, (tx) => become(tx, model, match[RECORD].identity));
    for (const { field, args } of plan.nodes)
        if (!args && ownOf(model, field)?.overlay)
            discard(model, field);
    if (plan.partial)
        new ArgumentForks(cache).showOn(model, plan, rows[0]);
    if (!rows)
        emit(model, { type: 'load' });
}
/** What a model's `find` does: it loads a row into that very instance. */
export function findInto(model, graph, shape, options) {
    const table = identifiedTable(model[RECORD].table.model);
    const cache = cacheFor(options, [model]);
    if (isDeleted(model))
        refuse(table.name, '', 'required', 'The row was deleted. Load another with findOne.');
    return new Observable((subscriber) => {
        const activity = new Activity([model], 'loading');
        subscriber.add(() => activity.end());
        const fail = (error) => {
            activity.end(error);
            setError(model, error);
            subscriber.error(error);
        };
        const start = () => {
            if (subscriber.closed)
                return;
            if (!model[RECORD].map && !isNew(model))
                transact(cache, { source: 'restore' }, (tx) => adopt(tx, model[RECORD]));
            const read = readFor(model, graph, shape);
            const same = !isNew(model) && read.identity === model[RECORD].identity;
            const source = load(cache, read, options, {
                beforeEnter: same ? undefined : ([row], tx) => row && becomeRow(tx, model, read.plan, row),
                afterEnter(found) {
                    showFound(cache, model, read, found);
                    activity.end();
                },
            });
            subscriber.add(source.subscribe({ next: () => subscriber.next(model), error: fail, complete: () => subscriber.complete() }));
        };
        const hooks = hooksOf([model], () => ['beforeLoad']);
        try {
            if (hooks.length)
                runHooks(hooks).then(start).catch(fail);
            else
                start();
        }
        catch (error) {
            fail(error);
        }
    });
}
