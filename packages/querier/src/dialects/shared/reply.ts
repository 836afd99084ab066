import { DecodeError, QuerierError, type Dialect, type Model } from '@rxrepo/data';

/** Whether a value is an object with fields. */
export function isRow(value: unknown): value is Dialect.Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The GraphQL errors of a failure, if it has any. */
export function entriesOf(error: unknown): readonly QuerierError.Entry[] {
  return (error instanceof QuerierError && error.errors) || [];
}

/** The error for a reply that lacks `what`. */
export function misfit(model: Model.Type, what: string): DecodeError {
  return new DecodeError(`${model.type}: the reply has no ${what}. Check that the querier has the server's dialect.`);
}

/** The value at a path of a reply. It must be there, but may be `null`. */
export function valueAt(model: Model.Type, data: unknown, ...path: string[]): unknown {
  const value = path.reduce((outer, name) => (isRow(outer) ? outer[name] : undefined), data);
  if (value === undefined) throw misfit(model, path.join('.'));
  return value;
}

/** The list at a path of a reply. */
export function listAt(model: Model.Type, data: unknown, ...path: string[]): Dialect.Row[] {
  const value = valueAt(model, data, ...path);
  if (!Array.isArray(value)) throw misfit(model, `list at ${path.join('.')}`);
  return value as Dialect.Row[];
}

/** The count at a path of a reply. */
export function countAt(model: Model.Type, data: unknown, ...path: string[]): number {
  const value = valueAt(model, data, ...path);
  if (!Number.isInteger(value)) throw misfit(model, `count at ${path.join('.')}`);
  return value as number;
}
