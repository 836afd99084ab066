import { DefinitionError, type Dialect, type Field } from '@rxrepo/data';
import type { CallSpelling } from './call.js';
import type { Arguments, OperationBuilder } from './operation.js';
import { isRow } from './reply.js';

/** Arguments that a dialect adds, each as its type and value. They replace the caller's of the same name. */
export type AddedArguments = Readonly<Record<string, readonly [type: string, value: unknown]>>;

const builtIn: CallSpelling['scalars'] = { string: 'String', int: 'Int', number: 'Float', boolean: 'Boolean' };

const isJsonScalar = ({ scalar = '' }: Field): boolean => /^jsonb?$/i.test(scalar);

/** Whether a `t.json` stands for another type, such as a recursive input, so that the server takes it as it is. */
export function isVerbatim(field: Field): boolean {
  return (field.item ?? field).kind === 'json' && field.scalar !== undefined && !isJsonScalar(field);
}

/**
 * The type that holds all `values`. It is non-null wherever they allow, since such a variable fits either argument.
 * The `scalar` of a list is that of its items, unless the whole list travels as JSON.
 */
function typeOf(
  field: Field,
  values: readonly unknown[],
  spelling: CallSpelling,
  scalar = field.scalar,
): string | undefined {
  const mark = values.includes(null) ? '' : '!';
  if (field.item && !isJsonScalar(field)) {
    const items = values.flatMap((list) => list ?? []);
    const item = typeOf(field.item, items, spelling, field.item.scalar ?? scalar);
    return item && `[${item}]${mark}`;
  }
  const name = scalar ?? spelling.scalars?.[field.kind] ?? builtIn![field.kind];
  return name && name + mark;
}

function refuseUntyped(call: string, { name }: Field): never {
  throw new DefinitionError(
    `${call}: the GraphQL type of the argument ${name} cannot be told. Give it as the \`scalar\` option.`,
  );
}

function encodeValue(field: Field, value: unknown, spelling: CallSpelling): unknown {
  if (value == null || !spelling.encode || isVerbatim(field)) return value;
  if (!isJsonScalar(field)) {
    if (Array.isArray(value) && (field.item ?? field.fields)) {
      return value.map((item) => encodeValue(field.item ?? field, item, spelling));
    }
    if (field.fields && isRow(value)) return encodeFields(field.fields, value, spelling);
  }
  return spelling.encode(field, value);
}

function encodeFields(fields: ReadonlyMap<string, Field>, row: Dialect.Row, spelling: CallSpelling): Dialect.Row {
  const given = [...fields.values()].filter(({ wire }) => Object.hasOwn(row, wire) && row[wire] !== undefined);
  return Object.fromEntries(given.map((field) => [field.wire, encodeValue(field, row[field.wire], spelling)]));
}

/** Declares a variable for each argument of a call, and gives the arguments of its root field. */
export function declareArguments(
  operation: OperationBuilder,
  { name, params, args, input }: Dialect.Call,
  spelling: CallSpelling,
  added: AddedArguments = {},
): Arguments {
  const values = encodeFields(params, args, spelling);
  const variables = new Map<string, AddedArguments[string]>();
  if (input) variables.set(spelling.input ?? 'input', [`${input}!`, values]);
  else {
    for (const field of params.values()) {
      if (!Object.hasOwn(values, field.wire)) continue;
      const value = values[field.wire];
      variables.set(field.wire, [typeOf(field, [value], spelling) ?? refuseUntyped(name, field), value]);
    }
  }
  for (const [wire, variable] of Object.entries(added)) variables.set(wire, variable);
  return Object.fromEntries(
    [...variables].map(([wire, [type, value]]) => [wire, operation.variable(wire, type, value)]),
  );
}
