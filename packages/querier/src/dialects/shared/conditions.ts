import type { Dialect } from '@rxrepo/data';

/** The parts of a condition that must all hold. */
export function conjuncts(condition: Dialect.Condition | undefined): Dialect.Condition[] {
  if (!condition) return [];
  return condition.kind === 'and' ? condition.operands.flatMap(conjuncts) : [condition];
}
