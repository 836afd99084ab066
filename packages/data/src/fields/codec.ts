/**
 * One value type. A value has three forms: on the wire, stored (immutable, in a record) and in the model. Codecs never
 * see `null` or `undefined`, and a missing method means that two forms are the same.
 */
export interface Codec {
  /** What it accepts, to end the sentence "Expected …". */
  readonly form: string;
  /** Whether a model value can change in place, so that each instance needs its own. */
  readonly mutable?: boolean;
  /** Wire to stored, or `undefined` if it does not fit. */
  decode(wire: unknown): unknown;
  /** Stored to wire. */
  encode?(stored: unknown): unknown;
  /** The model value that an input stands for, or `undefined` if it has no single meaning. */
  parse(input: unknown, zone?: 'local'): unknown;
  /** The stored form of a value that `parse` refuses but a server may hold, such as `NaN`; else `undefined`. */
  keep?(value: unknown): unknown;
  /** Model to stored. Gives `previous` itself if that has the same meaning. */
  store?(value: unknown, previous: unknown): unknown;
  /** Stored to model. */
  view?(stored: unknown): unknown;
}
