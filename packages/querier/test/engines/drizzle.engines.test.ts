import { expect, it } from 'vitest';
import { testPulledFile } from './conformance.js';
import { Engine } from './engine.js';
import { testEverydayUse, watch } from './everyday.js';

const engine = new Engine('drizzle');

// The schema shows the date column `born` as any text.
testPulledFile(engine, { values: { UsersSelectItem: { born: (n) => `${1900 + n}-01-02` } } });
// The server answers a duplicate with null, and no error.
testEverydayUse(engine, {
  model: 'PostsSelectItem',
  table: 'posts',
  title: 'title',
  number: 'words',
  one: 'author',
  parent: 'UsersSelectItem',
  parentTable: 'users',
  parentTitle: 'email',
  many: 'posts',
});

it('filters by false, which the server ignores under eq and ne', async () => {
  const { PostsSelectItem: Post, scope } = await engine.client();
  await engine.sql("insert into posts (title, pinned) values ('Pinned', true), ('Loose', false)");
  const titles = async (pinned: unknown) => {
    const { result } = await Post.findAll({ where: { title: { in: ['Pinned', 'Loose'] }, pinned } }, ['title'], {
      scope,
    });
    return result.map(({ title }: any) => title);
  };
  expect([await titles(false), await titles({ ne: false })]).toEqual([['Loose'], ['Pinned']]);
});

it('writes a many-to-many through its join table', async () => {
  const { PostsSelectItem: Post, PostsToTagsSelectItem: PostToTag, TagsSelectItem: Tag, scope } = await engine.client();
  const postsToTags = ['news', 'tips'].map((label) => new PostToTag({ tag: new Tag({ label }) }));
  await new Post({ title: 'Tagged', postsToTags }).save(undefined, { scope });
  await postsToTags[0].delete();
  expect(await engine.sql('select label from tags join posts_to_tags on tag_id = id')).toEqual([{ label: 'tips' }]);
});

it('runs a pulled function, which a live list follows', async () => {
  const { PostsSelectItem: Post, likePost, scope } = await engine.client();
  const post = await new Post({ title: 'Likeable' }).save(undefined, { scope });
  const liked = watch(Post.watchAll({ where: { likes: { gt: 0 } } }, ['title'], { scope }), ({ title }) => title);
  await liked().toEqual([]);

  expect(await likePost({ id: post.id }, ['title'], { scope })).toBe(post);
  await liked().toEqual(['Likeable']);
});
