import type { Dialect, Field, Model } from '@rxrepo/data';
import { isRelation } from '../shared/print.js';
import { markRounded } from '../shared/rounded.js';
import type { Conversion } from '../shared/unwrap.js';

/** Whether a field is a `json` or `jsonb` column, which pg_graphql carries as text. */
export function isJson(field: Field): boolean {
  return field.kind === 'json' || field.scalar === 'JSON' || (!!field.fields && !isRelation(field));
}

/** pg_graphql sends a JSON string without its quotes, so text that is not JSON is such a string. */
function parse(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  try {
    const parsed: unknown = JSON.parse(value);
    // JSON's null arrives as null, and quotes are the string's own.
    return parsed === null || typeof parsed === 'string' ? value : markRounded(parsed, value);
  } catch {
    return value;
  }
}

/** How a field's value becomes a wire value. */
export function conversionOf(field: Field): Conversion | undefined {
  if (isJson(field)) return parse;
  if (!field.item || !isJson(field.item)) return undefined;
  // The elements of a `jsonb[]` keep their quotes.
  return (value) =>
    Array.isArray(value)
      ? value.map((item): unknown => (typeof item === 'string' ? markRounded(JSON.parse(item), item) : item))
      : value;
}

/** A wire value as pg_graphql takes it. */
export function encode(field: Field, value: unknown): unknown {
  if (value === null) return null;
  if (isJson(field)) return JSON.stringify(value);
  if (field.item && Array.isArray(value)) return value.map((item) => encode(field.item!, item));
  return typeof value === 'number' && (field.scalar === 'BigInt' || field.scalar === 'BigFloat') ? `${value}` : value;
}

/** The fields of a write as pg_graphql takes them. */
export function encodeRow(model: Model.Type, data: Dialect.Row): Dialect.Row {
  const row = { ...data };
  for (const field of model.fields.values()) {
    if (Object.hasOwn(data, field.wire) && !field.transient) row[field.wire] = encode(field, data[field.wire]);
  }
  return row;
}
