import type { FieldInfo } from '../fields/field-info.js';
import type { Instance } from './instance.js';
import type { CacheRecord } from './record.js';

/** One thing that an optimistic write shows on one record until the server answers. */
export interface Layer {
  record: CacheRecord;
  /** Absent if the layer is about the row as a whole. */
  readonly field?: FieldInfo;
  /** Set if the layer puts one model into a relation, or hides it there. */
  member?: Instance;
  /** For a row, `'create'` or `'delete'`. For a member, whether it is present. Otherwise the stored value. */
  readonly value: unknown;
}

/** The layers on one record, each collection in the order of the writes. */
export interface Layers {
  /** The record's values without the layers. */
  readonly confirmed: unknown[];
  readonly byField: Map<FieldInfo | undefined, Set<Layer>>;
  readonly byMember: Map<Instance, Set<Layer>>;
}

/** Whether an optimistic write is creating or deleting the row. */
export function hasRowLayer({ extras }: CacheRecord, value: 'create' | 'delete'): boolean {
  return [...(extras?.layers?.byField.get(undefined) ?? [])].some((layer) => layer.value === value);
}
