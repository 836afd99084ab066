import type { Dialect } from '@rxrepo/data';

/** Where the core looks for the numbers in an array or object that parsing rounded, so as not to save them back. */
const ROUNDED = Symbol.for('rxrepo.rounded');

/** A double holds every numeral with fewer digits. */
const SHORTEST = 16;

/** Deeper than the core reads. */
const MAX_DEPTH = 1024;

/** Whether a character is a digit or a point. */
const isFigure = (code: number): boolean => code <= 57 && code >= 46 && code !== 47;

/** The significant digits of a numeral. */
const digits = (numeral: string): string => /[1-9](.*[1-9])?/.exec(numeral.replace(/e.*|\D/gi, ''))?.[0] ?? '';

/** JSON text with `null` for each number that a double cannot hold, or `undefined` if it has none. */
function withoutRounded(text: string): string | undefined {
  const numerals = /-?[\d.]+(?:e[+-]?\d+)?/iy;
  let copy = '';
  let copied = 0;
  // A long numeral cannot lie between two probes, so most characters are never read.
  for (let probe = SHORTEST - 1; probe < text.length; probe += SHORTEST) {
    if (!isFigure(text.charCodeAt(probe))) continue;
    if (!isFigure(text.charCodeAt(probe - SHORTEST / 2)) && !isFigure(text.charCodeAt(probe + SHORTEST / 2))) continue;
    let start = probe;
    while (isFigure(text.charCodeAt(start - 1))) start--;
    while (isFigure(text.charCodeAt(probe + 1))) probe++;
    if (++probe - start < SHORTEST) continue;
    if (text[start - 1] === '-') start--;
    // Digits after anything else are inside a string.
    if (!/[\s:,[]/.test(text.charAt(start - 1))) continue;
    numerals.lastIndex = start;
    const numeral = numerals.exec(text)![0];
    const printed = String(Number(numeral));
    if (printed === numeral || digits(printed) === digits(numeral)) continue;
    copy += `${text.slice(copied, start)}null`;
    copied = start + numeral.length;
  }
  return copied ? copy + text.slice(copied) : undefined;
}

/** Lists on each array and object the numbers that `exact` lacks: the keys without indexes, then the number. */
function mark(value: unknown, exact: unknown, depth: number): Iterable<string> {
  if (typeof value === 'number' && value !== exact) return [String(value)];
  if (typeof value !== 'object' || !value || depth > MAX_DEPTH) return [];
  const entries = new Set<string>();
  for (const [key, item] of Object.entries(value)) {
    for (const entry of mark(item, (exact as Dialect.Row | undefined)?.[key], depth + 1)) {
      entries.add(Array.isArray(value) ? entry : `${key}/${entry}`);
    }
  }
  if (entries.size) Object.defineProperty(value, ROUNDED, { value: entries, configurable: true });
  return entries;
}

/** Tells the core which numbers were rounded when `text` was parsed into `value`, and returns that. */
export function markRounded<Value>(value: Value, text: string): Value {
  const exact = withoutRounded(text);
  if (exact) mark(value, JSON.parse(exact), 0);
  return value;
}

/** Whether a selection has a value that is saved whole, so that an edit would send the numbers beside it. */
export function hasWholeValue(selection: Dialect.Selection): boolean {
  return selection.some(({ field: { kind, target }, selection: inner = [] }) =>
    target?.keyFields.length ? hasWholeValue(inner) : /json|custom|array|object|one|many/.test(kind),
  );
}
