// What a filter means, worked out the slow and obvious way. It must share no code with what it judges.

/** `null` is SQL's UNKNOWN. */
type Truth = boolean | null;

type Plain = Readonly<Record<string, unknown>>;

/** What the oracle needs to know about one row. */
export interface Subject {
  /** The values at a path: one for each way through its lists, and null behind a missing row. */
  valuesAt(path: readonly string[]): readonly unknown[];
  throughMany(path: readonly string[]): boolean;
  /** A value of the field at a path, in a form that `<` and `===` get right. */
  comparable(path: readonly string[], value: unknown): unknown;
  /** The fields that `search` looks in. */
  readonly textFields: readonly string[];
}

interface Expression {
  readonly entity?: { readonly path: string; readonly operator?: string; readonly value: unknown };
  readonly conjunction?: { readonly operator?: string; readonly operands: readonly Expression[] };
}

/** The conditions of a filter. */
export interface Conditions {
  readonly where?: Plain;
  readonly expression?: Expression;
  readonly search?: string;
}

/** The operators of an `expression`, with their names in a `where`. */
export const operators: Readonly<Record<string, string>> = {
  EQUAL: 'eq',
  NOT_EQUAL: 'ne',
  GREATER_THAN: 'gt',
  GREATER_OR_EQUAL: 'gte',
  LESS_THAN: 'lt',
  LESS_OR_EQUAL: 'lte',
  LIKE: 'like',
};

const some = (truths: Truth[]): Truth => (truths.includes(true) ? true : truths.includes(null) ? null : false);
const every = (truths: Truth[]): Truth => (truths.includes(false) ? false : truths.includes(null) ? null : true);
const not = (truth: Truth): Truth => (truth === null ? null : !truth);

function startsLike(text: string[], pattern: string[]): boolean {
  const [head, ...rest] = pattern;
  if (head === undefined) return true;
  if (head === '%') return [...text, ''].some((_, skipped) => startsLike(text.slice(skipped), rest));
  if (!text.length) return false;
  if (head === '\\') return text[0] === rest[0] && startsLike(text.slice(1), rest.slice(1));
  return (head === '_' || head === text[0]) && startsLike(text.slice(1), rest);
}

function compare(rank: (value: unknown) => unknown, stored: unknown, operator: string, given: unknown): Truth {
  if (operator === 'in') return some((given as unknown[]).map((item) => compare(rank, stored, 'eq', item)));
  if (operator === 'notIn') return every((given as unknown[]).map((item) => compare(rank, stored, 'ne', item)));
  if (given === null && operator === 'eq') return stored === null;
  if (given === null && operator === 'ne') return stored !== null;
  if (given === null || stored === null) return null;
  if (operator === 'contains' || operator === 'like') {
    const [text, part] = [(stored as string).toLowerCase(), (given as string).toLowerCase()];
    return operator === 'contains' ? text.includes(part) : startsLike([...text], ['%', ...part]);
  }
  const [a, b] = [rank(stored) as number, rank(given) as number];
  return { eq: a === b, ne: a !== b, gt: a > b, gte: a >= b, lt: a < b, lte: a <= b }[operator]!;
}

function test(row: Subject, dotted: string, operator: string, given: unknown): Truth {
  const path = dotted.split('.');
  const rank = (value: unknown): unknown => row.comparable(path, value);
  const truths = row.valuesAt(path).map((stored) => compare(rank, stored, operator, given));
  return row.throughMany(path) ? truths.includes(true) : truths[0]!;
}

function where(row: Subject, conditions: Plain): Truth {
  return every(
    Object.entries(conditions).flatMap(([key, value]) => {
      if (key === 'not') return not(where(row, value as Plain));
      if (key === 'or' || key === 'and') {
        return (key === 'or' ? some : every)((value as Plain[]).map((operand) => where(row, operand)));
      }
      const tests = value?.constructor === Object ? (value as Plain) : { eq: value };
      return Object.entries(tests).map(([operator, given]) => test(row, key, operator, given));
    }),
  );
}

function expression(row: Subject, { entity, conjunction }: Expression): Truth {
  if (entity) return test(row, entity.path, operators[entity.operator ?? 'EQUAL']!, entity.value);
  const { operator = 'AND', operands } = conjunction!;
  const truths = operands.map((operand) => expression(row, operand));
  return (operator.startsWith('AND') ? every : some)(operator.endsWith('_NOT') ? truths.map(not) : truths);
}

/** Whether a filter's conditions let a row through. */
export function passes(row: Subject, filter: Conditions): boolean {
  return !!(
    (!filter.where || where(row, filter.where)) &&
    (!filter.expression || expression(row, filter.expression)) &&
    (!filter.search || row.textFields.some((name) => test(row, name, 'contains', filter.search)))
  );
}
