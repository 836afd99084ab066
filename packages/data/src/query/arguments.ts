import { refuse } from '../errors.js';
import { isList, isNil, isPlain, limitNesting } from '../fields/plain.js';
import type { Table } from '../fields/table.js';
import { date } from '../fields/types/date.js';
import { copyJson } from '../fields/types/json.js';
import type { Row } from './request.js';

/** A filter's `args` as JSON, with keys in one order so that equal ones give equal text; `undefined` if there are none. */
export function jsonArguments(table: Table, given: unknown): Row | undefined {
  const fail = (path: string, expected: string): never => refuse(table.name, path, 'type', `Expected ${expected}.`);
  const convert = (value: unknown, path: string, depth: number): unknown => {
    limitNesting(depth, table.name);
    if (isList(value)) return Array.from(value, (item, index) => convert(item, `${path}.${index}`, depth + 1));
    if (isPlain(value)) {
      const keys = Object.keys(value).filter((key) => value[key] !== undefined);
      return Object.fromEntries(keys.sort().map((key) => [key, convert(value[key], `${path}.${key}`, depth + 1)]));
    }
    if (value instanceof Date && !isNaN(+value)) return date.encode!(date.store!(value, undefined));
    const json = typeof value === 'bigint' ? String(value) : copyJson(value, table.name);
    return json === undefined ? fail(path, 'JSON, a Date or a bigint') : json;
  };
  if (isNil(given)) return undefined;
  const args = isPlain(given) ? (convert(given, 'args', 0) as Row) : fail('args', "an object such as { tag: 'jazz' }");
  return Object.keys(args).length ? args : undefined;
}
