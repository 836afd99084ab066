import { defineModel, t } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { describe, expect, it } from 'vitest';
import { drain } from './link.js';
import { Album, Artist, ids, pass, stage, start } from './stage.js';

describe('a row that another client has moved, when its former parent is deleted', () => {
  it('stays in the watched many of its new parent', async () => {
    const { options, watch, elsewhere } = stage();
    await Album.findOne({ id: 3 }, ['title', { artist: ['name'] }], options);
    await elsewhere(3, { artistId: 1 });
    const ada = await watch(Artist.watchOne({ id: 1 }, [{ albums: ['title'] }], options));
    await Artist.deleteOne(2, options);
    await pass();
    expect(ids({ result: ada.last.result!.albums })).toEqual([1, 2, 3]);
  });

  it('stays in the loaded many of its new parent', async () => {
    const { options, elsewhere } = stage();
    await Album.findOne({ id: 3 }, ['title', { artist: ['name'] }], options);
    await elsewhere(3, { artistId: 1 });
    const ada = (await Artist.findOne({ id: 1 }, [{ albums: ['title'] }], options))!;
    await Artist.deleteOne(2, options);
    expect(ids({ result: ada.albums })).toEqual([1, 2, 3]);
  });

  it('stays in the list of its new parent', async () => {
    const { options, watch, elsewhere } = stage();
    await Album.findOne({ id: 3 }, ['title', { artist: ['name'] }], options);
    await elsewhere(3, { artistId: 1 });
    const list = await watch(Album.watchAll({ where: { artistId: 1 } }, ['title'], options));
    await Artist.deleteOne(2, options);
    await pass();
    expect(ids(list.last)).toEqual([1, 2, 3]);
  });
});

describe('a create with an identifier that the caller gave', () => {
  const firstOf = (artistId: number) => ({ where: { artistId }, sort: 'year' as const, size: 1 });
  const early = { id: 99, title: 'Early', year: 1900, artistId: 1 };

  it('is on its page when the save ends', async () => {
    const { options, watch } = stage();
    const page = await watch(Album.watchAll(firstOf(1), ['title', 'year'], options));
    await new Album(early).save(undefined, options);
    expect([ids(page.last), page.last.loading]).toEqual([[99], false]);
  });

  it('stays on its page from the optimistic save on', async () => {
    const { options, watch } = stage();
    const page = await watch(Album.watchAll(firstOf(1), ['title', 'year'], options));
    await new Album(early).save(undefined, { ...options, optimistic: true });
    await pass();
    expect(new Set(page.all.map((state) => `${ids(state).join()} of ${state.total}`))).toEqual(new Set(['99 of 3']));
  });
});

it('shows the error when the refetch for another client’s change fails', async () => {
  const { options, watch, link, hold, elsewhere } = stage();
  const list = await watch(Album.watchAll({ sort: 'title' }, ['title'], options));
  await elsewhere(1, { title: 'Zenith' });
  await Album.findOne({ id: 1 }, ['title'], options);
  hold();
  await pass(20);
  await link.open[0]!.fail();
  expect(list.last.error).toBeDefined();
});

it('does not refetch after each save because a related row has a generated createdAt', async () => {
  class User extends defineModel('User', { id: t.int(), createdAt: t.date({ generated: true }) }) {}
  class Post extends defineModel('Post', {
    id: t.int(),
    title: t.string(),
    userId: t.int(),
    user: t.one(() => User, { key: 'userId' }),
  }) {}
  const data = { User: [{ id: 1, createdAt: '2020-01-01' }], Post: [{ id: 1, title: 'Old', userId: 1 }] };
  const { options, watch, link } = stage({ server: new LocalQuerier([Post], { data }) });
  const list = await watch(Post.watchAll({}, ['title', { user: ['createdAt'] }], options));
  await Object.assign(list.last.result[0]!, { title: 'New' }).save();
  await pass();
  expect(link.queries).toHaveLength(0);
});

it('counts an optimistic delete once a read shows that the row matched', async () => {
  const { options, watch, link, hold } = stage();
  const page = await watch(
    Album.watchAll({ where: { year: { gt: 1900 } }, sort: 'year', size: 2 }, ['title'], options),
  );
  hold();
  void start(Album.deleteOne(4, { ...options, optimistic: true }));
  await drain();
  link.holding = false;
  await Album.findOne({ id: 4 }, ['year'], options);
  expect(page.last.total).toBe(3);
});

it.each([{ artistId: 1 }, { artistId: { in: [1, 5] } }])(
  'does not refetch a list of %j when a childless parent is deleted',
  async (where) => {
    const { options, watch, link } = stage();
    const childless = await new Artist({ name: 'Cy' }).save(undefined, options);
    await watch(Album.watchAll({ where }, ['title'], options));
    await childless.delete();
    await pass();
    expect(link.queries).toHaveLength(0);
  },
);

it('drops rows that a read showed as unlinked before the delete of their parent was confirmed', async () => {
  const { options, watch, link, hold } = stage();
  const list = await watch(Album.watchAll({ where: { artistId: 1 } }, ['title'], options));
  hold();
  void start(Artist.deleteOne(1, options));
  const deleting = await link.open[0]!.run();
  link.holding = false;
  await Album.findAll({}, [{ artist: ['name'] }], options);
  await deleting.reply();
  await pass();
  expect(ids(list.last)).toEqual([]);
});
