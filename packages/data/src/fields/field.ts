import type { Model } from '../model/model.js';

/** One entry of a model's field table, as dialects and tools read it from `M.fields`. */
export interface Field {
  /** The name in the model. */
  readonly name: string;
  /** The name on the wire. */
  readonly wire: string;
  /** Which of the `t.*` types it has. */
  readonly kind:
    | 'string'
    | 'int'
    | 'number'
    | 'boolean'
    | 'decimal'
    | 'bigint'
    | 'date'
    | 'day'
    | 'enum'
    | 'json'
    | 'custom'
    | 'array'
    | 'object'
    | 'one'
    | 'many';
  /** The GraphQL type, if the model names one. An object or embedded model that has one travels as that scalar. */
  readonly scalar: string | undefined;
  /** Whether a value must be given. */
  readonly required: boolean;
  /** Whether the server makes the value, so that it is never sent. */
  readonly generated: boolean;
  /** Whether the value is local, so that the server does not know the field. */
  readonly transient: boolean;
  /** The members of an `enum`. */
  readonly values: readonly string[] | undefined;
  /** The elements of an `array`. */
  readonly item: Field | undefined;
  /** The fields of an `object`, or of the target of a `one` or `many`. */
  readonly fields: ReadonlyMap<string, Field> | undefined;
  /** The model that a `one` or `many` points to. It is embedded if it has no `keyFields`. */
  readonly target: Model.Type | undefined;
  /** The foreign-key field of a `one`. */
  readonly key: Field | undefined;
  /** For a `many`, the target's `one` that points back. */
  readonly inverse: Field | undefined;
}
