import { DecodeError, UnsupportedError } from '../../errors.js';
import { printSelection } from '../../query/print.js';
/** The protocol carries every filter value and identifier as a string. */
export function asText(value) {
    return typeof value === 'string' ? value : JSON.stringify(value);
}
function withTextValues(expression) {
    if ('conjunction' in expression) {
        const { operator, operands } = expression.conjunction;
        return { conjunction: { operator, operands: operands.map(withTextValues) } };
    }
    const { value } = expression.entity;
    return { entity: { ...expression.entity, value: value === null ? null : asText(value) } };
}
export function paramsOf(model, { expression, sort, ...params }) {
    if (sort && sort.length > 1) {
        throw new UnsupportedError(`${model.type}: the default dialect cannot sort by several paths. Give one sort path.`);
    }
    return {
        ...params,
        ...(expression && { expression: withTextValues(expression) }),
        ...(sort?.[0] && { sort: sort[0].path, dir: sort[0].dir }),
    };
}
/** The root field of a reply, which must be there. */
export function rootOf(model, data, name) {
    if (data[name] !== undefined)
        return data[name];
    throw new DecodeError(`${model.type}: the reply has no ${name}. Check that the querier has the server's dialect.`);
}
export function* findAll(request, names) {
    const { model, selection, offset, limit = Infinity } = request;
    const params = paramsOf(model, request.filter);
    const operation = `query ${names.findAll}($params:${names.paramsInput}){${names.findAll}(${names.params}:$params)` +
        `{${names.result}${printSelection(selection)} ${names.total}}}`;
    function* fetch(paging) {
        const page = rootOf(model, yield { operation, variables: { params: { ...params, ...paging } } }, names.findAll);
        const { [names.result]: rows, [names.total]: total } = (page ?? {});
        if (Array.isArray(rows) && typeof total === 'number')
            return { rows, total };
        throw new DecodeError(`${model.type}: ${names.findAll} must give a list ${names.result} and a ${names.total}.`);
    }
    const first = yield* fetch();
    let { total } = first;
    const wanted = () => Math.min(limit, total - offset);
    // A server that caps pages also counts them by its cap, so a later page of another size starts elsewhere.
    const capped = offset > 0 && first.rows.length > Math.max(wanted(), 0);
    if (first.rows.length >= wanted() && !capped)
        return first;
    const size = first.rows.length || 1;
    const rows = offset ? [] : [...first.rows];
    while (rows.length < wanted()) {
        const position = offset + rows.length;
        const next = yield* fetch({ page: Math.floor(position / size), size });
        total = next.total;
        const fresh = next.rows.slice(position % size, (position % size) + limit - rows.length);
        if (!fresh.length && rows.length < wanted()) {
            throw new DecodeError(`${model.type}: ${names.findAll} counts ${total} rows but stops after ${position}.`);
        }
        for (const row of fresh)
            rows.push(row);
    }
    return { rows, total };
}
export function* findOne({ model, selection, shape }, names) {
    const operation = `query ${names.findOne}($entity:${names.input})` +
        `{${names.findOne}(${names.entity}:$entity)${printSelection(selection)}}`;
    return rootOf(model, yield { operation, variables: { entity: shape } }, names.findOne);
}
