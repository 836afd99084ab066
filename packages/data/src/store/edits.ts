import type { FieldInfo } from '../fields/field-info.js';
import { isList, isNil } from '../fields/plain.js';
import { Invalid } from '../fields/stored.js';
import { storeOf } from './accept.js';
import { admit, isFixed } from './assign.js';
import { draft, refresh, toStored, view } from './draft.js';
import type { Hooks } from './events.js';
import { foreignKey, targetOf } from './identity.js';
import { hold, localOf, membersIn, ownOf, ownValue, storedOf, withMembers, type Own } from './local.js';
import { emit, notify } from './notify.js';
import { LOCAL, RECORD, isInstance, isNew, type Instance, type SharedRecord } from './record.js';

/** What the instance shows for a field. A value that can change in place is copied on first read. */
export function read(model: Instance, field: FieldInfo): unknown {
  const { slot, codec } = field;
  const own = model[LOCAL]?.own[slot];
  if (own) return own.value;
  const record = model[RECORD];
  const stored = record.values[slot];
  if (isNil(stored) || (field.kind === 'one' && field.linked)) return stored;
  if (codec && !codec.mutable) return codec.view ? codec.view(stored) : stored;
  if (field.kind === 'date' && record.model === model) return (record.values[slot + 1] ??= view(field, stored));
  const value = draft(field, view(field, stored), { model, field });
  localOf(model).own[slot] = ownValue(value, stored);
  return value;
}

/** Tells everyone that the instance shows another value. */
export function announce(model: Instance, field: FieldInfo, previous: unknown): void {
  const local = model[LOCAL];
  if (!local) return;
  local.lateIssues = undefined;
  notify(model);
  if (local.events?.observed) {
    emit(model, { type: 'change', field: field.name, value: read(model, field), previous: view(field, previous) });
  }
  if (local.watched) for (const watched of local.watched) watched.tracker.changed(watched, field);
  if (local.owner) touch(local.owner.model, local.owner.field);
}

/** Gives the instance a value of its own, which is an edit if it differs from the record's. */
export function place(model: Instance, field: FieldInfo, value: unknown, overlay?: Own['overlay']): void {
  const record = model[RECORD];
  const previous = storedOf(model, field);
  if (field.kind === 'date' && record.model === model) record.values[field.slot + 1] = undefined;
  const shown = typeof value === 'object' ? draft(field, value, { model, field }) : value;
  const stored = toStored(field, value, previous);
  const own = (localOf(model).own[field.slot] ??= ownValue(shown, stored));
  if (!own.edit) own.basis = undefined;
  own.value = shown;
  own.stored = stored;
  own.overlay = overlay ?? (value === undefined ? 'cleared' : field.transient || field.generated ? 'local' : undefined);
  own.origin = undefined;
  judge(model, field, own, previous ?? null);
  if (own.stored !== previous) announce(model, field, previous);
}

/** Writes an accepted value, and keeps a relation and its key in step. */
export function write(model: Instance, field: FieldInfo, value: unknown): void {
  const { key } = field;
  if (key && value !== undefined) {
    const awaited = isInstance(value) && isNew(value);
    if (awaited) (value[RECORD].more().waiting ??= new Set()).add(model);
    if (value === null || isInstance(value)) place(model, key, value && view(key, foreignKey(field, value)));
  }
  place(model, field, value);
  if (value === undefined) return;
  for (const one of field.keyOf) {
    const stored = storedOf(model, field);
    const current = read(model, one);
    const same = isInstance(current) && foreignKey(one, current) === stored;
    place(model, one, same ? current : targetOf(one, stored, storeOf(model)));
  }
}

/** Takes in a change that was made in place, or undoes it if the model refuses it. */
export function touch(model: Instance, field: FieldInfo): void {
  const own = ownOf(model, field);
  const previous = own?.stored;
  if (!own) return;
  const hooks = model as Hooks;
  const call = (hooks.beforeSet ?? hooks.afterSet) ? [field.name, own.value, view(field, previous)] : [];
  try {
    if (toStored(field, own.value, previous) === previous) return;
    admit(model, field, own.value);
    hooks.beforeSet?.(...call);
  } catch (error) {
    own.value = refresh(field, own.value, previous, { model, field });
    throw error;
  }
  restore(model, field, own);
  announce(model, field, previous);
  hooks.afterSet?.(...call);
}

/** Brings the stored form up to date with the value. */
function restore(model: Instance, field: FieldInfo, own: Own): void {
  const previous = own.stored;
  const stored = toStored(field, own.value, previous);
  if (stored === previous) return;
  if (isFixed(model, field)) {
    // Nothing could refuse a change inside a `Date`, so it is taken back.
    own.value = refresh(field, own.value, previous, { model, field });
    return;
  }
  own.stored = stored;
  own.origin = undefined;
  own.overlay = field.transient || field.generated ? 'local' : undefined;
  judge(model, field, own, previous);
  hold(model);
}

/** Finds changes that nothing reported: those inside a `Date` or a custom value. */
export function sync(model: Instance, field: FieldInfo): void {
  const { values, model: main } = model[RECORD];
  const { slot } = field;
  const date = field.kind === 'date' && main === model && (values[slot + 1] as Date | undefined);
  if (date && date.getTime() !== values[slot]) {
    localOf(model).own[slot] ??= ownValue(date, values[slot]);
    values[slot + 1] = undefined;
  }
  const own = ownOf(model, field);
  if (own && !own.overlay && typeof own.value === 'object' && !field.linked) restore(model, field, own);
}

