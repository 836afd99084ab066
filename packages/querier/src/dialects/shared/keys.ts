import { ValidationError, type Dialect, type Field, type Model } from '@rxrepo/data';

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

/** An unanchored `like` pattern as SQL needs it. A lone backslash at the end must not escape the closing `%`. */
export function sqlPattern(pattern: string): string {
  const dangling = pattern.replace(/\\[^]/g, '').endsWith('\\');
  return `%${pattern}${dangling ? '\\' : ''}%`;
}
