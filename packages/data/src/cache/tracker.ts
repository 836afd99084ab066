import type { FieldInfo } from '../fields/field-info.js';
import type { Task } from './batch.js';
import { membersOf, stateOf } from './instance-state.js';
import { RECORD, STATE, type Instance } from './instance.js';
import { membersIn, removeAll, type MemberChanges } from './members.js';

/** As much of a plan as a tracker needs. It may be cyclic. */
export interface Outline {
  readonly fields: ReadonlySet<FieldInfo>;
  readonly nodes: readonly { readonly field: FieldInfo; readonly plan: Outline | undefined }[];
}

/** One model in one place of a tracked graph. */
export interface Tracked {
  readonly tracker: Tracker;
  readonly model: Instance;
  readonly outline: Outline;
  /** How many paths lead here. */
  count: number;
  /** By node of the outline: the target of a `one`, or the members of a `many`. */
  children: (Tracked | Map<Instance, Tracked> | undefined)[] | undefined;
}

/** Follows the models in a graph. Each knows its trackers, so a change costs the same however many are followed. */
export class Tracker {
  /** If it follows `state`: the models that have changed. Its listener empties this. */
  readonly notified = new Set<Instance>();
  private readonly all = new Set<Tracked>();

  /**
   * @param follows - The `fields` that instances show, those and their `state`, or the links that the server `confirmed`.
   * @param listener - Runs after a change.
   */
  constructor(
    readonly follows: 'fields' | 'state' | 'confirmed',
    readonly listener?: Task,
  ) {}

  add(model: Instance, outline: Outline): Tracked {
    const state = stateOf(model);
    let tracked = state.tracked?.find((other) => other.tracker === this && other.outline === outline);
    if (!tracked) {
      tracked = { tracker: this, model, outline, count: 0, children: undefined };
      state.tracked = state.tracked?.concat(tracked) ?? [tracked];
      this.all.add(tracked);
      for (let index = 0; index < outline.nodes.length; index++) this.link(tracked, index);
    }
    tracked.count++;
    return tracked;
  }

  remove(tracked: Tracked): void {
    if (--tracked.count) return;
    this.forget(tracked);
    tracked.children?.forEach((children) => this.removeChildren(children));
  }

  models(): Instance[] {
    return Array.from(this.all, ({ model }) => model);
  }

  stop(): void {
    for (const tracked of this.all) this.forget(tracked);
  }

  /** Takes note that a field has another value. For a `many`, `members` spares a look at all the others. */
  changed(tracked: Tracked, field: FieldInfo, members?: MemberChanges): void {
    if (!includesField(tracked.outline, field) || !this.all.has(tracked)) return;
    const index = field.linked ? tracked.outline.nodes.findIndex((node) => node.field.name === field.name) : -1;
    if (index >= 0) this.link(tracked, index, members);
    this.listener?.schedule();
  }

  private link(tracked: Tracked, index: number, changes?: MemberChanges): void {
    const { model, outline } = tracked;
    const { field, plan } = outline.nodes[index]!;
    if (!plan || !field.linked) return;
    const children = (tracked.children ??= []);
    const previous = children[index];
    if (changes && previous instanceof Map) {
      for (const [member, present] of changes) {
        const child = previous.get(member);
        if (present && !child) previous.set(member, this.add(member, plan));
        else if (!present && child && previous.delete(member)) this.remove(child);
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

  private removeChildren(children: Tracked | Map<Instance, Tracked> | undefined): void {
    if (children instanceof Map) for (const child of children.values()) this.remove(child);
    else if (children) this.remove(children);
  }

  private forget(tracked: Tracked): void {
    const state = tracked.model[STATE]!;
    // The list is copied, since a change to the model may be going through it.
    const others = removeAll(state.tracked?.slice() ?? [], [tracked]);
    state.tracked = others.length ? others : undefined;
    this.all.delete(tracked);
  }
}

/** A subclass has fields of its own under the same names, and may stand where its parent is expected. */
export function includesField({ fields }: Outline, field: FieldInfo): boolean {
  if (fields.has(field)) return true;
  const owner = fields.values().next().value?.owner;
  return !!owner && owner !== field.owner && fields.has(owner.fields.get(field.name)!);
}
