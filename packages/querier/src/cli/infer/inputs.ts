import { isNonNullType } from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import type { Column, Relation } from '../recognise/server.js';
import { fieldOf, globalIdOf } from '../recognise/shapes.js';
import { plain } from '../words.js';
import { keyWordsOf, stemOf } from './links.js';
import { singularsOf } from './nouns.js';
import { named, slotsIn, templateOf, typeNameOf, withField, type Placement, type Slot } from './slots.js';
import { targetOf, type Draft } from './tables.js';
import { conversionOf, itemOf } from './values.js';

/** How a write takes one field of a table. */
export interface Taken {
  /** The field. */
  readonly member: Column | Relation;
  /** The slots that it uses, of those that were offered. */
  readonly slots: readonly Slot[];
  /** How it is written, unless that is plainly under its own name. */
  readonly input: CrudConfig.Input | undefined;
}

/** The name by which a config knows a field. A relation that has a key column is written through that. */
export function wireOf(member: Column | Relation): string {
  return (('key' in member && member.key) || member).field.name;
}

/** One way to change a field: the offered slot, and what goes into it or into one of its members. */
type Part = readonly [outer: Slot, placement: Placement];

function taken(
  member: Column | Relation,
  parts: Partial<Record<'set' | 'clear' | 'add' | 'remove', Part>>,
  more: CrudConfig.Input = {},
): Taken {
  const given = Object.entries(parts).filter((entry): entry is [string, Part] => entry[1] !== undefined);
  const templates = given.map(
    ([how, [outer, placement]]) => [how, withField(templateOf(outer.parent, [placement]), wireOf(member))] as const,
  );
  const input = { ...more, ...Object.fromEntries(templates) };
  const isPlain = 'value' in member && JSON.stringify(input) === JSON.stringify({ set: { '<field>': '$value' } });
  return { member, slots: given.map(([, [outer]]) => outer), input: isPlain ? undefined : input };
}

/** ent's `clearOwner: true`, for servers that take null for "unchanged". */
function clearing(slots: readonly Slot[], name: string): Part | undefined {
  const slot = named(slots, [`clear${name}`]);
  return slot && typeNameOf(slot) === 'Boolean' ? [slot, [slot, true]] : undefined;
}

function takenColumn(table: Draft, column: Column, slots: readonly Slot[]): Taken | undefined {
  const { name, type } = column.field;
  const free = slots.filter((slot) => slot.name === name || !fieldOf(table.type, slot.name));
  const slot =
    free.find((own) => own.name === name) ?? named(free, [plain(name), `${plain(name)}set`, `new${plain(name)}`]);
  if (!slot) return undefined;
  const direct = conversionOf(type, slot.type);
  const role = plain(name).replace(/(?<=.)id$/, '');
  const clear = clearing(slots, plain(name)) ?? clearing(slots, role);
  const limits = table.unclearable.includes(column.field) ? ({ clear: false } as const) : {};
  if (direct !== undefined) return taken(column, { set: [slot, [slot, `$value${direct}`]], clear }, limits);
  // Prisma's `{ set: value }`
  const set = slot.list ? undefined : named(slotsIn(slot), ['set']);
  const wrapped = set && conversionOf(type, set.type);
  return set && wrapped !== undefined
    ? taken(column, { set: [slot, [set, `$value${wrapped}`]], clear: [slot, [set, null]] })
    : undefined;
}

/** The template by which a slot names one row of a table, with `value` for its identifier: the value, or `{ id }`. */
function reference(target: Draft, slot: Slot, value: string, depth = 0): CrudConfig.Template | undefined {
  const [key] = target.identifier as [string];
  if (slot.leaf) {
    const conversion = conversionOf(fieldOf(target.type, key)!.type, itemOf(slot.type));
    return conversion === undefined || (conversion && key === globalIdOf(target.type)) ? undefined : value + conversion;
  }
  const members = slotsIn(slot);
  const inner =
    members.find(({ name }) => name === key) ?? named(members, [plain(key), ...(depth < 2 ? ['where'] : [])]);
  if (!inner || inner.list || members.some((other) => other !== inner && other.required)) return undefined;
  const template = reference(target, inner, value, depth + 1);
  return template === undefined ? undefined : { [inner.name]: template };
}

/** Whether a slot that has just the name of a relation takes identifiers. `author: String` may as well be a name. */
function takesKeys({ target }: Relation, slot: Slot): boolean {
  const isNatural = !/id$/i.test(target.identifier[0]!);
  // API Platform links by IRI, which is the `id` of a type that also has `_id`.
  const isIri = fieldOf(target.type, '_id') !== undefined && target.identifier[0] === 'id';
  const isAlike = String(fieldOf(target.type, target.identifier[0]!)!.type).replace('!', '') === 'String';
  return (
    typeNameOf(slot) !== 'String' ||
    isNatural ||
    isIri ||
    isAlike ||
    /\b(id|ids|identifiers?)\b/i.test(slot.description)
  );
}

