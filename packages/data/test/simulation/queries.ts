import type { Features } from './features.js';
import type { Row, Type } from './models.js';
import type { Random } from './random.js';
import { MUTABLE, day, valueOf } from './values.js';

export interface Query {
  readonly type: Type;
  /** Set for a `watchOne`. */
  readonly id?: number;
  readonly filter: any;
  readonly graph: any[];
}

/** What the queries of one type choose from, beside what all types have. */
interface Choices {
  readonly ids: number[];
  readonly conditions: object[];
  readonly sorts: string[];
  readonly graphs: any[][];
}

const FIELDS = ['title', 'year'];

const CHOICES: Record<Type, (random: Random, year: number) => Choices> = {
  Band: (_, year) => ({
    ids: [1, 2, 3, 4],
    conditions: [{ 'discs.year': year }, { 'discs.year': { gte: year } }],
    sorts: ['year'],
    graphs: [FIELDS, [...FIELDS, { discs: FIELDS }], [{ discs: ['bandId'] }]],
  }),
  Disc: (random, year) => ({
    ids: [1, 2, 3, 4, 5, 6, 7, 8],
    conditions: [
      { bandId: 1 + random.below(3) },
      { bandId: null },
      { 'band.id': 1 + random.below(3) },
      { 'band.id': { in: [1, 2 + random.below(3)] } },
      { 'band.year': { lte: year } },
      { year: { gt: 0 }, not: { 'band.title': { contains: 'b' } } },
    ],
    sorts: ['band.year'],
    graphs: [
      [...FIELDS, 'bandId'],
      [...FIELDS, { band: FIELDS }],
      ['title', { band: [{ discs: ['year'] }] }],
    ],
  }),
  Note: (random, year) => ({
    ids: [1, 2, 3, 4, 5, 101, 102],
    conditions: [
      { parentId: null },
      { parentId: 1 + random.below(3) },
      { quoteId: null },
      { 'parent.year': year },
      { 'parent.id': random.pick([1, 2, 3, 101]) },
      { discId: 1 + random.below(4) },
      { 'disc.id': 1 + random.below(4) },
    ],
    sorts: ['parent.year'],
    graphs: [
      [...FIELDS, 'parentId', 'quoteId', 'discId'],
      [...FIELDS, { replies: FIELDS }],
      ['title', { parent: ['title'] }, { quote: FIELDS }],
      [{ replies: ['quoteId', { replies: ['title'] }] }, { disc: ['title'] }],
    ],
  }),
};

export function randomType(random: Random, features: Features): Type {
  if (features.has('notes') && random.chance(60)) return 'Note';
  return random.chance(70) ? 'Disc' : 'Band';
}

/** Adds generated fields to some levels of a graph. */
function withGenerated(graph: any[], isBand: boolean, random: Random): any[] {
  const nodes = graph.map((node) => {
    if (typeof node === 'string') return node;
    const [name, inner] = relationIn(node);
    return { [name]: withGenerated(inner, name === 'band', random) };
  });
  return [...nodes, ...(random.chance(50) ? ['revision'] : []), ...(isBand && random.chance(70) ? ['total'] : [])];
}

export function randomQuery(random: Random, features: Features): Query {
  const type = randomType(random, features);
  const year = random.below(5);
  const { ids, conditions, sorts, graphs } = CHOICES[type](random, year);
  let graph = random.pick([['title'], ...graphs]);
  if (features.has('generated')) {
    graph = withGenerated(graph, type === 'Band', random);
    conditions.push({ revision: 0 }, { revision: { gte: 1 + random.below(2) } });
    sorts.push('revision');
  }
  if (features.has('values') && type === 'Disc') {
    graph = [...graph, ...Object.keys(MUTABLE).filter(() => random.chance(70))];
    conditions.push({ released: { gte: day(year) } });
    sorts.push('released');
  }
  if (random.chance(15)) return { type, id: random.pick(ids), filter: {}, graph };
  const where = random.pick([
    undefined,
    { year: { gte: year } },
    { year: { ne: year } },
    { or: [{ year: null }, { year }] },
    { title: { contains: 'a' } },
    ...conditions,
  ]);
  const sort = random.pick([undefined, 'year', 'year', 'title', 'id', ...sorts]);
  const filter = {
    ...(where && { where }),
    ...(sort && { sort, dir: random.pick(['asc', 'desc']) }),
    ...(random.chance(45) && { size: 2 + random.below(2), page: random.below(2) }),
  };
  return { type, filter, graph };
}

export const describeQuery = ({ type, id, filter, graph }: Query) =>
  `${type} ${JSON.stringify(id ?? filter)} ${JSON.stringify(graph)}`;

export function rowsOf({ result }: { result: unknown }): Row[] {
  return result === null ? [] : [result].flat();
}

/**
 * What a row shows of a graph, as far as that is promised. Where it has an edit, that is the stored value underneath.
 *
 * @param fresh - Whether it was only just read, and so can have no edits.
 */
export function picture(row: Row, graph: any[], fresh: boolean): unknown {
  if (!row) return row;
  const changed: string[] = fresh ? [] : row.$state.changed;
  // A total follows the discs only if the graph has them.
  const promised = graph.filter((node) => node !== 'total' || graph.some(({ discs }) => discs));
  const parts = promised.map((node) => {
    const [name, inner] = typeof node === 'string' ? [node] : relationIn(node);
    const edited = changed.some((field) => [name, `${name}Id`, name.replace(/Id$/, '')].includes(field));
    const source = edited ? row.$state.initial : row;
    if (!inner) return [name, valueOf(source, name)];
    const related = source[name];
    if (!Array.isArray(related)) return [name, picture(related, inner, fresh)];
    return [name, [...related].sort((a, b) => a.id - b.id).map((member) => picture(member, inner, fresh))];
  });
  return { id: row.id, ...Object.fromEntries(parts) };
}

function relationIn(node: Record<string, any[]>) {
  return Object.entries(node)[0]!;
}
