import { getNamedType, isEnumType } from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import { fieldNames } from '../../dialects/crud/template.js';
import { fieldOf } from '../recognise/shapes.js';
import { plain } from '../words.js';
import { memberFor, type Context } from './filters.js';
import { wordSet } from './nouns.js';
import { accepts, sortSpellingOf } from './probes.js';
import { fitted, named, slotsIn, typeNameOf, type Placement, type Slot } from './slots.js';

/** How a list takes sort keys. */
export interface Sorting {
  /** Where `$sort` goes. */
  readonly placements: readonly Placement[];
  /** How it is spelled. */
  readonly sort: CrudConfig.Sort;
}

type Directions = Pick<CrudConfig.Sort, 'asc' | 'desc'>;

const sortWords =
  wordSet(`orderby sortby sortfield sortkey orderfield orderbyfield sortcolumn sorton sort order ordering
  sorting sorts orders sortorder`);
const fieldWords = wordSet('field column by key property attribute fieldname name sortby orderby sortfield sort');
const directionWords = wordSet(`direction dir sortdirection sortdir orderdirection orderdir orderbydirection sortorder
  order ordering sort sorttype reverse descending desc sortdesc sortdescending isdescending ascending asc sortasc isascending`);

/** The columns that could be sorted by. */
function sortable({ table }: Context): string[] {
  const columns = table.columns.filter(({ value }) => !value.item && !value.fields && value.kind !== 'json');
  return columns.map(({ field }) => field.name);
}

/** The two directions of an enum or a Boolean. */
function directionsOf(slot: Slot): Directions | undefined {
  const type = getNamedType(slot.type);
  if (type.name === 'Boolean') {
    const descends = /desc|reverse/.test(slot.word);
    return descends || /asc/.test(slot.word) ? { asc: !descends, desc: descends } : undefined;
  }
  const members = isEnumType(type) ? type.getValues().map(({ name }) => name) : [];
  const [asc, desc] = [/^asc(end(ing)?)?$/i, /^desc(end(ing)?)?$/i].map((name) =>
    members.find((member) => name.test(member)),
  );
  return asc && desc ? { asc, desc } : undefined;
}

/**
 * The columns that free text may name: those that the schema's text lists, or else all. The dialect adds the identifier
 * to every list, so that is among them only if the server is known to take it.
 */
function namedInText(context: Context, slot: Slot, isKnown: boolean, place: (column: string) => Placement[]): string[] {
  const { table, source, doubts } = context;
  const all = sortable(context);
  const said = new Set(/e\.g\.|such as|example|default/i.test(slot.description) ? [] : slot.description.match(/\w+/g));
  const listed = all.filter((column) => said.has(column));
  if (listed.length > 1) return listed;
  const text =
    'is free text, so every column is taken to sort. If the server passes over some, list the others in `sort.fields`.';
  if (!isKnown)
    table.findings.push({ kind: 'note', topic: 'doubt', subject: `${source.root.name}(${slot.name})`, text });
  const probe = accepts(source, place(table.identifier[0]!));
  const takesKey = isKnown || doubts.ask({ key: `key sort ${table.type.name}`, subject: table.type.name, probe });
  return all.filter((column) => takesKey === true || !table.identifier.includes(column));
}

/** The first of some spellings that the server follows, or else the one that the schema shows. */
function settled<Spelling>(
  { table, source, doubts }: Context,
  slot: Slot,
  spellings: readonly Spelling[],
  shown: number,
  place: (spelling: Spelling, column: string, descending: boolean) => Placement[],
): Spelling | undefined {
  const advice = `\`${slot.name}\` is free text, and the schema does not show its form, so the list cannot be sorted. Add \`sort\`.`;
  const probe = sortSpellingOf(
    source,
    spellings.map((spelling) => (column, descending) => place(spelling, column, descending)),
  );
  return spellings[
    doubts.ask({ key: `sort ${slot.path}`, subject: table.type.name, advice: shown < 0 ? advice : undefined, probe }) ??
      shown
  ];
}

/** The directions of a slot beside that of the field. Text may be in either case. */
function directionsBeside(context: Context, field: Slot, direction: Slot): Directions | undefined {
  if (typeNameOf(direction) !== 'String') return directionsOf(direction);
  const spellings = [
    { asc: 'asc', desc: 'desc' },
    { asc: 'ASC', desc: 'DESC' },
  ];
  const said = `${String(direction.fallback)} ${direction.description}`;
  // json-graphql-server has these two names, and takes either case.
  const isKnown =
    field.name === 'sortField' && direction.name === 'sortOrder' && context.schema.getType('ListMetadata');
  const shown = isKnown ? 0 : spellings.findIndex(({ asc, desc }) => new RegExp(`\\b(${asc}|${desc})\\b`).test(said));
  return settled(context, direction, spellings, shown, ({ asc, desc }, column, descending) => [
    [field, memberFor(field, column) ?? column],
    [direction, descending ? desc : asc],
  ]);
}

