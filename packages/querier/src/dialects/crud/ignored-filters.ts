import type { Dialect, Model } from '@rxrepo/data';
import { conjuncts } from '../shared/conditions.js';
import { isRow } from '../shared/reply.js';
import { unsupported } from './server.js';

/** The equalities that every row must pass, and that a resolver which asks `if (args.email)` passes over. */
export function blankTestsIn(condition: Dialect.Condition | undefined): Dialect.Test[] {
  return conjuncts(condition).filter((part): part is Dialect.Test => {
    if (part.kind !== 'test' || part.operator !== 'eq' || part.path.length > 1) return false;
    return part.path[0]!.kind !== 'json' && ['', 0, false].includes(part.value as string);
  });
}

/** What to select of a row to check it against those. */
export function columnsOf(tests: readonly Dialect.Test[]): string[] {
  return tests.map(({ path }) => path[0]!.wire);
}

/** A database may take spaces for no text, and a server may send a number as text. A null may hide any value. */
function isBlank(value: unknown): boolean {
  return Number(value ?? 0) === 0;
}

/** Refuses a page with a row that fails one of those. */
export function checkBlankTests(model: Model.Type, tests: readonly Dialect.Test[], rows: readonly unknown[]): void {
  for (const { path, value } of tests) {
    const { wire, name } = path[0]!;
    if (rows.every((row) => !isRow(row) || isBlank(row[wire]))) continue;
    throw unsupported(`${model.type}.${name}`, `the server takes ${JSON.stringify(value)} for no condition`, 'where');
  }
}
