import type { CrudConfig } from '@rxrepo/querier/crud';
import { GraphQLError } from 'graphql';
import { Engine, type Row } from '../engine.js';
import { albumColumns, comparisons, eachRoot, eachSdl, sorted, Store } from './store.js';

const paging = 'limit: Int, nextToken: String';
const optional = 'notes: String, year: Int, artistId: ID, tagIds: [ID!]';

const sdl = `
  type Artist { id: ID! name: String! albums(${paging}): AlbumList! }
  type Tag { id: ID! name: String! }
  type Album { ${albumColumns} tags: [Tag!]! }
  ${eachSdl((type) => `type ${type}List { items: [${type}!]! nextToken: String }`)}
  input AlbumFilter {
    title: String title_not: String title_contains: String year: Int year_not: Int year_gt: Int year_lt: Int year_in: [Int!]
  }
  enum AlbumOrder { TITLE_ASC TITLE_DESC LINER_NOTES_ASC LINER_NOTES_DESC NEWEST }
  type Query {
    ${eachSdl((type) => `get${type}(id: ID!): ${type}!`)}
    listArtists(${paging}): ArtistList!
    listTags(${paging}): TagList!
    listAlbums(filter: AlbumFilter, artistId: ID, withTag: ID, orderBy: AlbumOrder, ${paging}): AlbumList!
  }
  type Mutation {
    addArtist(name: String!): ID! addTag(name: String!): ID! addAlbum(title: String!, ${optional}): ID!
    editArtist(id: ID!, name: String): Boolean! editTag(id: ID!, name: String): Boolean!
    editAlbum(id: ID!, version: Int!, title: String, ${optional}): Boolean!
    ${eachSdl((type) => `remove${type}(id: ID!): Boolean!`)}
  }`;

const tokens = { args: { 'limit: Int': '$limit', 'nextToken: String': '$after' }, rows: 'items', cursor: 'nextToken' };
const id = { 'id: ID!': '$id' };
const albumArgs = {
  'notes: String': '$data.notes',
  'year: Int': '$data.year',
  'artistId: ID': '$data.artistId',
  'tagIds: [ID!]': '$data.tagIds',
};

export const flatConfig = {
  list: { field: 'list<Names>', ...tokens },
  find: { field: 'get<Name>', args: id },
  create: { field: 'add<Name>', args: { 'name: String!': '$data.name' }, id: '' },
  update: { field: 'edit<Name>', args: { ...id, 'name: String': '$data.name' }, ok: '' },
  delete: { field: 'remove<Name>', args: id },
  models: {
    Artist: { relations: { albums: tokens } },
    Album: {
      list: {
        args: {
          ...tokens.args,
          'filter: AlbumFilter': '$where',
          'artistId: ID': '$where.artistId',
          'withTag: ID': '$args.withTag',
          'orderBy: AlbumOrder': '$sort',
        },
      },
      create: { args: { 'title: String!': '$data.title', ...albumArgs } },
      update: { args: { ...id, 'version: Int!': '$base.version', 'title: String': '$data.title', ...albumArgs } },
      where: {
        test: { '<field><op>': '$value' },
        operators: {
          eq: '',
          ne: '_not',
          gt: '_gt',
          lt: '_lt',
          in: '_in',
          icontains: '_contains',
          isNull: { '<field>': null },
        },
        fields: {
          title: ['eq', 'ne', 'icontains'],
          year: ['eq', 'ne', 'gt', 'lt', 'in', 'isNull'],
          'artist.id': ['eq'],
        },
        names: { 'artist.id': 'artistId' },
      },
      sort: { key: '<FIELD>_<dir>', fields: ['title', 'linerNotes'], names: { year: { desc: 'NEWEST' } } },
      inputs: { linerNotes: 'notes', artist: 'artistId', tags: 'tagIds' },
    },
  },
} satisfies CrudConfig;

/** Flat arguments, suffix filters, a version, writes that return no row, and tokens with a filter after the limit. */
export function flat(store = new Store(), config: CrudConfig = flatConfig) {
  const page = (rows: Row[], { limit = 10, nextToken = 0 }: Row, keep = (_: Row) => true) => {
    const end = Number(nextToken) + Math.min(limit, 40);
    return {
      items: rows.slice(Number(nextToken), end).filter(keep),
      nextToken: end < rows.length ? String(end) : null,
    };
  };
  const present = store.presenter((rows, args) => ('limit' in args ? page(rows, args) : rows));
  const columns = ({ notes, version: _, ...rest }: Row) => ({
    ...rest,
    ...(notes !== undefined && { linerNotes: notes }),
  });
  const fail = (code: string) => new GraphQLError(code, { extensions: { code } });

  const matches = (row: Row, { filter = {}, artistId, withTag }: Row) =>
    (!artistId || row.artistId === artistId) &&
    (!withTag || row.tagIds.includes(withTag)) &&
    Object.entries(filter).every(([key, operand]) => {
      const [field, name = 'eq'] = key.split('_') as [string, string?];
      return comparisons[name]!(row[field], operand);
    });
  const keys = (order?: string) => {
    const field = order === 'NEWEST' ? 'year' : order?.startsWith('TITLE') ? 'title' : 'linerNotes';
    return order ? [[field, !order.endsWith('ASC')] as const] : [];
  };

  const root = eachRoot((type) => ({
    [`get${type}`]: ({ id }: Row) => present(store.find(type, id)) ?? fail('NOT_FOUND'),
    [`list${type}s`]: (args: Row) =>
      page(sorted(store.tables[type], keys(args.orderBy)).map(present) as Row[], args, (row) => matches(row, args)),
    [`add${type}`]: (args: Row) => store.insert(type, columns(args)).id,
    [`edit${type}`]: (args: Row) => {
      const row = store.find(type, args.id);
      if (row && row.version !== args.version) return fail('CONFLICT');
      return !!row && !!Object.assign(row, columns(args), row.version && { version: row.version + 1 });
    },
    [`remove${type}`]: ({ id }: Row) => store.find(type, id)?.title !== 'kept' && !!store.remove(type, id),
  }));
  return new Engine(sdl, root, config);
}
