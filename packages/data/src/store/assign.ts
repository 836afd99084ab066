import { invalid, refuse } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { entry, isNil, isPlain, limitNesting, type Plain } from '../fields/plain.js';
import { UNKNOWN, Validation, defaultOf } from '../fields/validation.js';
import { accept, keysIn, shapeOf, unshared } from './accept.js';
import { toStored, view } from './draft.js';
import { announce, read, sync, write } from './edits.js';
import type { Hooks } from './events.js';
import { ownOf, storedOf } from './local.js';
import { batch } from './notify.js';
import { RECORD, isInstance, isNew, type Instance } from './record.js';
import { confirmedValues } from './validate.js';

/** Who writes: the constructor, a nested shape that names a stored row, or `replace`. */
type Mode = 'construct' | 'reference' | 'replace' | undefined;

/** Whether only the constructor and the server may set the field. */
export function isFixed(model: Instance, field: FieldInfo): boolean {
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

/** Throws if the model must not take the value. An embedded model's `parent` may be stricter than it is itself. */
export function admit(model: Instance, field: FieldInfo, value: unknown, mode?: Mode, parent?: Instance): void {
  const { name, model: type } = model[RECORD].table;
  if (value === undefined) return;
  if (mode !== 'construct' && isFixed(model, field)) {
    refuse(name, field.name, 'readonly', 'It is read-only. Only the constructor and the server can set it.');
  }
  if (isUnseen(model, field) || (field.kind === 'many' && ownOf(model, field)?.overlay === 'partial')) {
    refuse(name, field.name, 'type', 'Its members are not all loaded. Load it, without arguments, before changing it.');
  }
  const throws = type.throws ?? parent?.[RECORD].table.model.throws;
  if (!throws) return;
  const validation = new Validation();
  validation.value(field, value, isNew(model), field.name, confirmedValues(model));
  const issues = validation.issues.filter(
    ({ code }) => throws === true || throws[code === 'required' || code === 'type' ? code : 'rule'],
  );
  if (issues.length) throw invalid(name, issues);
}

const NO_CALL: readonly unknown[] = [];

/** Checks an accepted value. Gives nothing if it need not be written, and else the arguments of any hooks to call. */
function vet(
  model: Instance,
  field: FieldInfo,
  value: unknown,
  mode?: Mode,
  parent?: Instance,
): readonly unknown[] | undefined {
  const told = storedOf(model, field);
  sync(model, field);
  const before = storedOf(model, field);
  // A value that was changed in place and is now written back is news to subscribers.
  if (before !== told) announce(model, field, told);
  if (toStored(field, value, before) === before) {
    if (!isNil(before) && !field.codec && !field.linked) return NO_CALL;
    // Writing a default's own value makes it the caller's.
    const own = ownOf(model, field);
    if (own) own.origin = undefined;
    return undefined;
  }
  admit(model, field, value, mode, parent);
  const hooked = mode !== 'construct' && ((model as Hooks).beforeSet ?? (model as Hooks).afterSet);
  return hooked ? [field.name, value, view(field, before)] : NO_CALL;
}

/** Checks accepted values, and drops those that change nothing. Gives the function that writes them. */
function check(model: Instance, values: Map<FieldInfo, unknown>, mode?: Mode, parent?: Instance): () => void {
  const hooks = model as Hooks;
  const calls: (readonly unknown[])[] = [];
  for (const [field, value] of values) {
    const call = vet(model, field, value, mode, parent);
    if (!call) values.delete(field);
    else if (call.length) calls.push(call);
  }
  for (const call of calls) hooks.beforeSet?.(...call);
  return () => {
    for (const [field, value] of values) write(model, field, value);
    for (const call of calls) hooks.afterSet?.(...call);
  };
}

export function set(model: Instance, field: FieldInfo, input: unknown): void {
  if (field.table) return atomically(() => [check(model, new Map([[field, accept(field, input, { model, field })]]))]);
  batch(() => {
    const value = accept(field, input, { model, field });
    const call = vet(model, field, value);
    if (!call) return;
    if (call.length) (model as Hooks).beforeSet?.(...call);
    write(model, field, value);
    if (call.length) (model as Hooks).afterSet?.(...call);
  });
}

/** Checks a merge of shapes into a model and the models inside it, and gives its writes. */
function stage(model: Instance, parts: readonly unknown[], mode: Mode, parent?: Instance, depth = 0): (() => void)[] {
  const { table } = model[RECORD];
  limitNesting(depth, table.name);
  const values = new Map<FieldInfo, unknown>();
  const nested = new Map<Instance, [FieldInfo, Plain[]]>();
  for (const part of parts) {
    for (const [key, input] of Object.entries(shapeOf(part, table))) {
      const field = table.shapeField(key);
      if (!field && table.model.strict) refuse(table.name, key, 'strict', UNKNOWN);
      if (!field || input === undefined) continue;
      // A shape of a stored row may repeat what cannot be written, but a new member must not get lost.
      const isStored = (member: unknown): unknown =>
        isInstance(member) ? !isNew(member) : isPlain(member) && keysIn(field.table!, member);
      const repeats = (): boolean =>
        isFixed(model, field) || field.generated || (isUnseen(model, field) && [input].flat().every(isStored));
      if (mode === 'reference' && repeats()) continue;
      // A decimal's own text may have more digits than a number holds.
      if (field.kind === 'decimal' && mode !== 'replace' && !values.has(field) && input === storedOf(model, field))
        continue;
      const merges = mode !== 'replace' && !field.codec && isPlain(input);
      const current = merges && (values.has(field) ? values.get(field) : read(model, field));
      if (isInstance(current) && (!field.linked || (isNew(current) && !keysIn(field.table!, input as Plain)))) {
        entry(nested, current, (): [FieldInfo, Plain[]] => [field, []])[1].push(input as Plain);
      } else values.set(field, accept(field, input, { model, field }, current));
    }
  }
  if (mode === 'replace') for (const field of table.list) blankOut(model, field, values);
  const inner = [...nested].flatMap(([member, [field, shapes]]) => {
    const writes = stage(member, shapes, mode, table.model.throws ? model : parent, depth + 1);
    if (writes.length && !field.linked && isFixed(model, field)) admit(model, field, member, mode);
    return writes;
  });
  const own = check(model, values, mode, parent);
  return values.size ? [own, ...inner] : inner;
}

/** While a write is being checked, the writes to the stored rows that its shapes name. */
let referred: (() => void)[] | undefined;

/** Checks writes and then makes them, or none if one is refused. */
function atomically(plan: () => (() => void)[]): void {
  batch(() => {
    const outer = referred;
    const inner = (referred ??= []);
    let writes;
    try {
      writes = plan();
    } finally {
      referred = outer;
    }
    for (const apply of outer ? writes : [...inner, ...writes]) apply();
  });
}

/** Merges a nested shape into the stored row that it names, once the write that holds the shape is accepted. */
export function refer(model: Instance, shape: Plain): void {
  atomically(() => {
    const writes = stage(model, [shape], 'reference');
    referred!.push(...writes);
    return [];
  });
}

/** Deep-merges shapes into a model: all of their values, or none if one is refused. */
export function assign(model: Instance, parts: readonly unknown[], mode?: Mode): void {
  atomically(() => stage(model, parts, mode));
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
    write(model, field, accept(field, unshared(field, defaultOf(field)), { model, field }));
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
