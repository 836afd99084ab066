import type { Dialect } from '@rxrepo/data';
import { isRow } from '../shared/reply.js';
import type { CrudConfig } from './config.js';
import { unsupported } from './server.js';
import { Collision, fill, isList, merge, uses } from './template.js';

/** The most alternatives that multiplying out a filter may give. */
const MAX_TERMS = 1000;

/** A part of `$where` in the server's spelling. */
export interface Leaf {
  readonly value: unknown;
  /** Whether it is one operator under one field, so that others may stand beside it there. */
  readonly isOperator?: boolean;
}

/** Leaves and how they combine. */
export type Clause = Leaf | { readonly kind: 'and' | 'or'; readonly parts: readonly Clause[] };

/** Combines clauses. */
export function join(kind: 'and' | 'or', clauses: readonly Clause[]): Clause {
  const flat = clauses.flatMap((clause) => ('kind' in clause && clause.kind === kind ? clause.parts : [clause]));
  const parts = [...new Map(flat.map((part) => [JSON.stringify(part), part])).values()];
  return parts.length === 1 ? parts[0]! : { kind, parts };
}

/** Spells the combinations of one model's filter. */
export class Logic {
  constructor(
    readonly subject: string,
    readonly where: CrudConfig.Where,
  ) {}

  /** The negation of a clause, if the server has one. */
  not(clause: Clause | undefined): Clause | undefined {
    const { not } = this.where;
    if (!clause || not === undefined) return undefined;
    return { value: fill(typeof not === 'string' ? { [not]: '$where' } : not, { where: this.spell(clause) }) };
  }

  spell(clause: Clause): unknown {
    const { and } = this.where;
    // Servers disagree on what an `or` means beside other keys, so without a list for `and` it must be outermost.
    const nests = typeof and === 'string' || uses(and, 'conditions');
    try {
      return this.#spell(nests ? clause : join('or', this.#terms(clause)));
    } catch (error) {
      if (!(error instanceof Collision)) throw error;
      throw unsupported(this.subject, `the filter needs "${error.message}" twice`, 'where.and');
    }
  }

  /** The alternatives of a clause, none of which holds an `or`. */
  #terms(clause: Clause): Clause[] {
    if (!('kind' in clause)) return [clause];
    const parts = clause.parts.map((part) => this.#terms(part));
    if (clause.kind === 'or') return parts.flat();
    return parts.reduce((left, right) => {
      if (left.length * right.length > MAX_TERMS)
        throw unsupported(this.subject, 'the filter is too large', 'where.and');
      return left.flatMap((first) => right.map((second) => join('and', [first, second])));
    });
  }

  #spell(clause: Clause): unknown {
    if (!('kind' in clause)) return clause.value;
    const template = this.where[clause.kind];
    if (template === undefined) {
      if (clause.kind === 'and') return sideBySide(clause.parts as Leaf[]);
      throw unsupported(this.subject, 'the server cannot filter with `or`', 'where.or');
    }
    const conditions = clause.parts.map((part) => this.#spell(part));
    if (typeof template === 'string') return { [template]: conditions };
    if (uses(template, 'conditions')) return fill(template, { conditions });
    return conditions.reduceRight((rest, first) => fill(template, { first, rest }));
  }
}

function sideBySide(leaves: readonly Leaf[]): unknown {
  if (leaves.every(({ value }) => isList(value))) return leaves.flatMap(({ value }) => value);
  if (!leaves.every(({ value }) => isRow(value))) throw new Collision('$where');
  const joined = (some: readonly Leaf[], depth: number): Dialect.Row =>
    some.reduce((all, { value }) => merge(all, value as Dialect.Row, depth), {});
  const operators = leaves.filter(({ isOperator }) => isOperator);
  const others = leaves.filter(({ isOperator }) => !isOperator);
  return merge(joined(operators, 2), joined(others, 1), 1);
}
