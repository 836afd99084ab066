import { getNamedType, isNonNullType, type GraphQLSchema } from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import type { Column } from '../recognise/server.js';
import type { Doubts, Source } from './doubts.js';
import { accepts, includesBound, testsNull, textMatchOf, type TextMatch } from './probes.js';
import { named, slotsIn, typeNameOf, type Placement, type Slot } from './slots.js';
import { conversionOf, itemOf } from './values.js';

/** What a word means, where that is an operator or leaves little open. */
type Meaning = CrudConfig.Operator | 'exists' | 'text' | 'lower' | 'upper';

const spellings: Record<Meaning, string> = {
  eq: 'eq equals equal equalto exact is',
  ne: 'ne neq noteq notequals notequal notequalto not isnot',
  gt: 'gt greaterthan greater above',
  gte: 'gte ge gteq greaterthanequal greaterthanorequal greaterthanorequalto greaterthanequals greaterorequal min minimum atleast',
  lt: 'lt lessthan less below',
  lte: 'lte le lteq lessthanequal lessthanorequal lessthanorequalto lessthanequals lessorequal max maximum atmost',
  in: 'in inlist inarray oneof anyof isin',
  notIn: 'notin nin notinlist notinarray noneof notoneof isnotin',
  isNull: 'isnull null isnil',
  notNull: 'isnotnull notnull nnull notnil',
  exists: 'exists',
  ilike: 'ilike likeinsensitive',
  notIlike: 'notilike nilike notlikeinsensitive',
  icontains: 'icontains containsi containsinsensitive includesinsensitive containsfold containsignorecase containsci',
  notIcontains: 'noticontains nicontains notcontainsi notcontainsinsensitive notincludesinsensitive',
  text: 'contains includes like cont',
  lower: 'after from since start',
  upper: 'before to until end',
};

const meanings = new Map(
  Object.entries(spellings).flatMap(([meaning, words]) => words.split(' ').map((word) => [word, meaning as Meaning])),
);

/** Whether a word is that of a comparison. */
export function isOperatorWord(word: string): boolean {
  return meanings.has(word);
}

/** A slot that may compare a column, with the word that says how. The bare name of the column has none. */
export type Comparison = readonly [word: string, slot: Slot];

/** A column of a filter. */
export interface Compared {
  /** The schema. */
  readonly schema: GraphQLSchema;
  /** The column. */
  readonly column: Column;
  /** `Album.title`. */
  readonly subject: string;
  /** The slots that compare it. */
  readonly comparisons: readonly Comparison[];
  /** Whether the filter has a way of its own to search text, so that a bare name is no search. */
  readonly searchesApart: boolean;
  /** The list to probe, if the column is one of its rows'. */
  readonly source: Source | undefined;
  /** What is known of the server. */
  readonly doubts: Doubts;
}

/** An operator as the values of some slots. */
export type Spelling = readonly Placement[];

const ignoresCase = /case[- ]?insensitive|(ignor\w+|regardless of|without regard to) (the )?(letter )?case|ilike/i;
const isPartial = /contain|substring|partial|search|like\b|prefix|starts with|fuzzy/i;
const prose = /name|title|text|body|content|description|summary|subject|label|note|message|comment|bio|address/i;

