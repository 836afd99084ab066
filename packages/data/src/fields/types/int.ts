import type { Codec } from '../codec.js';

export const INTEGER = /^\s*[+-]?\d+\s*$/;

function parse(value: unknown): unknown {
  if (typeof value === 'string' && INTEGER.test(value)) value = Number(value);
  return Number.isSafeInteger(value) ? value : undefined;
}

export const int: Codec = { form: 'a whole number, such as 42', decode: parse, parse };