/** Decides whether an own value is an edit. `previous` is given when the instance has just changed it. */
function judge(model: Instance, field: FieldInfo, own: Own, previous = own.stored): void {
  const record = model[RECORD];
  const shown = record.values[field.slot];
  const confirmed = record.confirmed[field.slot];
  const sending = !!model[LOCAL]!.sending?.has(field) || record.isUnsure(field);
  if (own.overlay) {
    own.edit = false;
    own.members = undefined;
  } else if (field.key) {
    const { stored } = own;
    const unsaved = isInstance(stored) ? isNew(stored) : stored instanceof Invalid;
    const moved = !ownOf(model, field.key)?.overlay && ownOf(model, field.key)?.edit;
    own.edit =
      sending ||
      unsaved ||
      !!moved ||
      (!!ownOf(model, field.key)?.overlay && (shown !== stored || confirmed !== stored));
  } else if (field.kind === 'many' && field.linked) {
    const members = (own.members ??= new Map<Instance, boolean>());
    const now = new Set(membersIn(own.stored));
    if (previous !== own.stored) {
      const before = new Set(membersIn(previous ?? shown));
      for (const member of before) if (!now.has(member)) members.set(member, false);
      for (const member of now) if (!before.has(member)) members.set(member, true);
    }
    for (const member of members.keys()) if (member[RECORD].status === 'deleted') members.delete(member);
    const sets = sending ? [] : [...new Set([shown, confirmed])].map((list) => new Set(membersIn(list)));
    for (const [member, present] of sending ? [] : members) {
      if (sets.every((set) => set.has(member) === present)) members.delete(member);
    }
    const whole = isList(own.stored) && membersIn(own.stored).length === own.stored.length;
    own.edit = members.size > 0 || !whole || confirmed === undefined;
  } else {
    own.edit =
      sending || toStored(field, own.value, shown) !== shown || toStored(field, own.value, confirmed) !== confirmed;
    if (!own.edit) own.stored = shown;
  }
}

/** Makes an own value show the record's again. */
function follow(model: Instance, field: FieldInfo, own: Own, stored = model[RECORD].values[field.slot]): void {
  const local = model[LOCAL]!;
  const previous = own.stored;
  const same = toStored(field, own.value, stored) === stored;
  if (isNil(stored) || (field.codec ? !field.codec.mutable : field.kind === 'one' && field.linked)) {
    local.own[field.slot] = undefined;
  } else {
    if (field.linked && own.overlay) own.value = undefined;
    own.value = refresh(field, own.value, stored, { model, field });
    own.stored = stored;
    own.origin = own.overlay = own.basis = undefined;
  }
  if (!same) announce(model, field, previous);
}

/** Drops the instance's own value for a field, edit or not. */
export function discard(model: Instance, field: FieldInfo): void {
  sync(model, field);
  const own = ownOf(model, field);
  if (!own) return;
  if (own.edit) notify(model);
  own.edit = false;
  own.members = undefined;
  follow(model, field, own);
}

/** Compares an own value with the record again, after the record moved or a write was settled. */
export function reconcile(model: Instance, field: FieldInfo): void {
  const own = ownOf(model, field);
  const stored = model[RECORD].values[field.slot];
  if (own && !own.overlay) {
    const wasEdit = own.edit;
    if (wasEdit) judge(model, field, own);
    if (own.edit !== wasEdit) notify(model);
    const known = stored ?? (isNew(model) && []);
    if (
      own.edit &&
      own.members &&
      isList(known) &&
      membersIn(own.stored).length === (own.stored as unknown[])?.length
    ) {
      // The instance's additions and removals go on top of the server's, in the instance's order.
      const wanted = new Set(withMembers(known as Instance[], own.members));
      const rebased = [...membersIn(own.stored).filter((member) => wanted.delete(member)), ...wanted];
      if (toStored(field, rebased, own.stored) !== own.stored) follow(model, field, own, rebased);
    }
    // A relation that only this instance has seen stays while it agrees with its key.
    const target = own.stored;
    const agrees =
      field.key &&
      stored === undefined &&
      isInstance(target) &&
      foreignKey(field, target) === storedOf(model, field.key);
    if (!own.edit && !agrees) follow(model, field, own);
  }
  for (const one of field.keyOf) {
    if (ownOf(model, one)?.overlay === 'cleared' && !ownOf(model, field)?.edit) discard(model, one);
    else reconcile(model, one);
  }
}

/** Changes what a record shows. Instances follow, except where they have edits, unless those are to be `dropped`. */
export function move(record: SharedRecord, field: FieldInfo, stored: unknown, dropped = false): void {
  const { slot } = field;
  const instances = record.instances();
  for (const model of instances) sync(model, field);
  const previous = record.values[slot];
  const moved = previous !== stored;
  record.values[slot] = stored;
  if (moved && field.kind === 'date') record.values[slot + 1] = undefined;
  for (const model of instances) {
    const own = ownOf(model, field);
    if (!own && moved) announce(model, field, previous);
    // An edit hides the change, but `$state.initial` shows it.
    if (own?.edit && moved) {
      notify(model);
      if (!model[LOCAL]!.sending?.has(field)) own.basis ??= { stored: previous };
    }
    if (dropped || (moved && own?.overlay === 'local')) discard(model, field);
    else reconcile(model, field);
  }
}
