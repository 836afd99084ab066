import { RepoError, ValidationError, defineModel, t } from '@rxrepo/data';
import { expect, it, onTestFinished, vi } from 'vitest';
import { serve } from './support.js';

const row = { id: 1, title: 'a', slug: 'a', tags: [] };

/** A served model whose class has the given hooks. */
function withHooks(hooks: Record<string, (this: any, ...args: any[]) => unknown>) {
  const fields = { id: t.int(), title: t.string(), slug: t.string({ required: true }), tags: t.array(t.string()) };
  class Post extends defineModel('Post', fields) {}
  Object.assign(Post.prototype, hooks);
  return { Post, server: serve([Post], { Post: [row] }) };
}

it('runs hooks in order, waiting for each', async () => {
  const calls: string[] = [];
  const names = ['Load', 'Save', 'Create', 'Update', 'Delete'].flatMap((name) => [`before${name}`, `after${name}`]);
  const note = (name: string) => async () => calls.push(await Promise.resolve(`${name}@${server.log.length}`));
  const { Post, server } = withHooks(Object.fromEntries(names.map((name) => [name, note(name)])));
  const post = await new Post({ slug: 'b' }).save();
  expect(calls.splice(0)).toEqual(['beforeSave@0', 'beforeCreate@0', 'afterCreate@1', 'afterSave@1']);
  await post.save();
  post.title = 'b';
  await post.save();
  expect(calls.splice(0)).toEqual(['beforeSave@1', 'beforeUpdate@1', 'afterUpdate@2', 'afterSave@2']);
  await post.find();
  await Post.deleteOne(post.id!);
  await Post.findAll();
  expect(calls).toEqual(['beforeLoad@2', 'afterLoad@3', 'beforeDelete@3', 'afterDelete@4', 'afterLoad@5']);
});

it('validates and sends the edits of a before hook', async () => {
  const { Post, server } = withHooks({
    async beforeSave() {
      this.slug = await Promise.resolve(this.title.toLowerCase());
    },
  });
  const post = await new Post({ title: 'Hi' }).save();
  expect([server.sent, post.$state.dirty]).toEqual([[{ title: 'Hi', slug: 'hi' }], false]);
  await expect(new Post({ title: '', slug: 'x' }).save()).rejects.toThrow(ValidationError);
});

it.each([
  ['beforeSave', 'save'],
  ['beforeUpdate', 'save'],
  ['beforeDelete', 'delete'],
  ['beforeLoad', 'find'],
] as const)('lets a throw in %s cancel', async (hook, call) => {
  let error: Error | undefined = new Error('no');
  const { Post, server } = withHooks({ [hook]: () => error && Promise.reject(error) });
  const post = Post.hydrate(row);
  post.title = 'b';
  await expect(post[call]()).rejects.toBe(error);
  expect(server.log).toEqual([]);
  expect(post.$state).toMatchObject({ error, dirty: true, saving: false, deleting: false, loading: false });
  error = undefined;
  await post[call]();
  expect([server.log.length, post.$state.error]).toEqual([1, undefined]);
});

it('reports a throw in an after hook, and keeps the write', async () => {
  const { Post } = withHooks({ afterSave: () => Promise.reject(new Error('late')) });
  const post = new Post({ slug: 'b' });
  await expect(post.save()).rejects.toThrow('late');
  expect(post.$state).toMatchObject({ new: false, dirty: false, id: 2 });
});

it('runs a save from an after hook', async () => {
  const { Post, server } = withHooks({
    async afterSave() {
      this.slug = `post-${this.id}`;
      await this.save();
    },
  });
  await new Post({ slug: 'b' }).save();
  expect(server.sent).toEqual([{ slug: 'b' }, { id: 2, slug: 'post-2' }]);
});

it.each([false, true])('refuses a save from a before hook (after a wait: %s)', async (waits) => {
  const { Post, server } = withHooks({
    async beforeSave() {
      if (waits) await Promise.resolve();
      await this.save();
    },
  });
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const refused = expect(new Post({ slug: 'b' }).save()).rejects.toThrow(RepoError);
  if (waits) await vi.advanceTimersByTimeAsync(30_000);
  await refused;
  expect(server.log).toEqual([]);
});

it('lets a before hook save another row', async () => {
  const { Post, server } = withHooks({
    beforeUpdate: (): unknown => new Post({ slug: 'backup' }).save(),
  });
  const post = Post.hydrate(row);
  post.title = 'b';
  await post.save();
  expect(server.sent).toEqual([{ slug: 'backup' }, { id: 1, title: 'b' }]);
});

it('calls Set hooks around each write that changes something, and lets them cancel', () => {
  const calls: string[] = [];
  const { Post } = withHooks({
    beforeSet(field, value, previous) {
      if (String(value).includes('bad')) throw new Error('no');
      calls.push(`${field}: ${previous} to ${value}`);
    },
    afterSet(field, value) {
      if (field === 'title') this.slug = value;
    },
  });
  new Post({ title: 'constructed' });
  const post = Post.hydrate(row);
  post.title = 'a';
  post.title = 'b';
  post.tags!.push('x');
  expect(() => (post.title = 'bad')).toThrow('no');
  expect(() => post.tags!.push('bad')).toThrow('no');
  expect(calls).toEqual(['title: a to b', 'slug: a to b', 'tags:  to x']);
  expect(post.serializeDiff()).toEqual({ id: 1, title: 'b', slug: 'b', tags: ['x'] });
});

it('calls Revert hooks, and lets them cancel', () => {
  const seen: string[] = [];
  const { Post } = withHooks({
    beforeRevert() {
      if (this.title === 'precious') throw new Error('no');
      seen.push(this.title);
    },
    afterRevert() {
      seen.push(this.title);
    },
  });
  const post = Post.hydrate(row);
  post.title = 'b';
  void post.revert();
  post.title = 'precious';
  expect(() => post.revert()).toThrow('no');
  expect([...seen, post.title]).toEqual(['b', 'a', 'precious']);
});

it('lets a second save wait behind a slow before hook', async () => {
  const { Post, server } = withHooks({ beforeSave: () => new Promise((resolve) => setTimeout(resolve, 400)) });
  const post = new Post({ slug: 'b' });
  const first = post.save().then();
  await new Promise((resolve) => setTimeout(resolve, 10));
  await Promise.all([first, post.save()]);
  expect(server.sent).toEqual([{ slug: 'b' }]);
});
