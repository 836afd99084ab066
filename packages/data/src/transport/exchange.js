import { Subscription } from 'rxjs';
import { QuerierError } from '../errors.js';
import { isList, isObject, put } from '../fields/plain.js';
import { operationType } from '../querier/operation-type.js';
import { assertOpen } from './call.js';
import { dispatch } from './dispatch.js';
/** `data` without the nulls that errors left in it. Only the objects on the way to one are copied. */
function withoutFailures({ data, errors = [] }) {
    const copies = new Set();
    const without = (value, [key, ...rest]) => {
        if (value === null)
            return undefined;
        if (key === undefined || !(isObject(value) || isList(value)) || !Object.hasOwn(value, key))
            return value;
        const copy = copies.has(value) ? value : isList(value) ? [...value] : { ...value };
        copies.add(copy);
        put(copy, key, without(copy[key], rest));
        return copy;
    };
    return errors.reduce((root, { path = [] }) => without(root, path), data);
}
export function hasData(error) {
    return error instanceof QuerierError && isObject(error.data) && Object.values(error.data).some(Boolean);
}
/** The first reply to one operation. */
function send(call, step, abort) {
    return new Promise((resolve, reject) => {
        if (abort?.closed)
            return;
        const subscription = new Subscription();
        const take = (data) => {
            resolve(data);
            subscription.unsubscribe();
        };
        abort?.add(subscription);
        subscription.add(dispatch(call, step).subscribe({ next: take, error: reject, complete: take }));
    });
}
/**
 * Runs a dialect's steps.
 *
 * @param abort - Unsubscribing it drops the operation in flight; the promise then never settles.
 * @param errors - If given, replies that have data beside their errors pass, and the errors are collected here.
 */
export async function exchange(call, steps, abort, errors) {
    let step = steps.next();
    while (!step.done) {
        const mutates = operationType(step.value.operation) === 'mutation';
        let data;
        try {
            if (mutates)
                call.mutation ??= 'sent';
            data = await send(call, step.value, abort);
            if (mutates)
                call.mutation = 'answered';
            if (!isObject(data)) {
                throw new QuerierError(`${call.table.name}: the querier gave no data. It must emit the reply's data.`, {
                    kind: 'response',
                });
            }
        }
        catch (error) {
            assertOpen(call);
            if (!errors || !hasData(error)) {
                step = steps.throw(error);
                continue;
            }
            errors.push(error);
            data = withoutFailures(error);
        }
        assertOpen(call);
        try {
            step = steps.next(data);
        }
        catch (error) {
            // What the dialect missed was most likely lost to the server's error.
            throw errors?.at(-1) ?? error;
        }
    }
    return step.value;
}
