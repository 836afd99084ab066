import {
  DecodeError,
  DefinitionError,
  Querier,
  QuerierError,
  Scope,
  ValidationError,
  defineModel,
  t,
} from '@rxrepo/data';
import { defineDocument } from '@rxrepo/querier/documents';
import { buildSchema, graphql, parse } from 'graphql';
import { defer } from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

class Artist extends defineModel('Artist', { id: t.int(), name: t.string() }) {}

class Track extends defineModel('Track', { id: t.int(), name: t.string() }) {}

class Album extends defineModel('Album', {
  id: t.int(),
  title: t.string(),
  releasedAt: t.date({ name: 'released_at' }),
  sleeve: t.object({ colour: t.string(), size: t.int() }),
  artist: t.one(() => Artist),
  tracks: t.many(() => Track),
}) {}

const schema = buildSchema(`
  interface Named { id: Int }
  type Artist implements Named { id: Int name: String }
  type Track { id: Int name: String }
  type Sleeve { colour: String size: Int material: String }
  type Album implements Named {
    id: Int title(upper: Boolean): String released_at: String sleeve: Sleeve cover: String broken: String
    artist: Artist producer: Artist tracks(first: Int): [Track]
  }
  type Edge { cursor: String node: Album }
  type Connection { edges: [Edge] total: Int }
  type Payload { album: Album warnings: [String] }
  union Hit = Album | Artist
  type Query {
    album(id: Int): Album albums: Connection shelves: [[Album]] search: [Hit] named: [Named] echo(text: [String]): [String]
  }
  type Mutation { rename(id: Int!, title: String!): Payload deleteAlbum(id: String): Boolean }
  type Subscription { tick: Int }`);

function start() {
  const queen = { __typename: 'Artist', id: 1, name: 'Queen' };
  const tracks = [1, 2, 3].map((id) => ({ id, name: `Track ${id}` }));
  const titles = new Map([
    [1, 'Jazz'],
    [2, 'Innuendo'],
  ]);
  const album = (id: number) => ({
    __typename: 'Album',
    id: titles.has(id) ? id : null,
    title: ({ upper }: any) => (upper ? titles.get(id)!.toUpperCase() : titles.get(id)),
    released_at: '1978-11-10T00:00:00Z',
    sleeve: { colour: 'black', size: 12, material: 'card' },
    cover: `${id}.png`,
    broken: () => new Error('Out of order'),
    artist: queen,
    producer: { id: 2, name: 'Baker' },
    tracks: ({ first }: any) => tracks.slice(0, first),
  });
  const rootValue = {
    album: ({ id }: any) => (id ? album(id) : null),
    albums: () => ({
      total: titles.size,
      edges: [...titles.keys()].map((id) => ({ cursor: `c${id}`, node: album(id) })),
    }),
    shelves: () => [
      [album(1), null],
      [album(2), album(1)],
    ],
    search: () => [album(2), queen],
    named: () => [album(2), queen],
    echo: ({ text }: any) => text,
    rename: ({ id, title }: any) => (titles.set(id, title), { album: album(id), warnings: ['Loud'] }),
    deleteAlbum: ({ id }: any) => titles.delete(+id),
  };
  const sent: string[] = [];
  class Server extends Querier {
    readonly types = new Set<Querier.Type>(['query', 'mutation']);
    priority = () => 0;
    commit(source: string, variableValues?: Querier.Variables) {
      return defer(async () => {
        sent.push(source);
        const { data, errors } = await graphql({ schema, source, rootValue, variableValues });
        if (errors) throw new QuerierError(errors[0]!.message, { kind: 'graphql', errors, data });
        return data;
      });
    }
  }
  const scope = new Scope({ queriers: [new Server()] });
  const run = (text: string, into: Record<string, any>, variables = {}) =>
    defineDocument(parse(text), { into })(variables, { scope });
  return {
    scope,
    sent,
    titles,
    run,
    options: { scope },
    fresh: () => ({ scope: new Scope({ queriers: [new Server()] }) }),
  };
}

function collect<State>(live: { subscribe(next: (state: State) => void): { unsubscribe(): void } }) {
  const states: State[] = [];
  const subscription = live.subscribe((state) => states.push(state));
  onTestFinished(() => subscription.unsubscribe());
  return states;
}

