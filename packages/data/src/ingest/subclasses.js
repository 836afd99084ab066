import { endDoubt } from './doubts.js';
const identifierOf = ({ keys }) => keys.map(({ wire }) => wire).join();
/** The records of the same row under other classes with the same tag, such as a class and its subclass. */
export function underOtherClasses(record) {
    const { map, table } = record;
    const others = [];
    for (const other of map?.cache.maps.values() ?? []) {
        if (other === map || other.table.name !== table.name || identifierOf(other.table) !== identifierOf(table))
            continue;
        const same = other.get(record.identity);
        if (same)
            others.push(same);
    }
    return others;
}
/** The field that another class has from the same declaration. */
export function sameFieldIn({ fields }, { name, declaration }) {
    const field = fields.get(name);
    return field?.declaration === declaration ? field : undefined;
}
/** Repeats a write on those records, in the fields that the classes share. */
export function repeatOnOtherClasses(tx) {
    for (const { record, kind, fields } of [...tx.changes.values()]) {
        for (const other of underOtherClasses(record)) {
            if (kind === 'delete') {
                tx.delete(other);
                continue;
            }
            for (const written of fields.keys()) {
                const field = sameFieldIn(other.table, written);
                const value = record.confirmed[written.slot];
                if (!field || value === undefined)
                    continue;
                tx.set(other, field, value);
                tx.stamp(other, [field]);
                if (!record.isInDoubt(written))
                    endDoubt(other, field);
            }
        }
    }
}
