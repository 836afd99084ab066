import type { Codec } from '../codec.js';
import { equal, isList, isPlain } from '../plain.js';
import { copyJson } from './json.js';

/** How a custom type crosses the wire. */
export interface Conversion<Value, Wire> {
  /** Makes the wire value, which must be JSON. A throw makes the value a `type` issue. */
  serialize(value: Value): Wire;
  /** Makes the model's value. A throw makes the reply a `DecodeError`. */
  deserialize(wire: Wire): Value;
  /** Whether two values are the same. By default, whether they serialise alike. */
  equals?(a: Value, b: Value): boolean;
}

function attempt(run: () => unknown): unknown {
  try {
    return run();
  } catch {
    return undefined;
  }
}

/** Stored in its wire form. */
export function custom(conversion: Conversion<unknown, unknown>, label: () => string): Codec {
  const copy = (wire: unknown): unknown =>
    isList(wire) || isPlain(wire) || typeof wire === 'number' ? copyJson(wire, label()) : wire;
  const view = (stored: unknown): unknown => conversion.deserialize(copy(stored));
  const serialize = (value: unknown): unknown => copy(conversion.serialize(value));
  return {
    form: 'a value that its custom type can convert',
    mutable: true,
    view,
    encode: copy,
    decode(wire) {
      const stored = copy(wire);
      return attempt(() => (view(stored), stored));
    },
    // An input fits if its wire value reads back as the same kind of thing. Text given for a number does not.
    parse: (input) =>
      attempt(() => {
        const stored = serialize(input);
        return stored === null || (stored !== undefined && typeof view(stored) === typeof input) ? input : undefined;
      }),
    store(value, previous) {
      const stored = serialize(value);
      const same = (): boolean => {
        const before = view(previous);
        return conversion.equals ? conversion.equals(value, before) : equal(stored, serialize(before));
      };
      return previous !== undefined && previous !== null && attempt(same) ? previous : stored;
    },
  };
}
