import type { Field } from '@rxrepo/data';
import { byWire, emptyRow, isRelation, type Fields, type Row } from '../fields.js';
import { refuse } from '../refuse.js';
import { contains } from '../values/like.js';
import { compareRanks, rankOf } from '../values/scalars.js';
import type { Database } from './database.js';
import { readExpression, type Expression, type Input } from './expression.js';
import { judge } from './filter.js';
import { readRow } from './input.js';
import { readPath, valueAt } from './path.js';
import type { Table } from './table.js';

/** A `FilterSortPaginateInput`. */
export type Params = Input<{
  dir: string;
  expression: Expression;
  page: number;
  search: string;
  size: number;
  sort: string;
}>;

/** A string with a scalar such as `UUID` is not text. The client thinks the same when it spells a search out. */
function isText({ kind, scalar = 'String' }: Field): boolean {
  return kind === 'string' && /^(string|text|citext|bpchar|varchar)$/i.test(scalar);
}

function matching(database: Database, table: Table, { search, expression }: Params): readonly Row[] {
  // Deployed servers ignore the expression beside a search, and a client that relies on more should fail here too.
  if (search) {
    const matches = contains(search);
    const texts = [...table.fields.values()].filter(isText);
    return table.all().filter((row) => texts.some(({ wire }) => typeof row[wire] === 'string' && matches(row[wire])));
  }
  return expression ? table.all().filter(judge(database, readExpression(table, expression))) : table.all();
}

function sorted(database: Database, table: Table, rows: readonly Row[], { sort, dir }: Params): readonly Row[] {
  if (!/^(asc|desc)$/i.test(dir ?? 'asc')) refuse(`${table.model.type}.dir`, 'Expected asc or desc.');
  if (!sort) return rows;
  const path = readPath(table, sort);
  if (path.plural) refuse(path.text, 'A sort path cannot lead through a list.');
  const sign = dir?.toLowerCase() === 'desc' ? -1 : 1;
  // The rows come in identifier order and the sort is stable, so the identifier breaks ties.
  return rows
    .map((row) => ({ row, rank: rankOf(path.field, valueAt(database, path, row)) }))
    .sort((a, b) => sign * compareRanks(a.rank, b.rank))
    .map(({ row }) => row);
}

/** One page of the rows that match, and the number of all that do. */
export function findAll(database: Database, table: Table, params: Params): { result: readonly Row[]; total: number } {
  const [page, size] = [params.page ?? 0, params.size ?? undefined];
  if (page < 0 || (size ?? 0) < 0) refuse(table.model.type, 'Neither page nor size can be negative.');
  if (page && size === undefined) refuse(`${table.model.type}.page`, 'A page needs a size.', 'required');
  const rows = sorted(database, table, matching(database, table, params), params);
  return { result: size === undefined ? rows : rows.slice(page * size, (page + 1) * size), total: rows.length };
}

/** Tests a field's value against an example: a related row or an object by the fields given, a `many` by "some". */
function valueLike(database: Database, field: Field, example: unknown, path: string): (value: unknown) => boolean {
  if (example === null || !field.fields || field.item || (field.scalar && !isRelation(field))) {
    const rank = rankOf(field, example);
    return (value) => rankOf(field, value) === rank;
  }
  if (field.kind !== 'many') {
    const matches = rowLike(database, field.fields, example as Row, path);
    return (value) => matches((value as Row | null) ?? emptyRow());
  }
  const members = (example as Row[]).map((member) => rowLike(database, field.fields!, member, path));
  return (value) => {
    const rows = (value ?? []) as Row[];
    return members.length ? members.every((matches) => rows.some(matches)) : !rows.length;
  };
}

function rowLike(database: Database, fields: Fields, example: Row, path: string): (row: Row) => boolean {
  const tests = Object.entries(example).map(([wire, value]) => {
    const field = byWire(fields).get(wire)!;
    const matches = valueLike(database, field, value, `${path}.${wire}`);
    return (row: Row) => matches(database.read(row, field));
  });
  if (!tests.length) refuse(path, 'The example is empty. Give at least one field to match.', 'required');
  return (row) => tests.every((test) => test(row));
}

/** The first row, in identifier order, that has all values of an example. */
export function findOne(database: Database, table: Table, entity: unknown): Row | null {
  const { fields, type } = table.model;
  const example = readRow(fields, entity ?? {}, type);
  const matches = rowLike(database, fields, example, type);
  const candidates = table.idOf(example) === undefined ? table.all() : [table.find(example)];
  return candidates.find((row) => row && matches(row)) ?? null;
}
