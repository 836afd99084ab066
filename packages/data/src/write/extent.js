import { ownOf, stateOf } from '../cache/instance-state.js';
import { RECORD, STATE, isDeleted, isNew } from '../cache/instance.js';
import { membersIn } from '../cache/members.js';
import { needsWrite, reachable } from '../edits/changed.js';
import { validateAll } from '../edits/validate.js';
import { invalid } from '../errors.js';
import { adoptAll } from '../ingest/hydrate.js';
import { scopeOf } from '../scope/scope.js';
import { cacheFor } from '../transport/call.js';
import { notFound } from './not-found.js';
/** The models that one save is about: those that it was called on, and those that it reaches through their relations. */
export class SaveExtent {
    cache;
    table;
    roots;
    full;
    reach = new Map();
    schemasAwaited = false;
    constructor(cache, table, roots, 
    /** The models that send all their loaded fields. */
    full) {
        this.cache = cache;
        this.table = table;
        this.roots = roots;
        this.full = full;
        this.update();
    }
    /** Looks at what the save reaches now, and brings that into the scope. */
    update() {
        // A model that was disposed since has left its relations, and taken its edits along.
        const disposed = [...this.reach.keys()].filter((model) => model[STATE]?.disposed && !isNew(model));
        this.reach = reachable([...this.roots, ...disposed]);
        adoptAll(this.cache, [...this.reach.keys(), ...this.relinked(() => true)]);
        for (const model of this.reach.keys())
            if (isNew(model))
                model[RECORD].extend().home = this.cache;
    }
    /** The models whose rows it may write. A member that joins or leaves a `many` is written itself. */
    rows() {
        return [...this.reach.keys(), ...this.relinked((field) => !!field.inverse)];
    }
    /** The models that have something to send, and those through which the save reaches them. */
    due() {
        if (this.roots.some(isDeleted))
            throw notFound(this.table);
        const isDue = (model) => needsWrite(model) || this.full.has(model);
        return [...this.withAncestors(isDue)].reverse();
    }
    /** The models that pass a test, and those through which the save reaches them. Children come first. */
    withAncestors(test) {
        const found = new Set();
        for (const [model, { parent }] of [...this.reach].reverse()) {
            if (!found.has(model) && !test(model))
                continue;
            found.add(model);
            if (parent)
                found.add(parent);
        }
        return found;
    }
    reachOf(models) {
        const some = new Set(models);
        return new Map([...this.reach].filter(([model]) => some.has(model)));
    }
    /** Throws if there are issues. Gives a promise if a schema needs time, unless it has had it. */
    validate(due) {
        const { name } = this.table;
        cacheFor({ scope: scopeOf(this.cache) }, due);
        const { issues, pending } = validateAll(new Map(due.map((model) => [model, this.reach.get(model)])));
        if (issues.length)
            throw invalid(name, issues);
        // A change to a model drops its asynchronous issues, which is the cue to ask again.
        if (!pending.length || (this.schemasAwaited && due.every((model) => stateOf(model).asyncIssues)))
            return undefined;
        this.schemasAwaited = true;
        for (const model of due)
            stateOf(model).asyncIssues = [];
        return Promise.all(pending).then((lists) => {
            const late = lists.flat();
            if (!late.length)
                return;
            if (this.roots.length === 1)
                stateOf(this.roots[0]).asyncIssues &&= late;
            throw invalid(name, late);
        });
    }
    /** The models that edits link or unlink, in the relations that pass a test. */
    relinked(test) {
        return [...this.reach.keys()].flatMap((model) => model[RECORD].table.relations.flatMap((field) => {
            const own = ownOf(model, field);
            if (!own?.isEdit || !field.linked || !test(field))
                return [];
            return own.members ? [...own.members.keys()] : membersIn(own.value);
        }));
    }
}
