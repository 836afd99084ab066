import type { Codec } from '../codec.js';

export const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

const textOrInteger = (value: unknown): string | undefined =>
  Number.isSafeInteger(value) ? String(value) : text(value);

export const string: Codec = { form: 'text', decode: text, parse: text };

/** A string that identifies a row, so that `5` and `'5'` are one identity. */
export const stringKey: Codec = { form: 'text', decode: textOrInteger, parse: textOrInteger };
