import { entry } from '../fields/plain.js';
/** Sets of members under keys. It keeps no empty set. */
export class Groups extends Map {
    toggle(key, member, present) {
        if (present)
            entry(this, key, () => new Set()).add(member);
        else if (this.get(key)?.delete(member) && !this.get(key).size)
            this.delete(key);
    }
    where(test, visit) {
        this.forEach((members, key) => test(key) && members.forEach(visit));
    }
}
/** Members under a key, such as a field, and a bucket of values. The bucket `undefined` stands for any. */
export class Buckets {
    groups = new Map();
    toggle(key, bucket, member, present) {
        entry(this.groups, key, () => new Groups()).toggle(bucket, member, present);
    }
    where(bucketsOf, visit) {
        this.groups.forEach((groups, key) => {
            const buckets = groups.size ? bucketsOf(key) : [];
            if (buckets.includes(undefined))
                groups.where(() => true, visit);
            else if (buckets.length)
                for (const bucket of [undefined, ...buckets])
                    groups.get(bucket)?.forEach(visit);
        });
    }
}
