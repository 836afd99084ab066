import { getNamedType, isEnumType, isNonNullType, type GraphQLSchema } from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import type { Column, Relation } from '../recognise/server.js';
import { plain } from '../words.js';
import type { Doubts, Source } from './doubts.js';
import { keyWordsOf, stemOf } from './links.js';
import { pluralsOf, singularsOf, wordSet } from './nouns.js';
import { isNeverNull, isOperatorWord, operatorsOf, type Comparison, type Spelling } from './operators.js';
import {
  fitted,
  named,
  slotsIn,
  spread,
  templateOf,
  typeNameOf,
  withField,
  type Placement,
  type Slot,
} from './slots.js';
import { targetOf, type Draft } from './tables.js';

/** How a list takes conditions. */
export interface Filter {
  /** Where `$where` goes. */
  readonly placements: readonly Placement[];
  /** How it is spelled, with a whole template for each operator. */
  readonly where: CrudConfig.Where | undefined;
  /** The input object that holds the conditions, unless they are arguments of their own. */
  readonly container: Slot | undefined;
  /** The slots that mean something else, or something that is not sure. */
  readonly rest: readonly Slot[];
  /** How many comparisons there are. */
  readonly size: number;
}

/** What a filter is inferred with. */
export interface Context {
  /** The schema. */
  readonly schema: GraphQLSchema;
  /** The table. */
  readonly table: Draft;
  /** Its list. */
  readonly source: Source;
  /** What is known of the server. */
  readonly doubts: Doubts;
}

const containers = wordSet(
  'where filter filters filterby filterinput criteria condition conditions query search match',
);

