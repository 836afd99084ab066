// A blog on drizzle-graphql: the schema that it derives from the tables, and one mutation added as its manual shows.
import { buildSchema } from 'drizzle-graphql';
import { eq, relations, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import { GraphQLInt, GraphQLNonNull, GraphQLObjectType, GraphQLSchema } from 'graphql';
import { createYoga } from 'graphql-yoga';
import { migrate } from './database.mjs';

await migrate(`
  create type status as enum ('draft', 'review', 'published');
  create table users (id serial primary key, email text not null unique, name text, born date);
  create table tags (id serial primary key, label text not null unique);
  create table posts (
    id serial primary key, title text not null unique, body text, words int, score float8,
    likes int not null default 0, pinned boolean not null default false, status status, published_at timestamptz,
    author_id int references users on delete set null
  );
  create table posts_to_tags (
    post_id int references posts on delete cascade, tag_id int references tags on delete cascade,
    primary key (post_id, tag_id)
  );
`);

const status = pg.pgEnum('status', ['draft', 'review', 'published']);
const users = pg.pgTable('users', {
  id: pg.serial().primaryKey(),
  email: pg.text().notNull().unique(),
  name: pg.text(),
  born: pg.date(),
});
const tags = pg.pgTable('tags', { id: pg.serial().primaryKey(), label: pg.text().notNull().unique() });
const posts = pg.pgTable('posts', {
  id: pg.serial().primaryKey(),
  title: pg.text().notNull().unique(),
  body: pg.text(),
  words: pg.integer(),
  score: pg.doublePrecision(),
  likes: pg.integer().notNull().default(0),
  pinned: pg.boolean().notNull().default(false),
  status: status(),
  publishedAt: pg.timestamp('published_at', { withTimezone: true }),
  authorId: pg.integer('author_id').references(() => users.id),
});
const postsToTags = pg.pgTable(
  'posts_to_tags',
  { postId: pg.integer('post_id').notNull(), tagId: pg.integer('tag_id').notNull() },
  (table) => [pg.primaryKey({ columns: [table.postId, table.tagId] })],
);

const db = drizzle(process.env.DATABASE_URL, {
  schema: {
    users,
    tags,
    posts,
    postsToTags,
    usersRelations: relations(users, ({ many }) => ({ posts: many(posts) })),
    tagsRelations: relations(tags, ({ many }) => ({ postsToTags: many(postsToTags) })),
    postsRelations: relations(posts, ({ one, many }) => ({
      author: one(users, { fields: [posts.authorId], references: [users.id] }),
      postsToTags: many(postsToTags),
    })),
    postsToTagsRelations: relations(postsToTags, ({ one }) => ({
      post: one(posts, { fields: [postsToTags.postId], references: [posts.id] }),
      tag: one(tags, { fields: [postsToTags.tagId], references: [tags.id] }),
    })),
  },
});

const { entities } = buildSchema(db);

const likePost = {
  type: entities.types.PostsItem,
  args: { id: { type: new GraphQLNonNull(GraphQLInt) } },
  async resolve(_, { id }) {
    const likes = sql`${posts.likes} + 1`;
    const [post] = await db.update(posts).set({ likes }).where(eq(posts.id, id)).returning();
    return post;
  },
};

export const listener = createYoga({
  schema: new GraphQLSchema({
    query: new GraphQLObjectType({ name: 'Query', fields: entities.queries }),
    mutation: new GraphQLObjectType({ name: 'Mutation', fields: { ...entities.mutations, likePost } }),
  }),
});
