import type { CrudConfig } from '@rxrepo/querier/crud';
import { Engine, type Row } from '../engine.js';
import { albumColumns, comparisons, eachRoot, eachSdl, sorted, Store } from './store.js';

const sdl = `
  type Artist { id: ID! name: String! albums(options: Options): AlbumPage! }
  type Tag { id: ID! name: String! }
  type Album { ${albumColumns} tags(options: Options): TagPage! }
  scalar JSON
  enum Kind { eq gt lt in contains }
  input Test { field: String! kind: Kind! value: JSON }
  input Paging { page: Int! size: Int! }
  input Options { paging: Paging tests: [Test!] sort: String }
  type Meta { count: Int! }
  type UserError { field: String message: String! code: String }
  enum Outcome { DELETED NOT_DELETED }
  type Deletion { result: Outcome! errors: [UserError!]! }
  input Reference { id: ID! }
  input ArtistInput { name: String! } input TagInput { name: String! }
  input AlbumInput { title: String! linerNotes: String year: Int artist: Reference tags: [Reference!] }
  ${eachSdl(
    (type, name) => `
      type ${type}Page { data: [${type}!]! meta: Meta! }
      type ${type}Payload { ${name}: ${type} errors: [UserError!]! }`,
  )}
  type Query { ${eachSdl((type, name) => `${name}s(tenant: String!, options: Options): ${type}Page!`)} }
  type Mutation { ${eachSdl(
    (type, name) => `
      ${name}Create(${name}: ${type}Input!): ${type}Payload!
      ${name}Replace(id: ID!, ${name}: ${type}Input!): ${type}Payload!
      ${name}Destroy(id: ID!): Deletion!`,
  )} }`;

const paging = { page: '$page1', size: '$limit' };
const errors = { at: 'errors', field: 'field', message: 'message', code: 'code' };

export const pagedConfig = {
  list: {
    field: '<names>',
    args: { 'tenant: String!': 'main', 'options: Options': { paging, tests: '$where', sort: '$sort' } },
    rows: 'data',
    total: 'meta.count',
  },
  create: { field: '<name>Create', args: { '<name>: <Name>Input!': '$data' }, row: '<name>', errors },
  update: {
    field: '<name>Replace',
    args: { 'id: ID!': '$id', '<name>: <Name>Input!': '$data' },
    row: '<name>',
    errors,
    resend: true,
  },
  delete: { field: '<name>Destroy', args: { 'id: ID!': '$id' }, ok: { at: 'result', is: 'DELETED' }, errors },
  where: {
    test: [{ field: '<field>', kind: '<op>', value: '$value' }],
    operators: { eq: 'eq', gt: 'gt', lt: 'lt', in: 'in', icontains: 'contains' },
  },
  sort: { key: '<dir><field>', asc: '', desc: '-', combine: 'comma' },
  members: { args: { 'options: Options': { paging } }, rows: 'data', total: 'meta.count' },
  missing: { codes: ['GONE'] },
  models: {
    Album: {
      inputs: { artist: { set: { artist: { id: '$value' } } }, tags: { set: { tags: '$value' }, each: { id: '$id' } } },
    },
  },
} satisfies CrudConfig;

/** Numbered pages with a silent cap, a list of tests, no find, updates that replace the row, and errors in payloads. */
export function paged(store = new Store(), config: CrudConfig = pagedConfig, cap = 15) {
  const page = (all: Row[], { options: { paging, tests = [], sort = '' } }: Row) => {
    const keys = sort.split(',').map((key: string) => [key.replace('-', ''), key.startsWith('-')]);
    const passes = (row: Row) => tests.every(({ field, kind, value }: Row) => comparisons[kind]!(row[field], value));
    const rows = sorted(all.filter(passes), keys);
    const size = Math.min(paging.size, cap);
    return { data: rows.slice((paging.page - 1) * size, paging.page * size), meta: { count: rows.length } };
  };
  const present = store.presenter(page);
  const gone = { result: 'NOT_DELETED', errors: [{ message: 'It left.', code: 'GONE' }] };

  const root = eachRoot((type, name) => {
    const write = (row: () => Row | undefined, { artist, tags = [], ...values }: Row) => {
      if (values.linerNotes === 'rude')
        return { errors: [{ field: 'liner_notes', message: 'Be kind.', code: 'RUDE' }] };
      const found = row();
      const links = { artistId: artist?.id ?? null, tagIds: tags.map(({ id }: Row) => id) };
      const rest = type === 'Album' && { linerNotes: null, year: null, ...links };
      return found ? { [name]: present(Object.assign(found, rest, values)), errors: [] } : gone;
    };
    return {
      [`${name}s`]: (args: Row) => page(store.tables[type].map(present) as Row[], args),
      [`${name}Create`]: (args: Row) => write(() => store.insert(type, {}), args[name]),
      [`${name}Replace`]: (args: Row) => write(() => store.find(type, args.id), args[name]),
      [`${name}Destroy`]: ({ id }: Row) => {
        if (store.find(type, id)?.title === 'kept')
          return { result: 'NOT_DELETED', errors: [{ message: 'It is in use.' }] };
        return store.remove(type, id) ? { result: 'DELETED', errors: [] } : gone;
      },
    };
  });
  return new Engine(sdl, root, config);
}
