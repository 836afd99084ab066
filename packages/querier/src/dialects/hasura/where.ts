import type { Dialect, Field, Model } from '@rxrepo/data';
import { isUuid, keyParts, sqlPattern, totalOrder } from '../shared/keys.js';
import { isRelation } from '../shared/print.js';
import { isTimestamp } from '../shared/timestamps.js';
import { unsupported } from '../shared/unsupported.js';
import type { Words } from './words.js';

const operators = { eq: '_eq', ne: '_neq', gt: '_gt', gte: '_gte', lt: '_lt', lte: '_lte', in: '_in', notIn: '_nin' };

/** The kinds whose equal values are equal as JSON. A date or a decimal has several spellings. */
const containable = new Set<Field['kind']>(['string', 'int', 'number', 'boolean', 'enum', 'day']);

function nest(path: readonly Field[], inner: unknown): Dialect.Row {
  return path.reduceRight((value, { wire }) => ({ [wire]: value }), inner) as Dialect.Row;
}

function comparison(model: Model.Type, { path, operator, value }: Dialect.Test, words: Words): Dialect.Row {
  if (operator === 'isNull' || operator === 'notNull') return { [words.isNull]: operator === 'isNull' };
  if (operator !== 'like' && operator !== 'notLike') return { [operators[operator]]: value };
  if (isUuid(path.at(-1)!) || isTimestamp(path.at(-1)!)) {
    throw unsupported(model, path, `Hasura has ${operator} only for text columns. Compare with eq or in.`);
  }
  return { [operator === 'like' ? '_ilike' : '_nilike']: sqlPattern(value as string) };
}

/** A test of one key of a `jsonb` column, where a key that is absent counts as null. */
function keyTest(model: Model.Type, test: Dialect.Test, inside: readonly Field[], words: Words): Dialect.Row {
  const [column, key] = inside as [Field, Field];
  const holds = (value: unknown): Dialect.Row => nest([column], { _contains: { [key.wire]: value } });
  const present = [nest([column], { [words.hasKey]: key.wire }), { _not: holds(null) }];
  const values = [test.value].flat();
  if (inside.length === 2 && column.kind !== 'many' && column.kind !== 'array') {
    if (test.operator === 'notNull') return { _and: present };
    if (test.operator === 'isNull')
      return { _or: [nest([column], { [words.isNull]: true }), { _not: { _and: present } }] };
    if (containable.has(key.kind)) {
      if (test.operator === 'eq' || test.operator === 'in') return { _or: values.map(holds) };
      if (test.operator === 'ne' || test.operator === 'notIn') {
        return { _and: [...present, { _not: { _or: values.map(holds) } }] };
      }
    }
  }
  throw unsupported(
    model,
    test.path,
    `Hasura cannot test this with ${test.operator}: inside JSON it only tests plain top-level values for equality. ` +
      'Give the value a column of its own.',
  );
}

function testOf(model: Model.Type, test: Dialect.Test, words: Words): Dialect.Row {
  const { path } = test;
  const column = path.findIndex((field) => !isRelation(field));
  // A relation in a condition asks that a row exists, but a field behind a missing `one` is null too. So past the last
  // `many`, "is null" is asked as "there is no row where it is not".
  let members = column;
  while (path[members - 1]?.kind === 'one') members--;
  if (test.operator === 'isNull' && members < column) {
    const rest = testOf(model, { ...test, operator: 'notNull' }, words);
    const inner = path.slice(0, members).reduce((outer, { wire }) => outer[wire] as Dialect.Row, rest);
    return nest(path.slice(0, members), { _not: inner });
  }
  if (column === path.length - 1) return nest(path, comparison(model, test, words));
  return nest(path.slice(0, column), keyTest(model, test, path.slice(column), words));
}

/** A condition as a `bool_exp`. */
export function whereOf(model: Model.Type, condition: Dialect.Condition, words: Words): Dialect.Row {
  if (condition.kind === 'test') return testOf(model, condition, words);
  if (condition.kind === 'none') return { _not: testOf(model, condition.test, words) };
  return { [`_${condition.kind}`]: condition.operands.map((operand) => whereOf(model, operand, words)) };
}

/** The `bool_exp` for some rows. It is never empty, which would match every row. */
export function whereIds(model: Model.Type, ids: readonly Dialect.Row[]): Dialect.Row {
  const parts = ids.map((id) => keyParts(model, id));
  if (ids.length > 1 && model.keyFields.length === 1) {
    return nest(model.keyFields, { _in: parts.map(([part]) => part![1]) });
  }
  const each = parts.map((id) => Object.fromEntries(id.map(([{ wire }, value]) => [wire, { _eq: value }])));
  return each.length === 1 ? each[0]! : { _or: each };
}

/** Sort keys, then the identifier. Each has an object of its own: Hasura does not keep the order of an object's keys. */
export function orderOf(model: Model.Type, order: Dialect.FindAll['order'], words: Words): Dialect.Row[] {
  return totalOrder(model, order).map(({ path, dir }) => {
    if (path.slice(0, -1).every(isRelation)) return nest(path, words[dir]);
    throw unsupported(model, path, 'Hasura cannot sort by a value inside JSON. Give the value a column of its own.');
  });
}
