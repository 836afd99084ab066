import type { Cache } from '../cache/cache.js';
import { entry } from '../fields/plain.js';
import type { QueueEntry } from '../query/queue-entry.js';

/** The entries of one call. */
interface Group {
  readonly entries: Set<QueueEntry>;
  /** Those that have an entry of another group ahead of them. */
  readonly blocked: Set<QueueEntry>;
  /** Set while the group waits for its turn. */
  resume: (() => void) | undefined;
}

/** Nothing passes an entry that has its turn. Such an entry passes those that wait, among which the earlier call goes first. */
function passes(a: QueueEntry, b: QueueEntry): boolean {
  return b.state === 'waiting' && (a.state !== 'waiting' || (a.group - b.group || a.seq - b.seq) < 0);
}

/**
 * The pending saves and deletes of a cache. Each row has a line, and a group takes its turn when it is at the head of all
 * its lines. No two groups can wait for each other, since those that wait stand in the same order in every line.
 */
export class WriteQueue {
  readonly entries = new Map<number, QueueEntry>();
  /** How many of its requests are in flight. */
  sending = 0;
  private readonly lines = new Map<string, QueueEntry[]>();
  private readonly groups = new Map<number, Group>();
  /** The waiting groups that may have reached the head of their lines. */
  private readonly unblocked = new Set<Group>();
  private count = 0;

  constructor(private readonly cache: Cache) {}

  openGroup(): number {
    this.groups.set(++this.count, { entries: new Set(), blocked: new Set(), resume: undefined });
    return this.count;
  }

  add(given: Pick<QueueEntry, 'group' | 'op' | 'type' | 'id' | 'ref' | 'state'>, lines: readonly string[]): QueueEntry {
    const added: QueueEntry = { seq: ++this.count, ...given, lines: [], set: {}, base: {}, links: {}, after: [] };
    this.entries.set(added.seq, added);
    this.groups.get(added.group)!.entries.add(added);
    for (const name of lines) this.enter(added, name);
    this.report('added', added);
    return added;
  }

  update(changed: QueueEntry, values: Partial<QueueEntry>): void {
    Object.assign(changed, values);
    this.report('changed', changed);
  }

  /** Lines an entry up under one more name of its row. */
  addLine(changed: QueueEntry, name: string): void {
    if (changed.lines.includes(name)) return;
    this.enter(changed, name);
    this.report('changed', changed);
  }

  /** A row has got another name, so that the writes to it under either must now go in turn. */
  alias(name: string, other: string): void {
    for (const waiting of [...(this.lines.get(name) ?? [])]) this.addLine(waiting, other);
  }

  /** A group and all that it waits for, directly or through others. */
  groupsAhead(id: number): Set<number> {
    const ahead = new Set([id]);
    for (const group of ahead) {
      for (const { after } of this.groups.get(group)!.blocked)
        for (const seq of after) ahead.add(this.entries.get(seq)!.group);
    }
    return ahead;
  }

  /** Takes a group's turn, or gives a promise of it. A group that has its turn gives it up if it must wait again. */
  takeTurn(id: number): Promise<void> | undefined {
    const group = this.groups.get(id)!;
    if (!group.blocked.size) return void this.begin(group);
    const turn = new Promise<void>((resolve) => (group.resume = resolve));
    for (const active of group.entries) {
      if (active.state === 'waiting') continue;
      const names = this.leave(active);
      active.state = 'waiting';
      for (const name of names) this.enter(active, name);
      this.report('changed', active);
    }
    this.resumeUnblocked();
    return turn;
  }

  closeGroup(id: number): void {
    const group = this.groups.get(id);
    if (!group) return;
    group.resume = undefined;
    for (const ended of group.entries) {
      this.report('removed', ended);
      this.entries.delete(ended.seq);
      this.leave(ended);
    }
    this.groups.delete(id);
    this.resumeUnblocked();
  }

  private begin(group: Group): void {
    for (const first of group.entries) if (first.state === 'waiting') this.update(first, { state: 'preparing' });
    group.resume?.();
    group.resume = undefined;
  }

  private resumeUnblocked(): void {
    for (const group of this.unblocked) {
      this.unblocked.delete(group);
      if (group.resume && !group.blocked.size) this.begin(group);
    }
  }

  private enter(added: QueueEntry, name: string): void {
    const line = entry(this.lines, name, (): QueueEntry[] => []);
    let index = line.length;
    while (index && passes(added, line[index - 1]!)) index--;
    line.splice(index, 0, added);
    added.lines.push(name);
    this.findAhead(added);
    this.findAhead(line[index + 1]);
  }

  /** Takes an entry out of its lines, and gives their names. */
  private leave(removed: QueueEntry): string[] {
    const names = removed.lines.splice(0);
    for (const name of names) {
      const line = this.lines.get(name)!;
      const index = line.indexOf(removed);
      line.splice(index, 1);
      if (!line.length) this.lines.delete(name);
      this.findAhead(line[index]);
    }
    return names;
  }

  private findAhead(behind: QueueEntry | undefined): void {
    if (!behind) return;
    const group = this.groups.get(behind.group)!;
    behind.after = behind.lines.flatMap((name) => {
      const line = this.lines.get(name)!;
      const ahead = line[line.indexOf(behind) - 1];
      return ahead && ahead.group !== behind.group ? ahead.seq : [];
    });
    if (behind.after.length) group.blocked.add(behind);
    else if (group.blocked.delete(behind)) this.unblocked.add(group);
  }

  private report(change: 'added' | 'changed' | 'removed', changed: QueueEntry): void {
    this.cache.report(() => ({ type: 'queue', change, entry: { ...changed, lines: [...changed.lines] } }));
  }
}

const queues = new WeakMap<Cache, WriteQueue>();

export function queueOf(cache: Cache): WriteQueue {
  return entry(queues, cache, () => new WriteQueue(cache));
}
