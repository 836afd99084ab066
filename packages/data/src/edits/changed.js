import { membersOf, ownOf } from '../cache/instance-state.js';
import { RECORD, isNew } from '../cache/instance.js';
import { sync } from './edits.js';
/** The fields that hold edits. */
export function editedFields(model) {
    return model[RECORD].table.list.filter((field) => {
        sync(model, field);
        return ownOf(model, field)?.isEdit;
    });
}
/** The related models whose state belongs to a model's: those that it creates, and all of a cascading relation. */
export function dependants(model, field) {
    if (!field.linked)
        return [];
    sync(model, field);
    const own = ownOf(model, field);
    const { cascade } = field.options;
    if (!(cascade || own?.isEdit || isNew(model)))
        return [];
    // A new model that is only there by another's optimistic write is that write's business.
    const linksIt = (member) => isNew(model) || (!!own?.isEdit && (!own.members || own.members.has(member[RECORD].model)));
    return membersOf(model, field).filter((member) => (isNew(member) ? linksIt(member) : cascade));
}
/** The models that a save of `roots` looks at, parents first. It does not pass through `except`. */
export function reachable(roots, except) {
    const found = new Map();
    const created = new Set();
    const add = (model, reach) => {
        if (model === except || found.has(model) || created.has(model[RECORD]))
            return;
        if (isNew(model))
            created.add(model[RECORD]);
        found.set(model, reach);
    };
    for (const root of roots)
        add(root, { prefix: '' });
    for (const [parent, { prefix }] of found) {
        for (const field of parent[RECORD].table.relations) {
            const members = dependants(parent, field);
            const positions = members.length && field.element && new Map(membersOf(parent, field).map((member, index) => [member, index]));
            for (const member of members) {
                add(member, {
                    parent,
                    field,
                    prefix: `${prefix}${field.name}.${positions ? `${positions.get(member)}.` : ''}`,
                });
            }
        }
    }
    return found;
}
export function needsWrite(model) {
    return isNew(model) || editedFields(model).length > 0;
}
/** The fields that hold edits, and the cascading relations that lead to some. */
export function changedFields(model) {
    const edited = editedFields(model);
    const leadsToEdits = (field) => {
        const members = dependants(model, field);
        if (members.some((member) => member !== model && needsWrite(member)))
            return true;
        return [...reachable(members, model).keys()].some(needsWrite);
    };
    return model[RECORD].table.list.filter((field) => edited.includes(field) || (field.options.cascade && leadsToEdits(field)));
}
