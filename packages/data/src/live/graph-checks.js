import { valueCovers } from '../cache/coverage.js';
import { includesField } from '../cache/tracker.js';
import { inversesOf, onesOf } from '../fields/relations.js';
import { testsIn } from '../query/read.js';
import { confirmed } from './values.js';
/* What a change can do to the rows within a page's graph that the cache cannot work out by itself. */
/** Whether a row's new links lead to models that lack part of the graph. */
export function leavesGap({ record, fields, added }, plan) {
    return plan.nodes.some(({ field: { name, linked }, plan: inner, args }) => {
        const field = linked && !args && record.table.fields.get(name);
        if (!field || !(fields.has(field) || fields.has(field.key)) || inner.partial)
            return false;
        return !valueCovers(added?.get(field) ?? record.confirmed[field.slot], inner);
    });
}
/** Whether a write may have changed a generated field of the graph, in its own row or in a related one. */
export function outdatesGenerated({ record, fields }, plan, { computed }) {
    const unknown = (field) => field.generated && includesField(plan, field) && confirmed(record, field) === undefined;
    return computed.size > +computed.has(plan) || [...fields.keys()].some(unknown);
}
/** The `one` relations by which the server has given a row a parent that the write does not show, as by a default. */
export function unknownParents({ record, kind, fields }, isDoubt) {
    if (kind === 'delete')
        return [];
    const isKnown = (field) => !!field && ((isDoubt && fields.has(field) && !field.generated) || confirmed(record, field) !== undefined);
    return onesOf(record.table).filter((one) => {
        const unknown = kind === 'update' ? one.key?.generated && !isKnown(one.key) : !isKnown(one) && !isKnown(one.key);
        return unknown && inversesOf(one, record.table).length;
    });
}
/** Whether a delete may reach a page's rows through a link. A filter on the link says where they all point. */
function mayCut(cascade, one, { links }) {
    return (links.get(one) ?? [undefined]).some((identity) => cascade.reachesThrough(one, identity));
}
/** Whether a delete may have taken along, or unlinked, a row that the graph holds under a plan. */
export function cascadeReachesRow(cascade, { record }, plan, read, dependencies) {
    // A member of a `many` points to its parent, which is within the graph and is judged on its own.
    const parent = dependencies.inverses.get(plan)?.name;
    const links = [...(cascade.suspects.get(record) ?? [])].filter(({ name }) => name !== parent);
    return links.some((one) => plan !== read.plan || mayCut(cascade, one, dependencies));
}
/** Whether a delete may have done so to rows that matter to a page although it does not hold them. */
export function cascadeReachesOthers(cascade, read, dependencies, confirmedRows) {
    const mayBeNulled = (field) => [field, ...field.keyOf].some((one) => one.linked && cascade.reachesThrough(one));
    // A read may have shown a row as unlinked before the delete was confirmed, and then it is no suspect.
    const mattersUnseen = (one) => confirmedRows.countsOthers || (confirmedRows.rows.length > 0 && dependencies.deciding.has(one));
    const joinsIfUnlinked = ({ operator, path }) => operator === 'isNull' && mayBeNulled(path[0]);
    return ([...dependencies.remote.keys()].some((table) => cascade.reachesTable(table)) ||
        [...dependencies.links.keys()].some((one) => mattersUnseen(one) && mayCut(cascade, one, dependencies)) ||
        (!confirmedRows.isSatisfied && testsIn(read.request.condition).some(joinsIfUnlinked)));
}
