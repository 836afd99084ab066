import { Task, notify } from '../cache/batch.js';
import { RECORD } from '../cache/instance.js';
import { Tracker } from '../cache/tracker.js';
import { changedFields, needsWrite } from '../edits/changed.js';
import { validateAll } from '../edits/validate.js';
import { entry, equal } from '../fields/plain.js';
const outlines = new WeakMap();
/** All fields of a table, and of those that its cascading relations lead to. */
export function cascadeOutline(table) {
    return entry(outlines, table, () => ({
        fields: new Set(table.list),
        nodes: table.relations
            .filter(({ options }) => options.cascade)
            .map((field) => ({
            field,
            get plan() {
                return cascadeOutline(field.table);
            },
        })),
    }));
}
/** What a related model adds to the state of those that cascade to it: its issues as text, or nothing if it is clean. */
function issuesIfDirty(member) {
    return needsWrite(member) ? JSON.stringify(validateAll(new Map([[member, { prefix: '' }]])).issues) : undefined;
}
/** Makes a model emit when an edit behind a cascading relation changes its `$state`. It looks only at what was edited. */
export class CascadeWatch {
    root;
    tracker = new Tracker('state', new Task(() => this.compare()));
    members = new WeakMap();
    /** The changed fields that subscribers last saw. After the model's own edits they are not known. */
    seen;
    /** Set from when it makes the model emit until that has happened. */
    caused = false;
    constructor(root) {
        this.root = root;
        this.tracker.add(root, cascadeOutline(root[RECORD].table));
        for (const member of this.tracker.models())
            if (member !== root)
                this.members.set(member, issuesIfDirty(member));
        this.seen = changedFields(root);
    }
    /** Call it when the model emits, which tells subscribers of all that has happened. */
    emitted() {
        if (this.differences().size)
            this.seen = changedFields(this.root);
        else if (!this.caused)
            this.seen = undefined;
        this.caused = false;
    }
    stop() {
        this.tracker.stop();
    }
    compare() {
        const { root, seen } = this;
        const differences = this.differences();
        const allDirty = cascadeOutline(root[RECORD].table).nodes.every(({ field }) => seen?.includes(field));
        if (differences.has('clean') || (differences.size && !allDirty))
            this.seen = changedFields(root);
        if (!differences.has('issues') && equal(seen, this.seen))
            return;
        this.caused = true;
        notify(root);
    }
    /** Looks at the members that have changed: whether some have become dirty, or clean, or have other issues. */
    differences() {
        const { members, tracker } = this;
        const found = new Set();
        for (const member of tracker.notified) {
            if (member === this.root)
                continue;
            const [before, now] = [members.get(member), issuesIfDirty(member)];
            // One that has joined since may have brought issues along.
            if (!members.has(member) || (before ?? '[]') !== (now ?? '[]'))
                found.add('issues');
            if (!before !== !now)
                found.add(now ? 'dirty' : 'clean');
            members.set(member, now);
        }
        tracker.notified.clear();
        return found;
    }
}
