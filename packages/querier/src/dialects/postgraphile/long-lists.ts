import type { Dialect, Field } from '@rxrepo/data';
import { splitBatches, jsonBytes } from '../shared/batches.js';
import { conjuncts } from '../shared/conditions.js';
import { totalOrder } from '../shared/keys.js';
import { isTimestamp, microseconds } from '../shared/timestamps.js';
import type { Read } from './reads.js';
import { isConnection, type Server } from './server.js';
import { encode } from './values.js';

type Rank = number | bigint | string;

/** The types whose order a client can know. That of text depends on the database's collation. */
const ranks: Partial<Record<Field['kind'], (value: string) => Rank>> = {
  int: Number,
  number: Number,
  decimal: Number,
  boolean: Number,
  bigint: BigInt,
  day: String,
  date: (text) => microseconds(text) ?? (text.startsWith('-') ? -Infinity : Infinity),
};

function rankOf(field: Field): ((value: string) => Rank) | undefined {
  return ranks[isTimestamp(field) ? 'date' : field.kind];
}

/** The `in` test with the most values, among those whose parts no row can pass twice. */
function longestList(tests: readonly Dialect.Condition[]): Dialect.Test | undefined {
  return tests
    .flatMap((test) => (test.kind === 'test' && test.operator === 'in' && !test.path.some(isConnection) ? test : []))
    .sort((a, b) => (b.value as unknown[]).length - (a.value as unknown[]).length)[0];
}

/** The sort fields that a read does not select. */
function unselected({ selection, order }: Read): Field[] {
  const fields = new Set(order.map(({ path }) => path[0]!));
  return [...fields].filter((field) => !selection.some((selected) => selected.field === field));
}

/** Splits a read that is too large along an `in` list, if it is and if the answers can be put in order again. */
export function splitRead(server: Server, read: Read, bytesOf: (read: Read) => number): Read[] | undefined {
  const tests = conjuncts(read.condition);
  const list = longestList(tests);
  if (!list || bytesOf(read) <= server.maxBodyBytes) return undefined;
  if (!read.order.every(({ path }) => rankOf(path[0]!) ?? path[0]!.scalar === 'UUID')) return undefined;

  const selection = [...read.selection, ...unselected(read).map((field) => ({ field }))];
  const partOf = (value: unknown[]): Read => ({
    ...read,
    selection,
    condition: { kind: 'and', operands: tests.map((test) => (test === list ? { ...list, value } : test)) },
    offset: 0,
    limit: read.limit && read.offset + read.limit,
  });
  // Leave room for the paging variables of later pages.
  const room = server.maxBodyBytes - bytesOf(partOf([])) - 64;
  if (room < server.maxBodyBytes / 10) return undefined;
  const size = (value: unknown): number => jsonBytes(encode(undefined, list.path.at(-1)!, value, server)) + 1;
  return splitBatches([...new Set(list.value as unknown[])], room, size).map(partOf);
}

function compare(a: Rank | null, b: Rank | null): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return a < b ? -1 : Number(a > b);
}

/** The page that the whole read would have given. */
export function mergeParts(read: Read, pages: readonly Dialect.Page[]): Dialect.Page {
  const order = totalOrder(read.model, read.order).map(({ path, dir }) => ({
    field: path[0]!,
    sign: dir === 'asc' ? 1 : -1,
  }));
  const ranked = pages
    .flatMap(({ rows }) => rows)
    .map((row) => ({
      row,
      keys: order.map(({ field }) =>
        row[field.wire] == null ? null : (rankOf(field) ?? String)(row[field.wire] as string),
      ),
    }));
  ranked.sort((a, b) => order.reduce((found, { sign }, at) => found || sign * compare(a.keys[at]!, b.keys[at]!), 0));
  const end = read.offset + (read.limit ?? Infinity);
  const rows = ranked.slice(read.offset, end).map(({ row }) => row);
  if (read.count === false) return { rows, hasMore: ranked.length > end || pages.some(({ hasMore }) => hasMore) };
  return { rows, total: pages.reduce((sum, { total }) => sum + total!, 0) };
}
