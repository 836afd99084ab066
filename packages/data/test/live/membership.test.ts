import { defineModel, sgrud, t } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { describe, expect, it } from 'vitest';
import { Album, Artist, ids, pass, stage, start } from './stage.js';

describe('decided locally', () => {
  it('puts a created row in its place', async () => {
    const { options, link, watch } = stage();
    const list = await watch(
      Album.watchAll({ where: { year: { gte: 1980 } }, sort: 'year' }, ['title', 'year'], options),
    );
    await new Album({ title: 'Tea', year: 1985 }).save(undefined, options);
    await new Album({ title: 'Early', year: 1960 }).save(undefined, options);
    await pass();
    expect([ids(list.last), list.last.total, list.all.length]).toEqual([[2, 5, 3, 4], 4, 1]);
    expect(link.queries).toEqual([]);
  });

  it('lets updated rows join, move and leave', async () => {
    const { options, link, watch, album } = stage();
    const [first, second] = [await album(1), await album(2)];
    const list = await watch(
      Album.watchAll({ where: { year: { gte: 1980 } }, sort: 'year', dir: 'desc' }, undefined, options),
    );
    await Object.assign(first, { year: 1995 }).save();
    await Object.assign(second, { year: 2010 }).save();
    await Object.assign(first, { year: null }).save();
    await pass();
    expect(list.all.map((state) => [ids(state), state.total])).toEqual([
      [[4, 1, 3, 2], 4],
      [[4, 1, 3, 2], 4],
      [[2, 4, 1, 3], 4],
      [[2, 4, 1, 3], 4],
      [[2, 4, 3], 3],
    ]);
    expect(link.queries).toEqual([]);
  });

  it('drops deleted rows, by instance or by identifier', async () => {
    const { options, link, watch } = stage();
    const list = await watch(Album.watchAll({ sort: 'title' }, ['title'], options));
    await list.last.result[0]!.delete();
    await Album.deleteAll([2, 3], options);
    await pass();
    expect([list.all.map(({ total }) => total), ids(list.last)]).toEqual([[3, 1], [4]]);
    expect(link.queries).toEqual([]);
  });

  it('pushes the last row off a full page and counts it', async () => {
    const { options, link, watch } = stage();
    const list = await watch(Album.watchAll({ sort: 'year', size: 2 }, ['year'], options));
    await new Album({ title: 'First', year: 1950 }).save(undefined, options);
    await new Album({ title: 'Last', year: 2050 }).save(undefined, options);
    await pass();
    expect([ids(list.last), list.last.total, link.queries.length]).toEqual([[5, 1], 6, 0]);
  });

  it('moves a row between the lists of two parents', async () => {
    const { options, link, watch } = stage();
    const list = await watch(Artist.watchAll({}, [{ albums: ['title'] }], options));
    const [ada, bo] = list.last.result;
    await Object.assign(ada!.albums[0]!, { artistId: 2 }).save();
    await pass();
    expect([ids({ result: ada!.albums }), ids({ result: bo!.albums })]).toEqual([[2], [1, 3, 4]]);
    expect(link.queries).toEqual([]);
  });

  it('ignores writes to fields that the query does not depend on', async () => {
    const { options, link, watch, artist } = stage();
    const ada = await artist(1);
    const list = await watch(Album.watchAll({ where: { 'artist.born': 1940 }, size: 1 }, ['title'], options));
    await Object.assign(ada, { name: 'Adah' }).save();
    await pass();
    expect([list.all, link.queries]).toEqual([[], []]);
  });
});

