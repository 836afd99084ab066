import type { Dialect, Field, Model } from '@rxrepo/data';
import { isUuid, keyParts, sqlPattern, totalOrder } from '../shared/keys.js';
import { isRelation } from '../shared/print.js';
import { isTimestamp } from '../shared/timestamps.js';
import { unsupported } from '../shared/unsupported.js';
import { encode, isJson } from './values.js';

/** The one column that a path comes to. The identifier of a `one` is in its foreign key. */
function columnOf(model: Model.Type, path: readonly Field[], verb: 'filter' | 'sort'): Field {
  const [first, second] = path as [Field, Field?];
  if (isJson(first)) {
    throw unsupported(model, path, `Supabase cannot ${verb} by JSON. Give the value a column of its own.`);
  }
  if (!second) return first;
  const keys = first.target?.keyFields;
  if (first.key && path.length === 2 && keys?.length === 1 && keys[0] === second) return first.key;
  const through = isRelation(first) ? 'through a relation' : 'by a value inside a column';
  throw unsupported(model, path, `Supabase cannot ${verb} ${through}. Query a view that has the value as a column.`);
}

/** Whether a column's filter has nothing but `eq` and `is` of what a dialect needs. */
function hasOnlyEq({ kind, scalar }: Field): boolean {
  return kind === 'boolean' || kind === 'array' || scalar === 'Opaque';
}

function testOf(model: Model.Type, { path, operator, value }: Dialect.Test): Dialect.Row {
  const field = columnOf(model, path, 'filter');
  const column = (name: string, operand: unknown): Dialect.Row => ({ [field.wire]: { [name]: operand } });
  const equals = (operand: unknown): Dialect.Row => column('eq', encode(field, operand));

  switch (operator) {
    case 'isNull':
    case 'notNull':
      return column('is', operator === 'isNull' ? 'NULL' : 'NOT_NULL');
    case 'eq':
      return equals(value);
    case 'ne':
      // SQL's `not` of a comparison with null is still not true, so a null field fails as it should.
      return hasOnlyEq(field) ? { not: equals(value) } : column('neq', encode(field, value));
    case 'in':
    case 'notIn': {
      const values = value as unknown[];
      const encoded = values.map((operand) => encode(field, operand));
      const among = hasOnlyEq(field) ? { or: values.map(equals) } : column('in', encoded);
      return operator === 'in' ? among : { not: among };
    }
    case 'like':
    case 'notLike': {
      if (hasOnlyEq(field) || isUuid(field) || isTimestamp(field) || field.scalar === 'Time') break;
      const like = column('ilike', sqlPattern(value as string));
      return operator === 'like' ? like : { not: like };
    }
    default: {
      if (field.kind === 'boolean') return booleanRange(field, operator, value as boolean);
      if (hasOnlyEq(field) || field.kind === 'enum' || isUuid(field)) break;
      return column(operator, encode(field, value));
    }
  }
  const type = field.scalar ?? field.kind;
  throw unsupported(model, path, `Supabase has no ${operator} for a column of type ${type}. Compare with eq or in.`);
}

/** A comparison of booleans as the values that pass it, with `false` before `true`. */
function booleanRange({ wire }: Field, operator: 'gt' | 'gte' | 'lt' | 'lte', value: boolean): Dialect.Row {
  const extreme = operator.startsWith('g');
  if (operator.endsWith('e')) return { [wire]: value === extreme ? { eq: value } : { is: 'NOT_NULL' } };
  return { [wire]: value === extreme ? { eq: value, is: 'NULL' } : { eq: extreme } };
}

/** A condition as a filter. No part of it is empty, which pg_graphql would pass over. */
export function filterOf(model: Model.Type, condition: Dialect.Condition): Dialect.Row {
  if (condition.kind === 'test') return testOf(model, condition);
  // Such a test leads through a `many`, which is refused.
  if (condition.kind === 'none') return { not: testOf(model, condition.test) };
  return { [condition.kind]: condition.operands.map((operand) => filterOf(model, operand)) };
}

/** The filter for some rows. It is never empty, which would match every row. */
export function filterIds(model: Model.Type, ids: readonly Dialect.Row[]): Dialect.Row {
  const parts = ids.map((id) => keyParts(model, id));
  if (ids.length > 1 && model.keyFields.length === 1) {
    const value = parts.map(([part]) => part![1]);
    return testOf(model, { kind: 'test', path: model.keyFields, operator: 'in', value });
  }
  const each = parts.map((id) => Object.fromEntries(id.map(([key, value]) => [key.wire, { eq: encode(key, value) }])));
  return each.length === 1 ? each[0]! : { or: each };
}

/** Sort keys, then the identifier, each in an object of its own. */
export function orderOf(model: Model.Type, order: Dialect.FindAll['order']): Dialect.Row[] {
  return totalOrder(model, order).map(({ path, dir }) => {
    const field = columnOf(model, path, 'sort');
    if (field.kind === 'array')
      throw unsupported(model, path, 'Supabase cannot sort by an array. Sort by another field.');
    return { [field.wire]: dir === 'asc' ? 'AscNullsLast' : 'DescNullsFirst' };
  });
}
