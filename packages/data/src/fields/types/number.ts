import type { Codec } from '../codec.js';

const NUMERAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

export function toNumber(value: unknown): number | undefined {
  if (typeof value === 'string' && NUMERAL.test(value)) value = Number(value);
  return Number.isFinite(value) ? (value as number) : undefined;
}

export const number: Codec = { form: 'a number, such as 1.5', decode: toNumber, parse: toNumber };
