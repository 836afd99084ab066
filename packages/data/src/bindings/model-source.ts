import { membersOf, stateOf } from '../cache/instance-state.js';
import { RECORD, isInstance, type Instance } from '../cache/instance.js';
import { changedFields } from '../edits/changed.js';
import { RepoError } from '../errors.js';
import { entry, isNil } from '../fields/plain.js';
import type { Graph, Unloaded } from '../model/graph-types.js';
import { changesOf, watch } from '../model/streams.js';
import { planOf, type Plan } from '../query/plan.js';
import type { Source } from './source.js';

/** A model, or the lack of one. It asks for little, since Vue's `ref` gives a model another type. */
export type MaybeModel = Readonly<Record<'$state', object>> | null | undefined;

/** A graph of a model that may be missing. */
export type GraphOf<M> = Graph<Unloaded<NonNullable<M>>>;

/** The versions of a model and of the related models within a graph. Cascading edits show only in its changed fields. */
function versionsOf(model: Instance, plan: Plan | undefined): string {
  const versions = [stateOf(model).version, ...changedFields(model).map(({ name }) => name)];
  const seen = new Map<Plan, Set<Instance>>();
  const visit = (current: Instance, within: Plan): void => {
    const visited = entry(seen, within, () => new Set<Instance>());
    if (visited.has(current)) return;
    visited.add(current);
    versions.push(stateOf(current).version);
    for (const { field, plan: inner } of within.nodes) {
      if (inner && field.linked) for (const member of membersOf(current, field)) visit(member, inner);
    }
  };
  if (plan) visit(model, plan);
  return versions.join();
}

/** Counts the changes to a model's fields and state, and to the related models within a graph. */
export class ModelSource<M> implements Source<number> {
  readonly key: readonly unknown[];
  private readonly instance: Instance | undefined;
  private readonly plan: Plan | undefined;
  private version = 0;
  private subscribed = false;
  private seen: string | undefined;

  constructor(
    readonly model: M,
    graph: unknown,
  ) {
    if (!isNil(model)) {
      if (!isInstance(model))
        throw new RepoError('Expected a model, null or undefined. For a list, bind each of its rows on its own.');
      this.instance = model;
      this.plan = graph === undefined ? undefined : planOf(model[RECORD].table, graph);
    }
    this.key = [model, this.plan?.key];
  }

  readonly read = (): number => {
    // A render may be thrown away, so it cannot subscribe. Until the subscription, changes are found by comparing.
    if (this.instance && !this.subscribed) {
      const { seen } = this;
      this.seen = versionsOf(this.instance, this.plan);
      if (seen && seen !== this.seen) this.version++;
    }
    return this.version;
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    const { instance, plan, version } = this;
    if (!instance) return () => undefined;
    const missed = this.seen && this.read() !== version;
    const changed = (): void => {
      // Both streams emit at once, which is no change.
      if (!this.subscribed) return;
      this.version++;
      listener();
    };
    const subscriptions = [changesOf(instance).subscribe(changed), plan && watch(instance, plan).subscribe(changed)];
    this.subscribed = true;
    if (missed) listener();
    return () => {
      for (const subscription of subscriptions) subscription?.unsubscribe();
      this.subscribed = false;
    };
  };
}
