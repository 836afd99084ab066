import { buildSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { exercise, pulled } from './pulled.js';
import { linksOf } from './project.js';

const types = `
  type Artist { id: ID!, name: String! }
  type Playlist { id: ID!, name: String!, albums: [Album!]! }
  type Album { id: ID!, title: String!, rating: Int, artistId: ID, artist: Artist, parent: Album }
  input AlbumInput { title: String, rating: Int }`;

async function albumWith(queries: string, mutations: string, more = '') {
  const sdl = `${types} ${more} type Query { playlists: [Playlist!]! ${queries} } type Mutation { up: Boolean ${mutations} }`;
  const { exports, stdout } = await pulled(sdl);
  return { ...exercise(buildSchema(sdl), exports.models, exports.dialect).abilities.Album!, exports, stdout };
}

const nameOf = (field: string) => /\w+/.exec(field)![0];

describe('a root field that only looks like an operation on a table becomes a function', () => {
  it.each<[field: string, types?: string]>([
    ['removeAlbumFromPlaylist(id: ID!): Boolean'],
    ['deleteAlbumCover(id: ID!): Album'],
    ['deleteAlbumItem(id: ID!): Boolean'],
    ['archiveAlbum(id: ID!): Boolean'],
    ['purgeAlbum(id: ID!): Boolean'],
    ['deleteAlbum(artistId: ID!): Boolean'],
    ['deleteAlbum(title: String!): Boolean'],
    ['deleteAlbum: Boolean'],
    ['deleteAlbum(artist: ArtistKey!): Boolean', 'input ArtistKey { id: ID! }'],
    ['deleteAlbum(id: ID, albumId: ID): Boolean'],
    ['deleteAlbumByArtist(id: ID!): Boolean'],
    ['deleteAlbums(id: ID!): Int'],
    ['deleteAllAlbums(id: ID): Int'],
    ['deleteAlbums(where: Loose): Int', 'input Loose { id: ID, title: String }'],
    ['deleteAlbums(where: Loose): Int', 'input Loose { id: Range } input Range { gte: ID, contains: ID }'],
    ['removeAlbum(playlistId: ID!, albumId: ID!): Boolean'],
    ['removeAlbum(albumId: ID!, playlistId: ID): Boolean'],
    ['removeAlbum(id: ID!): Playlist'],
    ['removeAlbum(id: ID!): Removal', 'type Removal { playlist: Playlist }'],
    ['dropAlbum(id: ID!, at: String): Boolean'],
    ['dropAlbum(id: ID!): Boolean followAlbum(id: ID!): Boolean'],
    ['unregisterAlbum(id: ID!): Boolean'],
    ['updateAlbumRating(id: ID!, rating: Int): Album'],
    ['updateAlbum(input: AlbumInput!): Album'],
    ['updateAlbum(artistId: ID!, input: AlbumInput!): Album'],
    ['updateAlbums(where: AlbumInput, set: Values): [Album]', 'input Values { id: ID, title: String }'],
    ['saveAlbum(id: ID!): Album'],
    ['addAlbum(id: ID!): Album'],
    ['addAlbum(playlistId: ID!, title: String!): Album'],
    ['addAlbum(title: String!): Playlist'],
    ['publishAlbum(id: ID!, title: String): Album'],
    ['duplicateAlbum(input: AlbumInput!): Album'],
  ])('%s', async (field, more) => {
    const { create, update, delete: remove, exports } = await albumWith('albums: [Album!]!', field, more);
    expect([create, update, remove]).toEqual([undefined, undefined, undefined]);
    expect(exports[nameOf(field)]).toBeTypeOf('function');
  });

  it.each([
    'myAlbums: [Album!]!',
    'featuredAlbums(limit: Int): [Album!]!',
    'newAlbums: [Album!]!',
    'searchAlbums(text: String!): [Album!]!',
    'searchAlbums(text: String): [Album!]!',
    'albumsByArtist(artistId: ID): [Album!]!',
    'albums(artistId: ID!): [Album!]!',
    'nextAlbum(id: ID!): Album',
    'albumByArtist(id: ID!): Album',
    'album(artistId: ID!): Album',
    'album(position: Int!): Album',
  ])('%s', async (field) => {
    const { list, find, exports } = await albumWith(field, '');
    expect([list, find]).toEqual([undefined, undefined]);
    expect(exports[nameOf(field)]).toBeTypeOf('function');
  });
});

describe('a mutation that only looks like a link is not used as one', () => {
  it.each<[mutation: string, linked: string[]]>([
    ['updateTasks(projectId: ID!, taskIds: [ID!]!): [Task]', []],
    ['setProjectTasks(projectId: ID!, taskIds: [ID!]!, done: Boolean = true): Project', []],
    ['setTasks(projectId: ID!, taskIds: [ID!]!): Boolean', ['Project.tasks']],
    ['changeOwner(id: ID!, ownerId: ID!): Project', ['Project.owner']],
    ['changeOwner(id: ID!, ownerId: ID!): Boolean', []],
    ['addReviewer(postId: ID!, userId: ID!): Boolean', ['Post.reviewers']],
  ])('%s', async (mutation, linked) => {
    const sdl = `
      type User { id: ID!, bookmarks: [Post!]! } type Post { id: ID!, reviewers: [User!]! } type Task { id: ID! }
      type Project { id: ID!, owner: User, tasks: [Task!]! } type Doc { id: ID!, owner: User }
      type Query { user(id: ID!): User, post(id: ID!): Post, project(id: ID!): Project, doc(id: ID!): Doc }
      type Mutation { ${mutation} }`;
    const { text } = await pulled(sdl);
    const found = text.slice(text.indexOf('crud({')).matchAll(/([A-Z]\w+): \{\s*linkers: \{\s*(\w+):/g);
    expect(Array.from(found, ([, model, field]) => `${model}.${field}`)).toEqual(linked);
  });
});

describe('pull', () => {
  it('uses neither of two equal candidates, and says so', async () => {
    const both = await albumWith('', 'removeAlbum(id: ID!): Boolean destroyAlbum(id: ID!): Boolean');
    expect(both.delete).toBeUndefined();
    expect(both.stdout).toContain('Skipped removeAlbum and destroyAlbum: either could be the delete');
    expect((await albumWith('', 'removeAlbum(id: ID!): Boolean deleteAlbum(id: ID!): Boolean')).delete).toBe(
      'deleteAlbum',
    );
  });

  it('leaves a create a function if it needs what the type does not have', async () => {
    const { create, exports, stdout } = await albumWith('', 'createAlbum(title: String!, password: String!): Album');
    expect([create, typeof exports.createAlbum]).toEqual([undefined, 'function']);
    expect(stdout).toContain('Skipped createAlbum: it needs password, which no field of the model gives');
  });

  it('does not take a value that an update sets for the identifier', async () => {
    const sdl = `type User { id: ID!, username: String! } input Edits { username: String }
      type Query { user(id: ID, username: String): User } type Mutation { editUser(input: Edits!): User }`;
    const { User, editUser } = (await pulled(sdl)).exports;
    expect([User.keyFields[0].name, User.lacks, typeof editUser]).toEqual([
      'id',
      ['findAll', 'create', 'update', 'delete'],
      'function',
    ]);
  });

  it('does not take an id among the values, or in a nested row, for the row', async () => {
    const more = 'input Part { id: ID } input Values { title: String, attributes: [Part!] }';
    expect((await albumWith('', 'createAlbum(input: Values!): Album', more)).creates).toBe('title');
  });

  it('uses no operator whose meaning is not sure, and offers it in args', async () => {
    const { where, exports, stdout } = await albumWith(
      'albums(title: String, titleLike: String, ratingFrom: Int): [Album!]!',
      '',
    );
    expect(where).toEqual({ title: 'eq in' });
    expect(stdout).toMatch(/Album\.title: the schema does not say whether `like` ignores case/);
    const request = { model: exports.Album, selection: [], order: [], offset: 0, args: { ratingFrom: 3 } };
    expect(exports.dialect.findAll(request).next().value.variables).toEqual({ ratingFrom: 3 });
    expect((await albumWith('albums(title: String): [Album!]!', '')).where).toEqual({});
  });

  it('does not take a row that has lines and a total for a page of them', async () => {
    const { Order } = (
      await pulled(`type Line { id: ID! } type Order { orderId: ID!, total: Int, items: [Line!]! }
        type Query { orders: [Order!]!, lines: Order }`)
    ).exports;
    expect(linksOf(Order)).toEqual({ items: null });
  });

  it('pairs relations only where the names leave no doubt', async () => {
    const { exports } = await pulled(`
      type User { id: ID!, tickets: [Ticket!]!, assignedTickets: [Ticket!]!, watchedTickets: [Ticket!]! }
      type Tag { id: ID!, tickets: [Ticket!]! }
      type Queue { id: ID!, tickets: [Ticket!]!, urgentTickets: [Ticket!]! }
      type Ticket { id: ID!, assignee: User, reporter: User, mainTag: Tag, tags: [Tag!]!, queue: Queue, queueId: ID }
      type Query { tickets: [Ticket!]! }`);
    expect(linksOf(exports.User)).toEqual({ tickets: null, assignedTickets: 'assignee', watchedTickets: null });
    expect(linksOf(exports.Tag)).toEqual({ tickets: null });
    expect(linksOf(exports.Queue)).toEqual({ tickets: 'queue', urgentTickets: null });
    expect(linksOf(exports.Ticket)).toMatchObject({ queue: 'queueId', assignee: null });
  });

  it('writes a link from the side that takes it', async () => {
    const { exports } = await pulled(`
      type Box { id: ID!, things: [Thing!]! } type Thing { id: ID!, box: Box }
      type Query { boxes: [Box!]! } type Mutation { updateBox(id: ID!, thingIds: [ID!]): Box }`);
    expect(linksOf(exports.Box)).toEqual({ things: null });
  });

  it.each([
    [
      'PostGraphile',
      'albums(offset: Int, after: String, first: Int, orderBy: Order): Albums',
      'type Albums { nodes: [Album!]! } enum Order { TITLE_ASC }',
    ],
    [
      'the default dialect',
      'albums(params: Params): Albums',
      'type Albums { result: [Album!]!, total: Int } input Params { limit: Int, offset: Int }',
    ],
  ])('infers a schema that only looks like that of %s', async (_, list, more) => {
    const { stdout, ...album } = await albumWith(`${list} album(id: ID!): Album`, '', more);
    expect(album).toMatchObject({ list: 'albums', find: 'album' });
    expect(stdout).toContain('for a server of its own convention');
  });

  it('prints a short list with the operations first, and keeps the whole in the file', async () => {
    const fields = Array.from({ length: 30 }, (_, n) => `f${n}(key: ID!): Int`).join(' ');
    const { stdout, text } = await pulled(`"*/ throw 1; /*" type Note { id: ID!, text: String, ${fields} }
      type Query { notes: [Note!]! } type Mutation { createNote(text: String, secret: String!): Note }`);
    expect(stdout).toMatch(
      /^Skipped createNote: .*\nSkipped Note\.f0, Note\.f1, Note\.f2, Note\.f3 and 26 more: needs arguments/,
    );
    expect(text).toMatch(/^\/\/ .*Note\.f29: needs/m);
  });
});
