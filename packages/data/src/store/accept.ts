import { refuse } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { isList, isNil, isPlain, limitNesting, type Plain } from '../fields/plain.js';
import { identity, parse, storeInput } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import { UNKNOWN, defaultOf } from '../fields/validation.js';
import { initialise, refer } from './assign.js';
import { membersOf } from './changed.js';
import { isDraftOf, memberOf, samePlace, toStored, view, type Place } from './draft.js';
import { recordFor } from './identity.js';
import { LOCAL, RECORD, createRecord, isInstance, isNew, type Instance } from './record.js';
import type { Store } from './store.js';

let depth = 0;

/**
 * What an input becomes in a field: form text converted, containers copied, plain shapes made models. Anything that
 * does not fit is left as it is, for validation to report.
 *
 * @param base - For an object, the one to take the members from that the input lacks.
 */
export function accept(field: FieldInfo, input: unknown, place: Place, base?: unknown): unknown {
  if (isNil(input) || (typeof input === 'object' && isDraftOf(field, input, place))) return input;
  let value = parse(field, input);
  if (value === undefined && !field.codec) {
    try {
      limitNesting(++depth, field.label);
      value = container(field, input, place, base);
    } finally {
      depth--;
    }
  }
  if (value === undefined) return input;
  return value !== null && field.options.transform ? field.options.transform(value) : value;
}

function container(field: FieldInfo, input: unknown, place: Place, base: unknown): unknown {
  const { element, table } = field;
  if (element) return isList(input) ? Array.from(input, (item) => accept(element, item, place)) : undefined;
  if (table && input instanceof table.model) {
    const taken = !field.linked && isTaken(input as unknown as Instance, place);
    return taken ? view(field, toStored(field, input, undefined)) : input;
  }
  if (!isPlain(input)) return undefined;
  if (table) return modelFor(table, input, storeOf(place.model));

  const { name, model } = field.owner;
  const unknown = model.strict && Object.keys(input).find((key) => !field.fields!.has(key));
  if (unknown) refuse(name, `${field.path}.${unknown}`, 'strict', UNKNOWN);
  const copy: Plain = {};
  for (const member of field.fields!.values()) {
    const item = memberOf(input, member);
    const old = isPlain(base) ? memberOf(base, member) : undefined;
    const given =
      item === undefined && old === undefined && isNew(place.model) ? unshared(member, defaultOf(member)) : item;
    const value = given === undefined ? old : accept(member, given, place, old);
    if (value !== undefined) copy[member.name] = value;
  }
  return copy;
}

/** A copy of a custom value that has another holder: a default, or another model's. `accept` copies all other types. */
export function unshared(field: FieldInfo, value: unknown): unknown {
  return field.inner.kind === 'custom' && !field.transient ? view(field, toStored(field, value, undefined)) : value;
}

/** An embedded model has one parent, so a second gets a copy. So does a model inside it. */
function isTaken(model: Instance, place: Place): boolean {
  for (let inner: Place | undefined = place; inner; inner = inner.model[LOCAL]?.owner) {
    if (inner.model === model) return true;
  }
  const owner = model[LOCAL]?.owner;
  if (!owner || samePlace(owner, place)) return false;
  return !owner.field.table || membersOf(owner.model, owner.field).includes(model);
}

/** The store of a model, or of the model that it is embedded in. */
export function storeOf(model: Instance): Store | undefined {
  const owner = model[LOCAL]?.owner;
  return owner ? storeOf(owner.model) : model[RECORD].shelf?.store;
}

/** The stored key values in a shape, if it has them all. */
export function keysIn(table: Table, shape: Plain): Map<FieldInfo, unknown> | undefined {
  const keys = new Map<FieldInfo, unknown>();
  for (const field of table.keys) {
    const input = memberOf(shape, field) ?? (table.shapeField('id') === field ? shape.id : undefined);
    if (isNil(input) || parse(field, input) === null) return undefined;
    keys.set(field, storeInput(field, input));
  }
  return identity(table, (field) => keys.get(field)) === undefined ? undefined : keys;
}

/** A shape with an identifier stands for a stored row, and one without for a new model. */
function modelFor(table: Table, shape: Plain, store: Store | undefined): Instance {
  const keys = keysIn(table, shape);
  const { model } = keys ? recordFor(table, keys, store) : createRecord(table, undefined, 'new');
  if (keys) refer(model, shape);
  else initialise(model, [shape]);
  return model;
}

/** The set fields of a model that is given where a shape is expected. */
export function shapeOf(part: unknown, table: Table): Plain {
  if (isNil(part)) return {};
  if (isInstance(part)) {
    return Object.fromEntries(
      part[RECORD].table.list.map((field) => [field.name, unshared(field, (part as unknown as Plain)[field.name])]),
    );
  }
  const usable = typeof part === 'object' && !isList(part);
  return usable ? (part as Plain) : refuse(table.name, '', 'type', 'Expected an object of fields.');
}
