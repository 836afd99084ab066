import { entry } from '../fields/plain.js';
/** Nothing passes an entry that has its turn. Such an entry passes those that wait, among which the earlier call goes first. */
function passes(a, b) {
    return b.state === 'waiting' && (a.state !== 'waiting' || (a.group - b.group || a.seq - b.seq) < 0);
}
/**
 * The pending saves and deletes of a cache. Each row has a line, and a group takes its turn when it is at the head of all
 * its lines. No two groups can wait for each other, since those that wait stand in the same order in every line.
 */
export class WriteQueue {
    cache;
    entries = new Map();
    /** How many of its requests are in flight. */
    sending = 0;
    lines = new Map();
    groups = new Map();
    /** The waiting groups that may have reached the head of their lines. */
    unblocked = new Set();
    count = 0;
    constructor(cache) {
        this.cache = cache;
    }
    openGroup() {
        this.groups.set(++this.count, { entries: new Set(), blocked: new Set(), resume: undefined });
        return this.count;
    }
    add(given, lines) {
        const added = { seq: ++this.count, ...given, lines: [], set: {}, base: {}, links: {}, after: [] };
        this.entries.set(added.seq, added);
        this.groups.get(added.group).entries.add(added);
        for (const name of lines)
            this.enter(added, name);
        this.report('added', added);
        return added;
    }
    update(changed, values) {
        Object.assign(changed, values);
        this.report('changed', changed);
    }
    /** Lines an entry up under one more name of its row. */
    addLine(changed, name) {
        if (changed.lines.includes(name))
            return;
        this.enter(changed, name);
        this.report('changed', changed);
    }
    /** A row has got another name, so that the writes to it under either must now go in turn. */
    alias(name, other) {
        for (const waiting of [...(this.lines.get(name) ?? [])])
            this.addLine(waiting, other);
    }
    /** A group and all that it waits for, directly or through others. */
    groupsAhead(id) {
        const ahead = new Set([id]);
        for (const group of ahead) {
            for (const { after } of this.groups.get(group).blocked)
                for (const seq of after)
                    ahead.add(this.entries.get(seq).group);
        }
        return ahead;
    }
    /** Takes a group's turn, or gives a promise of it. A group that has its turn gives it up if it must wait again. */
    takeTurn(id) {
        const group = this.groups.get(id);
        if (!group.blocked.size)
            return void this.begin(group);
        const turn = new Promise((resolve) => (group.resume = resolve));
        for (const active of group.entries) {
            if (active.state === 'waiting')
                continue;
            const names = this.leave(active);
            active.state = 'waiting';
            for (const name of names)
                this.enter(active, name);
            this.report('changed', active);
        }
        this.resumeUnblocked();
        return turn;
    }
    closeGroup(id) {
        const group = this.groups.get(id);
        if (!group)
            return;
        group.resume = undefined;
        for (const ended of group.entries) {
            this.report('removed', ended);
            this.entries.delete(ended.seq);
            this.leave(ended);
        }
        this.groups.delete(id);
        this.resumeUnblocked();
    }
    begin(group) {
        for (const first of group.entries)
            if (first.state === 'waiting')
                this.update(first, { state: 'preparing' });
        group.resume?.();
        group.resume = undefined;
    }
    resumeUnblocked() {
        for (const group of this.unblocked) {
            this.unblocked.delete(group);
            if (group.resume && !group.blocked.size)
                this.begin(group);
        }
    }
    enter(added, name) {
        const line = entry(this.lines, name, () => []);
        let index = line.length;
        while (index && passes(added, line[index - 1]))
            index--;
        line.splice(index, 0, added);
        added.lines.push(name);
        this.findAhead(added);
        this.findAhead(line[index + 1]);
    }
    /** Takes an entry out of its lines, and gives their names. */
    leave(removed) {
        const names = removed.lines.splice(0);
        for (const name of names) {
            const line = this.lines.get(name);
            const index = line.indexOf(removed);
            line.splice(index, 1);
            if (!line.length)
                this.lines.delete(name);
            this.findAhead(line[index]);
        }
        return names;
    }
    findAhead(behind) {
        if (!behind)
            return;
        const group = this.groups.get(behind.group);
        behind.after = behind.lines.flatMap((name) => {
            const line = this.lines.get(name);
            const ahead = line[line.indexOf(behind) - 1];
            return ahead && ahead.group !== behind.group ? ahead.seq : [];
        });
        if (behind.after.length)
            group.blocked.add(behind);
        else if (group.blocked.delete(behind))
            this.unblocked.add(group);
    }
    report(change, changed) {
        this.cache.report(() => ({ type: 'queue', change, entry: { ...changed, lines: [...changed.lines] } }));
    }
}
const queues = new WeakMap();
export function queueOf(cache) {
    return entry(queues, cache, () => new WriteQueue(cache));
}
