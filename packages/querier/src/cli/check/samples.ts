import type { Dialect, Field } from '@rxrepo/data';

/** Wire values of the kinds that need no more than their kind. */
const samples: Partial<Record<Field['kind'], unknown>> = {
  int: 1,
  number: 1,
  boolean: true,
  date: '2000-01-01T00:00:00.000+00:00',
  day: '2000-01-01',
};

/** A wire value that stands for any of a field. */
function sampleOf(field: Field, depth = 0): unknown {
  const { kind, scalar, values, item, fields, target } = field;
  if (values) return values[0];
  if (item) return [sampleOf(item, depth)];
  if (kind === 'many') return [];
  if (fields) {
    const members = [...fields.values()].filter((member) => isWritten(member) && (!target || depth < 2));
    return rowOf(members, depth + 1);
  }
  if (kind === 'custom' && /^(Int|Float|Boolean)$/.test(scalar ?? '')) return scalar === 'Boolean' || 1;
  return samples[kind] ?? '1';
}

/** Whether a save sends a field as a value of its row. */
export function isWritten({ transient, generated, target }: Field): boolean {
  return !transient && !generated && !target?.keyFields.length;
}

/** A row with a made-up value in each of these fields. */
export function rowOf(fields: readonly Field[], depth = 0): Dialect.Row {
  return Object.fromEntries(fields.map((field) => [field.wire, sampleOf(field, depth)]));
}

/** The link of a relation to one made-up row. */
export function linkTo(field: Field): Dialect.Write['links'][number] {
  const members = [{ id: rowOf(field.target!.keyFields), data: {}, links: [] }];
  return { field, members, added: members, removed: [] };
}
