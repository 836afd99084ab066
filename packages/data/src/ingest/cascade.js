import { STATE } from '../cache/instance.js';
import { targetIdentity } from '../cache/lookup.js';
import { referrersOf } from '../cache/referrers.js';
import { entry } from '../fields/plain.js';
import { leadsTo, onesOf, sharesRows, withPartners } from '../fields/relations.js';
import { collated } from '../fields/stored.js';
/** A model does not say what its foreign keys do on a delete, so every `one` counts as `CASCADE` or `SET NULL`. */
class PossibleCascade {
    cache;
    suspects = new Map();
    /** The deleted identities, `collated`, by table. */
    deleted = new Map();
    leading = new Map();
    constructor(cache, records) {
        this.cache = cache;
        for (const { table, identity } of records)
            entry(this.deleted, table, () => new Set()).add(collated(identity));
        const indexes = [...cache.maps.values()].flatMap((map) => onesOf(map.table).flatMap((one) => (this.reachesThrough(one) ? referrersOf(map, one) : [])));
        const reached = [...records];
        const suspect = (index, identity) => {
            const pointsThere = (holder) => targetIdentity(holder, index.field) === identity;
            const holders = identity === undefined ? index.under(identity, pointsThere) : index.under(identity).filter(pointsThere);
            for (const holder of holders) {
                if (!this.suspects.has(holder))
                    reached.push(holder);
                entry(this.suspects, holder, () => new Set()).add(index.field);
            }
        };
        for (const index of indexes) {
            suspect(index, undefined);
            const target = index.field.table;
            if (!this.reachesTable(target))
                continue;
            // Nothing is known of the links of a row that is not loaded.
            const map = cache.mapOf(target);
            for (const identity of index.targets())
                if (identity !== undefined && !map.get(identity))
                    suspect(index, identity);
        }
        for (const { table, identity } of reached) {
            for (const index of indexes)
                if (sharesRows(table, index.field.table))
                    suspect(index, identity);
        }
    }
    reachesTable(table) {
        return onesOf(table).some((one) => this.reachesThrough(one));
    }
    reachesThrough(one, identity) {
        const { deleted } = this;
        const leads = entry(this.leading, one, () => [...deleted.keys()].some((table) => leadsTo([one], table)));
        if (!leads || identity === undefined)
            return leads;
        const bucket = collated(identity);
        for (const [table, buckets] of deleted)
            if (buckets.has(bucket) && sharesRows(table, one.table))
                return true;
        const target = this.cache.mapOf(one.table).get(identity);
        return target ? this.suspects.has(target) : this.reachesTable(one.table);
    }
    targetsOf({ table: target }) {
        if (this.reachesTable(target))
            return [undefined];
        return [...this.deleted].flatMap(([table, buckets]) => (sharesRows(table, target) ? [...buckets] : []));
    }
}
/** Finds the rows that the server may have deleted or unlinked along with some others, and outdates them. */
export function markCascade(tx, cache, deleted) {
    const cascade = new PossibleCascade(cache, deleted);
    // An outdated identifier means that the row itself may be gone.
    for (const [record, links] of cascade.suspects) {
        const fields = [...record.table.keys, ...withPartners([...links])].filter((field) => record.isCurrent(field));
        if (fields.length)
            tx.outdate(record, fields);
        if (record.model[STATE]?.tracked)
            tx.change(record);
    }
    for (const map of cache.maps.values())
        if (cascade.reachesTable(map.table))
            map.writtenAt = map.cascadedAt = tx.at;
    return cascade;
}