function textMatch(compared: Compared, word: string, slot: Slot): { match: TextMatch; also: Placement[] } {
  const { column, subject, comparisons, searchesApart, source, doubts } = compared;
  const siblings = slot.parent && word === slot.word ? slotsIn(slot.parent) : [];
  const mode = siblings.find((other) => other.word === 'mode' && /QueryMode/.test(typeNameOf(other)));
  const also: Placement[] = mode && word ? [[mode, 'insensitive']] : [];
  const said = `${slot.description} ${word && siblings.length ? slot.parent!.description : ''}`;
  const shown = (): TextMatch | undefined => {
    if (word === 'like') return ignoresCase.test(slot.description) && said.includes('%') ? 'ilike' : undefined;
    // Payload hands its `contains` to ILIKE as it is.
    if (word && ['not_equals', 'like'].every((name) => siblings.some((other) => other.name === name))) return 'ilike';
    if (word) return mode || ignoresCase.test(slot.description) ? 'icontains' : undefined;
    if (isPartial.test(said)) return ignoresCase.test(said) ? 'icontains' : 'other';
    return /exact|equal/i.test(said) || searchesApart || !prose.test(column.field.name) ? 'eq' : undefined;
  };
  if (!word && comparisons.length > 1) return { match: 'eq', also };
  const assumed = shown();
  const advice = word
    ? `the schema does not say whether \`${word}\` ignores case, so \`like\` and \`search\` do not use it. If it does, add it as \`icontains\`.`
    : 'the schema does not say whether this filter wants the whole text, so it is in `args`, and not in `where`.';
  const match = doubts.ask({
    // The operators of one server mean the same on every column, which is not so for bare names.
    key: word ? `text ${word} ${also.length}` : `text ${subject}`,
    subject,
    advice: assumed ? undefined : advice,
    probe: source && textMatchOf(source, column.field.name, slot, ...also),
  });
  return { match: match ?? assumed ?? 'other', also };
}

function isInclusive({ column, subject, source, doubts }: Compared, word: string, slot: Slot): boolean | undefined {
  if (/exclusive|strictly/i.test(slot.description)) return false;
  if (/inclusive|\b(on|at) or\b|or (equal|on|at|later|earlier)\b/i.test(slot.description)) return true;
  return doubts.ask({
    key: `bound ${word}`,
    subject,
    advice: `the schema does not say whether \`${word}\` includes the bound, so \`where\` does not use it.`,
    probe: source && includesBound(source, column.field.name, slot),
  });
}

/** Whether a column of the listed rows cannot be null. Keystone tells that only by the names of its filters. */
export function isNeverNull({ schema, column, comparisons, source }: Compared): boolean {
  if (source && isNonNullType(column.field.type)) return true;
  const parent = comparisons[0]?.[1].parent;
  const name = parent ? typeNameOf(parent) : '';
  const nullable = name.replace(/(?<!Nullable)Filter$/, 'NullableFilter');
  return nullable !== name && schema.getType(nullable) !== undefined;
}

/** Whether a comparison is that of a generator that takes null for a value. A resolver written by hand mostly skips it. */
function isGenerated({ schema, comparisons }: Compared, equal: Slot): boolean {
  const filter = equal.parent ? typeNameOf(equal.parent) : '';
  const isOpenCrud =
    /WhereInput$/.test(filter) &&
    comparisons.some(([word]) => word === 'notin') &&
    !!named(slotsIn(equal.parent!), ['and']);
  const isPrisma =
    /(Nullable|Nested.*)Filter$/.test(filter) || (/Filter$/.test(filter) && !!schema.getType('QueryMode'));
  // The others are nestjs-query and Hot Chocolate.
  return isOpenCrud || isPrisma || equal.word === 'is' || /OperationFilterInput$/.test(filter);
}

/** The tests for null that a server has only by comparing with it. */
function nullTests(compared: Compared, found: Map<CrudConfig.Operator, Spelling>): void {
  const { comparisons, column, subject, source, doubts } = compared;
  const slotOf = (...words: string[]): Slot | undefined =>
    words.flatMap((word) => comparisons.filter(([own]) => own === word))[0]?.[1];
  const [equal, unequal] = [slotOf('is', 'equals', 'eq', ''), slotOf('isnot', 'not', 'neq', 'ne')];
  if (!equal || !unequal || isNeverNull(compared)) return;
  const negated = unequal.leaf ? unequal : named(slotsIn(unequal), [equal.word]);
  const isKnown = isGenerated(compared, equal);
  for (const [operator, slot] of [['isNull', equal] as const, ['notNull', negated] as const]) {
    if (!slot || found.has(operator) || isNonNullType(slot.type)) continue;
    const probe = source && testsNull(source, column.field.name, operator === 'isNull', slot);
    // A generator treats all columns alike, so one answer serves them all.
    const key = `${operator} ${isKnown ? '' : subject}`;
    if (doubts.ask({ key, subject, probe }) ?? isKnown) found.set(operator, [[slot, null]]);
  }
}

