import { partlyLoaded } from '../cache/coverage.js';
import { ownOf } from '../cache/instance-state.js';
import { isDeleted, isNew, type Instance } from '../cache/instance.js';
import { membersIn, type MemberChanges } from '../cache/members.js';
import type { CacheRecord } from '../cache/record.js';
import { editedFields } from '../edits/changed.js';
import { baseOf, storedOf } from '../edits/dirty.js';
import { NotFoundError, refuse } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { isList, isPlain, type Plain } from '../fields/plain.js';
import { ROUNDED_NUMBER, rewritesNumber } from '../fields/rounded.js';
import type { Querier } from '../querier/querier.js';

const PARTLY_LOADED =
  'It is sent whole but is only partly loaded. Load all of it before changing it, or set all its fields.';

/** The change to one relation. For a `one`, `members` holds the target or nothing. */
export interface LinkPatch {
  members: Instance[];
  /** Who was put in (true) and taken out (false). */
  readonly changes: Map<Instance, boolean>;
}

/** What a save writes to one row, in stored values and instances. Its queue entry says the same as JSON. */
export class Patch {
  /** The stored values to send, links aside. */
  readonly values = new Map<FieldInfo, unknown>();
  readonly links = new Map<FieldInfo, LinkPatch>();
  /** The instance's edits as they were when the patch was made. */
  readonly edits = new Map<FieldInfo, unknown>();
  /** Of its edits to a `many`, who was put in and taken out. */
  readonly memberEdits = new Map<FieldInfo, MemberChanges>();
  /** The patches that travel inside this one, by their records. */
  readonly nested = new Map<CacheRecord, Patch>();
  /** Whether it creates a row under an identifier that `default` functions made. */
  hasOwnIdentifier = false;
  /** Whether the server refused it. It is then stored only if a browser sent it twice. */
  wasRefused = false;

  /** @param model - The instance that is saved. Absent if the row is only linked or unlinked from its other end. */
  constructor(
    public record: CacheRecord,
    readonly querier: Querier,
    readonly model?: Instance,
  ) {}

  get isEmpty(): boolean {
    return this.record.status !== 'new' && !this.values.size && !this.links.size;
  }

  /** The patch and all that travel inside it. */
  tree(): Patch[] {
    const tree: Patch[] = [this];
    for (const { nested } of tree) for (const inner of nested.values()) tree.push(inner);
    return tree;
  }

  /** Takes what its model has to send. With `full`, that is all loaded fields. */
  collect(full: boolean): void {
    const model = this.model!;
    const { keys, list } = this.record.table;
    const edited = editedFields(model);
    this.hasOwnIdentifier = keys.every(
      (key) => ownOf(model, key)?.origin === 'default' && typeof key.options.default === 'function',
    );
    for (const field of list) {
      const own = ownOf(model, field);
      const stored = storedOf(model, field);
      const [isEdit, isKey] = [edited.includes(field), keys.includes(field)];
      if (isEdit) this.edits.set(field, stored);
      if (isEdit && own!.members) this.memberEdits.set(field, new Map(own!.members));
      // A blank identifier is the server's to make.
      if (stored === undefined || (stored === null && isKey) || field.transient || field.generated || own?.overlay)
        continue;
      if (field.linked) {
        if (isEdit || isNew(model)) this.collectLink(field, stored);
      } else if (isEdit || isNew(model) || (full && !isKey && !field.options.readonly)) {
        this.collectValue(field, stored, isEdit);
      }
    }
  }

  /** An edit that would destroy something on the server is refused. An untouched value of that kind is left out. */
  private collectValue(field: FieldInfo, stored: unknown, isEdit: boolean): void {
    const { record } = this;
    const base = baseOf(this.model!, field);
    const rounded = [base, record.confirmed[field.slot]].some((known) => rewritesNumber(field, stored, known));
    if (!rounded && !overwritesUnloaded(record, field, stored, base)) this.values.set(field, stored);
    else if (isEdit)
      refuse(record.table.name, field.name, rounded ? 'type' : 'required', rounded ? ROUNDED_NUMBER : PARTLY_LOADED);
  }

  private collectLink(field: FieldInfo, stored: unknown): void {
    const model = this.model!;
    const edited = ownOf(model, field)?.members;
    if (!field.element && membersIn(stored).some(isDeleted)) {
      throw new NotFoundError(`${field.label} points to a row that was deleted. Set another, or null.`);
    }
    // A member that a new model shows only by that member's optimistic write is that write's business.
    const layered = new Set(isNew(model) && field.element ? membersIn(this.record.values[field.slot]) : []);
    const members = membersIn(stored).filter(
      (member) => !isDeleted(member) && (!layered.has(member) || edited?.get(member)),
    );
    const changes = isNew(model) || !field.element ? members.map((member) => [member, true] as const) : [...edited!];
    this.links.set(field, { members, changes: new Map(changes.filter(([member]) => !isDeleted(member))) });
  }
}

/** Whether some object inside a stored value is one that `test` picks. */
function holds(field: FieldInfo, stored: unknown, test: (object: Plain, field: FieldInfo) => boolean): boolean {
  if (field.codec) return false;
  if (isList(stored)) return stored.some((item) => holds(field.element!, item, test));
  return (
    isPlain(stored) &&
    (test(stored, field) || [...field.fields!.values()].some((member) => holds(member, stored[member.name], test)))
  );
}

export function isPartlyLoaded(field: FieldInfo, stored: unknown): boolean {
  return holds(field, stored, (object) => partlyLoaded.has(object));
}

/** Whether sending a value whole could overwrite parts of the server's that were never loaded. */
function overwritesUnloaded(record: CacheRecord, field: FieldInfo, stored: unknown, base: unknown): boolean {
  const unloaded = base === undefined ? record.status !== 'new' : isPartlyLoaded(field, base);
  const hasGap = (object: Plain, { fields }: FieldInfo): boolean =>
    [...fields!.values()].some(
      ({ name, transient, generated }) => object[name] === undefined && !transient && !generated,
    );
  return unloaded && holds(field, stored, hasGap);
}
