import { defineModel, enumerate, NotFoundError, t } from '@rxrepo/data';
import { buildClientSchema } from 'graphql';
import { expect, it } from 'vitest';
import type { Row } from '../hasura/database.js';
import { ids, range, within } from '../hasura/limits.js';
import { readShared } from '../hasura/shared-data.js';
import { supabaseEngine } from './server.js';

class Account extends defineModel('Account', {
  id: t.int(),
  email: t.string({ required: true }),
  blogs: t.many<Blog>(() => Blog, { inverse: 'owner', name: 'blogCollection' }),
}) {}

class Blog extends defineModel('Blog', {
  id: t.int(),
  name: t.string({ required: true }),
  description: t.string(),
  tags: t.array(t.string()),
  ownerId: t.int(),
  owner: t.one<Account>(() => Account, { key: 'ownerId' }),
  posts: t.many<BlogPost>(() => BlogPost, { inverse: 'blog', name: 'blogPostCollection' }),
}) {}

class BlogPost extends defineModel('BlogPost', {
  id: t.string({ scalar: 'UUID' }),
  title: t.string({ required: true }),
  body: t.string(),
  status: t.enum(['PENDING', 'RELEASED']),
  createdAt: t.date(),
  blogId: t.int(),
  blog: t.one<Blog>(() => Blog, { key: 'blogId' }),
}) {}

const introspection = JSON.parse(readShared('schemas/pg_graphql-introspection.json'));
const schema = buildClientSchema(introspection.data ?? introspection);
const uuid = (index: number) => `00000000-0000-4000-8000-${String(index).padStart(12, '0')}`;
const day = (index: number) => new Date(Date.UTC(2024, 0, index));
const seed = {
  Account: range(45).map((id) => ({ id, email: `${id}@example.com` })),
  Blog: range(70).map((id) => ({ id, name: `blog ${id}`, tags: [], ownerId: id <= 65 ? 1 : 2 })),
  BlogPost: range(100).map((index) => ({
    id: uuid(index),
    title: `${index}% done`,
    body: index % 3 ? `text ${1000 - index}` : null,
    status: index % 2 ? 'PENDING' : 'RELEASED',
    createdAt: day(index).toISOString().slice(0, 19),
    blogId: index <= 80 ? 65 : 1,
  })),
};
// In this schema, only accounts have `totalCount`.
const options = { names: { Account: { totalCount: 'totalCount' } } };
const serve = () => supabaseEngine([Account, Blog, BlogPost], seed, { schema, options });

it("reads past the cap of 30 in pg_graphql's own schema", async () => {
  const engine = serve();
  const capped: any = await Blog.commit('{ blogCollection(first: 70) { edges { cursor } } }', {}, within(engine));
  expect(capped.blogCollection.edges).toHaveLength(30);
  const { result, total } = await Blog.findAll({}, undefined, within(engine));
  expect([ids(result), total]).toEqual([range(70), 70]);
});

it('gives pages and totals with and without totalCount', async () => {
  const here = within(serve());
  expect(await Account.findAll({ page: 1, size: 5 }, [], here)).toMatchObject({ total: 45, result: { length: 5 } });
  expect(await Account.findAll({ page: 9, size: 5 }, [], here)).toMatchObject({ total: 45, result: [] });
  const { result, total } = await BlogPost.findAll({ sort: 'createdAt', dir: 'desc', page: 1, size: 40 }, [], here);
  expect([ids(result), total]).toEqual([range(40, 21).reverse().map(uuid), 100]);
});

it('sorts nulls last across pages', async () => {
  const { result } = await BlogPost.findAll({ sort: 'body' }, [], within(serve()));
  const [texts, nulls] = [range(100).filter((index) => index % 3), range(33).map((index) => index * 3)];
  expect(ids(result)).toEqual([...texts.reverse(), ...nulls].map(uuid));
});

it.each<[object, (post: Row, index: number) => boolean]>([
  [{ where: { body: null } }, ({ body }) => body === null],
  [{ where: { body: { ne: 'text 999' } } }, ({ body }) => body !== null && body !== 'text 999'],
  [{ where: { not: { body: { like: '9_9' } } } }, ({ body }) => body !== null && !/9.9/.test(body)],
  [
    { where: { status: { notIn: ['PENDING'] }, blogId: { lt: 65 } } },
    (row) => row.status !== 'PENDING' && row.blogId < 65,
  ],
  [
    { where: { or: [{ id: { in: [uuid(1), uuid(2)] } }, { createdAt: { gte: day(99) } }] } },
    (_, index) => index < 2 || index > 97,
  ],
  [
    { where: { id: { ne: uuid(1) }, 'blog.id': 65, body: { ne: null } } },
    (row, index) => index > 0 && index < 80 && !!row.body,
  ],
  [{ search: '0%' }, ({ title }) => title.includes('0%')],
])('filters by %j', async (filter, test) => {
  const { result } = await BlogPost.findAll(filter, [], within(serve()));
  expect(ids(result)).toEqual(ids(seed.BlogPost.filter(test)));
});

it('loads relations both ways and past the cap, with and without arguments', async () => {
  const here = within(serve());
  const post = await BlogPost.findOne(
    { id: uuid(1) },
    ['createdAt', { blog: [{ owner: [{ blogs: [{ posts: [] }] }] }] }],
    here,
  );
  const { blogs } = post!.blog!.owner!;
  expect([post!.createdAt, ids(blogs), ids(blogs[64]!.posts)]).toEqual([day(1), range(65), range(80).map(uuid)]);
  const orderBy = [{ id: enumerate({ desc: 'DescNullsLast' }).desc }];
  const account = await Account.findOne({ id: 1 }, [{ blogs: () => ({ blogs: [], orderBy, first: 40 }) }], here);
  expect(ids(account!.blogs)).toEqual(range(40, 26).reverse());
});

it('creates related rows in order, updates and deletes them', async () => {
  const engine = serve();
  const here = within(engine);
  const posts = range(35).map((index) => new BlogPost({ title: `new ${index}`, status: 'PENDING', createdAt: day(1) }));
  const blog = new Blog({ name: 'fresh', tags: ['a', 'b'], ownerId: 3, posts });
  await blog.save(undefined, here);
  for (const post of posts) post.status = 'RELEASED';
  await BlogPost.saveAll(posts, undefined, here);

  const stored = await Blog.findOne({ ownerId: 3 }, ['tags', { posts: ['status'] }], within(engine));
  expect([[...stored!.tags!], stored!.posts.map(({ status }) => status)]).toEqual([
    ['a', 'b'],
    Array(35).fill('RELEASED'),
  ]);
  expect(await BlogPost.deleteAll(ids(posts) as string[], here)).toBe(true);
  expect([await Blog.deleteOne(blog.id!, here), await Blog.deleteOne(404, here)]).toEqual([true, false]);
  expect([engine.database.rows(Blog).length, engine.database.rows(BlogPost).length]).toEqual([70, 100]);

  const ghost = Blog.hydrate({ id: 404 }, here);
  ghost.name = 'nobody';
  await expect(ghost.save(undefined, here)).rejects.toThrow(NotFoundError);
});
