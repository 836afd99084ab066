import { RepoError, defineModel, t } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { describe, expect, it } from 'vitest';
import { stageOn } from '../live/backend.js';
import { pass, start } from '../live/stage.js';

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Starts an operation. `outcome` is 'waiting' until it is 'done' or has an error. */
function track(operation: PromiseLike<unknown>) {
  const tracked: { outcome: unknown } = { outcome: 'waiting' };
  void start(operation).then((value) => (tracked.outcome = value instanceof Error ? value : 'done'));
  return tracked;
}

/** Posts 1 and 2, both edited, of a class with the given hooks. */
async function blog(hooks: Record<string, (this: any) => unknown>) {
  class Post extends defineModel('Post', { id: t.int(), title: t.string() }) {}
  Object.assign(Post.prototype, hooks);
  const data = { Post: [1, 2].map((id) => ({ id, title: 'Stored' })) };
  const staged = stageOn(new LocalQuerier([Post], { data }));
  const [post, second] = (await Post.findAll({}, undefined, staged.options)).result as Post[];
  post!.title = second!.title = 'Edited';
  return { ...staged, Post, post: post!, second: second! };
}

type Blog = Awaited<ReturnType<typeof blog>>;

/** Writes to the row of post 1. */
const writes = Object.entries<(blog: Blog) => PromiseLike<unknown>>({
  save: ({ post }) => post.save(),
  'an optimistic save': ({ post }) => post.save(undefined, { optimistic: true }),
  'the save of a fork': ({ post }) => Object.assign(post.fork(), { title: 'Forked' }).save(),
  saveAll: ({ Post, post, second }) => Post.saveAll([second, post]),
  delete: ({ post }) => post.delete(),
  deleteOne: ({ Post, options }) => Post.deleteOne(1, options),
  deleteAll: ({ Post, options }) => Post.deleteAll([2, 1], options),
});

describe.each([
  ['beforeSave', 'save'],
  ['beforeUpdate', 'save'],
  ['beforeDelete', 'delete'],
] as const)('a write to its own row that %s starts synchronously', (hook, call) => {
  it.each(writes)('is refused at once if it is %s', async (_, write) => {
    const staged: Blog = await blog({ [hook]: () => write(staged) });
    const outer = track(staged.post[call]());
    await pass(0);
    expect([outer.outcome, staged.link.mutations.length]).toEqual([expect.any(RepoError), 0]);
    expect((outer.outcome as Error).message).toMatch(/before hook/);
    expect(staged.post.$state).toMatchObject({ saving: false, deleting: false, dirty: true });
  });

  it('does not stop the outer write if the hook catches the refusal', async () => {
    let inner: unknown;
    const staged: Blog = await blog({
      [hook]: async () => (inner = await start(staged.Post.deleteOne(1, staged.options))),
    });
    const outer = track(staged.post[call]());
    await pass(0);
    expect([inner, outer.outcome, staged.link.mutations.length]).toEqual([expect.any(RepoError), 'done', 1]);
  });
});

it('refuses at once a delete by the identifier that a beforeCreate hook is creating', async () => {
  const staged: Blog = await blog({ beforeCreate: () => staged.Post.deleteOne(9, staged.options) });
  const outer = track(new staged.Post({ id: 9 }).save(undefined, staged.options));
  await pass(0);
  expect([outer.outcome, staged.link.mutations.length]).toEqual([expect.any(RepoError), 0]);
});

it('lets a before hook delete another row by identifier', async () => {
  const staged: Blog = await blog({ beforeUpdate: () => staged.Post.deleteOne(2, staged.options) });
  await staged.post.save();
  expect([staged.second.$state.deleted, staged.post.$state.dirty]).toEqual([true, false]);
});

describe('a write behind a slow before hook', () => {
  /** Starts a save of post 1 whose hook takes that long. Later hooks take no time. */
  async function slow(milliseconds: number) {
    let runs = 0;
    const staged = await blog({ beforeSave: () => runs++ || sleep(milliseconds) });
    const first = track(staged.post.save());
    await pass(0);
    return { ...staged, first };
  }

  it.each(['submit', 'beforeSave', 'beforeUpdate', 'beforeDelete'])(
    'goes through if its caller is named %s',
    async (name) => {
      const { post, first } = await slow(5000);
      const component = { [name]: () => track(Object.assign(post.fork(), { title: 'Second' }).save()) };
      const second = component[name]!();
      await pass(5000);
      expect([first.outcome, second.outcome, post.title]).toEqual(['done', 'done', 'Second']);
    },
  );

  it.each(['save', 'delete'] as const)('goes through if the hooks of two other rows start it with %s', async (call) => {
    const staged: Blog = await blog({
      beforeSave: () => sleep(2000),
      beforeDelete: () => sleep(2000),
    });
    const { Post, post, options, scope } = staged;
    class Comment extends defineModel('Comment', { id: t.int(), text: t.string() }) {
      override async beforeSave() {
        if (call === 'save') await Object.assign(post, { title: this.text }).save();
        else await Post.deleteOne(1, options);
      }
    }
    scope.register(new LocalQuerier([Comment]));
    const first = track(new Comment({ text: 'First' }).save(undefined, options));
    await pass(100);
    const second = track(new Comment({ text: 'Second' }).save(undefined, options));
    await pass(5000);
    expect([first.outcome, second.outcome]).toEqual(['done', 'done']);
  });

  it.each(writes)('is refused after exactly 30 s of waiting if it is %s', async (_, write) => {
    const staged = await slow(60_000);
    await pass(1000);
    const second = track(write(staged));
    await pass(29_999);
    expect(second.outcome).toBe('waiting');
    await pass(1);
    expect([second.outcome, staged.first.outcome]).toEqual([expect.any(RepoError), 'waiting']);
    await pass(29_000);
    expect([staged.first.outcome, staged.link.mutations.length, staged.post.title]).toEqual(['done', 1, 'Edited']);
  });

  it.each(writes)('goes through after 29,999 ms if it is %s', async (_, write) => {
    const staged = await slow(29_999);
    const second = track(write(staged));
    await pass(29_999);
    await pass(1000);
    expect([staged.first.outcome, second.outcome]).toEqual(['done', 'done']);
  });

  it('does not count the time that it waits for the request after the hook', async () => {
    const { post, link, hold } = await slow(20_000);
    hold();
    const second = track(post.delete());
    await pass(60_000);
    link.holding = false;
    await link.open[0]!.reply();
    await pass(0);
    expect(second.outcome).toBe('done');
  });

  it('is refused after 30 s if the hook itself awaits it, and leaves the row usable', async () => {
    let runs = 0;
    const { post, link } = await blog({
      async beforeSave() {
        if (runs++) return;
        await sleep(10);
        await this.save();
      },
    });
    const outer = track(post.save());
    await pass(30_009);
    expect(outer.outcome).toBe('waiting');
    await pass(1);
    expect([outer.outcome, link.mutations.length]).toEqual([expect.any(RepoError), 0]);
    await post.save();
    expect(post.$state).toMatchObject({ dirty: false, saving: false });
  });
});
