import { getNamedType, getNullableType, isAbstractType, isLeafType, isNonNullType, type GraphQLSchema } from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import { fieldOf, fieldsOf, globalIdOf, listOf, objectOf } from '../recognise/shapes.js';
import { plain } from '../words.js';
import { defaultsOf } from './defaults.js';
import { Doubts, type Probe, type Source } from './doubts.js';
import { listIn, type Candidate, type Root } from './entities.js';
import { errorsOf } from './errors.js';
import { filterOf, type Filter } from './filters.js';
import { isSelector, keyIn, unwrapped } from './keys.js';
import { canPage, isSureTotal, listSlotsOf, pagePlaceholder, pagerOf, pagingOf, shownFirstPage } from './paging.js';
import { capOf, countsAll, firstPageOf, missingOf } from './probes.js';
import { resultPlace } from './results.js';
import { argsOf, complete, slotsIn, slotsOf, typeNameOf, type Placement, type Slot } from './slots.js';
import { isForSorting, sortingOf } from './sorts.js';
import type { Draft } from './tables.js';
import { conversionOf } from './values.js';

/** A root field with the part of a config that calls it. */
export interface Found<Section> {
  /** The field. */
  readonly root: Root;
  /** Its section. */
  readonly section: Section;
}

/** The list of a table. */
export interface List extends Found<CrudConfig.List> {
  /** How it takes conditions. */
  readonly filter: Filter;
  /** How it takes sort keys. */
  readonly sort: CrudConfig.Sort | undefined;
  /** What goes into its slots, apart from paging and sorting. */
  readonly narrowing: readonly Placement[];
  /** How to probe it. */
  readonly source: Source;
  /** Whether it lists only the rows of one parent, which the filter must name. */
  readonly needsParent: boolean;
}

/** The number of the first page of a server's lists, if it is known. */
export function firstPageDoubt(doubts: Doubts, subject: string, page: Slot, source?: Source): 0 | 1 | undefined {
  const advice = `the schema does not show whether \`${page.name}\` counts from 0 or 1. Change \`${pagePlaceholder(page)}\` to \`$page0\` or \`$page1\` to save requests.`;
  return doubts.ask({ key: `page ${page.name}`, subject, advice, probe: source && firstPageOf(source, page) });
}

/** The largest page of a list, if it is known to be smaller than what the dialect asks for. */
export function capDoubt(doubts: Doubts, list: string, probe: Probe<number> | undefined): number | undefined {
  const advice =
    'the schema does not show the most rows that the server gives at once. If it refuses 100, or cuts a list that cannot page, set `max`.';
  const cap = doubts.ask({
    key: `cap ${list}`,
    subject: 'page sizes',
    advice: list.includes('.') ? undefined : advice,
    probe,
  });
  return cap === Infinity ? undefined : cap;
}

