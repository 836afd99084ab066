import type { Row } from '../fields.js';
import { like } from '../values/like.js';
import { compareRanks, joinRanks, rankOf, readText, type Rank } from '../values/scalars.js';
import type { Database } from './database.js';
import type { Comparison, Either, Term } from './expression.js';
import { someAt, valueAt } from './path.js';

/** SQL's three truth values: `null` is unknown, and stays so when negated. */
type Truth = boolean | null;
type Judge = (row: Row) => Truth;

const orders = {
  EQUAL: (order: number) => order === 0,
  NOT_EQUAL: (order: number) => order !== 0,
  GREATER_THAN: (order: number) => order > 0,
  GREATER_OR_EQUAL: (order: number) => order >= 0,
  LESS_THAN: (order: number) => order < 0,
  LESS_OR_EQUAL: (order: number) => order <= 0,
};

function operandOf({ path, value }: Comparison): Rank | null {
  return rankOf(path.field, readText(path.field, value!, path.text));
}

function valueTest(comparison: Comparison): (value: unknown) => Truth {
  const { path, operator, value: text } = comparison;
  if (text === null) {
    if (operator === 'EQUAL' || operator === 'NOT_EQUAL') return (value) => (value === null) === (operator === 'EQUAL');
    return () => null;
  }
  if (operator === 'LIKE') {
    const matches = like(text);
    return (value) => (value === null ? null : matches(typeof value === 'string' ? value : JSON.stringify(value)));
  }
  const [operand, holds] = [operandOf(comparison), orders[operator]];
  return (value) => (value === null ? null : holds(compareRanks(rankOf(path.field, value), operand)));
}

function judgeComparison(database: Database, comparison: Comparison): Judge {
  const [{ path }, test] = [comparison, valueTest(comparison)];
  if (path.plural) return someAt(database, path, (value) => test(value) === true);
  return (row) => test(valueAt(database, path, row));
}

function isEquality(term: Term): term is Comparison {
  return 'path' in term && term.operator === 'EQUAL' && term.value !== null;
}

/** The comparisons of a term that says only that some fields have some values. */
function equalitiesOf(term: Term): readonly Comparison[] | undefined {
  if ('path' in term) return isEquality(term) && !term.negated ? [term] : undefined;
  const { negated, operands } = term;
  const isPart = (operand: Term): operand is Comparison =>
    isEquality(operand) && operand.negated && !operand.path.plural;
  return negated && operands.length && operands.every(isPart) ? operands : undefined;
}

/** SQL's `(a, b) IN (...)` for tuples that share their paths, in a time that does not grow with their number. */
function judgeTuples(database: Database, tuples: readonly (readonly Comparison[])[]): Judge {
  const paths = tuples[0]!.map(({ path }) => path);
  const operands = tuples.map((tuple) => tuple.map(operandOf));
  const first = paths[0]!;
  if (first.plural) {
    const wanted = new Set(operands.map(joinRanks));
    return someAt(database, first, (value) => value !== null && wanted.has(joinRanks([rankOf(first.field, value)])));
  }
  // A row with nulls is unknown if its other values match a tuple, so each pattern of nulls has a set of its own.
  const sets = new Map<string, Set<string>>();
  return (row) => {
    const ranks = paths.map((path) => rankOf(path.field, valueAt(database, path, row)));
    const nulls = ranks.includes(null) ? ranks.map((rank) => rank === null).join() : '';
    const keyOf = (tuple: (Rank | null)[]): string => joinRanks(tuple.filter((_, index) => ranks[index] !== null));
    if (!sets.has(nulls)) sets.set(nulls, new Set(operands.map(keyOf)));
    return sets.get(nulls)!.has(keyOf(ranks)) && (nulls ? null : true);
  };
}

function judgeEither(database: Database, { operands }: Either): Judge {
  const judges: Judge[] = [];
  const groups = new Map<string, (readonly Comparison[])[]>();
  for (const operand of operands) {
    const tuple = equalitiesOf(operand);
    if (!tuple) {
      judges.push(judge(database, operand));
      continue;
    }
    const paths = tuple.map(({ path }) => path.text).join();
    if (!groups.has(paths)) groups.set(paths, []);
    groups.get(paths)!.push(tuple);
  }
  for (const tuples of groups.values()) judges.push(judgeTuples(database, tuples));
  return (row) => {
    let result: Truth = false;
    for (const operand of judges) {
      const truth = operand(row);
      if (truth) return true;
      if (truth === null) result = null;
    }
    return result;
  };
}

/** Makes the test for a term. It may remember what it has read, so it serves one query only. */
export function judge(database: Database, term: Term): Judge {
  const positive = 'path' in term ? judgeComparison(database, term) : judgeEither(database, term);
  if (!term.negated) return positive;
  return (row) => {
    const truth = positive(row);
    return truth === null ? null : !truth;
  };
}
