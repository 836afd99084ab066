import { RepoError } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import type { Link } from './link.js';
import { Album, Artist, ids, pass, stage, start } from './stage.js';

/** Stops holding calls, and delivers those that wait. */
async function release(link: Link) {
  link.holding = false;
  for (const call of link.open) await call.reply();
  await pass();
}

/** Pairs of identifier and year, in the order of the identifiers. */
const years = (albums: readonly Album[]) => albums.map(({ id, year }) => [id, year]).sort();

describe('a create with links', () => {
  it('does not bring back a member that another client deleted', async () => {
    const { options, other, album, stored } = stage();
    const artist = new Artist({ name: 'Cy', albums: [await album(2)] });
    await Album.deleteOne(2, other);
    expect(await start(artist.save(undefined, options))).toBeInstanceOf(RepoError);
    expect([artist.$state.new, await stored(2)]).toEqual([true, undefined]);
  });

  it('leaves out a member that is only there by its own optimistic save', async () => {
    const { options, link, album, hold, stored } = stage();
    const [row, artist] = [await album(1), new Artist({ name: 'Cy', albums: [] })];
    hold();
    void start(artist.save(undefined, options));
    void start(artist.save(undefined, options));
    void start(Object.assign(row, { title: 'Busy' }).save());
    void start(Object.assign(row, { artist }).save(undefined, { optimistic: true }));
    await pass();
    await link.open[0]!.fail();
    await pass();
    expect(link.mutations.at(-1)!.variables.entity).toEqual({ name: 'Cy', albums: [] });
    await release(link);
    expect([artist.id, (await stored(1))!.artistId]).toEqual([3, 3]);
  });

  it('leaves out a member whose optimistic link to it failed', async () => {
    const { options, link, album, hold, stored } = stage();
    const [row, artist] = [await album(1), new Artist({ name: 'Cy', albums: [] })];
    hold();
    void start(Object.assign(row, { artist }).save(undefined, { optimistic: true }));
    await pass();
    expect(ids({ result: artist.albums! })).toEqual([1]);
    link.holding = false;
    await link.open[0]!.fail();
    expect(ids({ result: artist.albums! })).toEqual([]);
    await artist.save(undefined, options);
    expect((await stored(1))!.artistId).toBe(1);
  });

  it('updates the lists of the members that it took over, when its reply is lost', async () => {
    const { options, link, watch, album, hold } = stage();
    const artist = new Artist({ name: 'Cy', albums: [await album(3)] });
    const list = await watch(Album.watchAll({}, ['artistId'], options));
    hold();
    void start(artist.save(undefined, options));
    await pass();
    link.holding = false;
    await (await link.open[0]!.run()).fail();
    await pass();
    expect(list.last.result.map(({ artistId }) => artistId)).toEqual([1, 1, 3, 2]);
  });
});

describe('a row that is read before the reply to its create', () => {
  it('is written by one of its two instances at a time', async () => {
    const { options, link, album, hold, stored } = stage();
    const row = new Album({ title: 'Tea' });
    hold();
    void start(row.save(undefined, options));
    await pass();
    const create = await link.open[0]!.run();
    link.holding = false;
    const early = await album(5);
    hold();
    void start(Object.assign(early, { title: 'Coffee' }).save());
    void start(Object.assign(row, { year: 1 }).save(undefined, options));
    await create.reply();
    await pass();
    expect(link.open).toHaveLength(1);
    await release(link);
    expect(await stored(5)).toMatchObject({ title: 'Coffee', year: 1 });
  });

  it('is listed once if its new parent was read too', async () => {
    const { options, link, watch, hold } = stage();
    const live = Album.watchAll({ where: { 'artist.born': 1 } }, ['title', { artist: ['name'] }], options);
    const list = await watch(live);
    const artist = new Artist({ name: 'Cy', born: 1, albums: [{ title: 'Tea' }] });
    hold();
    void start(artist.save(undefined, options));
    await pass();
    const create = await link.open[0]!.run();
    link.holding = false;
    await live.refetch();
    await Artist.findOne({ id: 3 }, [{ albums: ['title'] }], options);
    hold();
    void start(live.refetch());
    await pass();
    await create.reply();
    expect([ids(list.last), list.last.total]).toEqual([[5], 1]);
    await release(link);
    expect([ids(list.last), list.last.total]).toEqual([[5], 1]);
    expect(list.last.result[0]).toBe(artist.albums![0]);
  });
});

