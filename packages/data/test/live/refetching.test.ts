import type { Scope } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { describe, expect, it, vi } from 'vitest';
import { stageOn } from './backend.js';
import { expectBackoff, outage } from './failures.js';
import { drain } from './link.js';
import { Album, Artist, ids, pass, record, start } from './stage.js';

describe.each([
  ['watchAll', (options: object) => Album.watchAll({ where: { id: 1 } }, ['title'], options)],
  ['watchOne', (options: object) => Album.watchOne({ id: 1 }, ['title'], options)],
])('the failed refetch of a pushed %s', (_, live) => {
  async function pushed() {
    const staged = stageOn();
    const seen = await staged.watch<any>(live({ ...staged.options, push: true }));
    await pass();
    staged.hold();
    await staged.elsewhere(1, { title: 'Pushed' });
    return { ...staged, seen, title: () => [seen.last.result].flat()[0].title };
  }

  it('is retried with backoff, without loading, until it brings the change', async () => {
    const { link, seen, title } = await pushed();
    expectBackoff(await outage(link, 300_000), 300_000);
    expect(title()).toBe('Dawn');
    await pass(90_000);
    expect([title(), seen.last.error, link.calls.length]).toEqual(['Pushed', undefined, 1]);
    expect(seen.all.filter(({ loading }) => loading)).toHaveLength(0);
  });

  it('starts with a short pause again in the next outage', async () => {
    const { link, hold, elsewhere, title } = await pushed();
    await outage(link, 120_000);
    await pass(30_000);
    hold();
    await elsewhere(1, { title: 'Again' });
    expect(await outage(link, 20)).toHaveLength(1);
    await pass(2000);
    expect(title()).toBe('Again');
  });

  it('is not retried once the last subscriber has left', async () => {
    const { link, seen } = await pushed();
    expect(await outage(link, 20)).toHaveLength(1);
    seen.stop();
    expect([await outage(link, 60_000), vi.getTimerCount()]).toEqual([[], 0]);
  });
});

describe('a refetch that is due while a write is in flight', () => {
  async function due() {
    const staged = stageOn();
    const { link, options, watch, album, hold } = staged;
    const [first, second] = [await album(1), await album(2)];
    await watch(Album.watchAll({ sort: 'title' }, ['title'], options));
    hold();
    for (const row of [first, second]) void start(Object.assign(row, { title: `Renamed ${row.id}` }).save());
    await drain();
    await link.open[0]!.reply();
    return staged;
  }

  it('waits 100 ms for it, and no longer', async () => {
    const { link } = await due();
    await pass(99);
    expect(link.queries).toHaveLength(0);
    await pass(1);
    expect(link.queries).toHaveLength(1);
  });

  it('goes out once, soon after that write has ended', async () => {
    const { link } = await due();
    await pass(30);
    link.holding = false;
    await link.open[0]!.reply();
    await pass(20);
    expect(link.queries).toHaveLength(1);
    await pass();
    expect(link.queries).toHaveLength(1);
  });
});

describe.each([false, true])('among many small queries (optimistic: %s)', (optimistic) => {
  const artistIds = Array.from({ length: 20 }, (_, index) => index + 1);
  const childless = 99;

  /** Artist 3 has albums 31 to 35, in the order of their years, and so on. */
  const data = {
    Artist: [...artistIds, childless].map((id) => ({ id, name: 'Artist' })),
    Album: artistIds.flatMap((artistId) =>
      [1, 2, 3, 4, 5].map((place) => ({ id: artistId * 10 + place, title: 'Album', year: place * 10, artistId })),
    ),
  };

  const kinds = {
    pages: (artistId: number, options: object) =>
      Album.watchAll({ where: { artistId }, sort: 'year', size: 3 }, ['year', 'artistId'], options),
    'whole lists': (artistId: number, options: object) =>
      Album.watchAll({ where: { artistId }, sort: 'year' }, ['year', 'artistId'], options),
    'lists that select the parent': (artistId: number, options: object) =>
      Album.watchAll({ where: { artistId }, sort: 'year' }, ['year', 'artistId', { artist: ['name'] }], options),
    'single rows': (artistId: number, options: object) =>
      Album.watchOne({ id: artistId * 10 + 1 }, ['year', 'artistId'], options),
    'parents with their many': (id: number, options: object) =>
      Artist.watchOne({ id }, [{ albums: ['year', 'artistId'] }], options),
  };

  type Options = { scope: Scope; optimistic: boolean };
  const update = (id: number, shape: object) => (options: Options) =>
    Object.assign(Album.peek(id, options)!, shape).save(undefined, options);

  /** Writes, each with the artists whose queries it can change. */
  const writes: [string, number[], (options: Options) => PromiseLike<unknown>][] = [
    ['reordering within a page', [3], update(32, { year: 5 })],
    ['reordering out of a page', [3], update(31, { year: 99 })],
    ['reordering into a page', [3], update(35, { year: 5 })],
    ['moving a row to another parent', [3, 4], update(31, { artistId: 4 })],
    ['a create', [3], (options) => new Album({ title: 'New', year: 5, artistId: 3 }).save(undefined, options)],
    ['deleting a row', [3], (options) => Album.deleteOne(31, options)],
    ['deleting a childless parent', [], (options) => Artist.deleteOne(childless, options)],
    ['deleting a parent with children', [3], (options) => Artist.deleteOne(3, options)],
  ];

  const describeRow = ({ id, year, artistId }: any) => `${id} of ${artistId} in ${year}`;
  const shown = ({ last: { result, total } }: { last: any }) => [
    total,
    result?.albums?.map(describeRow).sort() ?? [result ?? []].flat().map(describeRow),
  ];

  describe.each(Object.entries(kinds))('that are %s', (_, live) => {
    it.each(writes)('%s refetches none that it cannot change', async (_, concerned, write) => {
      const { link, options, other } = stageOn(new LocalQuerier([Album], { data }));
      const open = (within: object) => artistIds.map((id) => record<any>(live(id, within)));
      const held = await Album.findAll({ where: { artistId: 3 } }, undefined, options);
      const queries = open(options);
      await pass(10);
      link.calls = [];
      await write({ ...options, optimistic });
      const fresh = open(other);
      await pass();
      expect([queries.map(shown), held.total]).toEqual([fresh.map(shown), 5]);
      expect(link.queries.length).toBeLessThanOrEqual(concerned.length);
    });
  });

  it('a page still follows a reordered row whose parent the scope does not know', async () => {
    const { options, watch } = stageOn(new LocalQuerier([Album], { data }));
    const page = await watch(kinds.pages(3, options));
    const row = (await Album.findOne({ id: 35 }, ['year'], options))!;
    await Object.assign(row, { year: 5 }).save(undefined, { optimistic });
    await pass();
    expect(ids(page.last)).toEqual([35, 31, 32]);
  });

  it('a page still follows the delete of a parent whose children are all on other pages', async () => {
    const { options, watch } = stageOn(new LocalQuerier([Album], { data }));
    const page = await watch(Album.watchAll({ where: { artistId: { gt: 0 } }, size: 3 }, ['artistId'], options));
    await Artist.deleteOne(3, { ...options, optimistic });
    await pass();
    expect(page.last.total).toBe(95);
  });
});