function listFrom(schema: GraphQLSchema, table: Draft, root: Candidate, doubts: Doubts): List | undefined {
  const { field } = root;
  const shape = listIn(schema, field);
  if (shape?.type !== table.type) return undefined;
  const subject = table.type.name;
  const slots = listSlotsOf(field);
  const pager = pagerOf(slots, shape);
  const { limit, offset, page, after } = pager;
  const firstPage = page && (shownFirstPage(page, field) ?? doubts.answers.get(`page ${page.name}`));
  const start = (slot: Slot): number => (slot === offset || (slot === page && firstPage === 0) ? 0 : 1);
  const needed = [limit, offset, page].flatMap((slot): Placement[] => (slot?.required ? [[slot, start(slot)]] : []));
  const { placements: constants, unmet } = complete(field, needed);
  const columns = table.columns.filter(({ value }) => !value.item && !value.fields).map((column) => column.field.name);
  const source: Source = {
    root,
    rows: shape.rows,
    limit,
    constants: constants.filter(([slot]) => slot !== limit),
    columns: [...new Set([...table.identifier, ...columns])],
    isComplete: !unmet.length,
  };
  const context = { schema, table, source, doubts };
  const free = slots.filter((slot) => ![limit, offset, page, after].includes(slot));
  // A search without its text may give nothing.
  const isSearch =
    root.reading.rest.includes('search') &&
    free.some(
      (slot) => slot.leaf && typeNameOf(slot) === 'String' && /^(q|query|text|term|search|keywords?)/.test(slot.word),
    );
  if (isSearch || unmet.some(({ word, leaf, list, parent }) => !leaf || list || parent || !/.id$/.test(word)))
    return undefined;

  const paging = pagingOf(
    field,
    pager,
    shape,
    () => shownFirstPage(page!, field) ?? firstPageDoubt(doubts, subject, page!, source),
  );
  const sorting = sortingOf(context, free);
  const filter = filterOf(
    context,
    free.filter((slot) => !isForSorting(context, slot)),
  );
  if (!unmet.every(({ path }) => filter.placements.some(([slot]) => slot.path === path))) return undefined;
  const placed = [
    ...filter.placements,
    ...(sorting?.placements ?? []),
    ...filter.rest.filter(({ parent }) => parent).map((slot) => [slot]),
  ];
  const isArgument = ({ leaf, word, path, parent, deprecated }: Slot): boolean =>
    (leaf || (!parent && !placed.some(([slot]) => slot.path.startsWith(`${path}.`)))) &&
    !deprecated &&
    !/^(last|before|after|page|pagesize|limit|pagination|end|cursor)$/.test(word);
  const unsorted = sorting ? [] : free.filter((slot) => isForSorting(context, slot));
  const extra = [...filter.rest, ...unsorted]
    .filter(isArgument)
    .filter((slot, at, all) => all.findIndex(({ name }) => name === slot.name) === at);
  const narrowing = [...filter.placements, ...extra.map((slot): Placement => [slot, `$args.${slot.name}`])];
  const { placements } = complete(field, [...narrowing, ...(sorting?.placements ?? []), ...paging.placements]);

  let { total, max } = paging.members;
  if (total !== undefined && !isSureTotal(shape)) {
    // Beside a token, a `count` is mostly that of the page.
    const isTotal = doubts.ask({ key: `total ${total}`, subject, probe: limit && countsAll(source, total) });
    if (!(isTotal ?? (!after || shape.more !== undefined))) total = undefined;
  }
  if (limit && max === undefined) {
    const probe = capOf(source, { rows: shape.rows, total, more: shape.more }, paging.placements.length > 1);
    max = capDoubt(doubts, subject, probe);
  }
  const errors = errorsOf(schema, field.type);
  const defaults = defaultsOf(context, narrowing);
  const section = { field: root.name, args: argsOf(placements), ...paging.members, total, max, defaults, errors };
  return { root, section, filter, sort: sorting?.sort, narrowing, source, needsParent: unmet.length > 0 };
}

/** The list of all rows of a table. Of several, the one that can do most. */
export function listOfTable(schema: GraphQLSchema, table: Draft, doubts: Doubts): List | undefined {
  const abilities = ({ root, section, filter, sort, needsParent }: List): number[] => {
    return [
      Number(!needsParent),
      Number(root.field.deprecationReason == null),
      Number(!/search|feed/i.test(root.name)),
      [filter.size > 0, sort, canPage(section), section.total].filter(Boolean).length,
      filter.size,
      Number(JSON.stringify(section).includes('$offset')),
      -root.name.length,
    ];
  };
  const ranked = table.candidates.list.flatMap((candidate) => {
    const list = listFrom(schema, table, candidate, new Doubts(doubts.answers));
    return list ? [{ candidate, rank: abilities(list) }] : [];
  });
  const [best] = ranked.sort((a, b) => b.rank.map((value, at) => value - a.rank[at]!).find(Boolean) ?? 0);
  return best && listFrom(schema, table, best.candidate, doubts);
}

/** A root field that counts what the list would give. */
export function countOf(table: Draft, { narrowing, root: list }: List): Found<CrudConfig.Count> | undefined {
  const isNumber = (type: Parameters<typeof getNamedType>[0]): boolean =>
    isLeafType(getNullableType(type)) && /int|long|float/i.test(getNamedType(type)!.name);
  for (const root of table.candidates.count) {
    const inner = fieldsOf(objectOf(root.field.type)).find(
      ({ name, type }) => /^(total|count|total(count|docs))$/.test(plain(name)) && isNumber(type),
    );
    if (listOf(root.field.type) || !(inner ?? isNumber(root.field.type))) continue;
    const twin = (slot: Slot): Slot | undefined => {
      const parent = slot.parent && twin(slot.parent);
      if (slot.name === '...') return parent && { ...slot, parent };
      const siblings = parent ? slotsIn(parent) : slot.parent ? [] : slotsOf(root.field);
      return siblings.find(
        ({ name, type }) => name === slot.name && String(getNullableType(type)) === String(getNullableType(slot.type)),
      );
    };
    const shared = narrowing.flatMap(([slot, template]): Placement[] => {
      const found = twin(slot);
      return found ? [[found, template]] : [];
    });
    // Where only one of the two narrows by default, they count other rows.
    const defaults = (slots: Slot[]): string =>
      JSON.stringify(
        slots
          .filter((slot) => slot.leaf && slot.fallback != null && narrowing.some(([{ name }]) => name === slot.name))
          .map(({ name, fallback }) => [name, fallback]),
      );
    const { placements, unmet } = complete(root.field, shared);
    if (unmet.length || defaults(slotsOf(root.field)) !== defaults(slotsOf(list.field))) continue;
    return { root, section: { field: root.name, args: argsOf(placements), total: inner?.name } };
  }
  return undefined;
}

