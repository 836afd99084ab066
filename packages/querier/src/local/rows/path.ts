import type { Field } from '@rxrepo/data';
import { byWire, innerFields, isList, isRelation, type Fields, type Row } from '../fields.js';
import { checkDepth, refuse } from '../refuse.js';
import type { Database } from './database.js';
import type { Table } from './table.js';

/** A dotted path of a filter or a sort, checked against the field table. */
export interface Path {
  /** The type's name and the path, for messages and to tell equal paths. */
  readonly text: string;
  /** The relations and objects to follow. */
  readonly steps: readonly Field[];
  /** The field at the end. */
  readonly field: Field;
  /** Whether it leads through a list, so that a row has any number of values. */
  readonly plural: boolean;
}

/** Looks up the wire names in `dotted`. */
export function readPath({ model }: Table, dotted: string): Path {
  const steps: Field[] = [];
  let text = model.type;
  let fields: Fields | undefined = model.fields;
  for (const name of dotted.split('.')) {
    checkDepth(text, steps.length);
    if (!fields) refuse(text, 'The path goes on after a field that has no fields.');
    const wires = byWire(fields);
    const field = wires.get(name);
    if (!field) refuse(text, `The path names none of the fields ${[...wires.keys()].join(', ')}.`, 'strict');
    steps.push(field);
    text += `.${name}`;
    fields = innerFields(field);
  }
  const field = steps.pop()!;
  if (isRelation(field)) refuse(text, 'The path ends at a relation. Add one of its fields.');
  return { text, steps, field, plural: steps.some(isList) };
}

/** The value at a path that leads through no list. It is null behind a missing `one`. */
export function valueAt(database: Database, { steps, field }: Path, row: Row): unknown {
  let owner: Row | null = row;
  for (const step of steps) owner &&= database.read(owner, step) as Row | null;
  return owner?.[field.wire] ?? null;
}

/** Tests whether some value at a path passes. */
export function someAt(database: Database, path: Path, passes: (value: unknown) => boolean): (row: Row) => boolean {
  type Test = (row: Row | null) => boolean;
  const last: Test = (row) => passes(row?.[path.field.wire] ?? null);
  return path.steps.reduceRight((next, step, position): Test => {
    if (!isList(step)) return (row) => next(row && (database.read(row, step) as Row | null));
    const some = (value: unknown): boolean => (Array.isArray(value) ? value.some(some) : next(value as Row | null));
    const test: Test = (row) => some((row && database.read(row, step)) ?? []);
    if (!position) return test;
    // Many rows lead to the same list, as in `album.tracks.name`, and it is searched only for the first of them.
    const known = new Map<Row | null, boolean>();
    return (row) => known.get(row) ?? known.set(row, test(row)).get(row)!;
  }, last);
}
