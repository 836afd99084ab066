import { join } from 'node:path';
import { ValidationError } from '@rxrepo/data';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { functionsOf, pullAndServe } from './functions-server.js';
import { Project } from './project.js';
import { defaultDialect, readOnlyHasura } from './schemas.js';

const tables = { Album: 'id: Int title: String' };
const jazz = { id: 1, title: 'Jazz' };
const echo = (args: object) => JSON.stringify(args);

describe('pulled functions', { timeout: 120_000 }, () => {
  it('take typed arguments, and give the one result of a payload or else all of it', async () => {
    const many = Array.from({ length: 400 }, (_, at) => `f${at}: Int`).join(' ');
    const sdl = defaultDialect(
      tables,
      `scalar DateTime scalar Money scalar Upload
      enum Mood { CALM loud }
      input Place { street_name: String! floor: Int = 0 photo: Upload }
      input Filter { title: String and: [Filter!] place: Place }
      input Huge { ${many} }
      input Pick @oneOf { id: Int title: String }
      input PublishInput { clientMutationId: String id: Int! at: DateTime }
      input ImportInput { file: Upload! }
      type PublishPayload { clientMutationId: String query: Query album: Album }
      type MergePayload { kept: Album dropped: [Album] note: String old: Int @deprecated errors: [String] }
      type EmptyPayload { clientMutationId: String }
      type Owner { id: ID name: String favourite: Album friends(first: Int): [Owner] home: Home }
      type Home { city: String }
      type AdminMutations { reset: Boolean wipe: Boolean }
      union Hit = Album | Owner
      extend type Query {
        "Says what it got. */ process.exit(7); /*"
        echo(text: String!, moods: [[Mood!]], place: Place, filter: Filter, huge: Huge, pick: Pick, price: Money): String
        owner: Owner @deprecated(reason: "Use */ me.")
        top(limit: Int = 10): [Album]
        search: [Hit]
        query: Query
      }
      extend type Mutation {
        publish(input: PublishInput!): PublishPayload
        merge(ids: [Int!]!): MergePayload
        ping: EmptyPayload
        importAlbums(input: ImportInput!): Int
        admin: AdminMutations
      }`,
    );
    const { project, exports, stdout, text, call, sent } = await pullAndServe(sdl, {
      echo,
      owner: { id: 'a', name: 'Ann', home: { city: 'Rome' } },
      publish: { album: jazz },
      merge: { kept: jazz, dropped: [], note: 'Done', errors: ['Late'] },
      ping: {},
    });
    expect(functionsOf(exports).sort()).toEqual(['echo', 'merge', 'owner', 'ping', 'publish', 'top']);
    expect(stdout).toContain('Wrote 6 functions.\nWrote 1 model for the default dialect');
    expect(stdout).toMatch(/search: gives a union/);
    expect(stdout).toMatch(/importAlbums: needs a file upload/);
    expect(stdout).toMatch(/admin: groups other operations/);
    expect(stdout).toMatch(/merge: a refusal comes as data/);
    expect(stdout).toMatch(/top: gives one page/);
    expect(text).toContain('// Left out: favourite, friends.');
    expect(text).toContain('// Left out: photo.');
    expect(text).toContain(' * @deprecated Use *\\/ me.');
    await project.expectCheckToPass('schema.graphql');

    const args = {
      text: '',
      moods: [['loud']],
      filter: { and: [{ title: 'a' }] },
      huge: { f399: 1 },
      pick: { id: 1 },
      price: 5,
    };
    expect(JSON.parse(await call('echo', { ...args, place: { streetName: 'Via Roma' } }))).toEqual({
      ...args,
      place: { street_name: 'Via Roma', floor: 0 },
    });
    await expect(call('echo', { text: 'a', place: {} })).rejects.toThrow(ValidationError);
    await expect(call('top')).rejects.toThrow(/limit: A value is required/);
    const album = await call('publish', { id: 1, at: new Date(0) });
    expect(album).toBeInstanceOf(exports.Album);
    expect(sent.at(-1)!.variables).toEqual({ input: { id: 1, at: '1970-01-01T00:00:00.000+00:00' } });
    expect(await call('merge', { ids: [1] })).toEqual({ kept: album, dropped: [], note: 'Done', errors: ['Late'] });
    expect(await call('owner')).toEqual({ id: 'a', name: 'Ann', home: { city: 'Rome' } });
    expect(await call('ping')).toBe('EmptyPayload');

    const imports = `import { echo, merge, publish } from './models.js';`;
    project.write(
      'main.ts',
      `${imports}
      export const title: string | null | undefined = (await publish({ id: 1, at: new Date() }, ['title']))?.title;
      export const note: string | null | undefined = (await merge({ ids: [1] }))?.note;
      await echo({ text: 'a', moods: [['CALM']], place: { streetName: 'a' } });
      // @ts-expect-error
      await echo({ text: 'a', moods: [['ANGRY']] });
      // @ts-expect-error
      await publish({});`,
    );
    expect(project.compile('main.ts')).toEqual([]);
  });

  it('have names that give way to the language, the file and each other', async () => {
    const names = [
      'delete',
      'then',
      'models',
      'dialect',
      't',
      'sgrud',
      'defineQuery',
      'top_ten',
      'topTen',
      'Album',
      'play',
    ];
    const fields = names.map((name) => `${name}: String`).join(' ');
    const sdl = defaultDialect(
      tables,
      `extend type Query { ${fields} } extend type Mutation { play: String new: String }`,
    );
    const { project, exports, stdout } = await pullAndServe(sdl);
    const found = functionsOf(exports).map((name) => [name, `${exports[name].type} ${exports[name].field}`]);
    expect(Object.fromEntries(found)).toEqual({
      deleteQuery: 'query delete',
      thenQuery: 'query then',
      modelsQuery: 'query models',
      dialectQuery: 'query dialect',
      tQuery: 'query t',
      sgrudQuery: 'query sgrud',
      defineQueryQuery: 'query defineQuery',
      topTen: 'query topTen',
      topTenQuery: 'query top_ten',
      album: 'query Album',
      play: 'query play',
      playMutation: 'mutation play',
      newMutation: 'mutation new',
    });
    expect(stdout).toContain('play as playMutation');
    expect(project.compile('models.ts')).toEqual([]);
  });

  it('leave a bundle that does not use them, with the types that they share', async () => {
    const sdl = defaultDialect(
      tables,
      `enum Colour { ${Array.from({ length: 20 }, (_, at) => `SHADE_${at}`).join(' ')} }
      input Paint { colour: Colour gloss: Boolean coats: Int }
      extend type Query { kept(text: String): String mixA(paint: Paint, colour: Colour): Album mixB(paint: Paint): Int }`,
    );
    const project = new Project({ 'schema.graphql': sdl, 'main.js': `export { kept } from './models.js';` });
    expect((await project.rxrepo('pull', 'schema.graphql', '--out', 'models.js')).status).toBe(0);
    expect(project.read('models.js').match(/SHADE_19|gloss/g)).toEqual(['SHADE_19', 'gloss']);
    const entryPoints = [join(project.dir, 'main.js')];
    const { outputFiles } = await build({
      entryPoints,
      bundle: true,
      write: false,
      format: 'esm',
      packages: 'external',
    });
    expect(outputFiles[0]!.text).toContain('"kept"');
    expect(outputFiles[0]!.text).not.toMatch(/mixA|mixB|SHADE|gloss|paint/i);
  });

  it("are Hasura's SQL functions and actions, and none of its other spellings for a table", async () => {
    const sdl = `${readOnlyHasura({ album: 'id: Int! title: String' })}
      input search_args { text: String }
      type album_aggregate { aggregate: Counts nodes: [album!]! }
      type Counts { count: Int }
      type Session { token: String! }
      extend type Query {
        album_by_year(args: search_args!, where: album_bool_exp, limit: Int, offset: Int): [album!]!
        album_by_year_aggregate(args: search_args!, where: album_bool_exp): album_aggregate!
      }
      type Mutation { log_in(name: String!): Session delete_album_by_pk(id: Int!): album }`;
    const { exports, stdout, call } = await pullAndServe(sdl, {
      album_by_year: ({ offset = 0 }) => [jazz, { id: 2 }, { id: 3 }].slice(offset, offset + 2),
      log_in: { token: 'abc' },
    });
    expect(functionsOf(exports).sort()).toEqual(['albumByYear', 'logIn']);
    expect(stdout).toMatch(/album_by_year_aggregate: an aggregate/);
    expect(await call('albumByYear', { args: { text: 'a' } })).toMatchObject([jazz, { id: 2 }, { id: 3 }]);
    expect(await call('logIn', { name: 'Ann' })).toBe('abc');
  });

  it("are Supabase's functions, whose connections are read to their end", async () => {
    const sdl = `scalar Cursor scalar JSON
      type Album { id: Int! title: String }
      type AlbumEdge { cursor: String! node: Album! }
      type PageInfo { hasNextPage: Boolean! endCursor: String }
      type AlbumConnection { edges: [AlbumEdge!]! pageInfo: PageInfo! }
      input AlbumFilter { and: [AlbumFilter!] }
      type Query {
        albumCollection(filter: AlbumFilter): AlbumConnection
        search(text: String!, first: Int, after: Cursor, filter: AlbumFilter): AlbumConnection
      }
      type Mutation { store(value: JSON): JSON }`;
    const { exports, call } = await pullAndServe(sdl, {
      search: ({ after }: any) => ({
        edges: [{ node: after ? { id: 2 } : jazz }],
        pageInfo: { hasNextPage: !after, endCursor: 'a' },
      }),
      store: ({ value }: any) => `[${value}]`,
    });
    expect(functionsOf(exports).sort()).toEqual(['search', 'store']);
    expect(await call('search', { text: 'a', filter: { and: [{ and: [] }] } })).toMatchObject([jazz, { id: 2 }]);
    expect(await call('store', { value: { a: 1 } })).toEqual([{ a: 1 }]);
  });
});

