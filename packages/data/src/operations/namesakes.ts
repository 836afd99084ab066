import { identity } from '../fields/stored.js';
import { storedOf } from '../store/local.js';
import { RECORD, isNew, type Instance, type SharedRecord } from '../store/record.js';
import type { Store } from '../store/store.js';

/** The identity that a model has, or that a new one asks for. */
function keyOf(model: Instance): unknown {
  return isNew(model) ? identity(model[RECORD].table, (field) => storedOf(model, field)) : model[RECORD].key;
}

/** The records that stand for the same rows as some models: the stored one, and a new one that is being created. */
export function namesakesOf(store: Store, models: Iterable<Instance>): SharedRecord[] {
  const records: SharedRecord[] = [];
  for (const model of models) {
    const shelf = store.shelf(model[RECORD].table);
    const key = keyOf(model);
    for (const record of [shelf.get(key), shelf.creating.get(key)]) if (record) records.push(record);
  }
  return records;
}

/** Lets later writes find the new models that bring their own identifiers. Returns the function that ends that. */
export function claim(store: Store, models: Iterable<Instance>): () => void {
  const undos: (() => unknown)[] = [];
  for (const model of models) {
    const key = isNew(model) ? keyOf(model) : undefined;
    if (key === undefined) continue;
    const record = model[RECORD];
    const { creating } = store.shelf(record.table);
    creating.set(key, record);
    undos.push(() => creating.get(key) === record && creating.delete(key));
  }
  return () => undos.splice(0).forEach((undo) => undo());
}
