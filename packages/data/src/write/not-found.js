import { RECORD } from '../cache/instance.js';
import { NotFoundError } from '../errors.js';
export function notFound(table) {
    return new NotFoundError(`The server has no such ${table.name}. It was deleted, or this user may not change it.`);
}
/** The stored rows that a patch writes or names. If the server answers it with null, any of them may be missing. */
export function rowsNamedBy(patch) {
    const named = patch.tree().flatMap(({ record, links, querier }) => {
        const linked = querier.dialect.nested ? [...links].filter(([{ key }]) => !key) : [];
        return [record, ...linked.flatMap(([, { changes }]) => Array.from(changes.keys(), (member) => member[RECORD]))];
    });
    return named.filter(({ status }) => status !== 'new');
}
/** The error for a patch that the server answered with null. */
export function unanswered(patch) {
    const named = rowsNamedBy(patch);
    const unloaded = named.find(({ status }) => status === 'unloaded');
    const { name } = (unloaded ?? patch.record).table;
    if (unloaded) {
        return new NotFoundError(`The server has no ${name} with this identifier, or this user may not change it. A shape with an identifier stands for a stored row: to create one, use new ${name}(shape).`);
    }
    if (patch.record.status !== 'new')
        return notFound(patch.record.table);
    const missing = named.length ? ', a row that it links to may be gone' : '';
    return new NotFoundError(`The server answered the create of a ${name} with no row. A policy or a trigger may have skipped it${missing}, or this user may not read it.`);
}
