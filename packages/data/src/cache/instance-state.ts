import type { Subject } from 'rxjs';
import type { Issue } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { RECORD, STATE, type Instance, type Place } from './instance.js';
import { membersIn } from './members.js';
import type { ModelEvent } from './model-events.js';
import type { Tracked } from './tracker.js';

/** What one instance shows for a field in place of its record's value: an edit, an overlay or a mutable copy. */
export class OwnValue {
  /** What reading the field gives. */
  value: unknown;
  isEdit = false;
  /** After a change in place, `stored` and `isEdit` are each worked out when they are next asked for. */
  storedIsStale = false;
  isEditIsStale = false;
  /**
   * Set if it differs from the record without being an edit. `local` lasts until the record's value changes, `cleared`
   * until it is loaded again, and `partial`, a field loaded with arguments, until the next such load.
   */
  overlay: 'local' | 'cleared' | 'partial' | undefined;
  /** Set while it still holds a default, a value that a fork of a new model shares, or one from a reply to `commit`. */
  origin: 'default' | 'shared' | 'reply' | undefined;
  /** For a `many`, the members that the edit puts in (true) and takes out (false). */
  members: Map<Instance, boolean> | undefined;
  /** The record's value that the edit began from, once the record has moved on. It may have been partly loaded. */
  base: { stored: unknown } | undefined;

  /** @param stored - The stored form of `value`. It changes identity only when the value changes. */
  constructor(public stored: unknown) {}
}

/** What an instance has beside its record. It is made on first need, so a row that is only read has none. */
export class InstanceState {
  /** By slot. */
  readonly own: (OwnValue | undefined)[] = [];
  /** Goes up with each change to the instance's fields or `$state`. */
  version = 0;
  changes: Subject<Instance> | undefined;
  events: Subject<ModelEvent> | undefined;
  /** The instance's places in tracked graphs. */
  tracked: Tracked[] | undefined;
  /** For an embedded model, the field that holds it, and how many times it does. */
  parent: (Place & { count: number }) | undefined;
  /** The fields of the save in flight. Their edits stay edits until it ends, whatever their values. */
  sending: ReadonlyMap<FieldInfo, unknown> | undefined;
  /** What an asynchronous schema found at the last save. */
  asyncIssues: readonly Issue[] | undefined;
  /** What the server or `$report` found, each with the value that it is about. */
  reported: readonly { readonly issue: Issue; readonly subject: unknown }[] | undefined;
  /** The object behind `$state`. */
  publicState: object | undefined;
  /** The set in which a cache keeps the instance alive. */
  retainedBy: Set<Instance> | undefined;
  /** Whether `changes` is due to emit. */
  queued = false;
  subscribers = 0;
  loading = 0;
  saving = 0;
  deleting = 0;
  /** How many saves and deletes stand in line for its row through it. */
  claims = 0;
  marked = false;
  disposed = false;
  found: boolean | undefined;
  error: unknown;

  constructor(readonly model: Instance) {}
}

export function stateOf(model: Instance): InstanceState {
  return (model[STATE] ??= new InstanceState(model));
}

export function ownOf(model: Instance, field: FieldInfo): OwnValue | undefined {
  return model[STATE]?.own[field.slot];
}

/** The instances that a relation shows. */
export function membersOf(model: Instance, field: FieldInfo): Instance[] {
  const own = ownOf(model, field);
  return membersIn(own ? own.value : model[RECORD].values[field.slot]);
}

/** Lets the cache keep the instance alive exactly while losing it would lose something. */
export function updateRetention(model: Instance): void {
  const state = model[STATE];
  const record = model[RECORD];
  if (!state) return;
  const busy = state.subscribers || state.loading || state.saving || state.deleting;
  const needed = busy || (record.model === model && (state.marked || state.own.some((own) => own?.isEdit)));
  const retainedBy = needed ? record.map?.cache.retained : undefined;
  if (retainedBy === state.retainedBy) return;
  state.retainedBy?.delete(model);
  state.retainedBy = retainedBy?.add(model);
}
