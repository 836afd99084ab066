// Faults in saving that users have reported against similar libraries.
import { defineModel, t } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Album, Artist, ids, pass, stage, start } from '../live/stage.js';

it('a new row appears in lists, and a deleted one leaves no hole', async () => {
  const { options, watch } = stage();
  const list = await watch(Album.watchAll({}, ['title'], options));
  const ada = await watch(Artist.watchOne({ id: 1 }, [{ albums: ['title'] }], options));
  await new Album({ title: 'Tea', artistId: 1 }).save(undefined, options);
  await Album.deleteOne(2, options);
  expect([ids(list.last), list.last.total, ids({ result: ada.last.result!.albums })]).toEqual([
    [1, 3, 4, 5],
    4,
    [1, 5],
  ]);
});

it('fetched data goes back without __typename, and unchanged fields do not undo other edits', async () => {
  const { options, link, hold, elsewhere, stored } = stage();
  hold();
  const read = start(Album.findOne({ id: 1 }, undefined, options));
  const call = await link.open[0]!.run();
  const wire = Object.assign((call.outcome!.data as any).getAlbum, { __typename: 'Album' });
  link.holding = false;
  await call.reply();
  await elsewhere(1, { year: 2020 });
  const row = await read;
  row.assign({ ...wire, title: 'Mine' });
  await row.save();
  expect(link.mutations.map(({ variables }) => variables.entity)).toEqual([{ id: 1, title: 'Mine' }]);
  expect(await stored(1)).toMatchObject({ title: 'Mine', year: 2020 });
});

it.each(['Pacific/Honolulu', 'Pacific/Kiritimati'])(
  'a calendar date neither shows nor saves a day off in %s',
  async (zone) => {
    vi.stubEnv('TZ', zone);
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(Math.abs(new Date(2024, 0, 2).getTimezoneOffset())).toBeGreaterThanOrEqual(600);
    class Visit extends defineModel('Visit', { id: t.int(), on: t.day() }) {}
    const { options, other } = stage({
      server: new LocalQuerier([Visit], { data: { Visit: [{ id: 1, on: '2024-01-02' }] } }),
    });
    const visit = (await Visit.findOne({ id: 1 }, undefined, options))!;
    expect(visit.on).toBe('2024-01-02');
    await Object.assign(visit, { on: '2024-03-01' }).save();
    expect((await Visit.findOne({ id: 1 }, undefined, other))!.on).toBe('2024-03-01');
  },
);

it('a background refresh leaves typing alone', async () => {
  const { options, watch, elsewhere } = stage();
  const one = await watch(Album.watchOne({ id: 1 }, undefined, { ...options, poll: 100 }));
  const row = Object.assign(one.last.result!, { title: 'Typ' });
  await elsewhere(1, { title: 'Theirs', year: 2020 });
  await pass();
  expect([row.title, row.year, row.$state.initial.title]).toEqual(['Typ', 2020, 'Theirs']);
});

it('the reply to a save keeps the edits made meanwhile, and a value that was changed back is dirty', async () => {
  const { link, album, hold } = stage();
  const row = await album(1);
  hold();
  void start(Object.assign(row, { title: 'Sent', year: 1 }).save());
  Object.assign(row, { title: 'Sent and more', year: 1970 });
  expect(row.$state.changed).toEqual(['title', 'year']);
  await link.open[0]!.reply();
  expect(row.serializeDiff()).toEqual({ id: 1, title: 'Sent and more', year: 1970 });
});

it('the second of two quick saves arrives, and so does each of 0, 1, 0', async () => {
  const { link, album, hold, stored } = stage();
  const row = await album(1);
  await Object.assign(row, { year: 0 }).save();
  hold();
  const saves = [1, 0].map((year) => start(Object.assign(row, { year }).save()));
  link.holding = false;
  await link.open[0]!.reply();
  await Promise.all(saves);
  expect([link.calls.map(({ variables }) => variables.entity.year), (await stored(1))!.year, row.$state.dirty]).toEqual(
    [[1, 0], 0, false],
  );
});

it('changing an array or a relation dirties and reverts', async () => {
  class Post extends defineModel('Post', { id: t.int(), tags: t.array(t.string()) }) {}
  const { options, album } = stage();
  const post = Post.hydrate({ id: 1, tags: ['a'] }, options);
  const {
    result: [ada, bo],
  } = await Artist.findAll({}, [{ albums: ['title'] }], options);
  const row = await album(1);
  post.tags!.push('b');
  bo!.albums.pop();
  row.artist = bo;
  const models = [post, bo!, row];
  expect(models.map(({ $state }) => $state.dirty)).toEqual([true, true, true]);
  for (const model of models) model.revert();
  expect(models.map(({ $state }) => $state.dirty)).toEqual([false, false, false]);
  expect([[...post.tags!], ids({ result: bo!.albums }), row.artistId]).toEqual([['a'], [3, 4], ada!.id]);
});

it('one failed optimistic write does not make the guess of another permanent', async () => {
  const { link, album, hold } = stage();
  const row = await album(1);
  hold();
  for (const title of ['First', 'Second'])
    void start(Object.assign(row.fork(), { title }).save(undefined, { optimistic: true }));
  await link.open[0]!.fail();
  expect(row.title).toBe('Second');
  await link.open[0]!.fail();
  expect(row.title).toBe('Dawn');
});

it('a pushed row that arrives before the reply to its create gives one instance', async () => {
  const { options, link, watch, hold } = stage();
  const list = await watch(Album.watchAll({}, ['title'], { ...options, push: true }));
  hold();
  const row = new Album({ title: 'Tea' });
  void start(row.save(undefined, options));
  link.holding = false;
  const create = await link.open[0]!.run();
  await pass();
  expect(list.last.total).toBe(5);
  await create.reply();
  expect(ids(list.last)).toEqual([1, 2, 3, 4, 5]);
  expect(list.last.result[4]).toBe(row);
  expect(await Album.findOne({ id: 5 }, undefined, options)).toBe(row);
});
