import { QuerierError, ValidationError } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Album, Artist, ids, pass, record, stage, start } from './stage.js';

const optimistic = { optimistic: true };

describe('an optimistic save', () => {
  it('shows in other instances and moves the row at once, and the reply changes nothing more', async () => {
    const { options, link, watch, hold } = stage();
    const list = await watch(Album.watchAll({ sort: 'year' }, ['year'], options));
    const row = list.last.result[0]!;
    hold();
    void start(Object.assign(row.fork(), { year: 2020 }).save(undefined, optimistic));
    expect([row.year, ids(list.last), list.all.length]).toEqual([2020, [2, 3, 4, 1], 1]);
    await link.open[0]!.reply();
    await pass();
    expect([list.all.length, link.queries]).toEqual([1, []]);
  });

  it('is taken back if it fails, and its edits stay', async () => {
    const { options, link, watch, hold } = stage();
    const list = await watch(Album.watchAll({ where: { year: { lt: 1985 } } }, ['year'], options));
    const row = list.last.result[0]!;
    const form = Object.assign(row.fork(), { year: 2020 });
    hold();
    const saving = start(form.save(undefined, optimistic));
    expect([ids(list.last), list.last.total]).toEqual([[2], 1]);
    await link.open[0]!.fail();
    expect([ids(list.last), list.last.total, row.year]).toEqual([[1, 2], 2, 1970]);
    expect(form.$state).toMatchObject({ changed: ['year'], saving: false, error: await saving });
    expect([form.year, await saving]).toEqual([2020, expect.any(QuerierError)]);
  });

  it.each([
    ['fail', 'reply', { title: 'Dawn', year: 2020 }],
    ['reply', 'fail', { title: 'Guess', year: 1970 }],
    ['fail', 'fail', { title: 'Dawn', year: 1970 }],
  ] as const)('is taken back on its own when two on one row %s and %s', async (first, second, expected) => {
    const { link, album, hold } = stage();
    const row = await album(1);
    hold();
    void start(Object.assign(row.fork(), { title: 'Guess' }).save(undefined, optimistic));
    void start(Object.assign(row.fork(), { year: 2020 }).save(undefined, optimistic));
    expect(row.serialize()).toMatchObject({ title: 'Guess', year: 2020 });
    await link.open[0]![first]();
    expect(row.serialize()).toMatchObject({ title: expected.title, year: 2020 });
    await link.open[0]![second]();
    expect(row.serialize()).toMatchObject(expected);
  });

  it('stays on top of a read, and falls back to what that read said', async () => {
    const { link, album, hold, elsewhere } = stage();
    const row = await album(1);
    hold();
    void start(Object.assign(row.fork(), { title: 'Guess' }).save(undefined, optimistic));
    await elsewhere(1, { title: 'Theirs' });
    link.holding = false;
    await album(1);
    expect(row.title).toBe('Guess');
    await link.open[0]!.fail();
    expect(row.title).toBe('Theirs');
  });

  it('shows a new row in lists and in its parent, and never loses it between reply and refetch', async () => {
    const { options, link, watch, hold } = stage();
    const ada = (await Artist.findOne({ id: 1 }, [{ albums: ['title'] }], options))!;
    const list = await watch(Album.watchAll({ sort: 'title' }, ['title'], options));
    hold();
    const row = new Album({ title: 'Eve', artistId: 1 });
    void start(row.save(undefined, { ...options, ...optimistic }));
    expect(ada.albums).toContain(row);
    link.holding = false;
    await link.open[0]!.reply();
    await pass();
    expect(list.all.map(({ result, total }) => [result.indexOf(row as never), total])).toEqual(
      list.all.map(() => [2, 5]),
    );
    expect([ids(list.last), ids({ result: ada.albums })]).toEqual([
      [1, 3, 5, 4, 2],
      [1, 2, 5],
    ]);
  });

  it('takes a failed new row out again, and can be repeated', async () => {
    const { options, link, watch, hold } = stage();
    const list = await watch(Album.watchAll({}, ['title'], options));
    hold();
    const row = new Album({ title: 'Eve' });
    void start(row.save(undefined, { ...options, ...optimistic }));
    link.holding = false;
    await link.open[0]!.fail();
    expect([list.last.total, row.$state.new, row.title]).toEqual([4, true, 'Eve']);
    await row.save(undefined, options);
    await pass();
    expect(list.last.result[4]).toBe(row);
  });

  it('moves a row between parents whose key was never loaded', async () => {
    const { options, link, hold } = stage();
    const {
      result: [ada, bo],
    } = await Artist.findAll({}, [{ albums: ['title'] }], options);
    const members = () => [ada!, bo!].map(({ albums }) => ids({ result: albums }));
    const row = Object.assign(ada!.albums[0]!, { artistId: 2 });
    hold();
    for (const [outcome, expected] of [
      [
        'fail',
        [
          [1, 2],
          [3, 4],
        ],
      ],
      ['reply', [[2], [1, 3, 4]]],
    ] as const) {
      void start(row.save(undefined, optimistic));
      expect(members()).toEqual([[2], [1, 3, 4]]);
      await link.open[0]![outcome]();
      expect(members()).toEqual(expected);
    }
  });

  it('never shows a value that is invalid', async () => {
    const { album } = stage();
    const row = await album(1);
    const seen = record(row.changes);
    expect(await start(Object.assign(row.fork(), { title: '' }).save(undefined, optimistic))).toBeInstanceOf(
      ValidationError,
    );
    expect(seen.all).toHaveLength(1);
  });
});