describe('left to the server', () => {
  it('asks where a text goes, since collations differ', async () => {
    const { options, link, watch } = stage();
    const list = await watch(Album.watchAll({ sort: 'title' }, ['title'], options));
    await new Album({ title: 'Eve' }).save(undefined, options);
    await pass();
    expect([ids(list.last), link.queries.length]).toEqual([[1, 3, 5, 4, 2], 1]);
  });

  it('asks where nulls and ties go, unless the dialect promises it', async () => {
    for (const [dialect, queries] of [
      [undefined, 0],
      [sgrud(), 2],
    ] as const) {
      const { options, link, watch } = stage({ dialect });
      const list = await watch(Album.watchAll({ sort: 'year' }, ['year'], options));
      for (const year of [null, 1980]) {
        await new Album({ title: 'More', year }).save(undefined, options);
        await pass();
      }
      expect([ids(list.last), link.queries.length]).toEqual([[1, 2, 6, 3, 4, 5], queries]);
    }
  });

  it('fills a page after a delete', async () => {
    const { options, watch } = stage();
    const list = await watch(Album.watchAll({ sort: 'year', size: 2 }, ['year'], options));
    await Album.deleteOne(1, options);
    expect(ids(list.last)).toEqual([2]);
    await pass();
    expect([ids(list.last), list.last.total, list.last.loading]).toEqual([[2, 3], 3, false]);
  });

  it('shifts a later page when a row before it goes', async () => {
    const { options, watch } = stage();
    const list = await watch(Album.watchAll({ sort: 'year', size: 2, page: 1 }, ['year'], options));
    await Album.deleteOne(1, options);
    await pass();
    expect([ids(list.last), list.last.total]).toEqual([[4], 3]);
  });

  it('follows a filter and a sort that reach through relations', async () => {
    const { options, watch, artist, album } = stage();
    const sorted = await watch(Album.watchAll({ sort: 'artist.born' }, ['title'], options));
    const filtered = await watch(Artist.watchAll({ where: { 'albums.year': { gt: 1995 } } }, ['name'], options));
    await Object.assign(await artist(1), { born: 1999 }).save();
    await Object.assign(await album(1), { year: 2020 }).save();
    await pass();
    expect([ids(sorted.last), ids(filtered.last)]).toEqual([
      [3, 4, 1, 2],
      [1, 2],
    ]);
  });

  it('fetches what a new row lacks of the graph', async () => {
    const { options, watch } = stage();
    const list = await watch(Album.watchAll({ where: { year: 1999 } }, [{ artist: ['name'] }], options));
    await new Album({ title: 'Tea', year: 1999, artistId: 2 }).save(undefined, options);
    await pass();
    expect(list.all.flatMap(({ result }) => result.map(({ artist }) => artist?.name))).toEqual(['Bo']);
  });

  it('refetches once for a burst of writes', async () => {
    const { options, link, watch } = stage();
    const list = await watch(Album.watchAll({ sort: 'title' }, ['title'], options));
    await Promise.all(['X', 'Y', 'Z'].map((title) => new Album({ title }).save(undefined, options)));
    for (const title of ['U', 'V']) await new Album({ title }).save(undefined, options);
    await pass();
    expect([list.last.total, link.queries.length]).toEqual([9, 1]);
  });

  it('does not wait for ever on a write that hangs', async () => {
    const { options, link, watch, hold } = stage();
    const list = await watch(Album.watchAll({ sort: 'title' }, ['title'], options));
    hold();
    for (const title of ['X', 'Y']) void start(new Album({ title }).save(undefined, options));
    await link.open[0]!.reply();
    link.holding = false;
    await pass();
    expect(list.last.total).toBe(5);
  });

  it('does not judge a row by values from before an invalidation', async () => {
    const { options, scope, watch, album, elsewhere } = stage();
    const first = await album(1);
    await elsewhere(1, { year: 2020 });
    scope.invalidate();
    const list = await watch(
      Album.watchAll({ where: { year: { gte: 1980 } }, sort: 'year', size: 1 }, ['title'], options),
    );
    await first.delete();
    await pass();
    expect(list.last.total).toBe(3);
  });

  it('follows what a delete does to rows of the same table that point to it', async () => {
    class Folder extends defineModel('Folder', {
      id: t.int(),
      parentId: t.int(),
      parent: t.one<Folder>(() => Folder, { key: 'parentId' }),
    }) {}
    const server = new LocalQuerier([Folder], { data: { Folder: [{ id: 1 }, { id: 2, parentId: 1 }] } });
    const { options, watch } = stage({ server });
    const roots = await watch(Folder.watchAll({ where: { parentId: null } }, undefined, options));
    await Folder.deleteOne(1, options);
    await pass();
    expect(ids(roots.last)).toEqual([2]);
  });

  it('refetches after a hand-written mutation', async () => {
    const { options, watch } = stage();
    const list = await watch(Album.watchAll({}, ['title'], options));
    await Album.commit('mutation{deleteAlbum(id:"2")}', undefined, options);
    await pass();
    expect(ids(list.last)).toEqual([1, 3, 4]);
  });
});
