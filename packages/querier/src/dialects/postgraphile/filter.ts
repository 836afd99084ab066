import { UnsupportedError, type Dialect, type Field, type Model } from '@rxrepo/data';
import { conjuncts } from '../shared/conditions.js';
import { sqlPattern, totalOrder } from '../shared/keys.js';
import { fieldName, orderName } from './names.js';
import { isConnection, type Server } from './server.js';
import { encode } from './values.js';

const operators = {
  eq: 'equalTo',
  ne: 'notEqualTo',
  gt: 'greaterThan',
  gte: 'greaterThanOrEqualTo',
  lt: 'lessThan',
  lte: 'lessThanOrEqualTo',
  in: 'in',
  notIn: 'notIn',
  like: 'likeInsensitive',
  notLike: 'notLikeInsensitive',
} as const;

function comparison(server: Server, owner: Model.Type | undefined, field: Field, test: Dialect.Test): Dialect.Row {
  const { operator, value } = test;
  if (operator === 'isNull' || operator === 'notNull') return { isNull: operator === 'isNull' };
  if (operator === 'like' || operator === 'notLike') return { [operators[operator]]: sqlPattern(value as string) };
  const spell = (item: unknown): unknown => encode(owner, field, item, server);
  return {
    [operators[operator]]: operator === 'in' || operator === 'notIn' ? (value as unknown[]).map(spell) : spell(value),
  };
}

function testFilter(server: Server, owner: Model.Type | undefined, test: Dialect.Test): Dialect.Row {
  const [field, ...path] = test.path as [Field, ...Field[]];
  const name = fieldName(owner, field, server);
  if (!path.length) return { [name]: comparison(server, owner, field, test) };
  // The plugin asks for a related row that passes, but a field behind a missing row is null too.
  if (test.operator === 'isNull' && !test.path.some(isConnection)) {
    return { not: testFilter(server, owner, { ...test, operator: 'notNull' }) };
  }
  const inner = testFilter(server, field.target, { ...test, path });
  return { [name]: isConnection(field) ? { some: inner } : inner };
}

/** A condition as the `filter` argument of the connection-filter plugin. */
export function filterOf(server: Server, model: Model.Type, condition: Dialect.Condition): Dialect.Row {
  if (condition.kind === 'test') return testFilter(server, model, condition);
  if (condition.kind === 'none') return { not: testFilter(server, model, condition.test) };
  return { [condition.kind]: condition.operands.map((operand) => filterOf(server, model, operand)) };
}

/** A condition as the built-in `condition` argument, if all it does is fix some columns, each once. */
export function equalitiesOf(server: Server, model: Model.Type, condition: Dialect.Condition): Dialect.Row | undefined {
  const columns = new Map<string, unknown>();
  for (const test of conjuncts(condition)) {
    if (test.kind !== 'test' || test.path.length > 1) return undefined;
    const { operator, value, path } = test;
    const values =
      operator === 'in' ? (value as unknown[]) : operator === 'eq' ? [value] : operator === 'isNull' ? [null] : [];
    const name = fieldName(model, path[0]!, server);
    if (values.length !== 1 || columns.has(name)) return undefined;
    columns.set(name, encode(model, path[0]!, values[0], server));
  }
  return Object.fromEntries(columns);
}

/** The values of `orderBy`, with the identifier last. */
export function orderOf(server: Server, model: Model.Type, order: Dialect.FindAll['order']): string[] {
  // The later columns of a composite key have no values of their own on a server that sorts by indexes only.
  const composite = model.keyFields.length > 1;
  const values = (composite ? order : totalOrder(model, order)).map(({ path, dir }) => {
    if (path.length === 1) return `${orderName(model, path[0]!, server)}_${dir.toUpperCase()}`;
    const name = path.map((field) => field.name).join('.');
    throw new UnsupportedError(
      `${model.type}: PostGraphile cannot sort by ${name}, which is not a column of the table. Sort by a computed column.`,
    );
  });
  return composite ? [...values, 'PRIMARY_KEY_ASC'] : values;
}
