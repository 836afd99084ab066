import type { FieldInfo } from '../fields/field-info.js';
import { entry, isList } from '../fields/plain.js';
import { editedFields } from '../store/changed.js';
import { eachRelation, foreignKey, substituted, targetOf } from '../store/identity.js';
import { addLayer } from '../store/layers.js';
import { ownOf, withMembers } from '../store/local.js';
import { Memberships } from '../store/memberships.js';
import { batch } from '../store/notify.js';
import { RECORD, isInstance, type Instance, type SharedRecord } from '../store/record.js';
import type { Change, Store } from '../store/store.js';

type Lay = (record: SharedRecord, field: FieldInfo, apply: (value: unknown) => unknown) => void;

/** Shows a write before the server has it, and returns the function that takes it back. */
function guess(store: Store, build: (lay: Lay, change: (record: SharedRecord) => Change) => void): () => void {
  const changes = new Map<SharedRecord, Change>();
  const undos: (() => void)[] = [];
  const change = (record: SharedRecord): Change =>
    entry(changes, record, (): Change => ({
      record,
      kind: record.status === 'new' ? 'create' : 'update',
      fields: new Map(),
    }));
  return batch(() => {
    build((record, field, apply) => {
      change(record).fields.set(field, undefined);
      undos.push(addLayer(record, { field, apply }));
    }, change);
    const shown = { changes: [...changes.values()] };
    store.guesses.add(shown);
    store.news.next({ kind: 'guessed', guess: shown });
    return () =>
      batch(() => {
        if (!store.guesses.delete(shown)) return;
        for (const undo of undos) undo();
        store.news.next({ kind: 'guessed', guess: shown });
      });
  });
}

export function guessSave(store: Store, models: readonly Instance[]): () => void {
  return guess(store, (lay, change) => {
    const memberships = new Memberships();
    const strays = new Map<FieldInfo, Map<Instance, unknown>>();
    const link = (record: SharedRecord, one: FieldInfo, to: unknown): void => {
      const from = record.values[one.slot] ?? (one.key && targetOf(one, record.values[one.key.slot], store));
      memberships.move(record, one, from, to);
      if (from === undefined && record.status !== 'new') entry(strays, one, () => new Map()).set(record.model, to);
      lay(record, one, () => to);
    };
    for (const model of models) {
      const record = model[RECORD];
      const edited = editedFields(model);
      change(record);
      // Relations come first, while their keys still show where they pointed.
      for (const field of record.table.relations.filter(({ linked }) => linked)) {
        const { stored, members } = ownOf(model, field) ?? {};
        if (!field.element && (edited.includes(field) || edited.includes(field.key!))) {
          // A model that is in no scope yet could not look up the target of its key.
          const keyed = stored === undefined && field.key;
          link(record, field, keyed ? targetOf(field, ownOf(model, keyed)?.stored, store) : stored);
        }
        if (!members || !edited.includes(field)) continue;
        const delta = new Map(members);
        const { inverse } = field;
        for (const [member, present] of inverse ? delta : []) {
          const parent = present ? record.model : null;
          link(member[RECORD], inverse!, parent);
          if (inverse!.key)
            lay(member[RECORD], inverse!.key, () => (isInstance(parent) ? foreignKey(inverse!, parent) : null));
        }
        lay(record, field, (list) => withMembers(isList(list) ? (list as Instance[]) : [], delta));
      }
      for (const field of edited.filter(({ linked }) => !linked)) {
        const { stored } = ownOf(model, field)!;
        lay(record, field, () => stored);
      }
    }
    for (const [one, parents] of strays) memberships.evict(store, one, parents);
    memberships.each(lay);
  });
}

export function guessDelete(store: Store, records: readonly SharedRecord[]): () => void {
  return guess(store, (lay, change) => {
    const swaps = new Map(records.map(({ model }) => [model, null]));
    const apply = (value: unknown): unknown => substituted(value, swaps);
    for (const record of records) change(record).kind = 'delete';
    for (const table of new Set(records.map((record) => record.table))) {
      eachRelation(store, table, (holder, field) => {
        if (apply(holder.values[field.slot]) !== holder.values[field.slot]) lay(holder, field, apply);
      });
    }
  });
}
