import { readFileSync } from 'node:fs';
import { Scope } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { embedded, type Database } from '../postgraphile/databases.js';
import { serve, type Setup } from '../postgraphile/servers.js';
import { Project, keysOf, linksOf } from './project.js';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
let database: Database;

beforeAll(async () => {
  database = await embedded();
  await database.pool.query(read('library.sql'));
}, 120_000);

afterAll(() => database.close());

async function start(setup: Setup) {
  const server = await serve(database.pool, setup);
  onTestFinished(() => server.close());
  return server.url;
}

describe('pull from PostGraphile', { timeout: 120_000 }, () => {
  it.each<Omit<Setup, 'schema'>>([
    { version: 4 },
    { version: 4, filter: true, everything: true, dynamicJson: true },
    { version: 5, filter: true, everything: true },
    { version: 5, dynamicJson: false },
  ])('gives models that compile, pass check, query and save on %j', async (setup) => {
    const url = await start({ ...setup, schema: 'library' });
    const project = new Project();
    const { exports, stdout } = await project.pull(url);
    const { Author, Book, BookTag, BookTagNote, Profile, Tag, dialect } = exports;
    const id = setup.version === 5 ? 'rowId' : 'id';
    expect(stdout).toContain(`Wrote 11 models for PostGraphile ${setup.version} to models.ts.`);
    expect(stdout).toMatch(/Skipped CheapBook: the schema shows no primary key/);
    expect(exports.searchBooks.type).toBe('query');
    expect(project.compile('models.ts')).toEqual([]);
    await project.expectCheckToPass(url);

    expect([Author, Profile, BookTag].map(keysOf)).toEqual([['authorId'], [id], ['bookId', 'tagId']]);
    expect(linksOf(Author)).toMatchObject({ country: null, mentor: 'mentorId', profile: null });
    expect(linksOf(Book)).toMatchObject({ author: 'authorId', editor: 'editorId', badge: null });
    expect(linksOf(Profile)).toEqual({ author: 'authorId' });
    expect(linksOf(BookTagNote)).toEqual({ bookTag: null });
    const having = (flag: string) => [...Book.fields.values()].filter((field) => field[flag]).map(({ name }) => name);
    expect(having('required')).toEqual(['title', 'authorId']);
    expect(having('generated').sort()).toEqual([id, 'shout']);

    const options = () => ({ scope: new Scope({ queriers: [new HttpQuerier(url, { dialect })] }) });
    const author = new Author({ name: 'Calvino', contact: 'c@example.com', home: { street: 'Via Roma', floor: 2 } });
    const values = {
      title: 'Palomar',
      price: 12.5,
      copies: 9007199254740993n,
      published: '1983-11-01',
      added: new Date('2020-01-02T03:04:05Z'),
      mood: Book.fields.get('mood').values[1],
      tags: ['a', 'b'],
      extra: { pages: [1, 2] },
      rating: 4,
      changesField: 'none',
      saveField: 7,
    };
    const session = options();
    const book = await new Book({ ...values, author }).save(undefined, session);
    const tag = await new Tag({ label: 'short' }).save(undefined, session);
    const link = await new BookTag({ bookId: book[id], tagId: tag[id] }).save(undefined, session);
    book.inPrint = true;
    await book.save();

    const stored = await Book.findOne({ [id]: book[id] }, undefined, options());
    expect(stored).not.toBe(book);
    expect(stored).toMatchObject({ ...values, inPrint: true, shout: 'PALOMAR', authorId: author.authorId });
    const { result } = await Book.findAll({ where: { [id]: book[id] } }, [{ author: ['name', 'home'] }], options());
    expect(result[0].author.home).toEqual({ street: 'Via Roma', floor: 2 });
    await link.delete();
    const refusal = await Tag.findOne({ [id]: 'hunter2secret' }, undefined, options()).catch((error: Error) => error);
    expect(refusal.message).toMatch(/^Tag: the server reports an error(?!.*hunter2)/s);
    expect((await BookTag.findAll({}, undefined, options())).total).toBe(0);

    if (setup.version === 5 && !setup.everything) return;
    expect(linksOf(Author)).toMatchObject({ authors: 'mentor', booksByAuthorId: 'author', booksByEditorId: 'editor' });
    const sorted = await Book.findAll({ sort: 'addressLine2', size: 1 }, ['title'], options());
    expect(sorted.result[0].title).toBe('Emma');
  });

  it.each([4, 5] as const)('lets check pass models that rely on the names that version %i derives', async (version) => {
    const url = await start({ version, schema: 'library', everything: true });
    const source = (moods: string) => `
      import { defineModel, t } from '@rxrepo/data';
      export const Author = defineModel('Author', { authorId: t.int(), name: t.string() }, { identifier: 'authorId' });
      export const Book = defineModel('Book', {
        id: t.int(),
        title: t.string(),
        mood: t.enum([${moods}]),
        authorId: t.int(),
        author: t.one(() => Author, { key: 'authorId' }),
      });`;
    const project = new Project({ 'right.ts': source(`'calm', 'very_loud'`), 'wrong.ts': source(`'calm'`) });
    await project.expectCheckToPass(url, 'right.ts');
    expect((await project.rxrepo('check', 'wrong.ts', url)).stdout).toMatch(/^Book\.mood: the model lacks very_loud/i);
  });

  it('leads to the query and the save of the getting-started guide', async () => {
    await database.pool.query(`
      create schema music;
      create table music.artist (id serial primary key, name text);
      create table music.album (id serial primary key, title text not null, artist_id int not null references music.artist);
      insert into music.artist (name) values ('Queen');
      insert into music.album (title, artist_id) values ('Jazz', 1)`);
    const url = await start({ version: 4, schema: 'music' });
    const sample = /```ts no-run\n([^]*?)```/.exec(read('../../../../docs/getting-started.md'))![1]!;
    const project = new Project({
      'main.ts': sample.replace('http://localhost:5000/graphql', url),
      'typo.ts': sample.replace(`['name']`, `['nmae']`),
    });
    const { text } = await project.pull(url);
    expect(read('../../../../docs/cli.md')).toContain(text.slice(text.indexOf('import')));
    expect(project.compile('main.ts')).toEqual([]);
    expect(project.compile('typo.ts')).toContainEqual(expect.stringContaining('"nmae"'));
    expect(await project.node('main.js')).toEqual({ status: 0, stdout: '1 albums\nJazz by Queen\n', stderr: '' });
    expect((await database.pool.query('select title from music.album')).rows).toEqual([{ title: 'Innuendo' }]);
  });
});
