import { Scope, type Querier } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { createSchema } from '@rxrepo/querier/local';
import { printSchema } from 'graphql';
import { createYoga } from 'graphql-yoga';
import { describe, expect, it } from 'vitest';
import { models } from '../conformance/models.js';
import { rows } from '../conformance/rows.js';
import { conventions } from '../hasura/schema.js';
import { hasuraEngine } from '../hasura/server.js';
import { supabaseEngine } from '../supabase/server.js';
import { Project, keysOf, linksOf, listen } from './project.js';
import { defaultDialect } from './schemas.js';

const classes = Object.values(models);
const keyArguments = (model: (typeof classes)[number]) =>
  model.keyFields.map(({ name, scalar }) => `${name}: ${scalar ? 'String' : 'Int'}!`).join(' ');

/** Pulls the conformance models back from a server that was made for them, and uses what was written. */
async function roundTrip(project: Project, source: string, querierFor: (dialect: any) => Querier) {
  const pulled = await project.pull(source);
  const { Author, Book, BookTag, dialect } = pulled.exports;
  expect(project.compile('models.ts')).toEqual([]);
  await project.expectCheckToPass(source);
  expect(keysOf(BookTag)).toEqual(['bookId', 'tagId']);
  expect(linksOf(Book)).toEqual({ author: 'authorId', bookTags: 'book', reviews: 'book' });

  const querier = querierFor(dialect);
  const options = () => ({ scope: new Scope({ queriers: [querier] }) });
  const filter = { where: { pages: { gt: 400 } }, sort: 'pages', size: 1 };
  const { result, total } = await Book.findAll(filter, ['title', { author: ['name'] }], options());
  expect([total, result[0].title, result[0].author.name]).toEqual([2, '月の図書館', '青木 文']);
  result[0].title = 'Moon Library';
  await result[0].save();
  await new Book({ title: 'Sequel', authorId: 3, extra: { draft: true } }).save(undefined, options());
  const author = await Author.findOne({ id: 3 }, [{ books: ['title', 'extra'] }], options());
  expect(author.books.map(({ title, extra }: any) => [title, extra]).sort()).toEqual([
    ['Moon Library', { 題: '月' }],
    ['Sequel', { draft: true }],
  ]);
  return pulled;
}

describe('pull', { timeout: 90_000 }, () => {
  it.each([
    ['hasura-default', true, 'hasura();'],
    ['graphql-default', false, `hasura({ naming: 'graphql-default', aggregates: false });`],
  ] as const)('recognises Hasura with the %s names', async (convention, aggregates, call) => {
    const engine = hasuraEngine(classes, rows, { convention, aggregates });
    const { table, field } = conventions[convention];
    const lookups = classes.map(
      (model) => `${field(`${table(model)}_by_pk`)}(${keyArguments(model)}): ${table(model)}`,
    );
    const project = new Project({
      schema: `${printSchema(engine.schema)} extend type query_root { ${lookups.join(' ')} }`,
    });
    const { text } = await roundTrip(project, 'schema', (dialect) => Object.assign(engine, { dialect }));
    expect(text).toContain(`export const dialect = ${call}`);
    expect(text).toMatch(/price: t\.decimal[^]*copies: t\.bigint[^]*printedAt: t\.date[^]*releasedOn: t\.day/);
    expect(text).not.toContain('required');
  });

  it.each([
    [true, true, 'supabase({ totalCount: true });'],
    [false, false, 'supabase();'],
  ])('recognises Supabase with inflection %s and totalCount %s', async (inflect, totalCount, call) => {
    const engine = supabaseEngine(classes, rows, { inflect, totalCount });
    const join = inflect ? 'BookTag' : 'book_tag';
    const byPk = `extend type Query { ${inflect ? 'bookTag' : join}ByPk(bookId: Int!, tagId: Int!): ${join} }`;
    const project = new Project({ schema: `${printSchema(engine.schema)} ${byPk}` });
    const { text } = await roundTrip(project, 'schema', (dialect) => Object.assign(engine, { dialect }));
    expect(text).toContain(`export const dialect = ${call}`);
  });

  it('skips a Supabase table whose key it cannot tell, and the relations to it', async () => {
    const project = new Project({ schema: printSchema(supabaseEngine(classes, rows).schema) });
    const { exports, stdout } = await project.pull('schema');
    expect(exports.BookTag).toBeUndefined();
    expect(stdout).toMatch(/Skipped BookTag: the schema shows no primary key/);
    expect(stdout).toMatch(/Skipped Book\.bookTags, Tag\.bookTags: leads to a table that was skipped/);
    await project.expectCheckToPass('schema');
  });

  it("writes Hasura's custom names, and what a role may not do, for the tables concerned", async () => {
    const sdl = printSchema(hasuraEngine(classes, rows, { convention: 'hasura-default' }).schema)
      .replace(/\binsert_tag\(/, 'addTags(')
      .replace(/^ {2}(tag_aggregate|delete_tag)\(.*/gm, '');
    const lookups = 'extend type query_root { oneTag(id: Int!): tag book_by_pk(id: Int!): book }';
    const project = new Project({ schema: sdl + lookups });
    const { text, exports } = await project.pull('schema');
    expect(text).toContain(`hasura({ names: { tag: { aggregate: null, insert: 'addTags' } } });`);
    expect([exports.Tag.lacks, exports.Book.lacks]).toEqual([['delete'], undefined]);
    await project.expectCheckToPass('schema');
  });

  it('recognises the default dialect at a URL', async () => {
    const schema = createSchema(classes, { data: rows });
    const url = await listen(createYoga({ schema, logging: false }));
    const project = new Project();
    const { text, stdout } = await roundTrip(project, url, (dialect) => new HttpQuerier(url, { dialect }));
    expect(stdout).toContain('Note on BookTag (bookId, tagId): the schema shows no primary key. Check');
    expect(text).toContain('export const dialect = sgrud();');
  });

  it('keeps the irregular names of a default-dialect server, and embeds its other objects', async () => {
    const sdl = defaultDialect({ PersonEntity: 'id: String home: Home' }, 'type Home { zip_code: String }')
      .replace(/(input PersonEntityInput {.*)Home/, '$1HomeInput')
      .replace(/(get|save|delete)PersonEntity/g, '$1Person');
    const project = new Project({ schema: `${sdl} input HomeInput { zip_code: String }` });
    const { text } = await project.pull('schema');
    expect(text).toContain(
      `PersonEntity: { findAll: 'getPersons', saveAll: 'savePersons', deleteAll: 'deletePersons' }`,
    );
    expect(text).toContain(`zipCode: t.string({ name: 'zip_code' })`);
    expect(project.compile('models.ts')).toEqual([]);
    await project.expectCheckToPass('schema');
  });
});
