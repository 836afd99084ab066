import type { Field } from '@rxrepo/data';
import { byWire, emptyRow, isList, isRelation, type Fields, type Row } from '../fields.js';
import { checkDepth, refuse } from '../refuse.js';
import { copyJson, isPlain } from '../values/json.js';
import { readScalar } from '../values/scalars.js';

const INERT = ['__proto__', 'constructor', '__typename'];

/** What a reader needs to know of its place in the input. */
export interface Reading {
  /** Called with each related row that the input holds. */
  readonly onRelated?: (relation: Field, row: Row) => void;
  /** Set inside a value that travels as one scalar, where keys that no field declares are data like any other. */
  readonly opaque?: boolean;
}

function readValue(field: Field, value: unknown, path: string, reading: Reading, depth: number): unknown {
  if (value === null || value === undefined) return null;
  if (!field.item && !field.fields) {
    const scalar = readScalar(field, value, path);
    if (field.kind === 'int' && !field.scalar && scalar !== ((scalar as number) | 0)) {
      refuse(path, 'A GraphQL Int has 32 bits. Use t.bigint(), or name a wider scalar.');
    }
    return scalar;
  }
  if (reading.opaque && isRelation(field)) return copyJson(value, path);
  const inner = field.scalar && !isRelation(field) ? { opaque: true } : reading;

  const readElement = (element: unknown, at: string): unknown => {
    if (field.item) return readValue(field.item, element, at, inner, depth + 1);
    const row = readRow(field.fields!, element, at, inner, depth + 1);
    if (isRelation(field)) reading.onRelated?.(field, row);
    return row;
  };
  if (!isList(field)) return readElement(value, path);
  if (!Array.isArray(value)) refuse(path, 'Expected an array.');
  return Array.from(value, (element, index) => readElement(element, `${path}.${index}`));
}

/** A checked copy of an input or a seed row, with wire names and wire values. It has only the keys that were given. */
export function readRow(fields: Fields, input: unknown, path: string, reading: Reading = {}, depth = 0): Row {
  checkDepth(path, depth);
  if (!isPlain(input)) refuse(path, 'Expected a plain object.');
  const wires = byWire(fields);
  const row = emptyRow();
  for (const key of Object.keys(input)) {
    const field = wires.get(key) ?? fields.get(key);
    const [value, at] = [input[key], `${path}.${key}`];
    if (value === undefined || field?.transient || (!field && INERT.includes(key))) continue;
    if (field && field.wire in row) refuse(at, `Give ${field.name} or ${field.wire}, not both.`);
    if (field) row[field.wire] = readValue(field, value, at, reading, depth);
    else if (reading.opaque) row[key] = copyJson(value, at);
    else refuse(at, `No such field. The fields are ${[...wires.keys()].join(', ')}.`, 'strict');
  }
  return row;
}
