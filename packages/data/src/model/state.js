import { stateOf } from '../cache/instance-state.js';
import { RECORD, isNew } from '../cache/instance.js';
import { changedFields } from '../edits/changed.js';
import { fromStored } from '../edits/convert.js';
import { read } from '../edits/edits.js';
import { issuesOf } from '../edits/validate.js';
let uids = 0;
export function publicStateOf(model) {
    const state = stateOf(model);
    const is = (status) => model[RECORD].status === status;
    return (state.publicState ??= Object.freeze({
        uid: `${model[RECORD].table.name}-${++uids}`,
        get id() {
            const parts = model[RECORD].table.keys.map((field) => read(model, field) ?? undefined);
            return parts.length > 1 && !parts.includes(undefined) ? parts : parts.length > 1 ? undefined : parts[0];
        },
        get new() {
            return isNew(model);
        },
        get dirty() {
            return changedFields(model).length > 0;
        },
        get changed() {
            return changedFields(model).map(({ name }) => name);
        },
        get initial() {
            const { table, confirmed } = model[RECORD];
            const values = {};
            for (const field of table.list) {
                if (confirmed[field.slot] !== undefined)
                    values[field.name] = fromStored(field, confirmed[field.slot]);
            }
            return values;
        },
        get loading() {
            return state.loading > 0;
        },
        get loaded() {
            return is('loaded');
        },
        get found() {
            return is('deleted') ? false : (state.found ?? (is('loaded') || undefined));
        },
        get saving() {
            return state.saving > 0;
        },
        get creating() {
            return state.saving > 0 && isNew(model);
        },
        get updating() {
            return state.saving > 0 && !isNew(model);
        },
        get deleting() {
            return state.deleting > 0;
        },
        get marked() {
            return state.marked;
        },
        get deleted() {
            return is('deleted');
        },
        get disposed() {
            return state.disposed;
        },
        get valid() {
            return !issuesOf(model).length;
        },
        get issues() {
            return issuesOf(model);
        },
        get error() {
            return state.error;
        },
    }));
}
