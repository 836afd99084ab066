import type { FieldInfo } from '../fields/field-info.js';
import { move } from './edits.js';
import { RECORD, type Layer, type SharedRecord } from './record.js';

function show(record: SharedRecord, field: FieldInfo): void {
  const layers = record.extra!.layers!.filter((layer) => layer.field.slot === field.slot);
  move(
    record,
    field,
    layers.reduce((value, { apply }) => apply(value), record.confirmed[field.slot]),
  );
}

/** Sets what the server says a field holds. Optimistic writes and edits stay on top of it. */
export function confirm(record: SharedRecord, field: FieldInfo, stored: unknown): void {
  const base = record.extra?.base;
  if (!base) return move(record, field, stored);
  base[field.slot] = stored;
  show(record, field);
}

/** Lays an optimistic change over a record, and returns the function that takes exactly that change back. */
export function addLayer(record: SharedRecord, layer: Layer): () => void {
  const extra = record.more();
  extra.base ??= record.values.slice();
  (extra.layers ??= []).push(layer);
  show(record, layer.field);
  // If the record is merged into another, its layers go along.
  return () => removeLayer(record.model[RECORD], layer);
}

function removeLayer(record: SharedRecord, layer: Layer): void {
  const { extra } = record;
  if (!extra?.layers?.includes(layer)) return;
  extra.layers = extra.layers.filter((other) => other !== layer);
  show(record, layer.field);
  if (!extra.layers.length) extra.layers = extra.base = undefined;
}
