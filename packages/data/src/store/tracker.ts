import type { FieldInfo } from '../fields/field-info.js';
import { localOf, membersIn, ownOf } from './local.js';
import type { Task } from './notify.js';
import { LOCAL, RECORD, type Instance } from './record.js';

/** As much of a plan as a tracker needs. It may be cyclic. */
export interface Outline {
  readonly fields: ReadonlySet<FieldInfo>;
  readonly nodes: readonly { readonly field: FieldInfo; readonly plan: Outline | undefined }[];
}

/** One model in one place of a tracked graph. */
export interface Watched {
  readonly tracker: Tracker;
  readonly model: Instance;
  readonly outline: Outline;
  /** How many paths lead here. */
  count: number;
  /** By node of the outline. */
  children: Watched[][] | undefined;
}

/** Follows the models in a graph. Each knows its trackers, so a change costs the same however many are followed. */
export class Tracker {
  /** The models that have shown other relatives than their records have. Those of the record are not followed. */
  readonly diverted = new Set<Watched>();
  private readonly all = new Set<Watched>();

  /** @param onState - Whether changes to `$state` count too. */
  constructor(
    readonly listener: Task,
    readonly onState = false,
  ) {}

  add(model: Instance, outline: Outline): Watched {
    const local = localOf(model);
    let watched = local.watched?.find((other) => other.tracker === this && other.outline === outline);
    if (!watched) {
      watched = { tracker: this, model, outline, count: 0, children: undefined };
      local.watched = local.watched ? [...local.watched, watched] : [watched];
      this.all.add(watched);
      this.link(watched);
    }
    watched.count++;
    return watched;
  }

  remove(watched: Watched): void {
    if (--watched.count) return;
    this.forget(watched);
    watched.children?.forEach((children) => children.forEach((child) => this.remove(child)));
  }

  stop(): void {
    for (const watched of this.all) this.forget(watched);
  }

  /** Takes note that a model's field shows another value. */
  changed(watched: Watched, field: FieldInfo): void {
    // A subclass has fields of its own, at the same names.
    const { table } = watched.model[RECORD];
    const { fields } = watched.outline;
    if (!fields.has(field) && ![...fields].some(({ name, owner }) => owner !== table && name === field.name)) return;
    if (field.linked) this.link(watched, field.name);
    this.listener.schedule();
  }

  private link(watched: Watched, only?: string): void {
    const { model } = watched;
    watched.outline.nodes.forEach(({ field, plan }, index) => {
      if (!plan || !field.linked || (only && only !== field.name)) return;
      const own = ownOf(model, field);
      if (own?.edit || own?.overlay === 'cleared') this.diverted.add(watched);
      const members = membersIn(own ? own.value : model[RECORD].values[field.slot]);
      const children = (watched.children ??= []);
      const previous = children[index];
      children[index] = members.map((member) => this.add(member, plan));
      previous?.forEach((child) => this.remove(child));
    });
  }

  private forget(watched: Watched): void {
    const local = watched.model[LOCAL]!;
    const others = local.watched?.filter((other) => other !== watched);
    local.watched = others?.length ? others : undefined;
    this.all.delete(watched);
    this.diverted.delete(watched);
  }
}
