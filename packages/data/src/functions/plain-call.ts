import { DecodeError, DefinitionError } from '../errors.js';
import type { Field } from '../fields/field.js';
import { isList, isObject } from '../fields/plain.js';
import type { Dialect } from '../querier/dialect.js';
import { printSelection } from '../query/print.js';

/** The GraphQL types of the default dialect. */
const SCALARS: Partial<Record<Field['kind'], string>> = {
  string: 'String',
  int: 'Int',
  number: 'Float',
  boolean: 'Boolean',
  decimal: 'String',
  bigint: 'String',
  date: 'String',
  day: 'String',
  json: 'JSON',
};

/** The type of a variable for some values. It is non-null where they are, so it fits whatever the server declares. */
function typeOf(field: Field, values: readonly unknown[], label: string, scalar = field.scalar): string {
  const { item, kind } = field;
  const name = item
    ? `[${typeOf(item, values.filter(isList).flat(), label, item.scalar ?? scalar)}]`
    : (scalar ?? SCALARS[kind]);
  if (!name) throw new DefinitionError(`${label} needs the name of its GraphQL type. Give it the option \`scalar\`.`);
  return values.includes(null) ? name : `${name}!`;
}

/** A function as it is declared, for a dialect that has no spelling of its own. */
export function* plainCall({ type, name, params, args, input, path, result }: Dialect.Call): Dialect.Steps<unknown> {
  const given = [...params.values()].filter(({ wire }) => Object.hasOwn(args, wire));
  const types = input
    ? [['input', `${input}!`]]
    : given.map((param) => [param.wire, typeOf(param, [args[param.wire]], `${name}().${param.name}`)]);
  const list = (items: string[]): string => (items.length ? `(${items.join()})` : '');
  const declared = list(types.map(([key, named]) => `$${key}:${named}`));
  const passed = list(types.map(([key]) => `${key}:$${key}`));
  const inner = result.selection ? printSelection(result.selection) : '';
  const selection = path.reduceRight((text, key) => `{${key}${text}}`, inner);
  let value: unknown = yield {
    operation: `${type} ${name}${declared}{${name}${passed}${selection}}`,
    variables: input ? { input: args } : args,
  };
  const keys = [name, ...path];
  for (const [index, key] of keys.entries()) {
    if (value === null) break;
    value = isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
    if (value === undefined)
      throw new DecodeError(`${name}(): the reply has no ${keys.slice(0, index + 1).join('.')}.`);
  }
  return value;
}
