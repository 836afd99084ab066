// A bookshop on Pothos with its relay and errors plugins: global ids, cursors only, no total, errors as unions.
import SchemaBuilder from '@pothos/core';
import ErrorsPlugin from '@pothos/plugin-errors';
import RelayPlugin, { resolveOffsetConnection } from '@pothos/plugin-relay';
import { DateResolver, DateTimeResolver } from 'graphql-scalars';
import { createYoga } from 'graphql-yoga';
import { db, migrate, transaction, violationOf } from './database.mjs';

await migrate(`
  create table author (id serial primary key, name text not null, born date);
  create table genre (id serial primary key, name text not null unique);
  create table book (
    id serial primary key, title text not null unique, blurb text, pages int, rating float8,
    signed boolean not null default false, format text, published_at timestamptz,
    author_id int references author on delete set null
  );
  create table book_genre (
    book_id int references book on delete cascade, genre_id int references genre on delete cascade,
    primary key (book_id, genre_id)
  );
`);

class NotFoundError extends Error {}

class ValidationError extends Error {
  constructor(field, message) {
    super(message);
    this.fieldErrors = [{ path: [field], message }];
  }
}

const builder = new SchemaBuilder({ plugins: [ErrorsPlugin, RelayPlugin], relay: {}, errors: {} });
builder.addScalarType('Date', DateResolver);
builder.addScalarType('DateTime', DateTimeResolver);

const ErrorInterface = builder.interfaceRef('Error').implement({
  fields: (t) => ({ message: t.exposeString('message') }),
});
const FieldError = builder.objectRef('FieldError').implement({
  fields: (t) => ({ path: t.exposeStringList('path'), message: t.exposeString('message') }),
});
builder.objectType(NotFoundError, { name: 'NotFoundError', interfaces: [ErrorInterface] });
builder.objectType(ValidationError, {
  name: 'ValidationError',
  interfaces: [ErrorInterface],
  fields: (t) => ({ fieldErrors: t.expose('fieldErrors', { type: [FieldError] }) }),
});

const Format = builder.enumType('Format', { values: ['HARDBACK', 'PAPERBACK', 'EBOOK'] });
const Author = builder.objectRef('Author');
const Book = builder.objectRef('Book');
const Genre = builder.objectRef('Genre');

/** The plugin's own paging: 20 rows unless asked, and never more than 100. */
const page = (args, rows, ...values) =>
  resolveOffsetConnection({ args }, ({ limit, offset }) =>
    db.all(`select * from ${rows} order by id limit ${limit} offset ${offset}`, ...values),
  );

const node = (ref, table, fields) =>
  builder.node(ref, { id: { resolve: (row) => row.id }, loadOne: (id) => db.find(table, id), fields });

node(Author, 'author', (t) => ({
  name: t.exposeString('name', { nullable: false }),
  born: t.expose('born', { type: 'Date' }),
  books: t.connection({ type: Book, resolve: ({ id }, args) => page(args, 'book where author_id = $1', id) }),
}));
node(Genre, 'genre', (t) => ({ name: t.exposeString('name', { nullable: false }) }));
node(Book, 'book', (t) => ({
  title: t.exposeString('title', { nullable: false }),
  blurb: t.exposeString('blurb'),
  pages: t.exposeInt('pages'),
  rating: t.exposeFloat('rating'),
  signed: t.exposeBoolean('signed', { nullable: false }),
  format: t.expose('format', { type: Format }),
  publishedAt: t.expose('publishedAt', { type: 'DateTime' }),
  author: t.field({ type: Author, resolve: ({ authorId }) => db.find('author', authorId) }),
  genres: t.connection({
    type: Genre,
    resolve: ({ id }, args) => page(args, 'genre join book_genre on genre_id = id where book_id = $1', id),
  }),
}));

builder.queryType({
  fields: (t) => ({
    authors: t.connection({ type: Author, resolve: (_, args) => page(args, 'author') }),
    genres: t.connection({ type: Genre, resolve: (_, args) => page(args, 'genre') }),
    books: t.connection({
      type: Book,
      args: { search: t.arg.string() },
      resolve: (_, args) => page(args, `book where title ilike '%' || $1 || '%'`, args.search ?? ''),
    }),
  }),
});
builder.mutationType({});

/** A mutation with one `input`, whose result is a union of its payload and the errors. */
function mutation(name, type, inputFields, write) {
  const resolve = async (_, { input }) => {
    const row = await transaction((tx) => write(tx, input)).catch((error) => {
      const violation = violationOf(error);
      const messages = { duplicate: 'Already taken', missing: 'Required', reference: 'Does not exist' };
      throw violation ? new ValidationError(violation.field, messages[violation.kind]) : error;
    });
    if (!row) throw new NotFoundError(`${type.name} not found`);
    return row;
  };
  builder.relayMutationField(
    name,
    { inputFields },
    { errors: { types: [ValidationError, NotFoundError] }, resolve },
    { outputFields: (t) => ({ [type.name.toLowerCase()]: t.field({ type, resolve: (row) => row }) }) },
  );
}

const idOf = (t, type) => ({ id: t.globalID({ for: type, required: true }) });
const authorFields = (t, required) => ({ name: t.string({ required }), born: t.field({ type: 'Date' }) });
const bookFields = (t, required) => ({
  title: t.string({ required }),
  blurb: t.string(),
  pages: t.int(),
  rating: t.float(),
  signed: t.boolean(),
  format: t.field({ type: Format }),
  publishedAt: t.field({ type: 'DateTime' }),
  authorId: t.globalID({ for: Author }),
  genreIds: t.globalIDList({ for: Genre }),
});

async function saveBook(tx, { id, authorId, genreIds, ...values }) {
  const columns = { ...values, authorId: authorId && authorId.id };
  const book = await (id ? tx.update('book', id.id, columns) : tx.insert('book', columns));
  if (book && genreIds) {
    await tx.all('delete from book_genre where book_id = $1', book.id);
    for (const genre of genreIds) await tx.insert('book_genre', { bookId: book.id, genreId: genre.id });
  }
  return book;
}

const saveIn =
  (table) =>
  (tx, { id, ...values }) =>
    id ? tx.update(table, id.id, values) : tx.insert(table, values);

for (const [type, fields, save] of [
  [Author, authorFields, saveIn('author')],
  [Genre, (t, required) => ({ name: t.string({ required }) }), saveIn('genre')],
  [Book, bookFields, saveBook],
]) {
  const remove = (tx, { id }) => tx.remove(type.name.toLowerCase(), id.id);
  mutation(`create${type.name}`, type, (t) => fields(t, true), save);
  mutation(`update${type.name}`, type, (t) => ({ ...idOf(t, type), ...fields(t, false) }), save);
  mutation(`delete${type.name}`, type, (t) => idOf(t, type), remove);
}

const publish = (tx, { id }) => tx.update('book', id.id, { publishedAt: new Date() });
mutation('publishBook', Book, (t) => idOf(t, Book), publish);

export const listener = createYoga({ schema: builder.toSchema() });
