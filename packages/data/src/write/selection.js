import { ownOf } from '../cache/instance-state.js';
import { RECORD } from '../cache/instance.js';
import { storedOf } from '../edits/dirty.js';
import { entry } from '../fields/plain.js';
import { planOf } from '../query/plan.js';
const shows = (model, field) => storedOf(model, field) !== undefined && ownOf(model, field)?.overlay !== 'partial';
/** The graph of the relations that patches write and, with `setFields`, of the fields that their models have set. */
function graphOf(table, patches, setFields) {
    const names = new Set();
    const relations = new Map();
    for (const { model, record, values, links, nested, querier } of patches) {
        for (const field of table.list) {
            const sent = values.has(field);
            // A row that is only moved has no instance in the save, but its generated fields may change all the same.
            const isSet = !field.table && (model ? shows(model, field) : field.generated && shows(record.model, field));
            if (setFields ? sent || isSet : sent && !field.codec)
                names.add(field.name);
        }
        for (const [field, { members }] of links) {
            if (field.key && setFields)
                names.add(field.key.name);
            if (!querier.dialect.nested)
                continue;
            const inner = entry(relations, field, () => []);
            for (const member of members)
                if (nested.has(member[RECORD]))
                    inner.push(nested.get(member[RECORD]));
        }
    }
    const nestedGraphs = [...relations].map(([field, inner]) => ({ [field.name]: graphOf(field.table, inner, true) }));
    return [...table.list.map(({ name }) => name).filter((name) => names.has(name)), ...nestedGraphs];
}
/** @param given - The caller's graph. By default, the fields that are set are read back. */
export function selectionFor(table, patches, given) {
    const graph = [...(given ?? []), ...graphOf(table, patches, !given)];
    const asked = planOf(table, graph);
    const others = planOf(table).nodes.filter(({ field }) => !asked.fields.has(field));
    return { graph, asked, taken: planOf(table, [...graph, ...others.map(({ field }) => field.name)]) };
}
