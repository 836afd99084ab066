import type { FieldInfo } from '../fields/field-info.js';
import { isList } from '../fields/plain.js';
import { applyDefaults } from './assign.js';
import { counterpart, establish } from './binding.js';
import { changedFields, dependants, editedFields, reachable } from './changed.js';
import { discard, place } from './edits.js';
import type { Hooks } from './events.js';
import { localOf, membersIn, ownOf, withMembers } from './local.js';
import { batch, emit, notify } from './notify.js';
import { RECORD, isNew, type Instance } from './record.js';
import { Settlement } from './settlement.js';
import { fitsType } from './validate.js';

/** A relation and its key are one fact. */
export function withPartners(fields: readonly FieldInfo[]): FieldInfo[] {
  return [...new Set(fields.flatMap((field) => (field.key ? [field.key, field] : [field, ...field.keyOf])))];
}

export function revert(model: Instance, fields?: readonly FieldInfo[], seen = new Set<Instance>()): void {
  const { table } = model[RECORD];
  const local = localOf(model);
  seen.add(model);
  batch(() => {
    (model as Hooks).beforeRevert?.();
    // What only the constructor can set could not be set again.
    const kept = (field: FieldInfo): unknown => field.transient || (isNew(model) && field.options.readonly);
    for (const field of fields ? withPartners(fields) : table.list.filter((field) => !kept(field))) {
      const { overlay } = ownOf(model, field) ?? {};
      if (overlay !== 'partial' && (overlay !== 'local' || fields)) discard(model, field);
      for (const member of dependants(model, field)) {
        if (!seen.has(member) && !isNew(member) && changedFields(member).length) revert(member, undefined, seen);
      }
    }
    if (isNew(model)) applyDefaults(model);
    if (local.marked && !fields) notify(model);
    local.marked &&= !!fields;
    emit(model, { type: 'revert' });
    (model as Hooks).afterRevert?.();
  });
}

export function clear(model: Instance, fields: readonly FieldInfo[]): void {
  batch(() => {
    for (const field of fields) {
      // An edit to a relation is an edit to its key too, so both go.
      for (const part of withPartners([field])) if (part !== field && ownOf(model, field)?.edit) discard(model, part);
      if (ownOf(model, field)?.edit) notify(model);
      place(model, field, undefined);
    }
  });
}

/** Takes the edits of a model, and of all that its save would write, as stored. An invalid value stays an edit. */
export function resetDiff(root: Instance): void {
  const store = root[RECORD].shelf?.store;
  const time = store?.tick() ?? 0;
  const settlement = new Settlement(store, time, time);
  batch(() => {
    for (const model of [...reachable([root]).keys()].reverse()) {
      const record = model[RECORD];
      const { keys } = record.table;
      const edits = editedFields(model).filter((field) => fitsType(model, field));
      const values = edits.map((field) => {
        const { stored, members } = ownOf(model, field)!;
        if (!field.linked) return stored;
        const known = record.confirmed[field.slot];
        const linked = members && isList(known) ? withMembers(known as Instance[], members) : stored;
        const mains = membersIn(linked).map((member) => counterpart(settlement, member));
        return field.element ? mains : (mains[0] ?? null);
      });
      edits.forEach((field, index) => settlement.set(record, field, values[index]));
      record.stamp(edits, time);
      if (isNew(model) && (!keys.length || record.key !== undefined)) {
        establish(keys.length ? settlement : new Settlement(undefined, time), record, new Map());
        if (keys.length) settlement.change(record).kind = 'create';
        if (keys.length && !store) record.status = 'stored';
      }
      for (const field of edits) discard(model, field);
    }
    settlement.finish();
  });
}
