import { isList, isNil, isPlain } from '../fields/plain.js';
import { RECORD } from './instance.js';
import { membersIn } from './members.js';
/** Stored objects of which some fields were not loaded. Sending one back whole would destroy the rest. */
export const partlyLoaded = new WeakSet();
/** Whether a stored value has all that a plan asks for. See {@link covers}. */
export function valueCovers(value, plan, since = 0) {
    if (isNil(value) || !plan)
        return value !== undefined;
    if (isList(value))
        return value.every((item) => valueCovers(item, plan, since));
    if (!isPlain(value))
        return covers(value[RECORD], plan, since);
    return plan.nodes.every(({ field, plan: inner }) => value[field.name] === undefined ? !partlyLoaded.has(value) : valueCovers(value[field.name], inner, since));
}
/** Whether a record has all that a plan asks for, all of it current and read no earlier than `since`. */
export function covers(record, plan, since = 0) {
    return (!plan.partial &&
        plan.nodes.every(({ field, plan: inner }) => record.timeOf(field) >= since &&
            record.isCurrent(field) &&
            valueCovers(record.confirmed[field.slot], inner, since)));
}
/** Lets restored records, and those that they lead to, be collected from now on. */
export function markRead(cache, records) {
    if (!cache.unread.size)
        return;
    const pending = [...records];
    for (const record of pending) {
        if (!cache.unread.delete(record))
            continue;
        for (const { slot } of record.table.relations) {
            for (const member of membersIn(record.values[slot]))
                pending.push(member[RECORD]);
        }
    }
}
