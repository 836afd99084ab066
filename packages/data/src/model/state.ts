import { stateOf } from '../cache/instance-state.js';
import { RECORD, isNew, type Instance } from '../cache/instance.js';
import type { Status } from '../cache/record.js';
import { changedFields } from '../edits/changed.js';
import { fromStored } from '../edits/convert.js';
import { read } from '../edits/edits.js';
import { reportedIssues } from '../edits/reported.js';
import { issuesOf } from '../edits/validate.js';
import type { Issue } from '../errors.js';
import type { Plain } from '../fields/plain.js';

/** What there is to know about an instance beside its fields. It is read-only and always current. */
export interface ModelState<Values = Record<string, unknown>> {
  /** Unique to the instance, and the same before and after it is created: a key for lists. */
  readonly uid: string;
  /** The identifier, as an array if it is composite; `undefined` while any part is missing. */
  readonly id: unknown;
  /** Whether it was never loaded, hydrated or saved. */
  readonly new: boolean;
  /** Whether it has edits that the server has not confirmed. */
  readonly dirty: boolean;
  /** The names of the fields that hold them. */
  readonly changed: readonly string[];
  /** The stored values. */
  readonly initial: Readonly<Values>;
  /** Whether `find` is running. */
  readonly loading: boolean;
  /** Whether its values came from the server. */
  readonly loaded: boolean;
  /** Whether the server has the row; `undefined` until that is known. */
  readonly found: boolean | undefined;
  /** Whether a save is running or waiting for its turn. */
  readonly saving: boolean;
  /** Whether that save creates the row. */
  readonly creating: boolean;
  /** Whether that save updates the row. */
  readonly updating: boolean;
  /** Whether a delete is running or waiting for its turn. */
  readonly deleting: boolean;
  /** Whether the next save deletes the row. */
  readonly marked: boolean;
  /** Whether the row was deleted. */
  readonly deleted: boolean;
  /** Whether `dispose` was called. */
  readonly disposed: boolean;
  /** Whether nothing keeps it from being saved. Issues from the server do not count. */
  readonly valid: boolean;
  /** What keeps it from being saved, then what the server found wrong with the values that it holds. */
  readonly issues: readonly Issue[];
  /** Why its last operation failed, if it did. */
  readonly error: unknown;
}

let uids = 0;

export function publicStateOf(model: Instance): ModelState {
  const state = stateOf(model);
  const is = (status: Status): boolean => model[RECORD].status === status;
  return (state.publicState ??= Object.freeze({
    uid: `${model[RECORD].table.name}-${++uids}`,
    get id() {
      const parts = model[RECORD].table.keys.map((field) => read(model, field) ?? undefined);
      return parts.length > 1 && !parts.includes(undefined) ? parts : parts.length > 1 ? undefined : parts[0];
    },
    get new() {
      return isNew(model);
    },
    get dirty() {
      return changedFields(model).length > 0;
    },
    get changed() {
      return changedFields(model).map(({ name }) => name);
    },
    get initial() {
      const { table, confirmed } = model[RECORD];
      const values: Plain = {};
      for (const field of table.list) {
        if (confirmed[field.slot] !== undefined) values[field.name] = fromStored(field, confirmed[field.slot]);
      }
      return values;
    },
    get loading() {
      return state.loading > 0;
    },
    get loaded() {
      return is('loaded');
    },
    get found() {
      return is('deleted') ? false : (state.found ?? (is('loaded') || undefined));
    },
    get saving() {
      return state.saving > 0;
    },
    get creating() {
      return state.saving > 0 && isNew(model);
    },
    get updating() {
      return state.saving > 0 && !isNew(model);
    },
    get deleting() {
      return state.deleting > 0;
    },
    get marked() {
      return state.marked;
    },
    get deleted() {
      return is('deleted');
    },
    get disposed() {
      return state.disposed;
    },
    get valid() {
      return !issuesOf(model).length;
    },
    get issues() {
      return [...issuesOf(model), ...reportedIssues(model)];
    },
    get error() {
      return state.error;
    },
  } satisfies ModelState)) as ModelState;
}
