import type { FieldInfo } from '../fields/field-info.js';
import type { InstanceState } from './instance-state.js';
import type { CacheRecord } from './record.js';

export const RECORD = Symbol('record');
export const STATE = Symbol('state');
export const COERCE = Symbol('coerce');

/** A model as the core sees it: a record, and what this one instance adds to it. */
export interface Instance {
  [RECORD]: CacheRecord;
  [STATE]: InstanceState | undefined;
  /**
   * Converts a value that is put into an array or object inside `field`, as assigning it would. A proxy cannot import
   * that, since assigning makes proxies.
   */
  [COERCE](field: FieldInfo, member: FieldInfo, input: unknown): unknown;
}

/** One field of one instance. */
export interface Place {
  readonly model: Instance;
  readonly field: FieldInfo;
}

export const samePlace = (a: Place, b: Place): boolean => a.model === b.model && a.field === b.field;

/** `{ ...model }` has the model's own symbols too, so this asks for the one on the prototype. */
export function isInstance(value: unknown): value is Instance {
  return typeof value === 'object' && value !== null && COERCE in value;
}

export function isNew(model: Instance): boolean {
  return model[RECORD].status === 'new';
}

export function isDeleted(model: Instance): boolean {
  return model[RECORD].status === 'deleted';
}

/** The record for the constructor that is now running. A subclass may not pass its arguments on, so it waits here. */
let handed: CacheRecord | undefined;

/** Makes an instance of a record. It runs the class's constructor, so that the class's own members are set up. */
export function instantiate(record: CacheRecord): Instance {
  handed = record;
  try {
    return new record.table.model() as unknown as Instance;
  } finally {
    handed = undefined;
  }
}

export function takeRecord(model: object): CacheRecord | undefined {
  const record = handed;
  if (record?.table.model !== model) return undefined;
  handed = undefined;
  return record;
}
