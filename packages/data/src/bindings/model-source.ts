import { merge } from 'rxjs';
import { RepoError } from '../errors.js';
import { entry, isNil } from '../fields/plain.js';
import type { Graph, Unloaded } from '../model/graph-types.js';
import { planOf, type Plan } from '../query/plan.js';
import { localOf, membersIn, storedOf } from '../store/local.js';
import { RECORD, isInstance, type Instance } from '../store/record.js';
import { stateOf } from '../store/state.js';
import { changesOf, watch } from '../store/streams.js';
import type { Source } from './source.js';

/** A model, or the lack of one. It asks for little, since Vue's `ref` gives a model another type. */
export type MaybeModel = Readonly<Record<'$state', object>> | null | undefined;

/** A graph of a model that may be missing. */
export type GraphOf<M> = Graph<Unloaded<NonNullable<M>>>;

/** All that a view can show of a model and a graph, as values that keep their identity until they change. */
function fingerprint(model: Instance, plan: Plan | undefined): unknown[] {
  const { table, confirmed, status } = model[RECORD];
  const { loading, saving, deleting, marked, disposed, found, error, lateIssues } = localOf(model);
  const parts: unknown[] = [status, loading, saving, deleting, marked, disposed, found, error, lateIssues];
  parts.push(stateOf(model).changed.join());
  for (const field of table.list) parts.push(storedOf(model, field), confirmed[field.slot]);

  const seen = new Map<Plan, Set<Instance>>();
  const visit = (current: Instance, within: Plan): void => {
    const visited = entry(seen, within, () => new Set<Instance>());
    if (visited.has(current)) return;
    visited.add(current);
    for (const field of within.fields) parts.push(storedOf(current, field));
    for (const { field, plan: inner } of within.nodes) {
      if (inner && field.linked) for (const member of membersIn(storedOf(current, field))) visit(member, inner);
    }
  };
  if (plan) visit(model, plan);
  return parts;
}

/** Counts the changes to a model's fields and state, and to the related models within a graph. */
export class ModelSource<M> implements Source<number> {
  readonly key: readonly unknown[];
  private readonly instance: Instance | undefined;
  private readonly plan: Plan | undefined;
  private version = 0;
  private subscribed = false;
  private seen: unknown[] | undefined;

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
      const now = (this.seen = fingerprint(this.instance, this.plan));
      if (seen && (seen.length !== now.length || now.some((part, index) => !Object.is(part, seen[index]))))
        this.version++;
    }
    return this.version;
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    const { instance, plan, version } = this;
    if (!instance) return () => undefined;
    const missed = this.seen && this.read() !== version;
    const subscription = merge(changesOf(instance), ...(plan ? [watch(instance, plan)] : [])).subscribe(() => {
      // Both streams emit at once, which is no change.
      if (!this.subscribed) return;
      this.version++;
      listener();
    });
    this.subscribed = true;
    if (missed) listener();
    return () => {
      subscription.unsubscribe();
      this.subscribed = false;
    };
  };
}