describe('check', { timeout: 120_000 }, () => {
  it('lists what would make a function fail', async () => {
    const sdl = defaultDialect(
      { ...tables, Artist: 'id: Int title: String' },
      `enum Mood { CALM LOUD } scalar Money
      input Order { count: Int! mood: Mood price: Money }
      type Payload { album: Album mood: Mood }
      extend type Query { find(id: Int!, mood: Mood): Album all: [Album] total: Int }
      extend type Mutation { order(input: Order!): Payload }`,
    );
    const one = 'returns: t.one(() => Album)';
    const id = 'id: t.int({ required: true })';
    const count = `input: 'Order', path: 'album', ${one}, args: { count: t.int({ required: true })`;
    const cases = [
      [`Query('find', { args: { ${id} }, ${one} })`],
      [`Query('find', { args: { id: t.int({ default: 1 }) }, ${one} })`],
      [`Mutation('order', { ${count}, price: t.custom({ serialize: String, deserialize: Number }) } })`],
      [`Query('gone', { ${one} })`, 'The server has no query gone.'],
      [`Mutation('find', { ${one} })`, 'The server has no mutation find.'],
      [`Query('find', { args: { ${id}, year: t.int() }, ${one} })`, 'Unknown argument "year"'],
      [
        `Query('find', { args: { id: t.string({ required: true }) }, ${one} })`,
        '"String!" used in position expecting type "Int!"',
      ],
      [`Query('find', { ${one} })`, 'argument "id" of type "Int!" is required'],
      [`Query('find', { args: { id: t.int() }, ${one} })`, 'Mark it as required.'],
      [
        `Query('find', { args: { ${id}, mood: t.enum(['CALM', 'SAD'], { scalar: 'Mood' }) }, ${one} })`,
        '"SAD" does not exist',
      ],
      [`Query('find', { args: { ${id}, mood: t.enum(['CALM']) }, ${one} })`, 'needs the name of its GraphQL type'],
      [`Mutation('order', { ${count}, note: t.string() } })`, 'input: Field "note" is not defined by type "Order".'],
      [
        `Mutation('order', { ${count.replace('t.int', 't.string')} } })`,
        'input.count: Int cannot represent non-integer value.',
      ],
      [
        `Mutation('order', { ${count.replace(`'album'`, `'record'`)} } })`,
        'Cannot query field "record" on type "Payload".',
      ],
      [`Query('all', { ${one} })`, 'result: the function has t.one(Album), but the server has [Album].'],
      [
        `Query('all', { returns: t.many(() => Artist) })`,
        'the function has t.many(Artist), but the server has [Album].',
      ],
      [`Query('total', { returns: t.boolean() })`, 'result: the function has t.boolean(), but the server has Int.'],
      [
        `Mutation('order', { args: { count: t.int({ required: true }) }, input: 'Order', returns: t.object({ mood: t.enum(['CALM']) }) })`,
        "result.mood: the function lacks LOUD of the server's Mood.",
      ],
    ];
    const file = `import { defineModel, defineMutation, defineQuery, t } from '@rxrepo/data';
      export const Album = defineModel('Album', { id: t.int(), title: t.string() });
      export const Artist = defineModel('Artist', { id: t.int(), title: t.string() });
      ${cases.map(([source], at) => `export const f${String(at).padStart(2, '0')} = define${source};`).join('\n')}`;
    const project = new Project({ 'schema.graphql': sdl, 'models.ts': file });
    const { status, stdout } = await project.rxrepo('check', 'models.ts', 'schema.graphql');
    const expected = cases.flatMap(([, message], at) =>
      message ? [[`f${String(at).padStart(2, '0')}`, expect.stringContaining(message)]] : [],
    );
    const lines = stdout.trim().split('\n');
    expect(lines.pop()).toBe(`${expected.length} mismatches in 2 models and ${cases.length} functions.`);
    expect(lines.map((line) => line.split('(): '))).toEqual(expected);
    expect(status).toBe(1);
  });
});
