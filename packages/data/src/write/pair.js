import { RECORD } from '../cache/instance.js';
import { DecodeError } from '../errors.js';
import { isObject } from '../fields/plain.js';
import { Checker } from '../ingest/check.js';
/** Whether a row has the scalar values that a patch sent, as far as it shows them. */
function matches({ values }, row) {
    return [...values].every(([{ wire, codec }, stored]) => typeof stored === 'object' || row[wire] === undefined || codec.decode(row[wire]) === stored);
}
/**
 * Adds to the rows of some patches those of the patches nested in them.
 *
 * @param misfits - If given, collects the error for rows that the reply lacks, which is otherwise thrown.
 */
export function pairNested(outer, misfits) {
    const pairs = new Map();
    const checker = new Checker();
    const pair = (patch, row) => {
        pairs.set(patch, row);
        if (patch.nested.size)
            for (const field of patch.links.keys())
                pairMembers(patch, field, row[field.wire]);
    };
    const pairMembers = (patch, field, reply) => {
        const rows = [reply].flat().filter(isObject);
        const free = new Map(rows.map((row) => [checker.identityOf(field.table, row), row]));
        const take = (inner, identity) => {
            const row = free.get(identity);
            free.delete(identity);
            if (inner && row)
                pair(inner, row);
        };
        const created = [];
        for (const { [RECORD]: record } of patch.links.get(field).members) {
            const inner = patch.nested.get(record);
            if (record.status !== 'new')
                take(inner, record.identity);
            else if (inner && !pairs.has(inner))
                created.push(inner);
        }
        // The server may list new rows in another order than they were sent in, so their values decide first.
        const unmatched = created.filter((inner) => {
            for (const [identity, row] of free)
                if (matches(inner, row))
                    return take(inner, identity);
            return true;
        });
        if (unmatched.length > free.size) {
            const error = new DecodeError(`${field.label}: the reply lacks rows that the save created.`);
            if (!misfits)
                throw error;
            return void misfits.push(error);
        }
        const rest = [...free.keys()].slice(free.size - unmatched.length);
        unmatched.forEach((inner, index) => take(inner, rest[index]));
    };
    for (const [patch, row] of outer)
        pair(patch, row);
    return pairs;
}
/** The row for each patch. A row that has the identifier of another stored patch is that one's, wherever it stands. */
export function alignRows(patches, rows) {
    const checker = new Checker();
    const identities = patches.map(({ record }, index) => checker.identityOf(record.table, rows[index]));
    const stored = new Set(patches.map(({ record }) => record.model[RECORD].identity));
    const isForeign = (index) => identities[index] !== undefined &&
        identities[index] !== patches[index].record.model[RECORD].identity &&
        stored.has(identities[index]);
    const aligned = patches.map((_, index) => rows[index]);
    const foreign = new Map([...aligned.keys()].filter(isForeign).map((index) => [identities[index], rows[index]]));
    if (!foreign.size)
        return aligned;
    const others = aligned.filter((_, index) => !foreign.has(identities[index]));
    return patches.map(({ record }) => foreign.get(record.model[RECORD].identity) ?? others.shift());
}