/** The operators that some slots give a column, each with exactly its meaning. */
export function operatorsOf(compared: Compared): Map<CrudConfig.Operator, Spelling> {
  const { column, comparisons, source, subject, doubts } = compared;
  const { kind } = column.value;
  const found = new Map<CrudConfig.Operator, Spelling>();
  const offer = (operator: CrudConfig.Operator, slot: Slot, ...also: Placement[]): void => {
    const conversion = slot.leaf ? conversionOf(column.field.type, itemOf(slot.type)) : undefined;
    const isList = operator === 'in' || operator === 'notIn';
    if (conversion === undefined || slot.list !== isList || found.has(operator)) return;
    if (kind !== 'string' && /like|contains/i.test(operator)) return;
    found.set(operator, [[slot, `$value${conversion}`], ...also]);
  };
  const isText = getNamedType(column.field.type).name !== 'ID' && kind === 'string';
  const flags = comparisons.filter(([, slot]) => typeNameOf(slot) === 'Boolean' && !slot.list);
  const flag = (meaning: Meaning): Slot | undefined => flags.find(([word]) => meanings.get(word) === meaning)?.[1];
  // drizzle-graphql passes over an operator whose value is `false`.
  const isDrizzle = comparisons.some(([word]) => word === 'inarray');
  const dropsFalse = isDrizzle && kind === 'boolean';
  const order = [...meanings.keys()];

  for (const [word, slot] of [...comparisons].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))) {
    const meaning = word ? meanings.get(word) : 'eq';
    if (!meaning || meaning === 'exists' || meaning === 'isNull' || meaning === 'notNull') continue;
    if (meaning === 'text' || (!word && isText && slot.leaf && !slot.list)) {
      if (!isText || !slot.leaf || (word && (found.has('ilike') || found.has('icontains')))) continue;
      const { match, also } = textMatch(compared, word, slot);
      if (match !== 'other' && (match !== 'eq' || !word)) offer(match, slot, ...also);
    } else if (meaning === 'lower' || meaning === 'upper') {
      const [strict, loose] = meaning === 'lower' ? (['gt', 'gte'] as const) : (['lt', 'lte'] as const);
      const inclusive =
        slot.leaf && !found.has(strict) && !found.has(loose) ? isInclusive(compared, word, slot) : undefined;
      if (inclusive !== undefined) offer(inclusive ? loose : strict, slot);
    } else if (word === 'not' && !slot.leaf) {
      const equal = slot.list ? undefined : named(slotsIn(slot), ['equals', 'eq']);
      if (equal) offer('ne', equal);
    } else if (!dropsFalse || !/^(eq|ne)$/.test(meaning)) {
      offer(!word && slot.list ? 'in' : meaning, slot);
    }
  }

  // drizzle-graphql offers patterns on every column, although the database refuses them on a date or a UUID that is typed as text.
  const [pattern] = (isDrizzle && found.get('ilike')) || [];
  const probe = pattern && source && accepts(source, [[pattern[0], '%']]);
  if (pattern && doubts.ask({ key: `like ${subject}`, subject, probe }) === false) {
    for (const operator of ['ilike', 'notIlike'] as const) found.delete(operator);
  }

  const [isNull, notNull] = [flag('isNull'), flag('notNull') ?? flag('exists')];
  if (isNull ?? flag('exists')) found.set('isNull', [isNull ? [isNull, '$value'] : [notNull!, false]]);
  if (isNull ?? notNull) found.set('notNull', [notNull ? [notNull, '$value'] : [isNull!, false]]);
  nullTests(compared, found);
  return found;
}
