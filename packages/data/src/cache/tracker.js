import { membersOf, stateOf } from './instance-state.js';
import { RECORD, STATE } from './instance.js';
import { membersIn, removeAll } from './members.js';
/** Follows the models in a graph. Each knows its trackers, so a change costs the same however many are followed. */
export class Tracker {
    follows;
    listener;
    /** If it follows `state`: the models that have changed. Its listener empties this. */
    notified = new Set();
    all = new Set();
    /**
     * @param follows - The `fields` that instances show, those and their `state`, or the links that the server `confirmed`.
     * @param listener - Runs after a change.
     */
    constructor(follows, listener) {
        this.follows = follows;
        this.listener = listener;
    }
    add(model, outline) {
        const state = stateOf(model);
        let tracked = state.tracked?.find((other) => other.tracker === this && other.outline === outline);
        if (!tracked) {
            tracked = { tracker: this, model, outline, count: 0, children: undefined };
            state.tracked = state.tracked?.concat(tracked) ?? [tracked];
            this.all.add(tracked);
            for (let index = 0; index < outline.nodes.length; index++)
                this.link(tracked, index);
        }
        tracked.count++;
        return tracked;
    }
    remove(tracked) {
        if (--tracked.count)
            return;
        this.forget(tracked);
        tracked.children?.forEach((children) => this.removeChildren(children));
    }
    models() {
        return Array.from(this.all, ({ model }) => model);
    }
    stop() {
        for (const tracked of this.all)
            this.forget(tracked);
    }
    /** Takes note that a field has another value. For a `many`, `members` spares a look at all the others. */
    changed(tracked, field, members) {
        if (!includesField(tracked.outline, field) || !this.all.has(tracked))
            return;
        const index = field.linked ? tracked.outline.nodes.findIndex((node) => node.field.name === field.name) : -1;
        if (index >= 0)
            this.link(tracked, index, members);
        this.listener?.schedule();
    }
    link(tracked, index, changes) {
        const { model, outline } = tracked;
        const { field, plan } = outline.nodes[index];
        if (!plan || !field.linked)
            return;
        const children = (tracked.children ??= []);
        const previous = children[index];
        if (changes && previous instanceof Map) {
            for (const [member, present] of changes) {
                const child = previous.get(member);
                if (present && !child)
                    previous.set(member, this.add(member, plan));
                else if (!present && child && previous.delete(member))
                    this.remove(child);
            }
            return;
        }
        const confirmed = this.follows === 'confirmed';
        const members = confirmed ? membersIn(model[RECORD].confirmed[field.slot]) : membersOf(model, field);
        children[index] = field.element
            ? new Map(Array.from(new Set(members), (member) => [member, this.add(member, plan)]))
            : members[0] && this.add(members[0], plan);
        this.removeChildren(previous);
    }
    removeChildren(children) {
        if (children instanceof Map)
            for (const child of children.values())
                this.remove(child);
        else if (children)
            this.remove(children);
    }
    forget(tracked) {
        const state = tracked.model[STATE];
        // The list is copied, since a change to the model may be going through it.
        const others = removeAll(state.tracked?.slice() ?? [], [tracked]);
        state.tracked = others.length ? others : undefined;
        this.all.delete(tracked);
    }
}
/** A subclass has fields of its own under the same names, and may stand where its parent is expected. */
export function includesField({ fields }, field) {
    if (fields.has(field))
        return true;
    const owner = fields.values().next().value?.owner;
    return !!owner && owner !== field.owner && fields.has(owner.fields.get(field.name));
}
