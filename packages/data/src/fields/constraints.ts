import { DefinitionError } from '../errors.js';
import { isPlain } from './plain.js';
import type { Table } from './table.js';

/** The issue that a violation of one of the database's constraints becomes. */
export interface Constraint<Name extends string = string> {
  /** The field, with dots for nested values. By default the model as a whole. */
  readonly path?: Name | `${Name}.${string}` | '';
  /** A sentence that a form can show. */
  readonly message: string;
  /** The code. By default the kind of constraint, such as `unique`. */
  readonly code?: string;
}

function isConstraint(value: unknown): value is Constraint {
  return (
    isPlain(value) &&
    !!value.message &&
    Object.entries(value).every(([key, text]) => /^(path|message|code)$/.test(key) && typeof (text ?? '') === 'string')
  );
}

/**
 * The constraints of a class, by name. A class may have a static `constraints` of its own making, so only the option of
 * `defineModel` is `strict`: in a static, what does not look like a constraint is passed over.
 */
export function constraintsOf({ model, name, fields }: Table, strict?: boolean): Map<string, Constraint> {
  const { constraints = {} } = model as { constraints?: unknown };
  const found = new Map<string, Constraint>();
  const fail = (key: string): never => {
    throw new DefinitionError(`${name}: constraints${key} is wrong. Give { name: { path: a field, message } }.`);
  };
  if (!isPlain(constraints)) return strict ? fail('') : found;
  for (const [key, value] of Object.entries(constraints)) {
    if (isConstraint(value) && (!value.path || fields.has(value.path.split('.')[0]!))) found.set(key, value);
    else if (strict || isConstraint(value)) fail(`.${key}`);
  }
  return found;
}