/** Whether the name of a slot is a field's with a comparison before or after it, and which. */
function comparisonIn(slot: Slot, names: readonly string[]): string | undefined {
  const { word } = slot;
  for (const name of names) {
    const stem = name.replace(/(?<=...)(at|on|date)$/, '');
    const affixes = [
      word.startsWith(name) ? word.slice(name.length) : undefined,
      word.startsWith(stem) ? /^(after|before|since|until|from|to)$/.exec(word.slice(stem.length))?.[0] : undefined,
      word.endsWith(name)
        ? /^((min|max)(imum)?|from|to|since|until|after|before)$/.exec(word.slice(0, -name.length))?.[0]
        : undefined,
      [`by${name}`, `filterby${name}`, `filter${name}`, `${name}filter`].includes(word) ? '' : undefined,
      typeNameOf(slot) === 'Boolean' && (word === `is${name}` || name === `is${word}`) ? '' : undefined,
      slot.list && [...pluralsOf(name), `${name}list`].includes(word) ? 'in' : undefined,
    ];
    const found = affixes.find((affix) => affix === '' || (affix !== undefined && isOperatorWord(affix)));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Whether a slot may be about a column, because it is not named after another field: `_id` beside `id`, `dateTo`. */
function isFreeFor({ type }: Draft, column: string, { name }: Slot): boolean {
  return name === column || !Object.hasOwn(type.getFields(), name);
}

function comparisonsOf(slots: readonly Slot[], names: readonly string[]): Comparison[] {
  return slots.flatMap((slot): Comparison[] => {
    const word = comparisonIn(slot, names);
    if (word === undefined) return [];
    if (slot.leaf) return [[word, slot]];
    return word || slot.list ? [] : slotsIn(slot).map((member) => [member.word, member]);
  });
}

/** The comparisons of a relation's target by its identifier: `artistId`, `artist: ID`, `artist: { equals }`, `tagIds`. */
function linkComparisons(slots: readonly Slot[], relation: Relation, key: Column): Comparison[] {
  const name = plain(relation.field.name);
  const singulars = relation.kind === 'many' ? singularsOf(stemOf(relation)) : [];
  const sure = relation.kind === 'one' ? keyWordsOf(relation) : singulars.map((singular) => `${singular}id`);
  // `author: String` may as well be a name.
  const holdsKey = ([, slot]: Comparison): boolean => typeNameOf(slot) !== 'String' || !/id$/i.test(key.field.name);
  const inner = slots
    .filter((slot) => slot.word === name && !slot.leaf && !slot.list && relation.kind === 'one')
    .flatMap((slot) =>
      slotsIn(slot).filter((member) => member.leaf && [plain(key.field.name), 'pk'].includes(member.word)),
    );
  return [
    ...comparisonsOf(slots, sure),
    ...comparisonsOf(slots, [name]).filter((found) => holdsKey(found) && (!found[0] || isOperatorWord(found[0]))),
    ...inner.map((slot): Comparison => ['eq', slot]),
  ];
}

function combinators(slots: readonly Slot[], table: Draft): Pick<CrudConfig.Where, 'and' | 'or' | 'not'> {
  const nests = (slot: Slot): boolean => !slot.leaf && !table.columns.some(({ field }) => field.name === slot.name);
  const [and, or, not] = ['and', 'or', 'not'].map((word) => named(slots.filter(nests), [word]));
  // Where one condition is chained to the next, servers differ in how an `or` binds beside the rest.
  if (and && !and.list) return { and: { '...': '$first', [and.name]: '$rest' } };
  return {
    and: and?.name,
    or: or?.list ? or.name : undefined,
    not: not?.list ? { [not.name]: ['$where'] } : not?.name,
  };
}

/** A filter whose slots are named after fields, alone or with an operator. */
function byNames({ schema, table, source, doubts }: Context, slots: readonly Slot[], container?: Slot): Filter {
  const fields: Record<string, CrudConfig.Operators> = {};
  const excludesNulls: string[] = [];
  const used = new Map<string, Slot>();
  const searchesApart = slots.some(({ word }) => /^(q|query|search|keyword)$|.(contains|like)$/.test(word));
  const ownNames = table.columns.map(({ field }) => plain(field.name));
  const outermost = (slot: Slot): Slot => slots.find(({ path }) => path === slot.path) ?? outermost(slot.parent!);
  const add = (key: string, column: Column, comparisons: Comparison[], allowed = /./): void => {
    const isOwn = !key.includes('.');
    const subject = `${table.type.name}.${key}`;
    const compared = {
      schema,
      column,
      subject,
      comparisons,
      searchesApart,
      source: isOwn ? source : undefined,
      doubts,
    };
    const operators = [...operatorsOf(compared)].filter(([operator]) => allowed.test(operator));
    if (!operators.length) return;
    const spell = (spelling: Spelling): CrudConfig.Template =>
      withField(templateOf(outermost(spelling[0]![0]).parent, spelling), key.split('.')[0]!);
    fields[key] = Object.fromEntries(operators.map(([operator, spelling]) => [operator, spell(spelling)]));
    if (isOwn && isNeverNull(compared)) excludesNulls.push(key);
    for (const [slot] of operators.flatMap(([, spelling]) => spelling)) used.set(outermost(slot).path, outermost(slot));
  };
  for (const column of table.columns) {
    const { field, value } = column;
    if (value.item ?? value.fields ?? value.kind === 'json') continue;
    const own = slots.filter((slot) => isFreeFor(table, field.name, slot));
    add(field.name, column, comparisonsOf(own, [plain(field.name)]));
  }
  for (const relation of table.relations) {
    const { target, key, kind, field } = relation;
    const identifier = target.columns.find((column) => column.field.name === target.identifier.join());
    if (!identifier || (key && fields[key.field.name])) continue;
    const comparisons = linkComparisons(
      slots.filter(({ path, word }) => !used.has(path) && !ownNames.includes(word)),
      relation,
      identifier,
    );
    add(
      `${field.name}.${identifier.field.name}`,
      identifier,
      comparisons,
      kind === 'many' ? /^(eq|in)$/ : /^(eq|ne|in|notIn|isNull|notNull)$/,
    );
  }

  const size = Object.values(fields).flatMap((operators) => Object.keys(operators)).length;
  const logic = container ? combinators(slots, table) : {};
  // Beside an `or`, a slot that the dialect does not know might not bind as it seems.
  const isField = ({ word }: Slot): boolean => logic.or !== undefined && ownNames.some((name) => word.startsWith(name));
  const rest = slots.filter((slot) => !used.has(slot.path) && !isField(slot));
  const flat = [...used.values()].map((slot): Placement => [slot, `$where.${slot.name}`]);
  const placements = container ? [spread(container, '$where')] : flat;
  return {
    placements: size ? placements : [],
    where: size ? { fields, ...logic, excludesNulls } : undefined,
    container,
    rest,
    size,
  };
}

const kinds: Readonly<Record<string, CrudConfig.Operator>> = {
  eq: 'eq',
  equal: 'eq',
  equals: 'eq',
  ne: 'ne',
  neq: 'ne',
  notequal: 'ne',
  notequals: 'ne',
  gt: 'gt',
  greaterthan: 'gt',
  gte: 'gte',
  ge: 'gte',
  greaterthanorequal: 'gte',
  lt: 'lt',
  lessthan: 'lt',
  lte: 'lte',
  le: 'lte',
  lessthanorequal: 'lte',
  ilike: 'ilike',
  icontains: 'icontains',
  isnull: 'isNull',
  isnotnull: 'notNull',
  notnull: 'notNull',
};

/** The member of an enum slot that stands for a column. In any other slot, that is the column's own name. */
export function memberFor(slot: Slot, column: string): string | undefined {
  const type = getNamedType(slot.type);
  if (!isEnumType(type)) return typeNameOf(slot) === 'String' ? column : undefined;
  return type
    .getValues()
    .find(({ name, deprecationReason }) => plain(name) === plain(column) && deprecationReason == null)?.name;
}

/** A filter of entries such as `{ field, operator, value }`. */
function byEntries({ table }: Context, container: Slot): Filter | undefined {
  const slots = slotsIn(container);
  const leaves = slots.filter(({ leaf, list }) => leaf && !list);
  const field = named(leaves, ['field', 'column', 'fieldname', 'attribute', 'property', 'key', 'name']);
  const kind = named(leaves, ['operator', 'op', 'kind', 'comparator', 'comparison', 'operation']);
  const value = named(leaves, ['value']);
  const type = getNamedType(kind?.type);
  if (!field || !kind || !value || !isEnumType(type)) return undefined;
  if (slots.some((slot) => slot.required && ![field, kind, value].includes(slot))) return undefined;
  const spellings = type.getValues().flatMap(({ name }) => {
    const operator = Object.hasOwn(kinds, plain(name)) ? kinds[plain(name)] : undefined;
    return operator ? [[operator, name] as const] : [];
  });
  const fields: Record<string, CrudConfig.Operators> = {};
  const names: Record<string, string> = {};
  for (const {
    field: { name },
    value: own,
  } of table.columns) {
    const member = (own.item ?? own.fields ?? own.kind === 'json') ? undefined : memberFor(field, name);
    if (member === undefined) continue;
    if (member !== name) names[name] = member;
    fields[name] = Object.fromEntries(
      spellings.filter(([operator]) => own.kind === 'string' || !/like|contains/.test(operator)),
    );
  }
  const entry = {
    [field.name]: '<field>',
    [kind.name]: '<op>',
    [value.name]: typeNameOf(value) === 'String' ? '$value|string' : '$value',
  };
  const logic = container.list ? {} : combinators(slots, table);
  const excludesNulls = table.columns
    .filter((column) => isNonNullType(column.field.type))
    .map((column) => column.field.name);
  const where = { test: fitted(container, entry)[1], fields, names, ...logic, excludesNulls };
  const size = spellings.length * Object.keys(fields).length;
  return size ? { placements: [[container, '$where']], where, container, rest: [], size } : undefined;
}

/** How a list takes conditions in some of its slots: in the one input object that says most, or else one by one. */
export function filterOf(context: Context, slots: readonly Slot[]): Filter {
  const current = slots.filter(({ deprecated }) => !deprecated);
  const holds = (slot: Slot): boolean =>
    !slot.leaf &&
    !slot.list &&
    (containers.has(slot.word) || /(filters?|where|criteria)(input|args)?$/.test(slot.word));
  const nested = current.flatMap(
    (slot) =>
      byEntries(context, slot) ??
      (holds(slot)
        ? byNames(
            context,
            slotsIn(slot).filter(({ deprecated }) => !deprecated),
            slot,
          )
        : []),
  );
  const [best] = nested.sort((a, b) => b.size - a.size);
  const others = current.filter((slot) => slot !== best?.container);
  if (best?.size && (best.container!.list || (best.where!.and ?? best.where!.or ?? best.where!.not))) {
    return { ...best, rest: [...others, ...best.rest] };
  }
  const flat = byNames(
    context,
    others.filter((slot) => !holds(slot)),
  );
  const clashes = flat.placements.some(([{ name }]) => best?.size && named(slotsIn(best.container!), [plain(name)]));
  if (!best?.size) return { ...flat, rest: [...flat.rest, ...(best?.rest ?? [])] };
  if (!flat.size || clashes) return { ...best, rest: [...others, ...best.rest] };
  const where = {
    fields: { ...flat.where!.fields, ...best.where!.fields },
    excludesNulls: [flat, best].flatMap((filter) => filter.where!.excludesNulls as string[]),
  };
  const placements = [...best.placements, ...flat.placements];
  return {
    placements,
    where,
    container: best.container,
    rest: [...flat.rest, ...best.rest],
    size: best.size + flat.size,
  };
}

/** Lets the filter of a table follow those relations that take the filter of their target's own list. */
export function withRelations(table: Draft, filters: ReadonlyMap<Draft, Filter>): CrudConfig.Where | undefined {
  const { where, container } = filters.get(table) ?? {};
  if (!where || !container || container.list || where.test) return where;
  const slots = slotsIn(container);
  const entered: Record<string, true> = {};
  const templates: Record<string, CrudConfig.Template | undefined> = {};
  for (const relation of table.relations) {
    const inner = filters.get(targetOf(relation));
    if (!inner?.container || inner.placements.length !== 1 || inner.container.list) continue;
    const name = plain(relation.field.name);
    const reachable = slots.flatMap((slot): [string, Slot][] => [
      [slot.word, slot],
      ...(slot.word === name ? slotsIn(slot).map((member): [string, Slot] => [name + member.word, member]) : []),
    ]);
    const spell = (...words: string[]): CrudConfig.Template | undefined => {
      const [, slot] =
        reachable.find(
          ([word, { type }]) => words.includes(word) && getNamedType(type) === getNamedType(inner.container!.type),
        ) ?? [];
      return slot && withField(templateOf(container, [fitted(slot, '$where')]), relation.field.name);
    };
    const found =
      relation.kind === 'one'
        ? { one: spell(name, `${name}is`, `has${name}with`) }
        : { some: spell(`${name}some`, `has${name}with`), none: spell(`${name}none`) };
    const entries = Object.entries(found);
    // One template serves all relations of a table, so one that is spelled otherwise stays closed.
    const agrees = entries.every(
      ([how, template]) => !(how in templates) || JSON.stringify(templates[how]) === JSON.stringify(template),
    );
    if (!entries[0]![1] || !agrees) continue;
    Object.assign(templates, found);
    entered[relation.field.name] = true;
  }
  return { ...where, fields: { ...where.fields, ...entered }, ...templates };
}
