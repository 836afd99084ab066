import type { Dialect, Field } from '@rxrepo/data';
import { sqlPattern } from '../shared/keys.js';
import { isRow } from '../shared/reply.js';
import { join, type Clause, type Logic } from './clauses.js';
import type { CrudConfig } from './config.js';
import { fieldNames, fill, isList, own } from './template.js';

type Operator = Dialect.Test['operator'];

const DEFAULT_TEST = { '<field>': { '<op>': '$value' } };

/** For each bound on integers, the other one that says the same, and what to add to the value. */
const NEIGHBOURS = { gt: ['gte', 1], gte: ['gt', -1], lt: ['lte', -1], lte: ['lt', 1] } as const;

/** The operators of a key of `where.fields`. */
function operatorsOf({ fields, groups, operators = {} }: CrudConfig.Where, key: string): CrudConfig.Operators {
  const entry = fields ? own(fields, key) : !key.includes('.');
  const given = typeof entry === 'string' ? own(groups, entry) : entry;
  if (given === true) return operators;
  if (!isList(given)) return given || {};
  return Object.fromEntries((given as CrudConfig.Operator[]).map((name) => [name, operators[name]]));
}

/** The text that a pattern matches, unless it has wildcards between other characters. */
function literalOf(pattern: string): string | undefined {
  const tokens = pattern.match(/\\.|./gs) ?? ([] as string[]);
  while (tokens[0] === '%') tokens.shift();
  while (tokens.at(-1) === '%') tokens.pop();
  if (tokens.some((token) => token === '%' || token === '_')) return undefined;
  return tokens.map((token) => token.at(-1)).join('');
}

function hasOneObject(template: unknown): boolean {
  const [inner, other] = isRow(template) ? Object.values(template) : [];
  return other === undefined && isRow(inner) && Object.keys(inner).length === 1;
}

/** Spells the comparisons of one field, each from the operators that the server has for it. */
export class Comparisons {
  readonly #operators: CrudConfig.Operators;

  /**
   * @param key - The field's key in `where.fields`.
   * @param field - The field itself.
   * @param canBeNull - Whether a row may lack a value.
   */
  constructor(
    readonly logic: Logic,
    readonly key: string,
    readonly field: Field,
    readonly canBeNull: boolean,
  ) {
    this.#operators = operatorsOf(logic.where, key);
  }

  /** A clause with exactly the meaning of a test, if there is one. */
  spell(operator: Operator, value: unknown): Clause | undefined {
    const { logic } = this;
    const values = isList(value) && (operator === 'in' || operator === 'notIn') ? value : [value];
    switch (operator) {
      case 'eq':
        return this.#own('eq', value) ?? this.#own('in', values) ?? this.#between(value);
      case 'in':
        return this.#own('in', values) ?? this.#each('or', values, 'eq');
      case 'ne':
      case 'notIn': {
        const listed = operator === 'notIn' || !this.#has('ne') ? this.#own('notIn', values) : undefined;
        const opposite = operator === 'ne' ? 'eq' : 'in';
        const negation = listed ?? this.#each('and', values, 'ne') ?? logic.not(this.spell(opposite, value));
        return this.#withoutNulls(negation) ?? this.#others(values);
      }
      case 'gte':
      case 'lte':
        return (
          this.#own(operator, value) ??
          this.#shifted(operator, value) ??
          this.#orEqual(operator === 'gte' ? 'gt' : 'lt', value)
        );
      case 'gt':
      case 'lt':
        return (
          this.#own(operator, value) ??
          this.#shifted(operator, value) ??
          this.#unequal(operator === 'gt' ? 'gte' : 'lte', value)
        );
      case 'like':
        return this.#match('ilike', 'icontains', value as string);
      case 'notLike':
        return this.#withoutNulls(
          this.#match('notIlike', 'notIcontains', value as string) ?? logic.not(this.spell('like', value)),
        );
      default:
        return this.#own(operator, true) ?? logic.not(this.#own(operator === 'isNull' ? 'notNull' : 'isNull', true));
    }
  }

  #has(operator: CrudConfig.Operator): boolean {
    return this.#operators[operator] !== undefined;
  }

  #own(operator: CrudConfig.Operator, value: unknown): Clause | undefined {
    const spelling = this.#operators[operator];
    if (spelling === undefined) return undefined;
    const { test = DEFAULT_TEST, names } = this.logic.where;
    const template = typeof spelling === 'string' ? test : spelling;
    const name = own(names, this.key);
    const field = name === undefined ? fieldNames(this.key.split('.')[0]!) : { ...fieldNames(name), field: name };
    const op = typeof spelling === 'string' ? spelling : operator;
    return { value: fill(template, { value }, { ...field, op }), isOperator: hasOneObject(template) };
  }

  #each(kind: 'and' | 'or', values: readonly unknown[], operator: 'eq' | 'ne'): Clause | undefined {
    if (!this.#has(operator)) return undefined;
    const clauses = values.map((value) => this.#own(operator, value)!);
    return join(kind, clauses);
  }

  /** A bound on an integer by the one next to it: `gt: 1` is `gte: 2`. */
  #shifted(operator: keyof typeof NEIGHBOURS, value: unknown): Clause | undefined {
    const [other, step] = NEIGHBOURS[operator];
    const bound = Number.isInteger(value) && this.field.kind === 'int' ? (value as number) + step : NaN;
    // Beyond 32 bits it is no `Int`.
    return (bound | 0) === bound ? this.#own(other, bound) : undefined;
  }

  /** Equality as two bounds. Those on text follow a collation, which may take different texts for equal. */
  #between(value: unknown): Clause | undefined {
    if (this.field.kind === 'string') return undefined;
    const [lower, upper] = (['gte', 'lte'] as const).map(
      (bound) => this.#own(bound, value) ?? this.#shifted(bound, value),
    );
    return lower && upper && join('and', [lower, upper]);
  }

  /** A negation on a Boolean or an enum as a test for its other values. */
  #others(excluded: readonly unknown[]): Clause | undefined {
    const all: readonly unknown[] = this.field.kind === 'boolean' ? [true, false] : (this.field.values ?? []);
    const others = all.filter((value) => !excluded.includes(value));
    return others.length ? this.spell('in', others) : undefined;
  }

  #orEqual(strict: 'gt' | 'lt', value: unknown): Clause | undefined {
    const [beyond, equal] = [this.#own(strict, value), this.spell('eq', value)];
    return beyond && equal && join('or', [beyond, equal]);
  }

  #unequal(loose: 'gte' | 'lte', value: unknown): Clause | undefined {
    const [bound, unequal] = [this.#own(loose, value), this.#own('ne', value)];
    return bound && unequal && join('and', [bound, unequal]);
  }

  #match(like: CrudConfig.Operator, contains: CrudConfig.Operator, pattern: string): Clause | undefined {
    const literal = literalOf(pattern);
    return this.#own(like, sqlPattern(pattern)) ?? (literal === undefined ? undefined : this.#own(contains, literal));
  }

  #withoutNulls(negation: Clause | undefined): Clause | undefined {
    const { excludesNulls } = this.logic.where;
    if (!negation || !this.canBeNull || excludesNulls === true || excludesNulls?.includes(this.key)) return negation;
    const guard = this.spell('notNull', undefined);
    return guard && join('and', [negation, guard]);
  }
}
