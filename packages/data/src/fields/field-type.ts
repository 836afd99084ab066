import type { Codec } from './codec.js';
import type { Field } from './field.js';

/** What every field can be given as its last argument. */
export interface FieldOptions<Value = unknown, Required extends boolean = boolean> {
  /** The name on the wire, if it differs. */
  name?: string;
  /** The GraphQL type, such as `UUID`. */
  scalar?: string;
  /** The value of a new model that is given none. A function is called for each. */
  default?: Value | null | (() => Value | null);
  /** Refuses `null`, `''` and, on a new model, `undefined`. */
  required?: Required;
  /** Settable only by the constructor and the server. */
  readonly?: boolean;
  /** Made by the server, and never sent. */
  generated?: boolean;
  /** Local: never selected, sent or serialised. */
  transient?: boolean;
  /** Checks by issue code. Each gives `true` to pass, and `false` or a message to fail. They never see `null`. */
  rules?: Readonly<Record<string, (value: Value) => boolean | string>>;
  /** Changes each valid value that is written. */
  transform?: (value: Value) => Value;
  /** What `model.$format(field)` gives for a value. */
  format?: (value: Value) => unknown;
}

/** The options of a `date`. */
export interface DateOptions<Value = Date, Required extends boolean = boolean> extends FieldOptions<Value, Required> {
  /** Reads input without a zone, such as that of a `datetime-local`, as local time. Replies are still read as UTC. */
  zone?: 'local';
}

/** The options of a `one` or a `many`. */
export interface RelationOptions<Value = unknown> extends FieldOptions<Value> {
  /** For a `one`, its foreign-key field. The two stay in step. */
  key?: string;
  /** For a `many`, the target's `one` that points back. */
  inverse?: string;
  /** Whether edits inside related models are part of this model's dirty state, diff and save. */
  cascade?: boolean;
}

/** A field's type and options, as the functions of `t` make them. */
export interface FieldType<Value = unknown, Required extends boolean = boolean> {
  /** Which function of `t` made it. */
  readonly kind: Field['kind'];
  /** Carries the value's type. It is never set. */
  readonly $value?: Value;
  /** Carries the type of the option `required`. It is never set. */
  readonly $required?: Required;
}

/** What a {@link FieldType} holds. */
export interface Declaration extends FieldType {
  readonly options: RelationOptions & DateOptions<unknown>;
  readonly codec?: Codec | ((label: () => string) => Codec);
  readonly values?: readonly string[];
  readonly item?: Declaration;
  readonly fields?: Readonly<Record<string, Declaration>>;
  readonly target?: () => unknown;
}
