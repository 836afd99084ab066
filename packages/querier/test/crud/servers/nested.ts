import type { CrudConfig } from '@rxrepo/querier/crud';
import { Engine, type Row } from '../engine.js';
import { albumColumns, comparisons, eachRoot, eachSdl, sorted, Store } from './store.js';

const filter = (type: string) =>
  `{ eq: ${type} not: ${type} in: [${type}!] gt: ${type} lt: ${type} contains: ${type} }`;
const logic = (type: string) => `AND: [${type}Where!] OR: [${type}Where!] NOT: ${type}Where id: IdFilter`;

const sdl = `
  type Artist { id: ID! name: String! albums(take: Int, skip: Int): [Album!]! }
  type Tag { id: ID! name: String! }
  type Album { ${albumColumns} tags(take: Int, skip: Int): [Tag!]! }
  input IdFilter ${filter('ID')} input TextFilter ${filter('String')} input IntFilter ${filter('Int')}
  input ArtistWhere { ${logic('Artist')} name: TextFilter albums: AlbumsFilter }
  input TagWhere { ${logic('Tag')} name: TextFilter }
  input AlbumWhere {
    ${logic('Album')} title: TextFilter linerNotes: TextFilter year: IntFilter version: IntFilter
    artist: ArtistWhere tags: TagsFilter
  }
  input AlbumsFilter { some: AlbumWhere none: AlbumWhere }
  input TagsFilter { some: TagWhere none: TagWhere }
  enum Dir { asc desc }
  input Order { id: Dir name: Dir title: Dir linerNotes: Dir year: Dir version: Dir }
  input Unique { id: ID! }
  input ToOne { connect: Unique disconnect: Boolean }
  input ToMany { connect: [Unique!] disconnect: [Unique!] }
  input ArtistInput { name: String albums: ToMany } input TagInput { name: String }
  input AlbumInput { title: String linerNotes: String year: Int artist: ToOne tags: ToMany }
  type Query { ${eachSdl(
    (type, name) => `
      ${name}(where: Unique!): ${type}
      ${name}s(where: ${type}Where! = {}, orderBy: [Order!]! = [], take: Int, skip: Int! = 0): [${type}!]
      ${name}sCount(where: ${type}Where! = {}): Int`,
  )} }
  type Mutation { ${eachSdl(
    (type) => `
      create${type}(data: ${type}Input!): ${type}
      update${type}(where: Unique!, data: ${type}Input!): ${type}
      delete${type}(where: Unique!): ${type}`,
  )} }`;

const unique = { 'where: Unique!': { id: '$id' } };

export const nestedConfig = {
  list: {
    field: '<names>',
    args: {
      'where: <Name>Where': '$where',
      'orderBy: [Order!]': '$sort',
      'take: Int': '$limit',
      'skip: Int': '$offset',
    },
  },
  count: { field: '<names>Count', args: { 'where: <Name>Where': '$where' } },
  find: { field: '<name>', args: unique },
  create: { field: 'create<Name>', args: { 'data: <Name>Input!': '$data' } },
  update: { field: 'update<Name>', args: { ...unique, 'data: <Name>Input!': '$data' } },
  delete: { field: 'delete<Name>', args: unique, row: '' },
  where: {
    operators: {
      eq: 'eq',
      ne: 'not',
      in: 'in',
      gt: 'gt',
      lt: 'lt',
      icontains: 'contains',
      isNull: { '<field>': { eq: null } },
    },
    and: 'AND',
    or: 'OR',
    not: 'NOT',
    one: { '<field>': '$where' },
    some: { '<field>': { some: '$where' } },
    none: { '<field>': { none: '$where' } },
  },
  sort: { key: { '<field>': '$dir' }, asc: 'asc', desc: 'desc', combine: 'list' },
  members: { args: { 'take: Int': '$limit', 'skip: Int': '$offset' } },
  links: {
    one: { set: { '<field>': { connect: { id: '$value' } } }, clear: { '<field>': { disconnect: true } } },
    many: {
      add: { '<field>': { connect: '$value' } },
      remove: { '<field>': { disconnect: '$value' } },
      each: { id: '$id' },
    },
  },
} satisfies CrudConfig;

/** Nested filters and inputs, offsets with a cap that the config does not know, and a count of its own. */
export function nested(store = new Store(), config: CrudConfig = nestedConfig, cap = 25) {
  const page = (rows: Row[], { skip = 0, take = cap }: Row) => rows.slice(skip, skip + Math.min(take, cap));
  const present = store.presenter(page);

  const matches = (row: Row, where: Row): boolean =>
    Object.entries(where).every(([key, part]) => {
      if (key === 'NOT') return !matches(row, part);
      if (key === 'AND' || key === 'OR')
        return part[key === 'AND' ? 'every' : 'some']((each: Row) => matches(row, each));
      if (key in row) return Object.entries(part).every(([name, operand]) => comparisons[name]!(row[key], operand));
      const some = (inner: Row) => store.related(row, key).some((other) => matches(other, inner));
      return key === 'artist' ? some(part) : (!part.some || some(part.some)) && (!part.none || !some(part.none));
    });

  const write = (row: Row, { artist, tags, albums, ...columns }: Row) => {
    const ids = (links: Row[] = []) => links.map(({ id }) => id);
    if (artist?.connect && !store.find('Artist', artist.connect.id)) throw new Error('The artist does not exist.');
    if (artist) row.artistId = artist.connect?.id ?? null;
    if (tags) row.tagIds = [...row.tagIds, ...ids(tags.connect)].filter((id) => !ids(tags.disconnect).includes(id));
    for (const id of ids(albums?.connect)) store.find('Album', id)!.artistId = row.id;
    for (const id of ids(albums?.disconnect)) store.find('Album', id)!.artistId = null;
    return present(Object.assign(row, columns));
  };
  const must = (row: Row | undefined) => {
    if (!row) throw new Error('You cannot do that. The item may not exist.');
    return row;
  };

  const root = eachRoot((type, name) => {
    const all = ({ where }: Row) => store.tables[type].filter((row) => matches(row, where));
    const keys = (orderBy: Row[]) =>
      orderBy.flatMap(Object.entries).map(([field, dir]) => [field, dir === 'desc'] as const);
    return {
      [name]: ({ where }: Row) => present(store.find(type, where.id)),
      [`${name}s`]: (args: Row) => page(sorted(all(args), keys(args.orderBy)), args).map(present),
      [`${name}sCount`]: (args: Row) => all(args).length,
      [`create${type}`]: ({ data }: Row) => write(store.insert(type, {}), data),
      [`update${type}`]: ({ where, data }: Row) => write(must(store.find(type, where.id)), data),
      [`delete${type}`]: ({ where }: Row) => must(store.remove(type, where.id)),
    };
  });
  return new Engine(sdl, root, config);
}