function takenOne(table: Draft, relation: Relation, slots: readonly Slot[]): Taken | undefined {
  const target = targetOf(relation);
  const name = plain(relation.field.name);
  const isOnly = table.relations.filter((other) => other.target === target && other.kind === 'one').length === 1;
  const byTarget = isOnly && target !== table ? target.nouns.map((noun) => `${noun}id`) : [];
  const singles = slots.filter(({ list }) => !list);
  const unclaimed = singles.filter((slot) => !fieldOf(table.type, slot.name));
  const own = named(singles, [name]);
  const slot =
    named(singles, keyWordsOf(relation)) ?? (own && takesKeys(relation, own) ? own : named(unclaimed, byTarget));
  if (!slot) return undefined;
  const members = slotsIn(slot);
  const connect = named(members, ['connect', 'set', 'link']);
  const template = connect?.list ? undefined : reference(target, connect ?? slot, '$value');
  if (template === undefined) return undefined;
  const disconnect = named(
    members.filter((member) => typeNameOf(member) === 'Boolean'),
    ['disconnect', 'unlink'],
  );
  const clear: Part | undefined = disconnect ? [slot, [disconnect, true]] : clearing(slots, name);
  const takesNull = !connect && !isNonNullType(slot.type);
  return taken(
    relation,
    { set: [slot, [connect ?? slot, template]], clear },
    (clear ?? takesNull) ? {} : { clear: false },
  );
}

function takenMany(relation: Relation, slots: readonly Slot[]): Taken | undefined {
  const target = targetOf(relation);
  const name = stemOf(relation);
  const byKey = [name, ...singularsOf(name)].flatMap((noun) => [
    `${noun}ids`,
    `${noun}${plain(target.identifier[0]!)}s`,
  ]);
  const outer = (...prefixes: string[]): [Slot, Slot] | undefined => {
    const lists = slots.filter(
      (slot) => slot.list && (byKey.some((word) => slot.word.endsWith(word)) || takesKeys(relation, slot)),
    );
    const slot = named(
      lists,
      prefixes.flatMap((prefix) => [...byKey, name].map((word) => prefix + word)),
    );
    // A list of whole rows writes those rows, and may delete the others.
    return slot && (slot.leaf || slotsIn(slot).length === 1 || /unique|ref|connect/i.test(typeNameOf(slot)))
      ? [slot, slot]
      : undefined;
  };
  const inner = (...words: string[]): [Slot, Slot] | undefined => {
    const slot = named(
      slots.filter(({ list }) => !list),
      [name],
    );
    const member =
      slot &&
      named(
        slotsIn(slot).filter(({ list }) => list),
        words,
      );
    return member && [slot, member];
  };
  const ways = {
    set: outer('', 'set') ?? inner('set', 'sync'),
    add: outer('add', 'connect') ?? inner('connect', 'add', 'link', 'attach'),
    remove: outer('remove', 'disconnect') ?? inner('disconnect', 'remove', 'unlink', 'detach'),
  };
  const eachOf = (way: [Slot, Slot] | undefined): CrudConfig.Template | undefined =>
    way && reference(target, way[1], '$id');
  const each = eachOf(
    ways.add && ways.remove && JSON.stringify(eachOf(ways.add)) === JSON.stringify(eachOf(ways.remove))
      ? ways.add
      : (ways.set ?? ways.add ?? ways.remove),
  );
  if (each === undefined) return undefined;
  const [set, add, remove] = [ways.set, ways.add, ways.remove].map((way): Part | undefined =>
    way && JSON.stringify(eachOf(way)) === JSON.stringify(each) ? [way[0], [way[1], '$value']] : undefined,
  );
  const isNeeded = !add || !remove || set?.[0].required;
  return taken(relation, { set: isNeeded ? set : undefined, add, remove }, each === '$id' ? {} : { each });
}

/** The fields of a table that some slots of a write take. */
export function takenBy(table: Draft, slots: readonly Slot[]): Taken[] {
  const columns = table.columns.flatMap((column) => takenColumn(table, column, slots) ?? []);
  const relations = table.relations.flatMap((relation) => {
    if (relation.target.identifier.length > 1 || columns.some(({ member }) => member === relation.key)) return [];
    return (relation.kind === 'one' ? takenOne(table, relation, slots) : takenMany(relation, slots)) ?? [];
  });
  return [...columns, ...relations];
}
