import { isDeleted, isInstance, isNew } from '../cache/instance.js';
import { DecodeError } from '../errors.js';
import { entry, isList, isPlain } from '../fields/plain.js';
import { leadsTo, onesOf } from '../fields/relations.js';
import { encode } from '../fields/stored.js';
import { Normalizer } from '../ingest/normalize.js';
import { transact } from '../ingest/transact.js';
const VERSION = 1;
/** Restored rows of the types that the scope has not met yet. A snapshot names types, and only a call brings a class. */
const waiting = new WeakMap();
/** FNV-1a, to notice damage that leaves the JSON well-formed. */
function checksum(text) {
    let hash = 0x811c9dc5;
    for (let index = 0; index < text.length; index++)
        hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193);
    return hash >>> 0;
}
export function snapshot(cache) {
    const rows = new Map([...(waiting.get(cache) ?? [])].map(([type, list]) => [type, [...list]]));
    const known = (member) => !isInstance(member) || (!isNew(member) && !isDeleted(member));
    for (const map of cache.maps.values()) {
        map.sweep(({ table, confirmed }) => {
            const row = {};
            for (const field of table.list) {
                const stored = confirmed[field.slot];
                if (stored !== undefined && known(stored))
                    row[field.name] = encode(field, isList(stored) ? stored.filter(known) : stored, 'name');
            }
            entry(rows, table.name, () => []).push(row);
        });
    }
    // The engine may tell of collected rows much later than it collects them.
    cache.forgetIncompleteAnswers();
    const holds = ({ time, tables }) => [...cache.maps.values()].every(({ table, invalidatedAt, writtenAt }) => time > (tables?.includes(table) === false ? invalidatedAt : writtenAt));
    const content = {
        rows: [...rows],
        reads: [...cache.answers.all]
            .filter(([, answer]) => answer.restored || holds(answer))
            .map(([key, { type, total, identities }]) => [key, type, total, [...identities]]),
    };
    const text = JSON.stringify({
        rxrepo: 'snapshot',
        version: VERSION,
        checksum: checksum(JSON.stringify(content)),
        content,
    });
    return text.replace(/[<>&\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
function contentOf(text) {
    const refused = (problem) => new DecodeError(`The snapshot ${problem}. Leave it out, and the page fetches its data.`);
    let parsed;
    let sum;
    try {
        parsed = JSON.parse(text);
        sum = checksum(JSON.stringify(parsed.content));
    }
    catch {
        // The checks below say what is wrong.
    }
    if (!isPlain(parsed) || parsed.rxrepo !== 'snapshot')
        throw refused('is damaged, or is not the text that scope.snapshot() gave');
    if (parsed.version !== VERSION)
        throw refused(`has version ${Number(parsed.version)}, and this release reads version ${VERSION}`);
    if (sum === undefined || parsed.checksum !== sum)
        throw refused('is damaged');
    return parsed.content;
}
function enter(cache, batches) {
    // The rows are older than any reply that is on its way.
    const at = Math.min(cache.clock.tick(), cache.oldestRequest() - 0.001);
    transact(cache, { source: 'restore', at }, (tx) => {
        const normalizer = new Normalizer(tx, { serialised: true, filling: true });
        for (const [{ table }, rows] of batches)
            normalizer.rows(table, undefined, rows);
        normalizer.apply();
    });
}
export function restore(cache, text) {
    const { rows, reads } = contentOf(text);
    const left = new Map(rows);
    const met = [...cache.maps.values()].map((map) => [map, left.get(map.table.name) ?? []]);
    enter(cache, met);
    for (const [{ table }] of met)
        left.delete(table.name);
    const later = entry(waiting, cache, () => {
        cache.updates.subscribe((update) => {
            if (update.kind !== 'invalidate')
                return;
            // Rows that entered after an invalidation would count as newer than it.
            if (update.model)
                later.delete(update.model.type);
            else
                later.clear();
        });
        return new Map();
    });
    for (const [type, list] of left)
        later.set(type, [...(later.get(type) ?? []), ...list]);
    const time = cache.clock.tick();
    for (const [key, type, total, identities] of reads)
        cache.answers.remember(key, { type, total, identities, time, restored: true });
    cache.onNewMap = (map) => {
        const list = later.get(map.table.name);
        if (!list)
            return;
        later.delete(map.table.name);
        try {
            enter(cache, [[map, list]]);
        }
        catch (error) {
            // Rows that no longer fit the model are left out, and the read that needs them asks the server.
            if (!(error instanceof DecodeError))
                throw error;
        }
        // A delete since then could not outdate these rows, as they had no records.
        const cascades = ({ table, deletedAt }) => deletedAt > time && leadsTo(onesOf(map.table), table);
        if ([...cache.maps.values()].some(cascades))
            map.invalidate(cache.clock.tick());
    };
    for (const map of cache.maps.values())
        cache.onNewMap(map);
}
