import { QuerierError, Scope, UnsupportedError, ValidationError, sgrud } from '@rxrepo/data';
import { describe, expect, it, vi } from 'vitest';
import { Album, Artist, ids, pass, record, stage, start } from './stage.js';

describe('watchAll', () => {
  it('emits at once, and again with the answer', async () => {
    const { options } = stage();
    const list = record(Album.watchAll({ size: 2 }, ['title'], options));
    expect(list.all).toEqual([{ result: [], total: 0, loading: true, error: undefined }]);
    await pass();
    expect(list.all.slice(1).map((state) => [ids(state), state.total, state.loading])).toEqual([[[1, 2], 4, false]]);
  });

  it('shows an unsaved edit without moving the row, in the same array', async () => {
    const { options, link, watch } = stage();
    const list = await watch(Album.watchAll({ where: { year: { lt: 1995 } }, sort: 'year' }, ['year'], options));
    const { result } = list.last;
    result[0]!.year = 2020;
    await pass();
    expect([list.all.length, result.map(({ year }) => year), link.calls]).toEqual([1, [2020, 1980, 1990], []]);
    expect(list.last.result).toBe(result);
  });

  it('emits once for a change within the graph, and not for one outside it', async () => {
    const { options, watch } = stage();
    const list = await watch(Album.watchAll({}, ['title', { artist: ['name'] }], options));
    const [row] = list.last.result;
    row!.year = 1;
    row!.artist!.born = 1;
    expect(list.all).toHaveLength(0);
    row!.artist!.name = 'In two rows';
    expect(list.all).toHaveLength(1);
    row!.assign({ title: 'Two fields', artistId: 2 });
    expect(list.all).toHaveLength(2);
  });

  it('emits once for a reply that changes many rows, and keeps the array if their order stays', async () => {
    const { options, watch, elsewhere } = stage();
    const list = await watch(Album.watchAll({}, ['title'], options));
    const { result } = list.last;
    for (const id of [1, 2, 3]) await elsewhere(id, { title: 'Same' });
    await Album.findAll({}, undefined, options);
    expect(list.all).toHaveLength(1);
    expect(list.last.result).toBe(result);
  });

  it('never changes an array that it has emitted', async () => {
    const { options, watch } = stage();
    const list = await watch(Album.watchAll({ sort: 'year' }, ['year'], options));
    const before = list.last;
    await new Album({ title: 'First', year: 1 }).save(undefined, options);
    expect([ids(before), ids(list.last)]).toEqual([
      [1, 2, 3, 4],
      [5, 1, 2, 3, 4],
    ]);
  });

  it('shares one query among its subscribers, and starts anew after the last', async () => {
    const { options, link } = stage();
    const live = Album.watchAll({}, ['title'], options);
    const first = record(live);
    await pass();
    const second = record(live);
    expect([second.last, link.calls.length]).toEqual([first.last, 1]);
    first.stop();
    await Album.deleteOne(1, options);
    expect(second.last.total).toBe(3);
    second.stop();
    const third = record(live);
    await pass();
    expect([third.last.total, link.queries.length]).toEqual([3, 2]);
  });

  it('lets a subscriber write, and ends on the latest state for all', async () => {
    const { options } = stage();
    const live = Album.watchAll({}, ['title'], options);
    const writer = live.subscribe(({ result: [row] }) => row && (row.title = 'Mine'));
    const titles: unknown[] = [];
    const reader = live.subscribe(({ result }) => titles.push(result[0]?.title));
    await pass();
    expect(titles.at(-1)).toBe('Mine');
    for (const subscription of [writer, reader]) subscription.unsubscribe();
  });

  it('answers a filter that nothing can match without asking', async () => {
    const { options, link } = stage();
    const list = record(Album.watchAll({ where: { id: { in: [] } } }, ['title'], options));
    await new Album({ title: 'Tea' }).save(undefined, options);
    await pass();
    expect([list.all, link.queries]).toEqual([[{ result: [], total: 0, loading: false, error: undefined }], []]);
  });
});

