import { Band, Disc, type Class, type Row } from './models.js';
import type { Random } from './random.js';

export interface Query {
  readonly type: Class;
  /** Set for a `watchOne`. */
  readonly id?: number;
  readonly filter: any;
  readonly graph: any[];
}

const FIELDS = ['title', 'year'];

export function randomQuery(random: Random): Query {
  const year = random.below(5);
  const type = random.chance(70) ? Disc : Band;
  const conditions = [
    undefined,
    { year: { gte: year } },
    { year: { ne: year } },
    { or: [{ year: null }, { year }] },
    { title: { contains: 'a' } },
    ...(type === Disc
      ? [
          { bandId: 1 + random.below(3) },
          { bandId: null },
          { 'band.year': { lte: year } },
          { year: { gt: 0 }, not: { 'band.title': { contains: 'b' } } },
        ]
      : [{ 'discs.year': year }, { 'discs.year': { gte: year } }]),
  ];
  const graphs =
    type === Disc
      ? [['title'], [...FIELDS, 'bandId'], [...FIELDS, { band: FIELDS }], ['title', { band: [{ discs: ['year'] }] }]]
      : [['title'], FIELDS, [...FIELDS, { discs: FIELDS }], [{ discs: ['bandId'] }]];
  const graph = random.pick<any[]>(graphs);
  if (random.chance(15)) return { type, id: 1 + random.below(type === Disc ? 8 : 4), filter: {}, graph };
  const where = random.pick(conditions);
  const sort = random.pick([undefined, 'year', 'year', 'title', 'id', type === Disc ? 'band.year' : 'year']);
  const filter = {
    ...(where && { where }),
    ...(sort && { sort, dir: random.pick(['asc', 'desc']) }),
    ...(random.chance(45) && { size: 2 + random.below(2), page: random.below(2) }),
  };
  return { type, filter, graph };
}

/** What a row shows of a graph. Where it has an edit, that is the stored value underneath. */
export function picture(row: Row, graph: any[]): unknown {
  if (!row) return row;
  const { changed, initial } = row.$state;
  const edited = (name: string) =>
    changed.some((field: string) => [name, `${name}Id`, name.replace(/Id$/, '')].includes(field));
  const value = (name: string) => (edited(name) ? initial : row)[name];
  const parts = graph.map((node) => {
    if (typeof node === 'string') return [node, value(node)];
    const [name, inner] = Object.entries<any[]>(node)[0]!;
    const related = value(name);
    if (!Array.isArray(related)) return [name, picture(related, inner)];
    return [name, [...related].sort((a, b) => a.id - b.id).map((member) => picture(member, inner))];
  });
  return { id: row.id, ...Object.fromEntries(parts) };
}
