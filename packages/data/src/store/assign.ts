import { invalid, refuse } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { isNil, isPlain, limitNesting, type Plain } from '../fields/plain.js';
import { UNKNOWN, Validation, defaultOf } from '../fields/validation.js';
import { accept, keysIn, shapeOf } from './accept.js';
import { toStored, view } from './draft.js';
import { read, sync, write } from './edits.js';
import type { Hooks } from './events.js';
import { ownOf, storedOf } from './local.js';
import { batch } from './notify.js';
import { RECORD, isInstance, isNew, type Instance } from './record.js';

/** Who writes: the constructor, a nested shape that names a stored row, or `replace`. */
type Mode = 'construct' | 'reference' | 'replace' | undefined;

/** Whether only the constructor and the server may set the field. */
function isFixed(model: Instance, field: FieldInfo): boolean {
  const { table, status } = model[RECORD];
  const identifies = status !== 'new' && (table.keys.includes(field) || table.keys.includes(field.key!));
  return identifies || !!field.options.readonly;
}

function isUnseen(model: Instance, field: FieldInfo): boolean {
  const { values, status } = model[RECORD];
  return (
    field.kind === 'many' && field.linked && !field.transient && status !== 'new' && values[field.slot] === undefined
  );
}

/** Throws if the model must not take the value. */
export function admit(model: Instance, field: FieldInfo, value: unknown, mode?: Mode): void {
  const { name, model: type } = model[RECORD].table;
  if (value === undefined) return;
  if (mode !== 'construct' && isFixed(model, field)) {
    refuse(name, field.name, 'readonly', 'It is read-only. Only the constructor and the server can set it.');
  }
  if (isUnseen(model, field) || (field.kind === 'many' && ownOf(model, field)?.overlay === 'partial')) {
    refuse(name, field.name, 'type', 'Its members are not all loaded. Load it, without arguments, before changing it.');
  }
  const { throws } = type;
  if (!throws) return;
  const validation = new Validation();
  validation.value(field, value, isNew(model), field.name);
  const issues = validation.issues.filter(
    ({ code }) => throws === true || throws[code === 'required' || code === 'type' ? code : 'rule'],
  );
  if (issues.length) throw invalid(name, issues);
}

/** Writes accepted values: all of them, or none if one is refused. */
function writeAll(model: Instance, values: Map<FieldInfo, unknown>, mode: Mode): void {
  const hooks = model as Hooks;
  const hooked = mode !== 'construct' && (hooks.beforeSet ?? hooks.afterSet);
  const calls: unknown[][] = [];
  for (const [field, value] of values) {
    if (field.codec?.mutable) sync(model, field);
    const before = storedOf(model, field);
    if (toStored(field, value, before) === before && (isNil(before) || field.codec || field.linked)) {
      // Writing a default's own value makes it the caller's.
      delete ownOf(model, field)?.origin;
      values.delete(field);
      continue;
    }
    const same = toStored(field, value, before) === before;
    if (!same) admit(model, field, value, mode);
    if (hooked && !same) calls.push([field.name, value, view(field, before)]);
  }
  for (const call of calls) hooks.beforeSet?.(...call);
  for (const [field, value] of values) write(model, field, value);
  for (const call of calls) hooks.afterSet?.(...call);
}

export function set(model: Instance, field: FieldInfo, input: unknown): void {
  batch(() => writeAll(model, new Map([[field, accept(field, input, { model, field })]]), undefined));
}

function merged(field: FieldInfo, current: unknown, input: unknown, depth = 0): unknown {
  if (field.kind !== 'object' || !isPlain(current) || !isPlain(input)) return input;
  limitNesting(depth, field.label);
  const result: Plain = { ...current, ...input };
  for (const member of field.fields!.values()) {
    const item = input[member.name];
    result[member.name] =
      item === undefined ? current[member.name] : merged(member, current[member.name], item, depth + 1);
  }
  return result;
}

/** Deep-merges shapes into a model. */
export function assign(model: Instance, parts: readonly unknown[], mode?: Mode): void {
  const { table } = model[RECORD];
  batch(() => {
    const values = new Map<FieldInfo, unknown>();
    const nested: [Instance, Plain][] = [];
    for (const part of parts) {
      for (const [key, input] of Object.entries(shapeOf(part, table))) {
        const field = table.shapeField(key);
        if (!field && table.model.strict) refuse(table.name, key, 'strict', UNKNOWN);
        if (!field || input === undefined) continue;
        if (mode === 'reference' && (isFixed(model, field) || isUnseen(model, field) || field.generated)) continue;
        const merges = mode !== 'replace' && !field.codec && isPlain(input);
        const current = merges && (values.has(field) ? values.get(field) : read(model, field));
        if (isInstance(current) && (!field.linked || (isNew(current) && !keysIn(field.table!, input as Plain)))) {
          nested.push([current, input as Plain]);
        } else values.set(field, accept(field, merged(field, current, input), { model, field }));
      }
    }
    if (mode === 'replace') for (const field of table.list) blankOut(model, field, values);
    writeAll(model, values, mode);
    for (const [member, shape] of nested) assign(member, [shape], mode);
  });
}

/** Empties a writable, loaded field that the shape given to `replace` lacks. */
function blankOut(model: Instance, field: FieldInfo, values: Map<FieldInfo, unknown>): void {
  const { keys } = model[RECORD].table;
  const partners = field.key ? [field, field.key] : [field, ...field.keyOf];
  const kept = partners.some(
    (other) => (values.get(other) ?? null) !== null || keys.includes(other) || isFixed(model, other),
  );
  if (kept || values.has(field) || field.generated || storedOf(model, field) === undefined) return;
  values.set(field, field.kind === 'many' && field.linked ? [] : null);
}

/** Gives a new model's unset fields their defaults. */
export function applyDefaults(model: Instance): void {
  for (const field of model[RECORD].table.list) {
    if (field.options.default === undefined || storedOf(model, field) !== undefined) continue;
    if (field.keyOf.some((one) => storedOf(model, one) !== undefined)) continue;
    write(model, field, accept(field, defaultOf(field), { model, field }));
    const own = ownOf(model, field);
    if (own) own.origin = 'default';
  }
}

export function initialise(model: Instance, parts: readonly unknown[]): void {
  batch(() => {
    assign(model, parts, 'construct');
    applyDefaults(model);
  });
}
