import type { Instance } from '../cache/instance.js';
import { DefinitionError } from '../errors.js';
import type { DateOptions, FieldType, RelationOptions, Declaration } from '../fields/field-type.js';
import { t } from '../fields/t.js';
import { METADATA, declareField } from '../fields/table.js';
import { fieldGetters, initialGetters, initialised } from './prepare.js';

// Compilers look for this before they evaluate a class's decorators, and few engines have it yet.
(Symbol as { metadata?: symbol }).metadata ??= METADATA;

/** A decorator for a `declare` field under `experimentalDecorators`, or for an `accessor` under standard decorators. */
export interface FieldDecorator {
  /** Under `experimentalDecorators`. */
  (prototype: object, name: string, accessor?: PropertyDescriptor): void;
  /** Under standard decorators. */
  <This, Value>(
    accessor: ClassAccessorDecoratorTarget<This, Value>,
    context: ClassAccessorDecoratorContext<This, Value>,
  ): ClassAccessorDecoratorResult<This, Value>;
}

/* eslint-disable @typescript-eslint/no-explicit-any -- a decorator does not know the type of its field */
type Options = DateOptions<any> | boolean;
type Relation = RelationOptions<any> | boolean;
/* eslint-enable @typescript-eslint/no-explicit-any */

function decorator(typeOf: (name: string) => FieldType, given: Relation | undefined): FieldDecorator {
  const options = typeof given === 'boolean' ? { transient: given } : given;
  const decorate = (
    target: object,
    context: string | DecoratorContext,
    descriptor?: { get?: () => unknown },
  ): unknown => {
    const name = String(typeof context === 'object' ? context.name : context);
    const declaration = typeOf(name) as Declaration;
    const field = { ...declaration, options: { ...declaration.options, ...options } };
    const get = (): undefined => undefined;
    const accessors = { get, set: get };
    fieldGetters.add(get);
    if (typeof context !== 'object') {
      declareField(target.constructor, name, field);
      initialGetters.set(field.options, descriptor?.get);
      return descriptor ? { ...accessors, configurable: true } : undefined;
    }
    if (context.kind !== 'accessor' || context.static || context.private) {
      throw new DefinitionError(`The field ${name} must be a public \`accessor\` under standard decorators.`);
    }
    declareField(context.metadata, name, field);
    return {
      ...accessors,
      init(this: Instance, value: unknown): void {
        initialised(this, name, value);
      },
    };
  };
  return decorate as FieldDecorator;
}

/**
 * Declares a field.
 *
 * @param type - Any type of `t`, or a function that returns `String`, `Number`, `Boolean`, `Date` or `Object` (JSON).
 * @param options - The field's options, or `true` for a transient field.
 */
export function Property(
  type:
    | FieldType
    | (() =>
        FieldType | StringConstructor | NumberConstructor | BooleanConstructor | DateConstructor | ObjectConstructor),
  options?: Options,
): FieldDecorator {
  return decorator((name) => {
    const given = typeof type === 'function' ? type() : type;
    const natives = new Map<unknown, () => FieldType>([
      [String, t.string],
      [Number, t.number],
      [Boolean, t.boolean],
      [Date, t.date],
      [Object, t.json],
    ]);
    const resolved = natives.get(given)?.() ?? (given as Declaration);
    if ((resolved as Declaration | undefined)?.options) return resolved;
    throw new DefinitionError(
      `@Property of ${name} needs () => String, Number, Boolean, Date or Object, or a type of \`t\`. For a model, use @HasOne.`,
    );
  }, options);
}

/** Declares a related model. `true` in place of the options makes it transient. */
export function HasOne(target: () => unknown, options?: Relation): FieldDecorator {
  return decorator(() => t.one(target), options);
}

/** Declares a list of related models. `true` in place of the options makes it transient. */
export function HasMany(target: () => unknown, options?: Relation): FieldDecorator {
  return decorator(() => t.many(target), options);
}
