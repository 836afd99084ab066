import { DecodeError } from '../../errors.js';
import { printSelection } from '../../query/print.js';
import { paramsOf, rootOf } from './reads.js';
/**
 * Reads a list without its total. Pages go by number, so one row more cannot be asked for: a second root field looks
 * for the row that follows, as a page of size 1.
 */
export function* findUncounted(request, names) {
    const { model, selection, offset, limit = Infinity } = request;
    const { findAll, paramsInput, result } = names;
    const params = paramsOf(model, request.filter);
    /** Fetches a page, and tells whether a row is at the position `next`. */
    function* fetch(paging, next = Infinity) {
        const looks = next < 2 ** 31;
        const data = yield {
            operation: `query ${findAll}($params:${paramsInput}${looks ? `,$next:${paramsInput}` : ''})` +
                `{${findAll}(${names.params}:$params){${result}${printSelection(selection)}}` +
                `${looks ? ` _next:${findAll}(${names.params}:$next){${result}{__typename}}` : ''}}`,
            variables: { params: { ...params, ...paging }, ...(looks && { next: { ...params, page: next, size: 1 } }) },
        };
        const rowsAt = (key) => {
            const rows = rootOf(model, data, key)?.[result];
            if (Array.isArray(rows))
                return rows;
            throw new DecodeError(`${model.type}: ${findAll} must give a list ${result}.`);
        };
        return { rows: rowsAt(findAll), hasMore: looks && rowsAt('_next').length > 0 };
    }
    const first = yield* fetch({}, offset + limit);
    const size = first.rows.length;
    if (!size || size >= limit)
        return first;
    // A short page is the last one, unless the server caps pages. It then counts them by its cap, and starts elsewhere.
    const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
    const end = yield* fetch({ page: offset + size - 1, size: 1 }, offset + size);
    if (!end.hasMore && same(end.rows[0], first.rows.at(-1)))
        return { rows: first.rows, hasMore: false };
    const rows = offset ? [] : [...first.rows];
    while (rows.length < limit) {
        const position = offset + rows.length;
        const page = (yield* fetch({ page: Math.floor(position / size), size })).rows;
        const fresh = page.slice(position % size, (position % size) + limit - rows.length);
        if (fresh.length && same(fresh.at(-1), rows.at(-1))) {
            throw new DecodeError(`${model.type}: ${findAll} repeats its rows after ${position}. It must apply page and size.`);
        }
        for (const row of fresh)
            rows.push(row);
        if (page.length < size)
            break;
    }
    return { rows, hasMore: first.hasMore };
}
