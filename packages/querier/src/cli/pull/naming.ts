import { BaseModel, defineModel } from '@rxrepo/data';
import { splitName } from '../recognise/links.js';
import type { Relation, Table } from '../recognise/server.js';
import { camelCase, pascalCase, plain } from '../words.js';

/**
 * Gives each of the server's names the one that `wish` makes of it. A name that needs no change has first claim; the
 * others get `suffix` and then a number, as does any that is `reserved`.
 */
function allot(
  wires: readonly string[],
  wish: (wire: string) => string,
  reserved: (name: string) => boolean,
  suffix: string,
): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  const claim = (wire: string, name: string): boolean => {
    if (names.has(wire)) return true;
    if (taken.has(name) || reserved(name)) return false;
    names.set(wire, name);
    taken.add(name);
    return true;
  };
  for (const wire of wires) if (wish(wire) === wire) claim(wire, wire);
  for (const wire of wires) claim(wire, wish(wire));
  for (const wire of wires) {
    let count = 1;
    while (!claim(wire, wish(wire) + suffix + (count > 1 ? count : ''))) count++;
  }
  return names;
}

/** Whether a model cannot have a field of this name: its instances have such a member, or `where` gives it a meaning. */
function isReserved(name: string): boolean {
  return name in BaseModel.prototype || /^(and|or|not)$/.test(name);
}

/**
 * Class names by type name. Those of the file's other imports and exports start in lower case, and it uses no global,
 * so only `Object` is in the way: TypeScript refuses it in a CommonJS project.
 */
export function classNames(tables: readonly Table[]): Map<string, string> {
  const types = tables.map(({ type }) => type.name);
  return allot(types, pascalCase, (name) => name === 'Object', 'Model');
}

/** The names of the fields of a plain object, by the server's names. */
export function memberNames(wires: readonly string[]): Map<string, string> {
  return allot(wires, camelCase, (name) => name in Object.prototype, 'Field');
}

/** Tables are often named in the plural already. */
function plural(name: string): string {
  return /[^siu]s$/.test(name) ? name : defineModel(name, {}).plural;
}

/** `authorByEditorId` as `editor`, `booksByAuthorId` and `bookCollection` as `books`. */
function shortName(relation: Relation): string {
  const { field, kind, key, target } = relation;
  const { head, by } = splitName(relation);
  const [, role] = /^(.+)Id$/.exec(camelCase(key?.field.name ?? '')) ?? [];
  if (by && role && role !== 'row') return role;
  if (kind === 'many' && plain(field.name) === `${plain(target.type.name)}collection`) {
    return camelCase(plural(pascalCase(target.type.name)));
  }
  return camelCase(head);
}

/** The names of a model's fields, by the server's names. A relation gets a short one if nothing else could be meant. */
export function fieldNames({ columns, relations }: Table): Map<string, string> {
  const wires = [...columns, ...relations].map(({ field }) => field.name);
  const long = new Set(wires.map(camelCase));
  const shorts = relations.map(shortName);
  const wishes = new Map<string, string>();
  relations.forEach(({ field }, at) => {
    const short = shorts[at]!;
    const alone = shorts.indexOf(short) === shorts.lastIndexOf(short);
    if (alone && !long.has(short) && !isReserved(short)) wishes.set(field.name, short);
  });
  return allot(wires, (wire) => wishes.get(wire) ?? camelCase(wire), isReserved, 'Field');
}
