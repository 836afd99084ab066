import type { Field } from '@rxrepo/data';
import { refuse } from '../refuse.js';
import { decimalRank, isDecimal } from './decimal.js';
import { canonicalJson, copyJson, parseJson } from './json.js';
import { readDay, readInstant } from './time.js';

/** A primitive that is equal and ordered as the value that it stands for. */
export type Rank = string | number;

interface Scalar {
  /** Completes "Expected ...". */
  readonly expected: string;
  /** The wire form of a value, or of the text that filters and identifiers travel as. `undefined` if it has none. */
  read(value: unknown, field: Field): unknown;
  rank(value: unknown, field: Field): Rank;
}

function numeral(value: unknown): string | undefined {
  const text = typeof value === 'number' || typeof value === 'bigint' ? String(value) : value;
  return typeof text === 'string' && isDecimal(text) ? text : undefined;
}

function readNumber(value: unknown, accepts: (number: number) => boolean): number | undefined {
  const number = typeof value === 'number' ? value : Number(numeral(value));
  return accepts(number) ? number : undefined;
}

function readBigint(value: unknown): string | undefined {
  const exact = typeof value === 'bigint' || Number.isSafeInteger(value);
  return exact || (typeof value === 'string' && /^[+-]?\d+$/.test(value)) ? String(BigInt(value as string)) : undefined;
}

const exactRank = (value: unknown): Rank => decimalRank(String(value));

const scalars: Partial<Record<Field['kind'], Scalar>> = {
  string: { expected: 'text', read: (value) => (typeof value === 'string' ? value : undefined), rank: String },
  int: { expected: 'a whole number', read: (value) => readNumber(value, Number.isSafeInteger), rank: Number },
  number: { expected: 'a finite number', read: (value) => readNumber(value, Number.isFinite), rank: Number },
  decimal: { expected: 'a decimal number such as 0.99', read: numeral, rank: exactRank },
  bigint: { expected: 'a whole number, as text or a bigint beyond 2^53', read: readBigint, rank: exactRank },
  day: { expected: 'a day such as 2024-01-02', read: readDay, rank: String },
  date: {
    expected: 'a date such as 2024-01-02T03:04:05Z',
    read: readInstant,
    rank: (value) => Date.parse(String(value)),
  },
  boolean: {
    expected: 'true or false',
    read: (value) => [true, false].find((flag) => value === flag || value === String(flag)),
    rank: Number,
  },
  enum: {
    expected: 'one of',
    read: (value, { values }) => values!.find((member) => member === value),
    rank: (value, { values }) => values!.indexOf(value as string),
  },
};

/** The wire form of a value that is not null. Types without a form of their own are kept as JSON. */
export function readScalar(field: Field, value: unknown, path: string): unknown {
  const scalar = scalars[field.kind];
  if (!scalar) return copyJson(value, path);
  const members = field.values ? ` ${field.values.join(', ')}` : '';
  return scalar.read(value, field) ?? refuse(path, `Expected ${scalar.expected}${members}.`);
}

/** The wire value that the text of a filter or an identifier spells. */
export function readText(field: Field, text: string, path: string): unknown {
  if (scalars[field.kind]) return readScalar(field, text, path);
  const json = parseJson(text) ?? text;
  return typeof json === 'object' || (typeof json === 'number' && String(json) === text) ? json : text;
}

/** The rank of a wire value, or `null` if there is no value. */
export function rankOf(field: Field, value: unknown): Rank | null {
  if (value === null || value === undefined) return null;
  const scalar = scalars[field.kind];
  if (scalar) return scalar.rank(value, field);
  return typeof value === 'string' || typeof value === 'number' ? value : canonicalJson(value);
}

/** Negative, zero or positive. Null is the largest rank, and text goes by UTF-16 code units. */
export function compareRanks(a: Rank | null, b: Rank | null): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (typeof a !== typeof b) return compareRanks(String(a), String(b));
  return a < b ? -1 : Number(a > b);
}

/** One map key for several ranks. */
export function joinRanks(ranks: readonly (Rank | null)[]): string {
  return ranks.length === 1 ? String(ranks[0]) : JSON.stringify(ranks.map(String));
}