describe('a live graph is completed', () => {
  const graph = ['title', { artist: [{ albums: ['year'] }] }] as const;

  it('when a list grows behind an unsaved link', async () => {
    const { options, watch } = stage();
    const { last } = await watch(Album.watchOne({ id: 1 }, graph, options));
    const row = last.result as Album;
    row.artistId = null;
    const newcomer = (await Album.findOne({ id: 3 }, ['artistId'], options))!;
    await Object.assign(newcomer, { artistId: 1 }).save();
    await pass();
    row.revert();
    expect(years(row.artist!.albums!)).toEqual([
      [1, 1970],
      [2, 1980],
      [3, 1990],
    ]);
  });

  it('when a row gets a new link while an optimistic save hides it', async () => {
    const { options, link, watch, artist, hold } = stage();
    const bo = await artist(2);
    const list = await watch(Album.watchAll({ where: { year: { lt: 1975 } } }, graph, options));
    const row = list.last.result[0] as Album;
    hold();
    void start(Object.assign(row, { artist: bo }).save());
    void start(Object.assign(row, { year: 2020 }).save(undefined, { optimistic: true }));
    row.year = 1971;
    await release(link);
    expect(ids(list.last)).toEqual([1]);
    expect(years(bo.albums!)).toEqual([
      [1, 1971],
      [3, 1990],
      [4, 2000],
    ]);
  });

  it('when a whole list arrives after a later read has moved one member into it', async () => {
    const { options, link, watch, hold, elsewhere } = stage();
    const live = Artist.watchOne({ id: 2 }, [{ albums: ['title'] }], options);
    const bo = await watch(live);
    await Album.findOne({ id: 1 }, ['title', { artist: [] }], options);
    await elsewhere(1, { artistId: 2 });
    await elsewhere(2, { artistId: 2 });
    hold();
    void start(live.refetch());
    await pass();
    link.holding = false;
    await Album.findOne({ id: 1 }, ['title', { artist: [] }], options);
    await release(link);
    expect(ids({ result: bo.last.result!.albums }).sort()).toEqual([1, 2, 3, 4]);
  });
});

describe('a batch', () => {
  it('agrees with the server when two of its rows claim one member', async () => {
    const { album, stored } = stage();
    const [first, claimed] = [await album(1), await album(3)];
    claimed.artistId = 1;
    first.artist = new Artist({ name: 'Cy', albums: [claimed] });
    await Album.saveAll([first, claimed]);
    expect([claimed.artistId, (await stored(3))!.artistId, claimed.$state.dirty]).toEqual([1, 1, false]);
    // The claim that lost stays an edit.
    const { initial, changed } = first.artist.$state;
    expect([ids({ result: initial.albums! }), changed]).toEqual([[1], ['albums']]);
  });

  it('keeps what each of two instances of one row wrote, over a read that overlapped it', async () => {
    const { link, album, hold } = stage();
    const row = await album(1);
    const forks = [Object.assign(row.fork(), { artistId: 2 }), Object.assign(row.fork(), { year: 1 })];
    hold();
    void start(Album.saveAll(forks));
    await pass();
    link.holding = false;
    await album(1);
    await release(link);
    expect([row.artistId, row.year]).toEqual([2, 1]);
  });
});

describe('a delete', () => {
  it('lowers the total of the rows without a parent, if the parent of its row was deleted', async () => {
    const { options, watch, album } = stage();
    const row = await album(3);
    await Artist.deleteOne(2, options);
    const list = await watch(Album.watchAll({ where: { artistId: null }, size: 2, page: 1 }, ['title'], options));
    await Album.findOne({ id: 3 }, [{ artist: ['name'] }], options);
    expect(list.last.total).toBe(2);
    await row.delete();
    await pass();
    expect(list.last.total).toBe(1);
  });
});

describe('a return to the value in flight', () => {
  it('stays an edit under a later optimistic save of the same instance', async () => {
    const { link, album, hold, stored } = stage();
    const [row, slow] = [await album(1), await album(2)];
    hold();
    void start(Object.assign(row, { year: 1 }).save());
    void start(Object.assign(slow, { year: 9 }).save());
    row.year = 2;
    void start(Album.saveAll([slow, row], undefined, { optimistic: true }));
    row.year = 1;
    await link.open[0]!.reply();
    expect(row.year).toBe(1);
    await release(link);
    expect([row.year, (await stored(1))!.year, row.$state.dirty]).toEqual([1, 1, false]);
  });
});