const listText = 'query List { albums { total edges { cursor node { id title } } } }';
const list = defineDocument(parse(listText), { into: { 'albums.edges.node': Album } });
const renameText =
  'mutation ($id: Int!, $title: String!) { rename(id: $id, title: $title) { warnings album { id title } } }';
const titlesOf = (state: any) => state.result?.albums.edges.map(({ node }: any) => node.title);

describe('a document', () => {
  it('gives its reply with the shared models at the paths, under their edits', async () => {
    const { run, options } = start();
    const { album } = await run('{ album(id: 1) { id title released_at } }', { album: Album });
    expect(album).toBeInstanceOf(Album);
    expect(album.releasedAt).toEqual(new Date('1978-11-10'));
    album.title = 'Mine';

    const result = await defineDocument(renameText, { into: { 'rename.album': () => Album } })(
      { id: 1, title: 'Theirs' },
      options,
    );
    expect(result).toEqual({ rename: { warnings: ['Loud'], album } });
    expect(result.rename.album).toBe(album);
    expect(album.title).toBe('Mine');
    await album.revert();
    expect(album.title).toBe('Theirs');
  });

  it('follows lists, connections, nulls and aliases along a path', async () => {
    const { run, options } = start();
    const { albums } = await list({}, options);
    const [jazz, innuendo] = albums.edges.map(({ node }: any) => node);
    expect(albums).toMatchObject({ total: 2, edges: [{ cursor: 'c1' }, { cursor: 'c2' }] });
    const result = await run('{ rack: shelves { id } none: album { id } }', { rack: Album, none: Album });
    expect(result.rack.flat().map((album: unknown) => [jazz, innuendo, null].indexOf(album))).toEqual([0, 2, 1, 0]);
    expect(result.none).toBeNull();
  });

  it('enters what fragments and aliases select, and the relations that the model has', async () => {
    const { run } = start();
    const fragment = 'fragment Parts on Album { key: id heading: title band: artist { id ... on Artist { name } } }';
    const text = `{ album(id: 1) @connection(key: "a") { ...Parts tracks { id } tracks { name } } } ${fragment} ${fragment}`;
    const { album } = await run(text, { album: Album });
    expect(album).toMatchObject({ id: 1, title: 'Jazz', artist: { id: 1, name: 'Queen' } });
    expect(album.artist).toBeInstanceOf(Artist);
    expect(album.tracks.map(({ name }: Track) => name)).toEqual(['Track 1', 'Track 2', 'Track 3']);
    expect(album.$state.dirty).toBe(false);
  });

  it('keeps out of the cache what only looks like a field, and gives it under $data', async () => {
    const { run } = start();
    const { album } = await run('{ album(id: 1) { id title sleeve { colour size } artist { id } tracks { id } } }', {
      album: Album,
    });
    const text = `{ album(id: 1) {
      id cover title(upper: true) released_at: cover artist: producer { id name } tracks(first: 1) { id name }
      sleeve { colour: material material size }
    } }`;
    const result = await run(text, { album: Album });
    expect(result.album).toBe(album);
    expect(album).toMatchObject({ title: 'Jazz', releasedAt: undefined, sleeve: { colour: 'black', size: 12 } });
    expect(album.artist.id).toBe(1);
    expect(album.tracks.map(({ name }: Track) => name)).toEqual(['Track 1', undefined, undefined]);
    expect(Object.keys(result)).toEqual(['album']);
    expect(result.$data.album).toEqual({
      id: 1,
      cover: '1.png',
      title: 'JAZZ',
      released_at: '1.png',
      artist: { id: 2, name: 'Baker' },
      tracks: [{ id: 1, name: 'Track 1' }],
      sleeve: { colour: 'card', material: 'card', size: 12 },
    });
  });

  it('leaves the fields that a directive skips as they are', async () => {
    const { run } = start();
    const text = `query ($all: Boolean!) { album(id: 1) {
      id title @include(if: $all) sleeve { size } ... @include(if: $all) { sleeve { colour } artist { id } tracks { id } }
    } }`;
    await run('{ album(id: 1) { id sleeve { colour } } }', { album: Album });
    const { album } = await run(text, { album: Album }, { all: true });
    await run(text, { album: Album }, { all: false });
    expect(album).toMatchObject({ title: 'Jazz', sleeve: { colour: 'black', size: 12 }, artist: { id: 1 } });
    expect(album.tracks).toHaveLength(3);
  });

  it('enters only the member of a union or an interface that is the model', async () => {
    const { run } = start();
    const text =
      '{ search { ... on Album { id label: title } ... on Artist { id label: name } } named { id ... on Album { title } } }';
    const { search, named } = await run(text, { search: Album, named: Album });
    expect(search[0]).toBeInstanceOf(Album);
    expect(named[0]).toBe(search[0]);
    expect(search[1]).toEqual({ __typename: 'Artist', id: 1, label: 'Queen' });
    expect(named[1]).toEqual({ __typename: 'Artist', id: 1 });
    await expect(run('{ named { __typename id } }', { named: Album })).rejects.toThrow(
      new DecodeError('named: named holds Album and Artist. Select its rows in a fragment on Album.'),
    );
  });

  it('enters rows at a path inside a row', async () => {
    const { run } = start();
    const { album } = await run('{ album(id: 1) { id producer { id name } } }', {
      album: Album,
      'album.producer': Artist,
    });
    const { other } = await run('{ other: album(id: 1) { producer { id } } }', { 'other.producer': Artist });
    expect(album.artist).toBeUndefined();
    expect(other.producer.name).toBe('Baker');
  });

  it('sends dates and bigints as text, and refuses variables that are no JSON', async () => {
    const { options, sent } = start();
    const echo = defineDocument('query ($text: [String]) { echo(text: $text) }');
    expect(await echo({ text: [new Date(0), 5n] }, options)).toEqual({ echo: ['1970-01-01T00:00:00.000Z', '5'] });
    await expect(echo({ text: [NaN] }, options)).rejects.toThrow(ValidationError);
    expect(sent).toHaveLength(1);
  });

  it('runs when it is awaited, and passes on the good part of a reply under allowErrors', async () => {
    const { options, sent } = start();
    const broken = defineDocument('{ album(id: 1) { id title broken } }', { into: { album: Album } });
    const call = broken({}, options);
    expect(sent).toEqual([]);
    await expect(call).rejects.toThrow('Out of order');
    expect((await broken({}, { ...options, allowErrors: true })).album.title).toBe('Jazz');
  });

  it('is answered from a snapshot, and never from that of another document with its name', async () => {
    const { scope, options, fresh, sent } = start();
    const result = await list({}, options);
    const client = { ...fresh(), maxAge: Infinity };
    client.scope.restore(scope.snapshot());
    expect(titlesOf({ result: await list({}, client) })).toEqual(titlesOf({ result }));
    expect(sent).toHaveLength(1);
    const other = defineDocument(listText.replace('total', ''), { into: { 'albums.edges.node': Album } });
    expect((await other({}, client)).albums).not.toHaveProperty('total');
  });
});