describe('watchOne', () => {
  it('follows a row through its create, update and delete without asking', async () => {
    const { options, link, watch } = stage();
    const one = await watch(Album.watchOne({ id: 9 }, ['title'], options));
    expect(one.last).toEqual({ result: null, loading: false, error: undefined });
    const album = await new Album({ id: 9, title: 'Tea' }).save(undefined, options);
    expect(one.last.result).toBe(album);
    album.title = 'Coffee';
    await album.delete();
    await pass();
    expect([one.all.map(({ result }) => !!result), one.completed, link.queries]).toEqual([
      [true, true, false],
      false,
      [],
    ]);
  });

  it('finds the next match when its row stops matching', async () => {
    const { options, watch } = stage();
    const one = await watch(Album.watchOne({ artistId: 1 }, ['artistId'], options));
    await Object.assign(one.last.result!, { artistId: 2 }).save();
    await pass();
    expect(one.last.result!.id).toBe(2);
  });
});

describe('errors', () => {
  it('keeps the last answer through a failed refetch, and recovers', async () => {
    const { options, link, watch, hold } = stage();
    const live = Album.watchAll({}, ['title'], options);
    const list = await watch(live);
    hold();
    const done = live.refetch();
    expect(list.last.loading).toBe(true);
    await link.open[0]!.fail();
    await done;
    expect(list.last).toMatchObject({ total: 4, loading: false, error: expect.any(QuerierError) });
    link.holding = false;
    await live.refetch();
    expect(list.last).toMatchObject({ total: 4, loading: false, error: undefined });
  });

  it('gives a bad filter, a bad interval and a missing querier as values', async () => {
    const { options } = stage();
    const lists = [
      record(Album.watchAll({ page: 1 }, undefined, options)),
      record(Album.watchAll({}, undefined, { ...options, poll: NaN })),
      record(Album.watchAll({}, undefined, { scope: new Scope() })),
    ];
    await pass();
    expect(lists.map(({ last }) => (last.error as Error).constructor)).toEqual([
      ValidationError,
      ValidationError,
      ReferenceError,
    ]);
    expect(lists.some(({ last }) => last.loading)).toBe(false);
  });
});

describe('refetch', () => {
  it('replaces the request in flight, and ends for every caller', async () => {
    const { options, link, watch, hold, elsewhere } = stage();
    const live = Album.watchAll({}, ['title'], options);
    const list = await watch(live);
    hold();
    const first = live.refetch();
    await link.open[0]!.run();
    await elsewhere(1, { title: 'Later' });
    const second = live.refetch();
    expect(link.calls.map(({ aborted }) => aborted)).toEqual([true, false]);
    await link.open[0]!.reply();
    await Promise.all([first, second]);
    expect(list.last.result[0]!.title).toBe('Later');
  });

  it('ends when there are no subscribers, or the last one leaves', async () => {
    const { options, link, watch, hold } = stage();
    const live = Album.watchAll({}, ['title'], options);
    await live.refetch();
    expect(link.calls).toEqual([]);
    const list = await watch(live);
    hold();
    const done = live.refetch();
    list.stop();
    await done;
    expect(link.calls[0]!.aborted).toBe(true);
  });
});

describe('poll', () => {
  it('follows another client, without loading and without emitting when nothing changed', async () => {
    const { options, link, watch, elsewhere } = stage();
    const list = await watch(Album.watchAll({ sort: 'year' }, ['year'], { ...options, poll: 100 }));
    await pass(300);
    expect([link.calls.length, list.all]).toEqual([3, []]);
    await elsewhere(1, { year: 2020 });
    await pass(100);
    expect(list.all.map((state) => [ids(state), state.loading])).toEqual([[[2, 3, 4, 1], false]]);
  });

  it('never piles up requests on a slow server, and outlives a failure', async () => {
    const { options, link, watch, hold } = stage();
    const list = await watch(Album.watchAll({}, ['year'], { ...options, poll: 100 }));
    hold();
    await pass(1000);
    expect(link.calls).toHaveLength(1);
    await link.open[0]!.fail();
    expect(list.last.error).toBeInstanceOf(QuerierError);
    link.holding = false;
    await pass(100);
    expect(list.last.error).toBeUndefined();
  });
});

