import { RECORD } from '../cache/instance.js';
import { UnsupportedError } from '../errors.js';
import { entry } from '../fields/plain.js';
import { Patch } from './patch.js';
/** The links of a patch, and of those inside it, that lead to rows that do not exist yet. */
function blockedLinks(patch) {
    const blocked = [];
    for (const part of patch.tree()) {
        for (const [field, { members }] of part.links) {
            if (members.some(({ [RECORD]: record }) => record.status === 'new' && !part.nested.has(record)))
                blocked.push([part, field]);
        }
    }
    return blocked;
}
/** Puts the patches of one save in order: each goes after the rows that it links to, and one table's go together. */
export class Rounds {
    waiting;
    ready = [];
    constructor(patches) {
        this.waiting = patches.filter(({ isEmpty }) => !isEmpty);
    }
    get done() {
        return !this.waiting.length && !this.ready.length;
    }
    /** The patches for the next request. Ask once the last has been confirmed. */
    next() {
        while (!this.ready.length) {
            const byTable = new Map();
            const blocked = [];
            for (const patch of this.waiting) {
                (blockedLinks(patch).length ? blocked : entry(byTable, patch.record.table, () => [])).push(patch);
            }
            this.waiting = blocked;
            this.ready = [...byTable.values()];
            if (!this.ready.length)
                this.breakCycle();
        }
        return this.ready.shift();
    }
    /** New rows that point to each other: one is created without its links, which follow in an update. */
    breakCycle() {
        const canWait = ([part, field]) => !field.required &&
            !field.key?.required &&
            !part.record.table.keys.includes(field.key) &&
            !part.links.get(field).members.some((member) => part.nested.has(member[RECORD]));
        const first = this.waiting.find((patch) => patch.tree().some(({ record }) => record.status === 'new') && blockedLinks(patch).every(canWait));
        if (!first) {
            throw new UnsupportedError(`${blockedLinks(this.waiting[0])[0][1].label}: new rows require each other, so none can be created first. Make one link optional.`);
        }
        for (const [part, field] of blockedLinks(first)) {
            const update = new Patch(part.record, part.querier);
            update.links.set(field, part.links.get(field));
            part.links.delete(field);
            part.edits.set(field, undefined);
            this.waiting.push(update);
        }
    }
}
