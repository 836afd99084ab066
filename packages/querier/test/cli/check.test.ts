import { printSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { models } from '../conformance/models.js';
import { hasuraEngine } from '../hasura/server.js';
import { Project, expectFailure } from './project.js';
import { defaultDialect, music } from './schemas.js';

const imports = `import { defineModel, sgrud, t } from '@rxrepo/data';\n`;

async function mismatches(schema: string, source: string) {
  const { status, stdout, stderr } = await new Project({ schema, 'm.ts': imports + source }).rxrepo(
    'check',
    'm.ts',
    'schema',
  );
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  return stdout.trimEnd().split('\n');
}

describe('check', () => {
  it('lists every mismatch, not only the first', async () => {
    const schema = defaultDialect(
      {
        Album: `id: Int year: Int price: Float tags: [Int] cover_art: String code: String format: Format size: Size
          plays: Int label: String! artist: Artist producer: Artist`,
        Artist: 'id: Int',
      },
      'enum Format { CD VINYL } type Size { width: Int } input SizeInput { width: Int }',
    )
      .replace('deleteAlbums', 'purgeAlbums')
      .replace(/(input AlbumInput[^}]*)Size\s+plays: Int/, '$1SizeInput');
    const source = `
      export const Artist = defineModel('Artist', { id: t.int() });
      export const Genre = defineModel('Genre', { id: t.int() });
      export const Album = defineModel('Album', {
        id: t.int(),
        year: t.string(),
        price: t.int(),
        tags: t.array(t.string()),
        coverArt: t.string(),
        code: t.string({ scalar: 'UUID' }),
        format: t.enum(['CD', 'TAPE']),
        size: t.object({ width: t.int(), depth: t.int() }),
        plays: t.int(),
        artist: t.many(() => Artist),
        producer: t.one(() => Album),
        selected: t.boolean({ transient: true }),
      });`;
    expect(await mismatches(schema, source)).toEqual([
      'Album.year: the model has t.string(), but the server has Int.',
      'Album.price: the model has t.int(), but the server has Float.',
      'Album.tags: the model has t.string(), but the server has Int.',
      "Album.coverArt: the server's Album has no field coverArt. It has cover_art.",
      'Album.code: the model names the type UUID, but the server has String.',
      "Album.format: the server's Format has no TAPE.",
      "Album.format: the model lacks VINYL of the server's Format.",
      "Album.size.depth: the server's Size has no field depth.",
      'Album.artist: the model has t.many(Artist), but the server has Artist.',
      'Album.producer: the model has t.one(Album), but the server has Artist.',
      'Album.plays: no write on the server takes it. Mark it as generated.',
      'Album: findOne, create, update, saveAll would fail. Field "label" of required type "String!" was not provided.',
      'Album: deleteAll would fail. The server has no mutation deleteAlbums.',
      'Genre: the server has no such type.',
      '14 mismatches in 3 models.',
    ]);
  });

  it('finds a wrong identifier, key and inverse with the dialect that it recognises', async () => {
    const { schema } = hasuraEngine(Object.values(models), {}, { convention: 'verbatim' });
    const sdl = `${printSchema(schema)}
      extend type query_root { Book_by_pk(id: Int!): Book Author_by_pk(id: Int!): Author }
      extend type Book { editorId: Int AuthorByEditorId: Author }
      extend type Author { BooksByEditorId: [Book!]! }`;
    const source = `
      export const Author = defineModel('Author', {
        id: t.int(),
        edited: t.many(() => Book, { name: 'BooksByEditorId', inverse: 'author' }),
      });
      export const Book = defineModel('Book', {
        title: t.string(),
        pages: t.int(),
        author: t.one(() => Author, { key: 'pages' }),
      }, { identifier: 'title' });`;
    expect(await mismatches(sdl, source)).toEqual([
      "Author.edited: the inverse is author, but the server's is AuthorByEditorId.",
      "Book.author: the key is pages, but the server's is authorId.",
      "Book: the identifier is title, but the server's is id.",
      '3 mismatches in 2 models.',
    ]);
  });

  it('notices when the server changes after a pull', async () => {
    const project = new Project({
      before: music,
      after: music.replaceAll('title:', 'name:').replace('getAlbums', 'albums'),
    });
    await project.pull('before');
    expect(await project.rxrepo('check', 'models.ts', 'after')).toEqual({
      status: 1,
      stderr: '',
      stdout: `Album.title: the server's Album has no field title.
Album: findAll would fail. The server has no query getAlbums.
2 mismatches in 2 models.\n`,
    });
  });

  it('needs the dialect of the file for a server that it does not recognise', async () => {
    const model = `${imports} export const Album = defineModel('Album', { id: t.int() });`;
    const project = new Project({
      schema: music.replaceAll('params:', 'query:').replaceAll('result:', 'rows:'),
      'bare.ts': model,
      'full.ts': `${model} export const dialect = sgrud({ names: { params: 'query', result: 'rows' } });`,
    });
    expectFailure(await project.rxrepo('check', 'bare.ts', 'schema'), /Export a dialect from bare\.ts/);
    await project.expectCheckToPass('schema', 'full.ts');
  });
});