describe('push', () => {
  it('follows the creates, updates and deletes of another client, through relations too', async () => {
    const { options, other, watch, elsewhere } = stage();
    const list = await watch(Album.watchAll({ sort: 'year' }, [{ artist: ['name'] }], { ...options, push: true }));
    await new Album({ title: 'First', year: 1, artistId: 1 }).save(undefined, other);
    await Album.deleteOne(2, other);
    await elsewhere(3, { year: 2020 });
    await pass();
    expect(ids(list.last)).toEqual([5, 1, 4, 3]);
    await Object.assign((await Artist.findOne({ id: 1 }, undefined, other))!, { name: 'Adah' }).save();
    await pass();
    expect([list.last.result[0]!.artist!.name, list.all.some(({ loading }) => loading)]).toEqual(['Adah', false]);
  });

  it('catches a change that is made while the first answer is on its way', async () => {
    const { options, link, hold, elsewhere } = stage();
    hold();
    const one = record(Album.watchOne({ id: 1 }, ['title'], { ...options, push: true }));
    await pass();
    const call = await link.open[0]!.run();
    await elsewhere(1, { title: 'Later' });
    link.holding = false;
    await call.reply();
    await pass();
    expect(one.last.result!.title).toBe('Later');
  });

  it('is loaded with its first answer, though more changes have come', async () => {
    const { options, link, hold, elsewhere } = stage();
    hold();
    const list = record(Album.watchAll({}, ['title'], { ...options, push: true }));
    await pass();
    await elsewhere(1, { title: 'Later' });
    await link.open[0]!.reply();
    expect(list.last).toMatchObject({ total: 4, loading: false });
  });

  it('ends on a change that overtook the reply to a save', async () => {
    const { options, link, watch, hold, elsewhere } = stage();
    const one = await watch(Album.watchOne({ id: 1 }, ['title'], { ...options, push: true }));
    hold();
    void start(Object.assign(one.last.result!, { title: 'Mine' }).save());
    link.holding = false;
    const save = await link.open[0]!.run();
    await elsewhere(1, { title: 'Theirs' });
    await pass();
    await save.reply();
    await pass();
    expect(one.last.result!.title).toBe('Theirs');
  });

  it('says so when the server cannot push, and still answers', async () => {
    const { options, watch } = stage({ dialect: { ...sgrud(), push: undefined } });
    const list = await watch(Album.watchAll({}, ['title'], { ...options, push: true }));
    expect(list.last).toMatchObject({ total: 4, error: expect.any(UnsupportedError) });
  });
});

describe('unsubscribing', () => {
  it('at once sends nothing', async () => {
    const { options, link } = stage();
    record(Album.watchAll({}, ['title'], { ...options, poll: 10, push: true })).stop();
    await pass();
    expect([link.calls, link.feeds, vi.getTimerCount()]).toEqual([[], 0, 0]);
  });

  it('leaves no request, timer or subscription', async () => {
    const { options, scope, link, watch, hold } = stage();
    const lists = [
      await watch(Album.watchAll({}, ['title'], { ...options, poll: 1000, push: true })),
      await watch(Artist.watchAll({}, ['name'], options)),
    ];
    hold();
    scope.invalidate(Artist);
    await pass(10);
    scope.invalidate(Album);
    expect([link.open.length, link.feeds, vi.getTimerCount()]).toEqual([1, 1, 2]);
    for (const { stop } of lists) stop();
    expect([link.open.length, link.feeds, vi.getTimerCount()]).toEqual([0, 0, 0]);
  });

  it('while the first answer is being emitted leaves nothing either', async () => {
    const { options, link } = stage();
    const live = Album.watchAll({}, ['title'], { scope: new Scope({ queriers: [] }), poll: 10 });
    const subscriptions = [live, Album.watchAll({}, ['title'], { ...options, poll: 10, push: true })].map(
      (source, index) => source.subscribe(({ loading }) => loading || subscriptions[index]!.unsubscribe()),
    ) as { unsubscribe(): void }[];
    await pass();
    expect([link.feeds, vi.getTimerCount()]).toEqual([0, 0]);
  });
});
