import { getNamedType, isLeafType, isNonNullType, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import { fieldOf, globalIdOf } from '../recognise/shapes.js';
import { plain, wordsOf } from '../words.js';
import { leafFieldsOf, type Candidate, type Entity } from './entities.js';
import { pluralsOf, wordSet } from './nouns.js';
import { rowPlacesOf } from './payloads.js';
import { depthOf, fitted, named, slotsIn, slotsOf, typeNameOf, type Placement, type Slot } from './slots.js';
import { conversionOf, itemOf } from './values.js';

const selectors = wordSet('where filter filters by key keys selector pkcolumns lookup match criteria id identifier');
const wrappers = wordSet(`input inputs data values value set patch changes change attributes attrs params record object
  objects fields payload dto body request req args update updates create new edit add delete command cmd entity item
  details info props properties form options partial`);

/** Whether an input object says which rows are meant. */
export function isSelector(slot: Slot): boolean {
  return !slot.leaf && selectors.has(slot.word);
}

/** Whether an input object only holds the arguments of a call on an entity: `input`, `album`, `newAlbumData`. */
function isWrapper(entity: Entity, slot: Slot, siblings: readonly Slot[]): boolean {
  const { nouns, type } = entity;
  const namesake = fieldOf(type, slot.name);
  if (slot.leaf || isSelector(slot) || depthOf(slot) > 2) return false;
  if (namesake && !isLeafType(getNamedType(namesake.type))) return false;
  // Among the values of a row, an object is a value too.
  const isValue = ({ name }: Slot): boolean => fieldOf(type, name) !== undefined && !/(id|slug|version)$/i.test(name);
  if (slot.parent && siblings.some(isValue)) return false;
  const words = wordsOf(slot.name);
  const spelt = [words, words.filter((word) => !wrappers.has(word))].map((some) => some.join(''));
  const isNoun = nouns.some((noun) => spelt.includes(noun) || pluralsOf(noun).includes(spelt[1]!));
  const isTyped = !slot.parent && !namesake && nouns.some((noun) => plain(typeNameOf(slot)).includes(noun));
  return !spelt[1] || isNoun || (isTyped && siblings.filter(({ leaf }) => !leaf).length === 1);
}

/** The slots of a call, with the members of its wrappers in place of those. */
export function unwrapped(entity: Entity, slots: readonly Slot[]): Slot[] {
  return slots.flatMap((slot) => (isWrapper(entity, slot, slots) ? unwrapped(entity, slotsIn(slot)) : slot));
}

/** The columns that are an identifier by their name alone, likeliest first. */
export function usualKeysOf({ type, nouns }: Entity): string[] {
  const usual = ['id', 'uuid', 'documentid', ...nouns.map((noun) => `${noun}id`), 'guid', 'uid', 'pk'];
  const columns = leafFieldsOf(type).map(({ name }) => name);
  const found = usual.flatMap((word) => columns.filter((name) => plain(name) === word));
  return [...new Set([...found.filter((name) => name === 'id'), ...found])];
}

/** The words by which a slot may ask for a column of an identifier. One that is another column's name is not among them. */
function wordsFor(entity: Entity, column: string, alone: boolean): string[] {
  const own = plain(column);
  const general = alone && usualKeysOf(entity)[0] === column ? [own, 'id', 'pk'] : [own];
  const others = leafFieldsOf(entity.type).flatMap(({ name }) => (name === column ? [] : plain(name)));
  const aliases = general.flatMap((word) => [
    word,
    ...[...entity.nouns, ...entity.shortNouns].map((noun) => noun + word),
  ]);
  return [own, ...aliases.filter((word) => !others.includes(word))];
}

const equalities = ['eq', 'equals', 'equal', 'equalto', 'exact'];

/** Where a call takes an identifier. */
export interface Key {
  /** Its parts in their slots. */
  readonly placements: readonly Placement[];
  /** Whether the call could name several rows, by a list or a filter. */
  readonly batch: boolean;
}

function placePart(
  entity: Entity,
  column: string,
  value: string,
  slots: readonly Slot[],
  isWrite: boolean,
): Placement | undefined {
  const { type } = fieldOf(entity.type, column)!;
  const words = wordsFor(entity, column, value === '$id');
  // `_id` and `id` are the same word, but may be two columns.
  const free = slots.filter(({ name }) => name === column || !fieldOf(entity.type, name));
  const ranked = [...free].sort((a, b) => Number(b.required) - Number(a.required) || depthOf(a) - depthOf(b));
  const found =
    ranked.find(({ word }) => words.includes(word)) ??
    ranked.find(({ word, list }) => list && value === '$id' && words.some((single) => word === `${single}s`));
  // Beside `lineId`, an `id` is some other row's. And an optional `username` among the values is one to set.
  const last = wordsOf(entity.type.name).at(-1)!;
  const hasRival =
    found?.word === 'id' && free.some(({ word }) => word !== 'id' && [...words, `${last}id`].includes(word));
  const isValue =
    isWrite &&
    found &&
    !found.required &&
    !usualKeysOf(entity).includes(column) &&
    !(found.parent && isSelector(found.parent));
  if (hasRival || isValue) return undefined;
  const slot = !found || found.leaf ? found : named(slotsIn(found), equalities);
  if (!slot?.leaf || (slot.list && value !== '$id')) return undefined;
  const conversion = conversionOf(type, itemOf(slot.type));
  // A global identifier is no number, whatever the row's own is.
  if (conversion === undefined || (conversion && column === globalIdOf(entity.type))) return undefined;
  return fitted(slot, value + conversion);
}

/** Where a call takes the whole of an identifier, such that it can mean no other row. */
export function keyIn(entity: Entity, identifier: readonly string[], candidate: Candidate): Key | undefined {
  const { field, reading } = candidate;
  const { by } = reading;
  const spellings = [identifier.map(plain).join('and'), ...wordsFor(entity, identifier[0]!, identifier.length === 1)];
  if (by !== undefined && !/^(pk|key|ids?)$/.test(by) && !spellings.includes(by)) return undefined;

  // Beside a `where`, an `id` among the values is one to set.
  const all = unwrapped(entity, slotsOf(field));
  const selector = all.find(isSelector);
  const outer = all.filter((slot) => slot.leaf && slot.required && !slot.parent);
  const inner = selector ? slotsIn(selector) : all;
  const compound = inner.filter(({ word, leaf }) => !leaf && word === identifier.map(plain).join('')).flatMap(slotsIn);
  const slots = selector ? [...outer, ...(identifier.length > 1 && compound.length ? compound : inner)] : all;
  const isWrite = entity.candidates.update.includes(candidate) || entity.candidates.save.includes(candidate);
  const placements = identifier.map((column) =>
    placePart(entity, column, identifier.length > 1 ? `$id.${column}` : '$id', slots, isWrite),
  );
  if (!placements.every((placement) => placement !== undefined)) return undefined;
  const isBatch = (slot: Slot | undefined): boolean =>
    slot !== undefined && (slot.list || equalities.includes(slot.word) || isBatch(slot.parent));
  const hasIn = ([{ word }]: Placement): boolean => selector !== undefined && named(inner, [`${word}in`]) !== undefined;
  return { placements, batch: placements.every((placement) => isBatch(placement[0]) || hasIn(placement)) };
}

function isReference(column: string): boolean {
  const words = wordsOf(column);
  return words.length > 1 && words.at(-1) === 'id';
}

/** The sets of columns by which the finds of an entity ask for one row. */
function askedKeys(schema: GraphQLSchema, entity: Entity): string[][] {
  const columns = leafFieldsOf(entity.type).map(({ name }) => name);
  const columnFor = ({ word }: Slot): string | undefined =>
    columns.find((name) => plain(name) === word) ??
    columns.find((name) => entity.nouns.some((noun) => noun + plain(name) === word));
  return entity.candidates.find.flatMap(({ field }) => {
    if (!rowPlacesOf(schema, field.type, (type) => type === entity.type).some(({ many }) => !many)) return [];
    const slots = unwrapped(entity, slotsOf(field)).flatMap((slot) => (isSelector(slot) ? slotsIn(slot) : slot));
    const leaves = slots.filter(({ leaf, list }) => leaf && !list);
    const required = leaves.filter((slot) => slot.required);
    const sets = required.length ? [required] : leaves.map((slot) => [slot]);
    return sets.map((set) => set.map(columnFor)).filter((set): set is string[] => !set.includes(undefined));
  });
}

/** The columns of a join table that refer to other rows, if nothing else could be part of its key. */
function joinKey(type: GraphQLObjectType): string[] | undefined {
  const solid = leafFieldsOf(type).filter((field) => isNonNullType(field.type));
  const names = solid.map(({ name }) => name).filter((name) => !/^(created|updated|inserted)(at)?$/.test(plain(name)));
  return names.length > 1 && names.every(isReference) ? names : undefined;
}

/** The columns that identify the rows of an entity: of those that are shown to, the ones that most writes take. */
export function identifierOf(schema: GraphQLSchema, entity: Entity): readonly string[] | undefined {
  const { candidates, type } = entity;
  const usual = usualKeysOf(entity).map((name) => [name]);
  const listed = candidates.list.length > 0;
  // A row that has an identifier of its own is not identified by another row's.
  const asked = askedKeys(schema, entity).filter((set) => !usual.length || set.length > 1 || !isReference(set[0]!));
  const natural = leafFieldsOf(type).filter(({ name }) => listed && /^(slug|code|key|sku|isbn|handle)$/.test(name));
  const assumed = usual.length || !listed ? [] : [joinKey(type) ?? [], ...natural.map(({ name }) => [name])];
  const sets = [...usual, ...asked, ...assumed.filter((set) => set.length)];
  const takers = (set: string[], ...groups: Candidate[][]): number =>
    groups.filter((group) => group.some((candidate) => keyIn(entity, set, candidate))).length;
  const score = (set: string[]): number =>
    2 * takers(set, candidates.update, candidates.delete, candidates.save) +
    (set.join() === globalIdOf(type) ? 1 : usual.includes(set) || !listed ? takers(set, candidates.find) : 0);
  return sets.map((set) => ({ set, score: score(set) })).sort((a, b) => b.score - a.score)[0]?.set;
}