describe('an optimistic delete', () => {
  it('leaves lists and relations at once, and returns to its place if it fails', async () => {
    const { options, link, watch, hold } = stage();
    const list = await watch(Album.watchAll({ sort: 'year' }, [{ artist: [{ albums: ['title'] }] }], options));
    const row = list.last.result[0]!;
    const ada = row.artist!;
    const seen = record(row.changes);
    hold();
    void start(row.delete(optimistic));
    expect([ids(list.last), list.last.total, ids({ result: ada.albums })]).toEqual([[2, 3, 4], 3, [2]]);
    await link.open[0]!.fail();
    expect([ids(list.last), list.last.total, ids({ result: ada.albums })]).toEqual([[1, 2, 3, 4], 4, [1, 2]]);
    expect([seen.completed, row.$state.deleting]).toEqual([false, false]);
  });

  it('is taken back on its own', async () => {
    const { options, link, watch, hold } = stage();
    const list = await watch(Album.watchAll({}, ['title'], options));
    hold();
    for (const id of [1, 2, 3]) void start(Album.deleteOne(id, { ...options, ...optimistic }));
    const [first, second] = link.open;
    await second!.fail();
    await first!.reply();
    expect([ids(list.last), list.last.total]).toEqual([[2, 4], 2]);
  });

  it('stays hidden through a refetch', async () => {
    const { options, link, watch, hold } = stage();
    const live = Album.watchAll({}, ['title'], options);
    const list = await watch(live);
    hold();
    void start(Album.deleteOne(1, { ...options, ...optimistic }));
    link.holding = false;
    await live.refetch();
    await link.open[0]!.reply();
    expect(list.all.map((state) => [ids(state), state.total])).toEqual(list.all.map(() => [[2, 3, 4], 3]));
  });

  it('removes a row that is in a list only by an optimistic save', async () => {
    const { options, link, watch, hold, album } = stage();
    const row = await album(1);
    const list = await watch(Album.watchAll({ where: { year: 2020 } }, ['year'], options));
    hold();
    void start(row.delete());
    void start(Object.assign(row, { year: 2020 }).save(undefined, optimistic));
    expect(list.last.total).toBe(1);
    await link.open[0]!.reply();
    expect(list.all.filter(({ result }) => result.length)).toHaveLength(1);
    expect(list.last.total).toBe(0);
  });
});
