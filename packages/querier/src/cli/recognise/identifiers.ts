import { isLeafType, isNonNullType, getNullableType, type GraphQLObjectType } from 'graphql';
import { plain, wordsOf } from '../words.js';
import type { OutputField } from './server.js';
import { fieldOf, fieldsOf, globalIdOf } from './shapes.js';

/** The names that an identifier usually has, likeliest first and in {@link plain} form. */
export function usualIdentifiers({ name }: GraphQLObjectType): string[] {
  const entity = plain(name).replace(/(?<=.)entity$/, '');
  const singulars = [plain(name), entity, entity.replace(/s$/, ''), entity.replace(/ies$/, 'y')];
  return ['id', 'rowid', 'uuid', ...singulars.map((singular) => `${singular}id`)];
}

/** The best of the unique sets of columns. Any that cannot be null identifies a row; a schema marks none as primary. */
export function bestUnique(
  type: GraphQLObjectType,
  uniques: readonly (readonly string[])[],
): readonly string[] | undefined {
  const sound = uniques.filter((unique) => unique.every((name) => isNonNullType(fieldOf(type, name)?.type)));
  // The columns of a view are all nullable, even if it has been given a key.
  const candidates = sound.length ? sound : uniques;
  for (const usual of usualIdentifiers(type)) {
    const unique = candidates.find(([first, ...rest]) => !rest.length && plain(first!) === usual);
    if (unique) return unique;
  }
  return candidates[0];
}

function scalarColumns(type: GraphQLObjectType): OutputField[] {
  return fieldsOf(type).filter((field) => field.name !== globalIdOf(type) && isLeafType(getNullableType(field.type)));
}

function isReference(column: string): boolean {
  return wordsOf(column).at(-1) === 'id';
}

/** The columns that refer to other rows, if there are several, as in a join table. */
export function references(type: GraphQLObjectType): readonly string[] | undefined {
  const names = scalarColumns(type)
    .map(({ name }) => name)
    .filter(isReference);
  return names.length > 1 ? names : undefined;
}

/**
 * The identifier of a table whose schema shows none: a column with a usual name, or else all columns that could be
 * part of a key, provided that there is only one or that they all refer to other rows.
 */
export function assumedIdentifier(type: GraphQLObjectType): readonly string[] | undefined {
  const columns = scalarColumns(type);
  const solid = columns.filter((column) => isNonNullType(column.type));
  const candidates = (solid.length ? solid : columns).map(({ name }) => name);
  for (const usual of usualIdentifiers(type)) {
    const found = candidates.find((name) => plain(name) === usual);
    if (found) return [found];
  }
  const parts = candidates.filter((name) => !/^(created|inserted|updated|modified)(at)?$/.test(plain(name)));
  if (parts.length === 1 && solid.length === 1) return parts;
  return parts.length > 1 && parts.every(isReference) ? parts : undefined;
}
