import { membersOf, stateOf } from '../cache/instance-state.js';
import { RECORD, isInstance } from '../cache/instance.js';
import { changedFields } from '../edits/changed.js';
import { RepoError } from '../errors.js';
import { entry, isNil } from '../fields/plain.js';
import { changesOf, watch } from '../model/streams.js';
import { planOf } from '../query/plan.js';
/** The versions of a model and of the related models within a graph. Cascading edits show only in its changed fields. */
function versionsOf(model, plan) {
    const versions = [stateOf(model).version, ...changedFields(model).map(({ name }) => name)];
    const seen = new Map();
    const visit = (current, within) => {
        const visited = entry(seen, within, () => new Set());
        if (visited.has(current))
            return;
        visited.add(current);
        versions.push(stateOf(current).version);
        for (const { field, plan: inner } of within.nodes) {
            if (inner && field.linked)
                for (const member of membersOf(current, field))
                    visit(member, inner);
        }
    };
    if (plan)
        visit(model, plan);
    return versions.join();
}
/** Counts the changes to a model's fields and state, and to the related models within a graph. */
export class ModelSource {
    model;
    key;
    instance;
    plan;
    version = 0;
    subscribed = false;
    seen;
    constructor(model, graph) {
        this.model = model;
        if (!isNil(model)) {
            if (!isInstance(model))
                throw new RepoError('Expected a model, null or undefined. For a list, bind each of its rows on its own.');
            this.instance = model;
            this.plan = graph === undefined ? undefined : planOf(model[RECORD].table, graph);
        }
        this.key = [model, this.plan?.key];
    }
    read = () => {
        // A render may be thrown away, so it cannot subscribe. Until the subscription, changes are found by comparing.
        if (this.instance && !this.subscribed) {
            const { seen } = this;
            this.seen = versionsOf(this.instance, this.plan);
            if (seen && seen !== this.seen)
                this.version++;
        }
        return this.version;
    };
    subscribe = (listener) => {
        const { instance, plan, version } = this;
        if (!instance)
            return () => undefined;
        const missed = this.seen && this.read() !== version;
        const changed = () => {
            // Both streams emit at once, which is no change.
            if (!this.subscribed)
                return;
            this.version++;
            listener();
        };
        const subscriptions = [changesOf(instance).subscribe(changed), plan && watch(instance, plan).subscribe(changed)];
        this.subscribed = true;
        if (missed)
            listener();
        return () => {
            for (const subscription of subscriptions)
                subscription?.unsubscribe();
            this.subscribed = false;
        };
    };
}
