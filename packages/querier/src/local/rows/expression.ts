import { checkDepth, refuse } from '../refuse.js';
import { readPath, type Path } from './path.js';
import type { Table } from './table.js';

/** The comparisons of the protocol. */
export const QUERY_OPERATORS = [
  'EQUAL',
  'NOT_EQUAL',
  'GREATER_THAN',
  'GREATER_OR_EQUAL',
  'LESS_THAN',
  'LESS_OR_EQUAL',
  'LIKE',
] as const;

/** The ways in which the protocol combines expressions. */
export const CONJUNCTION_OPERATORS = ['AND', 'AND_NOT', 'OR', 'OR_NOT'] as const;

/** A GraphQL input, each field of which may be absent or null. */
export type Input<Shape> = { readonly [Key in keyof Shape]?: Shape[Key] | null };

/** A `QueryExpressionInput`. */
export interface Expression {
  readonly entity?: Input<Pick<Comparison, 'operator' | 'value'> & { path: string }> | null;
  readonly conjunction?: Input<{
    operator: (typeof CONJUNCTION_OPERATORS)[number];
    operands: readonly (Expression | null)[];
  }> | null;
}

/** A test of one field, or its negation. */
export interface Comparison {
  readonly negated: boolean;
  readonly path: Path;
  readonly operator: (typeof QUERY_OPERATORS)[number];
  readonly value: string | null;
}

/** An OR, or its negation. */
export interface Either {
  readonly negated: boolean;
  readonly operands: readonly Term[];
}

/** An expression with only NOT and OR, so that `in` and `notIn` look the same however they were spelled. */
export type Term = Comparison | Either;

function not(term: Term): Term {
  return { ...term, negated: !term.negated };
}

function either(terms: readonly Term[]): Term {
  const operands = terms.flatMap((term) => ('operands' in term && !term.negated ? term.operands : [term]));
  return operands.length === 1 ? operands[0]! : { negated: false, operands };
}

/** Checks an expression and brings it into the form of a term. */
export function readExpression(table: Table, expression: Expression | null, depth = 0): Term {
  const at = `${table.model.type}.expression`;
  checkDepth(at, depth);
  const { entity, conjunction } = expression ?? {};
  if (entity && !conjunction) {
    const [path, operator, value] = [readPath(table, entity.path ?? ''), entity.operator ?? 'EQUAL', entity.value];
    // Through a list, "some member differs" is not the opposite of "some member is equal".
    const negated = operator === 'NOT_EQUAL' && !path.plural;
    return { negated, path, operator: negated ? 'EQUAL' : operator, value: value ?? null };
  }
  if (entity || !conjunction) refuse(at, 'Give each expression either an entity or a conjunction.');
  const operands = (conjunction.operands ?? []).map((operand) => readExpression(table, operand, depth + 1));
  switch (conjunction.operator ?? 'AND') {
    case 'AND':
      return not(either(operands.map(not)));
    case 'AND_NOT':
      return not(either(operands));
    case 'OR':
      return either(operands);
    case 'OR_NOT':
      return either(operands.map(not));
  }
}
