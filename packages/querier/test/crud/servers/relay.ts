import type { CrudConfig } from '@rxrepo/querier/crud';
import { Engine, type Row } from '../engine.js';
import { albumColumns, eachRoot, eachSdl, Store, types } from './store.js';

const paging = '(first: Int, after: String, last: Int)';
const columns = {
  Artist: 'name: String',
  Tag: 'name: String',
  Album: 'title: String linerNotes: String year: Int artistId: ID',
};

const sdl = `
  interface Node { id: ID! }
  type Artist implements Node { id: ID! name: String! albums${paging}: AlbumConnection! }
  type Tag implements Node { id: ID! name: String! }
  type Album implements Node { ${albumColumns} tags${paging}: TagConnection! }
  type PageInfo { hasNextPage: Boolean! endCursor: String }
  interface Error { message: String! }
  type FieldError { path: [String!]! message: String }
  type Invalid implements Error { message: String! fields: [FieldError!]! }
  type NotFoundError implements Error { message: String! }
  type Throttled { seconds: Int }
  ${eachSdl(
    (type, name) => `
      type ${type}Edge { node: ${type}! }
      type ${type}Connection { edges: [${type}Edge!]! pageInfo: PageInfo! }
      type ${type}Success { ${name}: ${type}! }
      union ${type}Result = ${type}Success | Invalid | NotFoundError | Throttled
      input Create${type}Input { ${columns[type]} ${type === 'Album' ? 'addTagIds: [ID!]' : ''} }
      input Update${type}Input { id: ID! ${columns[type]} ${type === 'Album' ? 'addTagIds: [ID!] removeTagIds: [ID!]' : ''} }`,
  )}
  type Viewer { ${eachSdl((type, name) => `${name}s${paging}: ${type}Connection!`)} }
  type Query { node(id: ID!): Node viewer: Viewer! search(text: String!, first: Int, after: String): AlbumConnection! }
  type Mutation {
    retitle(id: String!, title: String!): AlbumResult!
    ${eachSdl(
      (type) => `
        create${type}(input: Create${type}Input!): ${type}Result!
        update${type}(input: Update${type}Input!): ${type}Result!
        delete${type}(id: ID!): ${type}Result!`,
    )}
  }`;

export const connection = {
  args: { 'first: Int': '$limit', 'after: String': '$after' },
  rows: 'edges.node',
  more: 'pageInfo.hasNextPage',
  cursor: 'pageInfo.endCursor',
};

export const errors = [
  { at: '(Invalid).fields', field: 'path', message: 'message' },
  { at: '(NotFoundError)', message: 'message' },
];

const result = { row: '(<Name>Success).<name>', errors };

export const relayConfig = {
  list: { field: 'viewer.<names>', ...connection },
  find: { field: 'node', args: { 'id: ID!': '$id' }, row: '(<Type>)' },
  create: { field: 'create<Name>', args: { 'input: Create<Name>Input!': '$data' }, ...result },
  update: { field: 'update<Name>', args: { 'input: Update<Name>Input!': { id: '$id', '...': '$data' } }, ...result },
  delete: { field: 'delete<Name>', args: { 'id: ID!': '$id' }, ...result },
  members: connection,
  links: { one: { set: { '<field>Id': '$value' } } },
  models: { Album: { inputs: { tags: { add: { addTagIds: '$value' }, remove: { removeTagIds: '$value' } } } } },
} satisfies CrudConfig;

/** Cursors only, no total, no filter, lists under a namespace, `node(id)`, and results in unions. */
export function relay(store = new Store(), config: CrudConfig = relayConfig, cap = 30) {
  const page = (rows: Row[], { first = 10, after, last }: Row) => {
    const start = last ? rows.length - last : after ? Number(atob(after)) : 0;
    const edges = rows.slice(start, start + Math.min(first, cap)).map((node) => ({ node }));
    const end = start + edges.length;
    return { edges, pageInfo: { hasNextPage: end < rows.length, endCursor: edges.length ? btoa(String(end)) : null } };
  };
  const present = store.presenter(page);
  const missing = { __typename: 'NotFoundError', message: 'It is not there.' };

  const write = (row: () => Row | undefined, { addTagIds = [], removeTagIds = [], ...values }: Row) => {
    if (values.title === 'throttled') return { __typename: 'Throttled' };
    const path = values.title === 'taken' ? ['input', 'title'] : values.artistId === 'retired' && ['input', 'artistId'];
    if (path) return { __typename: 'Invalid', message: 'Invalid.', fields: [{ path, message: 'Choose another.' }] };
    const found = row();
    if (!found) return missing;
    found.tagIds &&= [...found.tagIds, ...addTagIds].filter((id) => !removeTagIds.includes(id));
    return success(Object.assign(found, values));
  };
  const success = (row: Row) => ({
    __typename: `${row.__typename}Success`,
    [row.__typename.toLowerCase()]: present(row),
  });

  const root = {
    node: ({ id }: Row) => present(types.flatMap((type) => store.find(type, id) ?? [])[0]),
    viewer: eachRoot((type, name) => ({
      [`${name}s`]: (args: Row) => page(store.tables[type].map(present) as Row[], args),
    })),
    search: (args: Row) =>
      page(store.tables.Album.filter(({ title }) => title.includes(args.text)).map(present) as Row[], args),
    retitle: (args: Row) => write(() => store.find('Album', args.id), args),
    ...eachRoot((type) => ({
      [`create${type}`]: ({ input }: Row) => write(() => store.insert(type, {}), input),
      [`update${type}`]: ({ input }: Row) => write(() => store.find(type, input.id), input),
      [`delete${type}`]: ({ id }: Row) => (store.find(type, id) ? success(store.remove(type, id)!) : missing),
    })),
  };
  return new Engine(sdl, root, config);
}
