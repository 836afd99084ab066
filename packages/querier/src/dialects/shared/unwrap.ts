import type { Dialect } from '@rxrepo/data';
import type { Selected } from './print.js';
import { isRow } from './reply.js';

/**
 * Turns a field's value from the server's form into the wire form, such as a connection into an array.
 * It is not called for `null` or `undefined`, and its result is then unwrapped by the field's sub-selection.
 */
export type Conversion = (value: unknown) => unknown;

/** Brings a row, a list of rows or `null` into wire form. It copies what it changes, and leaves the reply alone. */
export type Unwrapper = <Value>(selection: Dialect.Selection, value: Value) => Value;

/** Makes an unwrapper from the conversion that each selected field needs, if any. */
export function createUnwrapper(conversionOf: (selected: Selected) => Conversion | undefined): Unwrapper {
  const plans = new WeakMap<Dialect.Selection, Conversion | undefined>();

  function planField(selected: Selected): Conversion | undefined {
    const outer = conversionOf(selected);
    const inner = selected.selection && planOf(selected.selection);
    return outer && inner ? (value) => inner(outer(value)) : (outer ?? inner);
  }

  function plan(selection: Dialect.Selection): Conversion | undefined {
    const steps = selection.flatMap((selected) => {
      const convert = planField(selected);
      return convert ? [{ wire: selected.field.wire, convert }] : [];
    });
    if (!steps.length) return undefined;
    return function apply(value: unknown): unknown {
      if (Array.isArray(value)) return value.map(apply);
      if (!isRow(value)) return value;
      const row = { ...value };
      for (const { wire, convert } of steps) if (row[wire] != null) row[wire] = convert(row[wire]);
      return row;
    };
  }

  function planOf(selection: Dialect.Selection): Conversion | undefined {
    if (!plans.has(selection)) plans.set(selection, plan(selection));
    return plans.get(selection);
  }

  return <Value>(selection: Dialect.Selection, value: Value) => {
    const convert = planOf(selection);
    return convert ? (convert(value) as Value) : value;
  };
}