/** The read of one row, with the errors that mean that there is none. */
export interface Find extends Found<CrudConfig.Find> {
  /** The slots of its identifier. Empty if it finds only by another column. */
  readonly key: readonly Placement[];
}

/** The slots by which a find offers to go by another unique column. */
function alternatives(table: Draft, root: Candidate, key: readonly Placement[]): Placement[] {
  const slots = unwrapped(table, slotsOf(root.field)).flatMap((slot) => (isSelector(slot) ? slotsIn(slot) : slot));
  if (key.some(([slot]) => slot.required) || key.length > 1) return [];
  return table.columns.flatMap(({ field, value }): Placement[] => {
    const slot = slots.find(({ name, leaf, list }) => name === field.name && leaf && !list);
    const isUnique =
      value.kind === 'string' && (slot?.parent ?? /slug|email|username|handle|code|sku|isbn|uuid/i.test(field.name));
    const conversion = slot && conversionOf(field.type, slot.type);
    return slot && isUnique && conversion !== undefined && !table.identifier.includes(field.name)
      ? [[slot, `$by.${field.name}${conversion}`]]
      : [];
  });
}

function findFrom(schema: GraphQLSchema, table: Draft, root: Candidate): Find | undefined {
  const place = resultPlace(schema, table, root.field);
  if (!place || place.many || place.type !== table.type) return undefined;
  const key = keyIn(table, table.identifier, root)?.placements ?? [];
  const given = [...key, ...alternatives(table, root, key)];
  const { placements, unmet } = complete(root.field, given);
  if (unmet.length || !given.length) return undefined;
  const errors = errorsOf(schema, root.field.type, (member) => member.name === place.on);
  return { root, key, section: { field: root.name, args: argsOf(placements), row: place.row || undefined, errors } };
}

/** `node(id)`, for a type that has a global identifier. */
function byNode(schema: GraphQLSchema, { type, identifier }: Draft): Find | undefined {
  const field = fieldOf(schema.getQueryType(), 'node');
  const result = getNullableType(field?.type);
  const [slot, other] = field ? slotsOf(field) : [];
  if (!field || !slot || other || identifier.join() !== globalIdOf(type)) return undefined;
  if (!isAbstractType(result) || !schema.isSubType(result, type)) return undefined;
  const key: Placement[] = [[slot, '$id']];
  const section = { field: 'node', args: argsOf(key), row: `(${type.name})` };
  return { root: { field, top: field, name: 'node' }, key, section };
}

/** The root field that gives one row of a table by its identifier, or failing that by another unique column. */
export function findOf(schema: GraphQLSchema, table: Draft): Find | undefined {
  const rank = ({ root: { field, name } }: Find): number =>
    Number(field.deprecationReason != null) * 1000 + Number(isNonNullType(field.type)) * 100 + name.length;
  const finds = table.candidates.find
    .flatMap((root) => findFrom(schema, table, root) ?? [])
    .sort((a, b) => rank(a) - rank(b));
  return finds.find(({ key }) => key.length) ?? byNode(schema, table) ?? finds[0];
}

/** A database says "does not exist" too, of what is no row. */
const usualMessage =
  'not[ _]found|no such|could ?n.t find|no [a-z]+ (found|with)|^(?!.*(column|relation|table|function|database|type|role) ).*does ?n.t exist';

/** The errors by which a find says that there is no such row, beyond the code `NOT_FOUND`. */
export function missingIn(
  table: Draft,
  find: Find,
  list: List | undefined,
  doubts: Doubts,
): CrudConfig.Missing | undefined {
  const members = [find.section.errors ?? []].flat().map(({ at }) => /^\((\w+)\)$/.exec(at)?.[1] ?? '');
  const absent = members.filter((name) => /not_?found|missing|not_?exist|no_?such|unknown/i.test(name));
  if (absent.length) return absent.every((name) => /not_?found(error)?$/i.test(name)) ? undefined : { codes: absent };
  const answer = doubts.ask({
    key: `missing ${find.root.name}`,
    subject: 'missing rows',
    advice:
      'the schema does not show how one is answered. If by an error that does not say "not found", set `missing`.',
    probe: find.key.length ? missingOf(find.root, find.key, list?.source) : undefined,
  });
  if (!answer) return { message: usualMessage };
  const { code, message } = answer;
  if (code !== undefined) return /not_?found$/i.test(code) ? undefined : { codes: [code] };
  return message === undefined
    ? undefined
    : { message: new RegExp(usualMessage, 'i').test(message) ? usualMessage : message };
}