/** The template that spells most of some names from their fields, and the names that it does not. */
function naming(members: readonly (readonly [column: string, member: string])[]): {
  field: string;
  names: Record<string, string>;
} {
  const [best] = (['field', 'FIELD', 'Field'] as const)
    .map((form) => ({ form, odd: members.filter(([column, member]) => fieldNames(column)[form] !== member) }))
    .sort((a, b) => a.odd.length - b.odd.length);
  return { field: `<${best!.form}>`, names: Object.fromEntries(best!.odd) };
}

/** One slot for the field and one for the direction: `{ field, direction }`, or `sortBy` beside `sortOrder`. */
function byPair(
  context: Context,
  slots: readonly Slot[],
  words: Iterable<string>,
): (CrudConfig.Sort & { slots: Slot[] }) | undefined {
  const leaves = slots.filter(({ leaf, list }) => leaf && !list);
  const field = named(
    leaves.filter((slot) => !directionsOf(slot) && typeNameOf(slot) !== 'Boolean'),
    words,
  );
  const direction = named(
    leaves.filter((slot) => slot !== field && (typeNameOf(slot) === 'String' || directionsOf(slot))),
    directionWords,
  );
  if (!field || !direction) return undefined;
  const isText = typeNameOf(field) === 'String';
  const directions =
    isText || sortable(context).some((column) => memberFor(field, column))
      ? directionsBeside(context, field, direction)
      : undefined;
  if (!directions) return undefined;
  const place = (column: string): Placement[] => [
    [field, column],
    [direction, directions.asc!],
  ];
  const members = (isText ? namedInText(context, field, false, place) : sortable(context)).flatMap((column) => {
    const member = memberFor(field, column);
    return member === undefined ? [] : [[column, member] as const];
  });

  const { field: name, names } = naming(members);
  const key = { [field.name]: name, [direction.name]: '$dir' };
  return { key, ...directions, fields: members.map(([column]) => column), names, slots: [field, direction] };
}

/** How shops spell a direction: `PRICE_LOW_TO_HIGH`, `NAME_A_Z`. */
const ranges = { asc: ['lowtohigh', 'lowhigh', 'az', 'atoz'], desc: ['hightolow', 'highlow', 'za', 'ztoa'] };

/** An enum whose members hold both: `TITLE_ASC`, `title_DESC`, `NEWEST`. */
function byEnum(context: Context, slot: Slot): CrudConfig.Sort | undefined {
  const type = getNamedType(slot.type);
  const members = isEnumType(type) ? type.getValues().map(({ name }) => name) : [];
  const keys = sortable(context).flatMap((column) => {
    const name = plain(column);
    const ages =
      name === 'createdat'
        ? { asc: ['oldest', 'oldestfirst'], desc: ['newest', 'newestfirst'] }
        : { asc: [], desc: [] };
    const [asc, desc] = (['asc', 'desc'] as const).map((dir) => {
      const words = [
        name + dir,
        `${name}${dir}ending`,
        dir + name,
        ...ranges[dir].map((range) => name + range),
        ...ages[dir],
      ];
      return words.flatMap((word) => members.filter((member) => plain(member) === word))[0];
    });
    return (asc ?? desc) ? [{ column, asc, desc }] : [];
  });
  if (!keys.length) return undefined;
  const forms = ['<FIELD>_<dir>', '<field>_<dir>', '<field><dir>', '<Field><dir>'].flatMap((key) =>
    [
      ['ASC', 'DESC'],
      ['asc', 'desc'],
      ['Asc', 'Desc'],
    ].map(([asc, desc]) => {
      const spell = (column: string, dir: string): string =>
        key.replace(/<(\w+)>/g, (_, name: string) => (name === 'dir' ? dir : fieldNames(column)[name]!));
      const odd = keys.filter((own) => own.asc !== spell(own.column, asc!) || own.desc !== spell(own.column, desc!));
      return { key, asc, desc, odd };
    }),
  );
  const { odd, ...form } = forms.sort((a, b) => a.odd.length - b.odd.length)[0]!;
  const names = Object.fromEntries(odd.map(({ column, ...own }) => [column, own]));
  return { ...form, fields: keys.map(({ column }) => column), names };
}

/** An object with a member for each field: `{ title: ASC }`, `{ title: { direction: asc, priority: 1 } }`. */
function byMembers(context: Context, slot: Slot): CrudConfig.Sort | undefined {
  const slots = slotsIn(slot);
  const spellings = sortable(context).flatMap((column) => {
    const member = slots.find(({ name }) => name === column) ?? named(slots, [plain(column)]);
    const inner = member ? slotsIn(member) : [];
    const direction = member?.leaf ? member : named(inner, directionWords);
    const priority = named(inner, ['priority']);
    const directions = direction && !direction.list ? directionsOf(direction) : undefined;
    if (!member || !direction || !directions) return [];
    if (inner.some((other) => other.required && other !== direction && other !== priority)) return [];
    const value = member.leaf ? '$dir' : { [direction.name]: '$dir', ...(priority && { priority: '$priority' }) };
    return [{ column, name: member.name, value, directions, priority }];
  });
  const [first] = spellings;
  if (!first || slots.some(({ required }) => required)) return undefined;
  const names = spellings.flatMap(
    ({ column, name, value, directions }): [string, NonNullable<CrudConfig.Sort['names']>[string]][] => {
      const key = (dir: 'asc' | 'desc'): CrudConfig.Template =>
        JSON.parse(
          JSON.stringify({ [name]: value }).replace('"$dir"', JSON.stringify(directions[dir])),
        ) as CrudConfig.Template;
      const isAlike = JSON.stringify([value, directions]) === JSON.stringify([first.value, first.directions]);
      if (!isAlike) return [[column, { asc: key('asc'), desc: key('desc') }]];
      return name === column ? [] : [[column, name]];
    },
  );
  return {
    key: { '<field>': first.value },
    ...first.directions,
    combine: first.priority && 'object',
    fields: spellings.map(({ column }) => column),
    names: Object.fromEntries(names),
  };
}