describe('a watched document', () => {
  it('shows edits, refetches after a mutation, and drops a deleted row with its edge', async () => {
    const { options, titles } = start();
    const live = list.watch({}, options);
    const states = collect<any>(live);
    expect(states).toMatchObject([{ result: null, loading: true }]);
    await vi.waitFor(() => expect(titlesOf(states.at(-1))).toEqual(['Jazz', 'Innuendo']));

    const [jazz, innuendo] = states.at(-1).result.albums.edges.map(({ node }: any) => node);
    const before = states.length;
    jazz.title = 'Mine';
    await vi.waitFor(() => expect(states).toHaveLength(before + 1));

    titles.set(3, 'News');
    await defineDocument('mutation { rename(id: 2, title: "Two") { warnings } }')({}, options);
    await vi.waitFor(() => expect(titlesOf(states.at(-1))).toEqual(['Mine', 'Two', 'News']));

    const deleting = innuendo.delete({ optimistic: true }).then();
    await vi.waitFor(() => expect(titlesOf(states.at(-1))).toEqual(['Mine', 'News']));
    await deleting;
    for (const state of states.slice(1)) {
      const cursors = (data: any) => data.albums.edges.map(({ cursor }: any) => cursor);
      expect(cursors(state.result.$data)).toEqual(cursors(state.result));
    }
    titles.set(4, 'Flash');
    await live.refetch();
    expect(titlesOf(states.at(-1))).toEqual(['Mine', 'News', 'Flash']);
  });

  it('refetches only for what a mutation affects and what it depends on', async () => {
    const { options, sent } = start();
    const total = defineDocument('query Total { albums { total } }', { dependsOn: [Track] });
    const states = [collect<any>(list.watch({}, options)), collect<any>(total.watch({}, options))];
    await vi.waitFor(() => expect(states.map((all) => all.at(-1).loading)).toEqual([false, false]));
    const rename = (affects: any[]) =>
      defineDocument(renameText, { into: { 'rename.album': Album }, affects })({ id: 1, title: 'Jazz' }, options);
    sent.length = 0;
    await rename([Track]);
    await vi.waitFor(() => expect(sent.map((text) => /^\w+ \w*/.exec(text)![0])).toEqual(['mutation ', 'query Total']));
  });

  it('gives a wrong definition as its error', () => {
    const states = collect(
      defineDocument('{ album { title } }', { into: { album: Album } }).watch({}, start().options),
    );
    expect(states).toEqual([{ result: null, loading: false, error: expect.any(DefinitionError) }]);
  });
});

