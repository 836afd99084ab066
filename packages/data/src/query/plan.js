import { refuse } from '../errors.js';
import { entry, isList, isPlain, limit } from '../fields/plain.js';
import { printArguments } from './print.js';
/** The field behind a name in a graph, a path or a shape. */
export function fieldNamed(fields, name, table, path = name) {
    const known = [...(fields?.keys() ?? [])];
    const hint = known.length ? `Use one of ${known.join(', ')}.` : 'What comes before it has no fields.';
    return fields?.get(name) ?? refuse(table.name, path, 'strict', `There is no field "${name}". ${hint}`);
}
/** All fields but links, and but embedded models that would repeat without end. */
function defaultGraph(fields, above) {
    const endless = ({ inner }) => !inner.scalar && [fields, ...above].includes(inner.fields);
    const wanted = [...fields.values()].filter((field) => !field.linked && !(above.includes(fields) && endless(field)));
    if (wanted.some(({ transient }) => !transient))
        return wanted.map(({ name }) => name);
    // A selection cannot be empty, so an object of nothing but links gives their identifiers.
    return [...fields.values()].filter(({ linked }) => linked).map(({ name }) => ({ [name]: [] }));
}
function build(table, fields, graph, keys, above, prefix) {
    limit(above.length + 1, 32, table.name, "the graph's depth");
    const wanted = new Map();
    const malformed = (path) => refuse(table.name, path, 'type', "Expected a graph such as ['title', { artist: ['name'] }].");
    const want = (name, inner) => {
        const field = fields.get(name) ?? fieldNamed(fields, name, table, prefix + name);
        let args;
        if (typeof inner === 'function') {
            const { [name]: nested, ...rest } = inner();
            [inner, args] = [nested, printArguments(field, rest) || undefined];
        }
        if (inner !== undefined && (!isList(inner) || (inner.length && !field.inner.fields)))
            malformed(prefix + name);
        const known = entry(wanted, field, () => ({ graphs: [], args }));
        if (known.args !== args)
            refuse(table.name, prefix + name, 'type', 'It has two sets of arguments. Use two queries.');
        known.graphs.push(inner);
    };
    const owner = fields.values().next().value?.owner;
    if (keys && owner?.fields === fields)
        for (const { name } of owner.keys)
            want(name);
    for (const item of graph) {
        if (typeof item === 'string')
            want(item);
        else if (isPlain(item))
            for (const [name, inner] of Object.entries(item))
                want(name, inner);
        else
            malformed(prefix.slice(0, -1));
    }
    const nodes = [];
    let key = '';
    for (const [field, { graphs, args }] of wanted) {
        const members = field.inner.fields;
        let plan;
        if (members && !field.transient && (field.linked || !(field.scalar ?? field.inner.scalar))) {
            const path = [...above, fields];
            const inner = graphs.flatMap((given) => given ?? defaultGraph(members, path));
            plan = build(table, members, inner, keys, path, `${prefix}${field.name}.`);
            if (!plan.nodes.length)
                malformed(prefix + field.name);
        }
        if (!field.transient)
            nodes.push({ field, plan, args, selection: plan?.nodes });
        key += `${field.name}${args ? `(${args})` : ''}${plan ? `{${plan.key}}` : ' '}`;
    }
    return { nodes, key, fields: new Set(wanted.keys()), partial: nodes.some(({ args, plan }) => args ?? plan?.partial) };
}
const plans = new WeakMap();
/** The plan for a graph, by default all fields but links. Identifiers are added unless `keys` is false. */
export function planOf(table, graph, keys = true) {
    const known = entry(plans, table, () => new Map());
    if (graph === undefined)
        return entry(known, '*', () => planOf(table, defaultGraph(table.fields, [])));
    const plan = build(table, table.fields, isList(graph) ? graph : [null], keys, [], '');
    // Arguments may hold a user's values, which must not outlive the call.
    if (plan.partial)
        return plan;
    if (known.size > 500)
        known.clear();
    return entry(known, plan.key, () => plan);
}
