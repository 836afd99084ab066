import { getNamedType, isAbstractType, isLeafType, isNonNullType, type GraphQLType } from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import type { OutputField, Relation } from '../recognise/server.js';
import { fieldOf, fieldsOf, objectOf } from '../recognise/shapes.js';
import { plain, wordsOf } from '../words.js';
import { presetsOf } from './defaults.js';
import { errorsOf } from './errors.js';
import { unwrapped } from './keys.js';
import { stemOf } from './links.js';
import { isSameNoun, singularsOf, wordSet } from './nouns.js';
import { reasonOf } from './results.js';
import { argsOf, complete, fitted, named, slotsOf, unusedOf, type Placement, type Slot } from './slots.js';
import { targetOf, type Draft } from './tables.js';
import { conversionOf, itemOf } from './values.js';
import type { Scene } from './writes.js';

const verbs = {
  add: wordSet('add attach link assign connect enroll enrol'),
  remove: wordSet('remove detach unlink unassign disconnect unenroll unenrol withdraw drop'),
  set: wordSet('set replace sync change update'),
};

const fillers = wordSet('to from in into on with and');

/** Whether a relation is the only one from its table to another. */
function isSole(table: Draft, relation: Relation): boolean {
  return relation.target !== table && table.relations.filter(({ target }) => target === relation.target).length === 1;
}

/** The nouns for a member of a `many`. Its type's count only if the relation is the sole one that could be meant. */
function memberNouns(table: Draft, relation: Relation): string[] {
  const stem = stemOf(relation);
  return [stem, ...singularsOf(stem), ...(isSole(table, relation) ? targetOf(relation).nouns : [])];
}

/**
 * What a name has beside one of the verbs and the member: the owner, as `addTagToPost` and `postAddTag` do, or nothing.
 * It is `undefined` for any other name.
 */
function readName(
  name: string,
  how: keyof typeof verbs,
  owners: readonly string[],
  members: readonly string[],
): 'owner' | 'nothing' | undefined {
  const words = wordsOf(name).filter((word) => !fillers.has(word));
  const rest = words.filter((word) => !verbs[how].has(word));
  const is = (nouns: readonly string[], some: string[]): boolean =>
    nouns.some((noun) => isSameNoun(noun, some.join('')));
  const isPair = (one: string[], other: string[]): boolean => is(members, one) && is(owners, other);
  if (rest.length !== words.length - 1) return undefined;
  if (is(members, rest)) return 'nothing';
  const hasBoth = rest.some(
    (_, at) => isPair(rest.slice(at), rest.slice(0, at)) || isPair(rest.slice(0, at), rest.slice(at)),
  );
  return hasBoth ? 'owner' : undefined;
}

/** The `many` that is the other end of one, as the names of both tell: `Course.students` and `Student.courses`. */
function mirrorOf(table: Draft, relation: Relation): Relation | undefined {
  const target = targetOf(relation);
  const back = target.relations.find((other) => other.target === table);
  const isPlain = (owner: Draft, many: Relation): boolean =>
    many.kind === 'many' && isSole(owner, many) && targetOf(many).nouns.some((noun) => isSameNoun(noun, stemOf(many)));
  return back && isPlain(table, relation) && isPlain(target, back) ? back : undefined;
}

/** Whether a mutation gives a row of a table, by itself or in a payload. */
function gives({ schema, table, types }: Scene, field: OutputField): boolean {
  const type = getNamedType(field.type);
  const isOwn = (other: GraphQLType): boolean => getNamedType(other) === table.type;
  const results = isAbstractType(type) ? schema.getPossibleTypes(type) : [objectOf(type) ?? []].flat();
  return results.some((one) => isOwn(one) || (!types.has(one) && fieldsOf(one).some((inner) => isOwn(inner.type))));
}

/** Puts the identifier of a table's row into the slot that is named after one of some nouns. */
function placed(table: Draft, slots: readonly Slot[], nouns: readonly string[], value: string): Placement | undefined {
  const [key] = table.identifier as [string];
  const words = nouns.flatMap((noun) => [`${noun}id`, `${noun}ids`, noun + plain(key)]);
  const slot = named(slots, words);
  const conversion = slot && conversionOf(fieldOf(table.type, key)!.type, itemOf(slot.type));
  return slot && conversion !== undefined ? fitted(slot, value + conversion) : undefined;
}

function linkerOf(
  scene: Scene,
  relation: Relation,
  how: keyof typeof verbs,
  field: OutputField,
): CrudConfig.Linker | undefined {
  const { schema, table } = scene;
  const target = targetOf(relation);
  const nouns = memberNouns(table, relation);
  // `enrollStudent(studentId, courseId)` serves either end.
  const mirror = how === 'set' ? undefined : mirrorOf(table, relation);
  const beside =
    readName(field.name, how, table.nouns, nouns) ??
    (mirror && readName(field.name, how, target.nouns, memberNouns(target, mirror)) && 'nothing');
  if (!beside) return undefined;
  // Otherwise `changeOwner(id, ownerId)` may be another table's, and `updateTasks(projectId, taskIds)` may edit the tasks.
  const isOwners = beside === 'owner' || gives(scene, field);
  const slots = unwrapped(table, slotsOf(field));
  const leaves = slots.filter(({ leaf }) => leaf);
  const member = placed(target, leaves, [...nouns, ...(target === table ? [] : target.nouns)], '$value');
  const others = leaves.filter((slot) => slot !== member?.[0]);
  const owner = placed(table, others, [...table.nouns, ...table.shortNouns, ...(isOwners ? [''] : [])], '$id');
  if (!member || !owner) return undefined;
  const onlySets =
    !unusedOf(slots, [owner, member]).length &&
    member[0].list === (relation.kind === 'many') &&
    (isOwners || wordsOf(field.name).includes('set'));
  if (how === 'set' && !onlySets) return undefined;
  // A whole list is the slot's value, and no item of it.
  const value = how === 'set' ? ([member[1]].flat()[0] as CrudConfig.Template) : member[1];
  const { placements, unmet } = complete(field, [owner, [member[0], value]]);
  if (unmet.length) return undefined;
  return {
    field: field.name,
    args: argsOf(placements),
    row: isLeafType(getNamedType(field.type)) ? undefined : '',
    clear: relation.kind === 'one' && isNonNullType(member[0].type) ? false : undefined,
    reason: reasonOf(field.type),
    errors: errorsOf(schema, field.type),
  };
}

/** The mutations that link a stored row through a relation and unlink it again, if there is no doubt about them. */
export function linkersOf(scene: Scene, relation: Relation): CrudConfig.Linkers | undefined {
  const { schema, table } = scene;
  if (table.identifier.length > 1 || relation.target.identifier.length > 1 || relation.key) return undefined;
  const only = (how: keyof typeof verbs): CrudConfig.Linker | undefined => {
    const found = fieldsOf(schema.getMutationType()).flatMap((field) => linkerOf(scene, relation, how, field) ?? []);
    return found.length === 1 ? found[0] : undefined;
  };
  const add = relation.kind === 'many' ? only('add') : undefined;
  // Where no stored row can be added, the members belong to their owner, and to remove one deletes it.
  const remove = add && only('remove');
  const set = remove || presetsOf(relation).length ? undefined : only('set');
  return (add ?? set) && { add, remove, set };
}
