import { getNamedType } from 'graphql';
import type { Column, Relation } from '../recognise/server.js';
import { globalIdOf } from '../recognise/shapes.js';
import { plain, wordsOf } from '../words.js';
import { isSameNoun, wordSet } from './nouns.js';
import { targetOf, type Draft } from './tables.js';

/** The words by which a column or a slot may hold the identifier of a relation's target: `artistid`, `artistslug`. */
export function keyWordsOf({ field, target }: Relation): string[] {
  const [name, identifier] = [plain(field.name), plain(target.identifier[0]!)];
  const isUsual = /id$/.test(identifier);
  return [name + identifier, ...(isUsual ? [`${name}id`] : []), ...(identifier.startsWith(name) ? [identifier] : [])];
}

/** The column that goes by one of some words, and can hold the identifier of a relation's target. */
export function keyAmong(table: Draft, { target }: Relation, words: readonly string[]): Column | undefined {
  const identifier = target.columns.find(({ field }) => field.name === target.identifier[0]);
  if (!identifier || target.identifier.length > 1) return undefined;
  const isGlobal = identifier.field.name === globalIdOf(target.type);
  return table.columns.find(
    ({ field, value }) =>
      words.includes(plain(field.name)) &&
      value.kind === identifier.value.kind &&
      (!isGlobal || getNamedType(field.type) === getNamedType(identifier.field.type)) &&
      table.identifier.join() !== field.name,
  );
}

/** A `many` without the words that only say how it is read: `albumsConnection` and `albumSet` are albums. */
export function stemOf({ field }: Relation): string {
  return plain(field.name).replace(/(?<=...)(connection|conn|set|list|collection|paginated|page)$/, '');
}

/** Names for all the rows that point to a row, whatever they are. */
const wholes = wordSet('members items lines entries children replies');

function inverseOf(table: Draft, many: Relation): Relation | undefined {
  const target = targetOf(many);
  const toTable = target.relations.filter((back) => back.target === table);
  const backs = toTable.filter(({ kind }) => kind === 'one');
  const name = stemOf(many);
  const isAll = ({ nouns, type }: Draft, stem: string): boolean =>
    [...nouns, wordsOf(type.name).at(-1)!].some((noun) => isSameNoun(noun, stem));
  const only = (relations: Relation[]): Relation | undefined => (relations.length === 1 ? relations[0] : undefined);

  if (target === table) {
    const isChildren = /^(child(ren)?|replies|sub)/.test(name);
    return only(
      backs.filter(
        ({ field }) => (isChildren ? /^parent/ : /^manager$/).test(field.name) && (isChildren || /reports$/.test(name)),
      ),
    );
  }
  if (!isAll(target, name) && !wholes.has(name)) {
    // `assignedTickets` and `assignee`
    const [role, ...rest] = wordsOf(many.field.name);
    if (!role!.endsWith('ed') || role!.length < 5 || !isAll(target, rest.join(''))) return undefined;
    return only(backs.filter(({ field }) => plain(field.name).startsWith(role!.slice(0, -2))));
  }
  // `Tag.posts` belongs to `Post.tags`, and not to `Post.mainTag`.
  if (toTable.some((back) => back.kind === 'many' && isAll(table, stemOf(back)))) return undefined;
  const rivals = table.relations.filter((other) => other !== many && other.kind === 'many' && other.target === target);
  if (!isAll(target, name) && rivals.some((other) => isAll(target, stemOf(other)))) return undefined;
  const afterTable = only(backs.filter(({ field }) => isAll(table, plain(field.name))));
  const isSole = toTable.length === 1 || (backs.length === 1 && /^(author|owner)$/.test(backs[0]!.field.name));
  return afterTable ?? (isSole ? only(backs.filter(({ field }) => wordsOf(field.name).length === 1)) : undefined);
}

/** Sets `key` and `inverse` wherever the names and types leave no doubt. */
export function link(tables: readonly Draft[]): void {
  for (const table of tables) {
    for (const relation of table.relations) {
      if (relation.kind === 'many') relation.inverse = inverseOf(table, relation);
      else relation.key = keyAmong(table, relation, keyWordsOf(relation));
    }
  }
}
