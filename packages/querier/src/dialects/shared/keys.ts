import { ValidationError, type Dialect, type Field, type Model } from '@rxrepo/data';
import { isTimestamp, microseconds } from './timestamps.js';

/** The parts of an identifier, in key order. It refuses a partial one, which would match rows that were not meant. */
export function keyParts(model: Model.Type, id: Dialect.Row): [Field, unknown][] {
  const parts = model.keyFields.map((field): [Field, unknown] => [field, id[field.wire]]);
  const missing = parts.find(([, value]) => value == null);
  if (parts.length && !missing) return parts;
  const issue = { path: missing?.[0].name ?? '', code: 'required', message: 'Give the whole identifier of the row.' };
  throw new ValidationError(`${model.type}${missing ? `.${issue.path}` : ''}: ${issue.message}`, [issue]);
}

/** The sort keys followed by the parts of the identifier that they lack, so that no two rows tie. */
export function totalOrder(model: Model.Type, order: Dialect.FindAll['order']): Dialect.FindAll['order'] {
  const rest = model.keyFields.filter((key) => !order.some(({ path }) => path.length === 1 && path[0] === key));
  return [...order, ...rest.map((key) => ({ path: [key], dir: 'asc' as const }))];
}

/** An unanchored `like` pattern as SQL needs it. */
export function sqlPattern(pattern: string): string {
  return `%${pattern}%`;
}

/** The selection of the identifier alone, braces included. */
export function printKeys(model: Model.Type): string {
  return `{${model.keyFields.map(({ wire }) => wire).join(' ')}}`;
}

/** Whether a field is a UUID column, which is a string in the model but no text to a database. */
export function isUuid({ scalar }: Field): boolean {
  return scalar?.toLowerCase() === 'uuid';
}

/** A row's identifier as text that is the same whether the client or the server spelled it. */
export function keyText(model: Model.Type, row: Dialect.Row): string {
  const parts = model.keyFields.map((field) => {
    const value = row[field.wire];
    const text = typeof value === 'string' ? value : JSON.stringify(value ?? null);
    if (isTimestamp(field)) return String(microseconds(text) ?? text);
    if (field.kind === 'decimal') return text.includes('.') ? text.replace(/\.?0*$/, '') : text;
    return isUuid(field) ? text.toLowerCase() : text;
  });
  return JSON.stringify(parts);
}
