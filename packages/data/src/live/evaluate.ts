import type { CacheRecord } from '../cache/record.js';
import type { FieldInfo } from '../fields/field-info.js';
import type { Read } from '../query/read.js';
import type { Condition, Test } from '../query/request.js';
import { compare } from './compare.js';
import { valueAt, type Values } from './values.js';

/** `undefined` where only the server can tell. */
export type Verdict = boolean | undefined;

const not = (verdict: Verdict): Verdict => (verdict === undefined ? verdict : !verdict);

function some<T>(items: readonly T[], test: (item: T) => Verdict): Verdict {
  let verdict: Verdict = false;
  for (const item of items) {
    const outcome = test(item);
    if (outcome) return true;
    if (outcome === undefined) verdict = undefined;
  }
  return verdict;
}

/** A string with another scalar, such as a time of day, may have several spellings of one value. */
export const isPlainText = ({ kind, scalar }: FieldInfo): boolean =>
  kind === 'string' && /^(string|id|uuid)$/i.test(scalar ?? 'id');

/** Some collations ignore case, accents and trailing spaces, so texts that differ only in those may be equal. */
function equals(field: FieldInfo, a: unknown, b: unknown): Verdict {
  if (a === b) return true;
  if (field.kind === 'enum') return false;
  if (field.kind !== 'string') {
    const order = compare(field, a, b);
    return order === undefined ? order : !order;
  }
  if (!isPlainText(field)) return undefined;
  return (a as string).trimEnd().localeCompare((b as string).trimEnd(), 'en', { sensitivity: 'base' })
    ? false
    : undefined;
}

/** Finds the parts between the `%` one after another, so that no pattern takes long. */
function isLike(text: string, pattern: string): Verdict {
  const parts = [''];
  for (const [token, escaped] of pattern.matchAll(/\\(.)|./gsu)) {
    if (token === '%') parts.push('');
    else parts[parts.length - 1] += token === '_' ? '.' : `\\u{${(escaped ?? token).codePointAt(0)!.toString(16)}}`;
  }
  let position = 0;
  const found = (flags: string): boolean => {
    position = 0;
    return parts.every((part) => {
      const expression = new RegExp(part, flags);
      expression.lastIndex = position;
      const matches = expression.test(text);
      position = expression.lastIndex;
      return matches;
    });
  };
  // Servers agree on the case of ASCII letters only.
  return /[^\0-\x7f]/.test(text + pattern) ? found('gsu') || undefined : found('gsui');
}

function passes({ path, operator, value }: Test, record: CacheRecord, values: Values): Verdict {
  const field = path.at(-1) as FieldInfo;
  const actual = valueAt(record, path as FieldInfo[], values);
  if (actual === undefined) return undefined;
  if (operator === 'isNull' || actual === null) return operator === 'isNull' && actual === null;
  if (operator === 'notNull') return true;
  if (operator === 'like' || operator === 'notLike') {
    const verdict = isLike(actual as string, value as string);
    return operator === 'like' ? verdict : not(verdict);
  }
  const stored = (wire: unknown): unknown => field.codec!.decode(wire);
  if (operator[0] !== 'g' && operator[0] !== 'l') {
    const listed = operator === 'in' || operator === 'notIn' ? (value as unknown[]) : [value];
    const verdict = some(listed, (item) => equals(field, actual, stored(item)));
    return operator[0] === 'n' ? not(verdict) : verdict;
  }
  const order = compare(field, actual, stored(value));
  return order === undefined ? order : order ? order > 0 === (operator[0] === 'g') : operator.endsWith('e');
}

function evaluate(condition: Condition | undefined, record: CacheRecord, values: Values): Verdict {
  if (!condition) return true;
  if (condition.kind === 'test') return passes(condition, record, values);
  if (condition.kind === 'none') return undefined;
  const holds = (operand: Condition): Verdict => evaluate(operand, record, values);
  return condition.kind === 'or'
    ? some(condition.operands, holds)
    : not(some(condition.operands, (operand) => not(holds(operand))));
}

/** Whether a record meets a read's condition. */
export function matches({ request, searches }: Read, record: CacheRecord, values: Values): Verdict {
  const verdict = evaluate(request.condition, record, values);
  // Only the server knows what the list's arguments let through.
  if (verdict && 'args' in request) return undefined;
  // A server's own search may look at more than the model declares.
  return searches && !verdict ? undefined : verdict;
}