describe('a wrong document', () => {
  it.each<[unknown, object, string]>([
    [undefined, {}, 'defineDocument needs a GraphQL document'],
    ['{ album {', {}, 'cannot read its document. Syntax Error'],
    ['query A { echo } query B { echo }', {}, 'with one operation, not 2.'],
    ['fragment A on Album { id }', {}, 'with one operation, not 0.'],
    ['subscription S { tick }', {}, 'S is a subscription.'],
    ['query Q { ...A }', {}, 'Q spreads the fragment A, but does not define it.'],
    ['query Q { ...A } fragment A on Query { ...A }', {}, 'Q has a fragment A that spreads itself.'],
    ['query Q { ...A } fragment A on Query { a } fragment A on Query { b }', {}, 'Q has two fragments named A.'],
    ['query Q { cart @client }', {}, 'Q has a @client field'],
    ['query Q { echo }', { affects: [] }, 'Q is a query, which has no option "affects". Use into or dependsOn.'],
    [
      listText,
      { into: { 'albums.nodes': Album } },
      'List selects no objects at albums.nodes. In place of "nodes" it has edges.',
    ],
    [listText, { into: { 'albums.total': Album } }, 'List selects no objects at albums.total.'],
  ])('is refused at once: %s', (source, definition, message) => {
    const define = () => defineDocument(source as string, definition);
    expect(define).toThrow(DefinitionError);
    expect(define).toThrow(message);
  });

  it.each<[string, unknown, string]>([
    ['title', Album, 'M does not select the identifier of Album at rename.album. Select id there.'],
    ['id: title', Album, 'Select id there.'],
    ['id artist { name }', Album, 'the identifier of Artist at rename.album.artist. Select id there.'],
    ['... on A { id } ... on B { id }', Album, 'M has fragments on A and B at rename.album, and none is on Album.'],
    ['id', 'Album', 'M needs a model class with an identifier for rename.album in `into`.'],
  ])('is refused before it is sent: %s', async (fields, model, message) => {
    const { run, sent } = start();
    const call = run(`mutation M { rename(id: 1, title: "x") { album { ${fields} } } }`, { 'rename.album': model });
    await expect(call).rejects.toThrow(message);
    expect(sent).toEqual([]);
  });

  it('names the place of a row that comes without its identifier', async () => {
    await expect(start().run('query Q { album(id: 9) { id } }', { album: Album })).rejects.toThrow(
      new DecodeError('Q: album has a row without id, the identifier of Album.'),
    );
  });

  it('cannot be watched if it is a mutation', () => {
    expect(() => defineDocument(renameText).watch()).toThrow('rename is a mutation, which cannot be watched.');
  });
});
