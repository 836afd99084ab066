import { getNamedType } from 'graphql';
import { plain, wordsOf } from '../words.js';
import { usualIdentifiers } from './identifiers.js';
import type { Column, Relation, Remarks, Table } from './server.js';

/** A relation's name around its last `By`: `authorByEditorId` is `author` by `editorid`. */
export function splitName({ field }: Relation): { head: string; by: string | undefined } {
  const [, head = field.name, by] = /^(.*[^_])(?:By(?=[A-Z])|_by_)(.+)$/.exec(field.name) ?? [];
  return { head, by: by && plain(by) };
}

function columnOf(table: Table, name: string | undefined): Column | undefined {
  const found = table.columns.filter(({ field }) => plain(field.name) === name);
  return found.length === 1 ? found[0] : undefined;
}

/** The column that follows some `By` in a relation's name. A column may have a `By` of its own. */
function columnAfterBy(table: Table, { field }: Relation): Column | undefined {
  const words = wordsOf(field.name);
  const tails = words.flatMap((word, at) => (word === 'by' && at > 0 ? [words.slice(at + 1).join('')] : []));
  return tails.map((tail) => columnOf(table, tail)).find(Boolean);
}

/** The column that a `one` is named after: `authorByEditorId` and `editor` both name `editorId`. */
function namedColumn(table: Table, relation: Relation): Column | undefined {
  const spelt = columnAfterBy(table, relation);
  if (spelt) return spelt;
  const name = plain(relation.field.name);
  const column = columnOf(table, `${name}id`) ?? columnOf(table, name + plain(relation.target.identifier[0]!));
  return table.relations.some((other) => other.kind === 'one' && columnAfterBy(table, other) === column)
    ? undefined
    : column;
}

function isIdentifier(table: Table, { field }: Column): boolean {
  return table.identifier.length === 1 && table.identifier[0] === field.name;
}

function onesBack(table: Table, { target }: Relation): Relation[] {
  return target.relations.filter((back) => back.kind === 'one' && back.target === table);
}

/** Both ends of a one-to-one relation can name a column of their own. This tells whether `column` is the real one. */
function holdsLink(table: Table, relation: Relation, column: Column): boolean {
  const rivals = onesBack(table, relation)
    .filter((back) => back !== relation)
    .map((back) => namedColumn(relation.target, back))
    .filter((rival) => rival !== undefined)
    .filter((rival) => plain(rival.field.name) === plain(column.field.name));
  if (!isIdentifier(table, column)) return rivals.every((rival) => isIdentifier(relation.target, rival));
  return (
    !rivals.length && relation.target !== table && !usualIdentifiers(table.type).includes(plain(column.field.name))
  );
}

/** Whether `column` holds the identifier of `target`, rather than another of its unique columns. */
function holdsIdentifier(column: Column, target: Table): boolean {
  const [identifier, ...rest] = target.identifier;
  const fits = (name: string | undefined): boolean =>
    target.columns.some(({ field, value }) => {
      const integers = [value, column.value].every(({ kind }) => kind === 'int' || kind === 'bigint');
      return field.name === name && (integers || getNamedType(field.type) === getNamedType(column.field.type));
    });
  if (rest.length || column.value.kind === 'array' || !fits(identifier)) return false;

  const rivals = target.uniques.flatMap(([name, ...more]) =>
    !more.length && name !== identifier && fits(name) ? name! : [],
  );
  if (!rivals.length) return true;
  const own = plain(column.field.name);
  const ending = (name: string): string | undefined => wordsOf(name).at(-1);
  if (rivals.some((rival) => own.endsWith(plain(rival))) || ending(column.field.name) !== ending(identifier!)) {
    return false;
  }
  const afterTarget = own.endsWith(plain(target.type.name) + ending(identifier!));
  return afterTarget || rivals.every((rival) => ending(rival) !== ending(identifier!));
}

/** Whether a `many` has the name that a server gives to the far end of a foreign key, as opposed to a function's. */
function namedAfterTarget({ field, target }: Relation): boolean {
  const stem = plain(target.type.name).replace(/(?<=.)entity$|y$/, '');
  const name = plain(field.name);
  return name.startsWith(stem) && /^(y|ies|e?s|entit(y|ies))?(collection)?$/.test(name.slice(stem.length));
}

function inverseOf(table: Table, many: Relation): Relation | undefined {
  const backs = onesBack(table, many);
  const named = (relation: Relation): Relation[] => {
    const { by } = splitName(relation);
    const column = columnAfterBy(many.target, relation);
    return backs.filter((back) =>
      column ? namedColumn(many.target, back) === column : by && splitName(back).by === by,
    );
  };
  const only = (relations: Relation[]): Relation | undefined => (relations.length === 1 ? relations[0] : undefined);
  if (splitName(many).by && !namedAfterTarget(many)) return only(named(many));
  if (!namedAfterTarget(many)) return undefined;

  const siblings = table.relations.filter((other) => other !== many && other.kind === 'many');
  const taken = siblings.filter(({ target }) => target === many.target).flatMap(named);
  return only(backs.filter((back) => !taken.includes(back)));
}

/** Sets `key` and `inverse` wherever the names and types in the schema leave no doubt, and notes where they do. */
export function link(tables: readonly Table[], notes: Remarks): void {
  for (const table of tables) {
    for (const relation of table.relations) {
      const subject = `${table.type.name}.${relation.field.name}`;
      if (relation.kind === 'many') {
        relation.inverse = inverseOf(table, relation);
        if (!relation.inverse)
          notes.add(subject, 'the schema does not tell what points back. Add `inverse` if you know.');
        continue;
      }
      const column = namedColumn(table, relation);
      if (column && holdsLink(table, relation, column) && holdsIdentifier(column, relation.target)) {
        relation.key = column;
      } else {
        notes.add(
          subject,
          `the schema shows no column that holds the target's identifier. Add \`key\` if there is one.`,
        );
      }
    }
  }
}
