import type { Subject } from 'rxjs';
import type { Issue } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import type { ModelEvent } from './events.js';
import { LOCAL, RECORD, type Instance } from './record.js';
import type { Watched } from './tracker.js';

/** One instance's own value for a field: an edit, a mutable copy of the record's value, or an overlay. */
export interface Own {
  /** What reading the field gives. */
  value: unknown;
  /** The stored form of `value`. It changes identity only when the value changes. */
  stored: unknown;
  edit: boolean;
  /**
   * Set if it differs from the record without being an edit. `local` lasts until the record's value changes, `cleared`
   * until it is loaded again, and `partial`, a field loaded with arguments, until the next such load.
   */
  overlay?: 'local' | 'cleared' | 'partial';
  /** Set while it still holds a default, or a value that a fork of a new model shares. */
  origin?: 'default' | 'shared';
  /** For a `many`, the members put in (true) and taken out (false). */
  members?: Map<Instance, boolean>;
  /** The record's value that an edit was made on, once the record has moved on. It may have been partly loaded. */
  basis?: { stored: unknown };
}

/** An own value that is no edit. All have the same layout, which keeps reading them quick. */
export function ownValue(value: unknown, stored: unknown): Own {
  return { value, stored, edit: false, overlay: undefined, origin: undefined, members: undefined, basis: undefined };
}

/** What an instance has beside its record. It is made on first need, so a row that is only read has none. */
export class Local {
  readonly own: (Own | undefined)[] = [];
  changes: Subject<Instance> | undefined;
  events: Subject<ModelEvent> | undefined;
  /** The graphs that the instance is part of. */
  watched: Watched[] | undefined;
  /** For an embedded model, the field that holds it. */
  owner: { model: Instance; field: FieldInfo } | undefined;
  /** The fields of the write in flight. Their edits stay edits until it is settled, whatever their values. */
  sending: ReadonlyMap<FieldInfo, unknown> | undefined;
  /** What an asynchronous schema found at the last save. */
  lateIssues: readonly Issue[] | undefined;
  state: object | undefined;
  /** The set in which a scope holds the instance. */
  holder: Set<Instance> | undefined;
  /** Whether `changes` is due to emit. */
  queued = false;
  subscribers = 0;
  loading = 0;
  saving = 0;
  deleting = 0;
  marked = false;
  disposed = false;
  found: boolean | undefined;
  error: unknown;
}

export function localOf(model: Instance): Local {
  return (model[LOCAL] ??= new Local());
}

export function ownOf(model: Instance, field: FieldInfo): Own | undefined {
  return model[LOCAL]?.own[field.slot];
}

/** The stored form of what the instance shows. */
export function storedOf(model: Instance, field: FieldInfo): unknown {
  const own = ownOf(model, field);
  return own ? own.stored : model[RECORD].values[field.slot];
}

/** The models in a relation's value. */
export function membersIn(value: unknown): Instance[] {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  return items.filter((item): item is Instance => !!(item as Instance | undefined)?.[RECORD]);
}

/** A list with members put in and taken out; the same list if that changes nothing. */
export function withMembers(list: readonly Instance[], changes: ReadonlyMap<Instance, boolean>): readonly Instance[] {
  const kept = new Set(list.filter((member) => changes.get(member) !== false));
  const shrunk = kept.size < list.length;
  for (const [member, present] of changes) if (present) kept.add(member);
  return shrunk || kept.size > list.length ? [...kept] : list;
}

/** Lets the scope hold the instance exactly while losing it would lose something. */
export function hold(model: Instance): void {
  const local = model[LOCAL];
  const record = model[RECORD];
  if (!local) return;
  const busy = local.subscribers || local.loading || local.saving || local.deleting;
  const needed = busy || (record.model === model && (local.marked || local.own.some((own) => own?.edit)));
  const holder = needed ? record.shelf?.store.held : undefined;
  if (holder === local.holder) return;
  local.holder?.delete(model);
  local.holder = holder?.add(model);
}
