import { DefinitionError } from '../errors.js';
import { constraintsOf, type Constraint } from '../fields/constraints.js';
import type { Declaration, FieldType } from '../fields/field-type.js';
import { isPlain, put } from '../fields/plain.js';
import type { ValueOf } from '../fields/t.js';
import { checkClass, declareField, tableOf } from '../fields/table.js';
import { BaseModel } from './base-model.js';
import type { Shape } from './graph-types.js';
import type { Statics } from './model.js';

/** The fields of an instance, from the types given to {@link defineModel}. */
export type Values<Fields> = {
  -readonly [K in keyof Fields]:
    ValueOf<Fields[K]> | (Fields[K] extends Record<'kind', 'many'> ? never : null) | undefined;
};

/** What {@link defineModel} returns. */
export interface ModelClass<Fields> extends Statics {
  /** Makes a new model from some shapes, merged in order. */
  new (...parts: (Shape<Values<Fields>> | undefined)[]): BaseModel<Values<Fields>> & Values<Fields>;
}

/** The options of {@link defineModel}. Each can also be set as a static. */
export interface ModelOptions<Name extends string = string> extends Partial<
  Pick<Statics, 'entity' | 'plural' | 'schema' | 'strict' | 'throws'>
> {
  /** The field that identifies a row, or several. By default `id`, else `uuid`. A model without one is embedded. */
  identifier?: Name | readonly Name[];
  /** The issues that a refused write gets, by the name of the database's constraint that it violates. */
  constraints?: Readonly<Record<string, Constraint<Name>>>;
}

const OPTIONS = ['identifier', 'entity', 'plural', 'schema', 'strict', 'throws', 'constraints'];

/**
 * Declares a model without decorators. Extend the result to add members, or to let models refer to each other.
 *
 * @param name - The GraphQL type name.
 * @example
 * class Artist extends defineModel('Artist', { id: t.int(), name: t.string({ required: true }) }) {}
 */
export function defineModel<Fields extends Record<string, FieldType>>(
  name: string,
  fields: Fields,
  options: ModelOptions<NoInfer<keyof Fields & string>> = {},
): ModelClass<Fields> {
  if (!isPlain(fields)) throw new DefinitionError(`${name} needs its fields as an object, such as { id: t.int() }.`);
  const model = class extends BaseModel {};
  Object.defineProperty(model, 'name', { value: name });
  Object.defineProperty(model.prototype, Symbol.toStringTag, { value: name, writable: true });
  for (const [key, value] of Object.entries(options)) {
    if (!OPTIONS.includes(key)) throw new DefinitionError(`${name} has no option "${key}". Use ${OPTIONS.join(', ')}.`);
    if (value !== undefined) put(model, key, value);
  }
  for (const [key, type] of Object.entries(fields)) declareField(model, key, type as Declaration);
  if (options.constraints !== undefined) constraintsOf(tableOf(model), true);
  checkClass(model);
  return model as unknown as ModelClass<Fields>;
}
