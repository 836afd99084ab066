import type { Dialect, Field } from '@rxrepo/data';

/** Stands for a value whose form only its author knows: JSON, or a custom type. The schema's verdict on it is void. */
export const opaque = 'rxrepo:opaque';

const samples: Partial<Record<Field['kind'], unknown>> = {
  int: 1,
  number: 1.5,
  boolean: true,
  date: '2000-01-01T00:00:00.000+00:00',
  day: '2000-01-01',
  json: opaque,
  custom: opaque,
};

/** Which arguments to make up, and how. */
export interface Sampling {
  /** Whether to leave out all that is not `required`. */
  readonly least?: boolean;
  /** The member to take of each enum, counted round. */
  readonly member?: number;
  /** The name under which a value stands. The default is `wire`. */
  readonly key?: 'name' | 'wire';
}

function sampleOf({ kind, values, item, fields }: Field, sampling: Sampling): unknown {
  if (values) return values[(sampling.member ?? 0) % values.length];
  if (item) return [sampleOf(item, sampling)];
  return fields ? argumentsOf(fields, sampling) : (samples[kind] ?? '1');
}

/** Made-up values for the arguments of a function. */
export function argumentsOf(params: ReadonlyMap<string, Field>, sampling: Sampling = {}): Dialect.Row {
  const wanted = [...params.values()].filter(({ required }) => required || !sampling.least);
  return Object.fromEntries(wanted.map((field) => [field[sampling.key ?? 'wire'], sampleOf(field, sampling)]));
}

/** The enums among arguments, at all depths. */
export function enumsIn(params: ReadonlyMap<string, Field> | undefined): Field[] {
  const within = (field: Field): Field[] =>
    field.item ? within(field.item) : field.values ? [field] : enumsIn(field.fields);
  return [...(params?.values() ?? [])].flatMap(within);
}