/** An object with a member for each direction: `{ desc: title }`. */
function byDirections(context: Context, slot: Slot): CrudConfig.Sort | undefined {
  const [asc, desc] = ['asc', 'desc'].map((word) => named(slotsIn(slot), [word]));
  const fields =
    asc && desc && !asc.list ? sortable(context).filter((column) => memberFor(asc, column) === column) : [];
  return fields.length ? { key: { '<dir>': '<field>' }, asc: asc!.name, desc: desc!.name, fields } : undefined;
}

const texts = [
  { key: '<dir><field>', asc: '', desc: '-', example: /['"`( ]-[a-z]|['"`]-['"`]|minus|hyphen/i },
  { key: '<field>:<dir>', asc: 'asc', desc: 'desc', example: /\w:(asc|desc)\b/ },
  { key: '<field>:<dir>', asc: 'ASC', desc: 'DESC', example: /\w:(ASC|DESC)\b/ },
  { key: '<field>_<dir>', asc: 'ASC', desc: 'DESC', example: /\w_(ASC|DESC)\b/ },
  { key: '<field>_<dir>', asc: 'asc', desc: 'desc', example: /\w_(asc|desc)\b/ },
  { key: '<field>,<dir>', asc: 'asc', desc: 'desc', example: /\w,(asc|desc)\b/i },
  { key: '<field> <dir>', asc: 'asc', desc: 'desc', example: /['"`]\w+ (asc|desc)['"`]/i },
];

/** Free text, such as `-title` or `title:desc`. */
function byText(context: Context, slot: Slot): CrudConfig.Sort | undefined {
  const { schema, source } = context;
  const isPayload = fieldOf(source.root.field.type, 'pagingCounter') !== undefined;
  const said = `"${String(slot.fallback)}" ${slot.description}`;
  const family =
    isPayload || schema.getType('string_filter_operators') ? 0 : schema.getType('PaginationArg') ? 1 : undefined;
  const shown = family ?? texts.findIndex(({ example }) => example.test(said));
  const place = ({ key, asc, desc }: (typeof texts)[number], column: string, descending: boolean): Placement[] => [
    fitted(slot, key.replace('<dir>', descending ? desc : asc).replace('<field>', column)),
  ];
  const text = settled(context, slot, texts, shown, place);
  const combine = isPayload || /comma/i.test(said) ? 'comma' : undefined;
  if (!text) return undefined;
  const fields = namedInText(context, slot, family !== undefined, (column) => place(text, column, false));
  return { key: text.key, asc: text.asc, desc: text.desc, combine, fields };
}

function inOneSlot(context: Context, slot: Slot): CrudConfig.Sort | undefined {
  if (slot.leaf) return typeNameOf(slot) === 'String' ? byText(context, slot) : byEnum(context, slot);
  const members = slotsIn(slot);
  const { slots, ...pair } = byPair(context, members, fieldWords) ?? {};
  if (slots && members.every((member) => !member.required || slots.includes(member))) return pair as CrudConfig.Sort;
  return byMembers(context, slot) ?? byDirections(context, slot);
}

/** Whether a slot is there to sort, whether or not its form is understood. */
export function isForSorting({ table }: { table: Pick<Context['table'], 'columns'> }, { word }: Slot): boolean {
  return (
    (sortWords.has(word) || directionWords.has(word)) && !table.columns.some(({ field }) => plain(field.name) === word)
  );
}

/** How a list takes sort keys in some of its slots. */
export function sortingOf(context: Context, slots: readonly Slot[]): Sorting | undefined {
  const free = slots.filter((slot) => !slot.deprecated && isForSorting(context, slot));
  const { slots: both, ...pair } = byPair(context, free, sortWords) ?? {};
  if (both) return { placements: both.map((slot) => [slot, `$sort.${slot.name}`]), sort: pair as CrudConfig.Sort };
  const hasDirection = free.length > 1 && free.every(({ leaf }) => leaf);
  for (const slot of [...sortWords].flatMap((word) => named(free, [word]) ?? [])) {
    const sort = hasDirection && typeNameOf(slot) === 'String' ? undefined : inOneSlot(context, slot);
    if (sort) return { placements: [[slot, '$sort']], sort: slot.list ? { ...sort, combine: 'list' } : sort };
  }
  return undefined;
}
