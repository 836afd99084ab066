import { RECORD, isNew } from '../cache/instance.js';
import { baseOf } from '../edits/dirty.js';
import { encode } from '../fields/stored.js';
import { addressOf, idOf } from './address.js';
/** A patch's values, and what they were before, as its queue entry holds them. */
export function valuesOf({ record, model, values }) {
    const [set, base] = [{}, {}];
    for (const [field, stored] of values) {
        set[field.wire] = encode(field, stored, 'wire');
        const before = baseOf(model ?? record.model, field);
        if (before !== undefined)
            base[field.wire] = encode(field, before, 'wire');
    }
    return { set, base };
}
/** The rows that a patch is about, as its queue entry names them. That changes as new rows get their identifiers. */
export function rowsOf({ record, links, nested }, entryOf) {
    const described = {};
    for (const [field, { members, changes }] of links) {
        described[field.name] = {
            members: members.map((member) => {
                const inner = nested.get(member[RECORD]);
                return {
                    ...addressOf(member[RECORD]),
                    added: !!changes.get(member),
                    ...(inner && { nested: entryOf(inner).seq }),
                };
            }),
            removed: [...changes].flatMap(([member, present]) => (present || isNew(member) ? [] : [idOf(member[RECORD])])),
        };
    }
    return { op: record.status === 'new' ? 'create' : 'update', ...addressOf(record), links: described };
}
