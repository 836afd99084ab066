import { STATE, isNew, samePlace, type Instance, type Place } from '../cache/instance.js';
import { refuse } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { isList, isNil, isPlain, limitNesting, type Plain } from '../fields/plain.js';
import { parse } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import { UNKNOWN, defaultOf } from '../fields/validation.js';
import { containerOf } from './container.js';
import { fromStored, memberOf, toStored, unshared } from './convert.js';

/** What coercing needs from the assignment that it is part of. */
export interface Coercion {
  /** How deep inside the input it is. */
  depth: number;
  /** The model that a nested shape stands for, inside a field of `parent`. */
  modelFor(table: Table, shape: Plain, parent: Instance): Instance;
}

/**
 * What an input becomes in a field, or in a part of one: form text converted, containers copied, plain shapes made
 * models. Anything that does not fit is left as it is, for validation to report.
 *
 * @param base - For an object, the one to take the members from that the input lacks.
 */
export function coerce(within: Coercion, place: Place, type: FieldInfo, input: unknown, base?: unknown): unknown {
  if (isNil(input) || containerOf(type, input, place)) return input;
  let value = parse(type, input);
  if (value === undefined && !type.codec) {
    limitNesting(++within.depth, type.label);
    value = coerceContainer(within, place, type, input, base);
    within.depth--;
  }
  if (value === undefined) return input;
  return value !== null && type.options.transform ? type.options.transform(value) : value;
}

function coerceContainer(within: Coercion, place: Place, type: FieldInfo, input: unknown, base: unknown): unknown {
  const { element, table } = type;
  if (element) return isList(input) ? Array.from(input, (item) => coerce(within, place, element, item)) : undefined;
  if (table && input instanceof table.model) {
    const taken = !type.linked && hasOtherParent(input as unknown as Instance, place);
    return taken ? fromStored(type, toStored(type, input, undefined)) : input;
  }
  if (!isPlain(input)) return undefined;
  if (table) return within.modelFor(table, input, place.model);

  const { name, model } = type.owner;
  const unknown = model.strict && Object.keys(input).find((key) => !type.fields!.has(key));
  if (unknown) refuse(name, `${type.path}.${unknown}`, 'strict', UNKNOWN);
  const copy: Plain = {};
  for (const member of type.fields!.values()) {
    const item = memberOf(input, member);
    const old = isPlain(base) ? memberOf(base, member) : undefined;
    const given =
      item === undefined && old === undefined && isNew(place.model) ? unshared(member, defaultOf(member)) : item;
    const value = given === undefined ? old : coerce(within, place, member, given, old);
    if (value !== undefined) copy[member.name] = value;
  }
  return copy;
}

/** An embedded model has one parent, so a second gets a copy. So does a model inside it. */
function hasOtherParent(model: Instance, place: Place): boolean {
  for (let inner: Place | undefined = place; inner; inner = inner.model[STATE]?.parent) {
    if (inner.model === model) return true;
  }
  const parent = model[STATE]?.parent;
  return !!parent && !samePlace(parent, place);
}
