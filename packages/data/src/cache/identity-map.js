/** The records of one model class in one cache, by identity. It does not keep them alive. */
export class IdentityMap {
    cache;
    table;
    /** When rows were deleted, for as long as an older reply could bring them back. */
    tombstones = new Map();
    /** The indexes of those of its relations that a write has had to look through. */
    referrers = [];
    /** When a write last changed, or may have changed, one of its rows. */
    writtenAt = 0;
    /** When one of its rows was last deleted. */
    deletedAt = 0;
    /** When the server may last have deleted or unlinked its rows along with another row. */
    cascadedAt = 0;
    /** When all its rows were last declared out of date. */
    invalidatedAt = 0;
    references = new Map();
    constructor(cache, table) {
        this.cache = cache;
        this.table = table;
    }
    get size() {
        return this.references.size;
    }
    get(identity) {
        return this.references.get(identity)?.deref();
    }
    set(identity, record) {
        this.references.set(identity, new WeakRef(record));
    }
    delete(identity) {
        this.references.delete(identity);
    }
    wasDeletedAfter(identity, time) {
        return this.tombstones.size > 0 && this.tombstones.get(identity) > time;
    }
    invalidate(time) {
        this.writtenAt = this.invalidatedAt = time;
        this.referrers.length = 0;
    }
    /** Visits the records that are alive, and forgets the identities of the others. */
    sweep(visit) {
        this.references.forEach((reference, identity) => {
            const record = reference.deref();
            if (record)
                visit?.(record);
            else
                this.references.delete(identity);
        });
    }
}
