import type { Dialect, Field, Model } from '@rxrepo/data';
import { isRelation } from '../shared/print.js';
import { join, Logic, type Clause } from './clauses.js';
import { Comparisons } from './comparisons.js';
import type { CrudConfig } from './config.js';
import { unsupported, type Server } from './server.js';
import { fieldNames, fill, own } from './template.js';

const NEGATIONS: readonly Dialect.Test['operator'][] = ['ne', 'notIn', 'notLike', 'isNull'];

const isMany = ({ kind }: Field): boolean => kind === 'many' || kind === 'array';

/** Spells tests on the fields of one model or object. Each method gives `undefined` for what the server cannot say. */
class Filter {
  readonly logic: Logic;

  constructor(
    readonly server: Server,
    readonly subject: string,
    readonly model: Model.Type | undefined,
    readonly where: CrudConfig.Where,
    /** Collects each `many` that is compared as one field. */
    readonly joined: Field[],
  ) {
    this.logic = new Logic(subject, where);
  }

  test(test: Dialect.Test): Clause | undefined {
    const [first, ...rest] = test.path as [Field, ...Field[]];
    if (isMany(first) && rest.length) {
      return this.#enter('some', first, (inner) => inner.test({ ...test, path: rest })) ?? this.#compare(test);
    }
    const direct = this.#compare(test);
    if (direct || !rest.length) return direct;
    const isLink = rest.length === 1 && first.target?.keyFields.length === 1 && first.target.keyFields[0] === rest[0];
    const byKey = isLink && first.key ? this.#compare({ ...test, path: [first.key] }) : undefined;
    if (byKey) return byKey;
    if (test.operator !== 'isNull' || first.required || rest.some(isMany)) {
      return this.#enter('one', first, (inner) => inner.test({ ...test, path: rest }));
    }
    // A field behind a missing `one` is null too, and no condition on the target finds those rows.
    const negated = this.logic.not(this.test({ ...test, operator: 'notNull' }));
    if (negated || isLink || !isRelation(first)) return negated;
    const absent = this.test({ ...test, path: [first, first.target!.keyFields[0]!] });
    const empty = this.#enter('one', first, (inner) => inner.test({ ...test, path: rest }));
    return absent && empty && join('or', [absent, empty]);
  }

  none(test: Dialect.Test): Clause | undefined {
    const [first, ...rest] = test.path as [Field, ...Field[]];
    const spelled = isMany(first) && this.#enter('none', first, (inner) => inner.test({ ...test, path: rest }));
    if (spelled) return spelled;
    // Where a `many` is compared as one field, its negation may mean that some member differs.
    const through = this.#enter(isMany(first) ? 'some' : 'one', first, (inner) => inner.test({ ...test, path: rest }));
    return this.logic.not(through);
  }

  #compare({ path, operator, value }: Dialect.Test): Clause | undefined {
    if (path.slice(0, -1).some(isMany) && NEGATIONS.includes(operator)) return undefined;
    const canBeNull = path.some((field, index) => {
      const owner = index ? path[index - 1]!.target : this.model;
      return !field.required && !owner?.keyFields.includes(field);
    });
    const clause = new Comparisons(this.logic, path.map(({ wire }) => wire).join('.'), path.at(-1)!, canBeNull).spell(
      operator,
      value,
    );
    if (clause) this.joined.push(...path.slice(0, -1).filter(isMany));
    return clause;
  }

  #enter(how: 'one' | 'some' | 'none', field: Field, spell: (inner: Filter) => Clause | undefined): Clause | undefined {
    const { [how]: template, fields, names } = this.where;
    if (template === undefined || (fields && own(fields, field.wire) !== true)) return undefined;
    const { target } = field;
    const where = target ? this.server.table(target).where : { ...this.where, fields: undefined, names: undefined };
    const inner = new Filter(this.server, this.subject, target, where ?? {}, this.joined);
    const clause = spell(inner);
    const name = fieldNames(own(names, field.wire) ?? field.wire);
    return clause && { value: fill(template, { where: inner.logic.spell(clause) }, name) };
  }
}

/** The key of the config that most likely lacks what a test needs. */
function lackingKey(where: CrudConfig.Where, { path: [first, second] }: Dialect.Test, isNone: boolean): string {
  const through = !second ? undefined : isNone ? 'none' : isMany(first!) ? 'some' : 'one';
  if (through && where[through] === undefined) return `where.${through}`;
  return where.fields ? 'where.fields' : 'where.operators';
}

/**
 * `$where` for a condition, with exactly its meaning.
 *
 * @throws An `UnsupportedError` if the server cannot say it.
 */
export function whereOf(server: Server, model: Model.Type, condition: Dialect.Condition | undefined): unknown {
  if (!condition) return undefined;
  const { where } = server.table(model);
  if (!where) throw unsupported(model.type, 'the server cannot filter it', 'where');
  const joined: Field[] = [];
  const filter = new Filter(server, model.type, model, where, joined);
  const junctionOf = (kind: 'and' | 'or', operands: readonly Dialect.Condition[]): Clause => {
    const start = joined.length;
    const clauses = operands.map((operand) => {
      const before = joined.length;
      const clause = clauseOf(operand);
      // Such a server joins the members once, so both conditions would have to hold for the same member.
      const twice = kind === 'and' && joined.slice(before).find((many) => joined.slice(start, before).includes(many));
      if (!twice) return clause;
      throw unsupported(`${model.type}.${twice.name}`, 'the server takes one condition on its members', 'where.some');
    });
    return join(kind, clauses);
  };
  const clauseOf = (part: Dialect.Condition): Clause => {
    if (part.kind !== 'test' && part.kind !== 'none') return junctionOf(part.kind, part.operands);
    const test = part.kind === 'none' ? part.test : part;
    const clause = part.kind === 'none' ? filter.none(test) : filter.test(test);
    if (clause) return clause;
    const subject = `${model.type}.${test.path.map(({ name }) => name).join('.')}`;
    const sense = /like/i.test(test.operator) ? ' (a search that ignores case)' : '';
    const what = `the server has no exact form of \`${test.operator}\`${sense}${part === test ? '' : ' on no member'}`;
    throw unsupported(subject, what, lackingKey(where, test, part !== test));
  };
  return filter.logic.spell(clauseOf(condition));
}
