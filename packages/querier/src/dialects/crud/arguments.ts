import type { Dialect } from '@rxrepo/data';
import { isRow } from '../shared/reply.js';
import type { CrudConfig } from './config.js';
import { unsupported } from './server.js';
import { Collision, fill, membersIn, placeholder, placeholdersIn, type Values } from './template.js';

/** One argument with its value. */
export interface Argument {
  readonly name: string;
  readonly type: string;
  readonly value: unknown;
}

/** Whose arguments they are, for messages. */
export interface Place {
  /** The model, field or function. */
  readonly subject: string;
  /** The key of the config that has the `args`. */
  readonly key: string;
}

/** The name of a declared argument. */
export function argumentName(declaration: string): string {
  return declaration.slice(0, declaration.indexOf(':'));
}

/**
 * Shares a value out among `$name` and `$name.member`.
 *
 * @throws An `UnsupportedError` if the arguments have no place for some of it.
 */
export function share(place: Place, args: CrudConfig.Args | undefined, name: string, value: unknown): Values {
  if (value === undefined) return {};
  const takesRest = placeholdersIn(args).includes(name);
  if (!isRow(value)) {
    if (takesRest) return { [name]: value };
    throw unsupported(place.subject, `no argument takes $${name}`, `${place.key}.args`);
  }
  const members = membersIn(args, name);
  const entries = Object.entries(value);
  const rest = entries.filter(([key]) => !members.includes(key));
  if (rest.length && !takesRest) {
    throw unsupported(place.subject, `no argument takes $${name}.${rest[0]![0]}`, `${place.key}.args`);
  }
  return {
    ...Object.fromEntries(entries.map(([key, member]) => [`${name}.${key}`, member])),
    [name]: rest.length || !members.length ? Object.fromEntries(rest) : undefined,
  };
}

/** What an argument that must be sent holds when there is nothing to say, if it can be empty at all. */
function emptyValue(type: string, template: CrudConfig.Template): Dialect.Row | [] | undefined {
  const canBeEmpty = typeof template !== 'string' || ['where', 'sort', 'data'].includes(placeholder(template)!.name);
  return !canBeEmpty ? undefined : type.startsWith('[') ? [] : {};
}

/** The arguments that have a value. */
export function argumentsOf({ subject, key }: Place, args: CrudConfig.Args | undefined, values: Values): Argument[] {
  return Object.entries(args ?? {}).flatMap(([declaration, template]) => {
    const name = argumentName(declaration);
    const type = declaration.slice(name.length + 1).trim();
    let value: unknown;
    try {
      value = fill(template, values);
    } catch (error) {
      if (!(error instanceof Collision)) throw error;
      throw unsupported(subject, `"${error.message}" would have two values in the argument ${name}`, `${key}.args`);
    }
    if (value === undefined && type.endsWith('!')) {
      value = emptyValue(type, template);
      if (!value) throw unsupported(subject, `the argument ${name} needs ${template as string}`, `${key}.args`);
    }
    return value === undefined ? [] : [{ name, type, value }];
  });
}
