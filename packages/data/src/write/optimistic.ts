import type { Cache } from '../cache/cache.js';
import { ownOf } from '../cache/instance-state.js';
import { RECORD, isNew, type Instance } from '../cache/instance.js';
import type { Layer } from '../cache/layers.js';
import { foreignKey, targetOf } from '../cache/lookup.js';
import type { CacheRecord } from '../cache/record.js';
import { editedFields } from '../edits/changed.js';
import { storedOf } from '../edits/dirty.js';
import type { FieldInfo } from '../fields/field-info.js';
import { inverseIn, onesOf } from '../fields/relations.js';
import { Moves } from '../ingest/inverses.js';
import { addLayers, liftLayers } from '../ingest/optimistic-layers.js';
import { eachHolder } from '../ingest/removal.js';
import { transact } from '../ingest/transact.js';

/** Shows a write before the server has it, and returns the function that takes it back. */
function show(cache: Cache, layers: Layer[]): () => void {
  transact(cache, { source: 'optimistic' }, (tx) => addLayers(tx, layers));
  return () => transact(cache, { source: 'optimistic' }, (tx) => liftLayers(tx, layers.splice(0)));
}

/** Collects layers, and adds those that the moves of rows lay on their parents' lists. */
export class LayerList {
  private readonly layers: Layer[] = [];
  private readonly moves = new Moves();
  /** Where a row has been put so far, if it is linked twice. */
  private readonly targets = new Map<CacheRecord, Layer>();

  constructor(private readonly cache: Cache) {}

  add(layer: Layer): void {
    this.layers.push(layer);
  }

  link(record: CacheRecord, one: FieldInfo, to: unknown): void {
    const { cache, moves } = this;
    const earlier = this.targets.get(record);
    const shown = record.values[one.slot] ?? (one.key && targetOf(one, record.values[one.key.slot], cache));
    const from = earlier?.field === one ? earlier.value : shown;
    const layer = { record, field: one, value: to };
    moves.move(record, one, from, to);
    if (from === undefined && record.status !== 'new') moves.leaveOthers(cache, record, one, to);
    this.add(layer);
    this.targets.set(record, layer);
  }

  relink(record: CacheRecord, many: FieldInfo, member: Instance, present: boolean): void {
    const one = inverseIn(member[RECORD].table, many);
    if (one) this.link(member[RECORD], one, present ? record.model : null);
    if (one?.key)
      this.add({ record: member[RECORD], field: one.key, value: present ? foreignKey(one, record.model) : null });
    this.add({ record, field: many, member, value: present });
  }

  finish(): Layer[] {
    this.moves.each((record, field, members) =>
      members.forEach((value, member) => this.add({ record, field, member, value })),
    );
    return this.layers;
  }
}

export function showSave(cache: Cache, models: readonly Instance[]): () => void {
  const layers = new LayerList(cache);
  for (const model of models) {
    const record = model[RECORD];
    const edited = editedFields(model);
    if (isNew(model)) layers.add({ record, value: 'create' });
    for (const one of onesOf(record.table)) {
      if (!edited.includes(one) && !edited.includes(one.key!)) continue;
      // A model that is in no scope yet could not look up the target of its key.
      layers.link(
        record,
        one,
        ownOf(model, one)?.stored ?? (one.key ? targetOf(one, storedOf(model, one.key), cache) : null),
      );
    }
    for (const field of edited) {
      if (!field.linked) layers.add({ record, field, value: storedOf(model, field) });
      else if (field.element && isNew(model)) layers.add({ record, field, value: [] });
      for (const [member, present] of ownOf(model, field)!.members ?? []) layers.relink(record, field, member, present);
    }
  }
  return show(cache, layers.finish());
}

/** The layers that hide rows, in lists and in the relations that hold them. */
export function deleteLayers(cache: Cache, records: readonly CacheRecord[]): Layer[] {
  const layers: Layer[] = records.map((record) => ({ record, value: 'delete' }));
  eachHolder(cache, records, (record, field, members) => {
    for (const member of members.keys()) layers.push({ record, field, member, value: false });
  });
  return layers;
}

export function showDelete(cache: Cache, records: readonly CacheRecord[]): () => void {
  return show(cache, deleteLayers(cache, records));
}
