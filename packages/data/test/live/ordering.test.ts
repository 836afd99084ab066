import { NotFoundError } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Album, Artist, ids, pass, record, stage, start } from './stage.js';

describe('writes', () => {
  it('creates one row on a double click', async () => {
    const { options, link } = stage();
    const row = new Album({ title: 'Tea' });
    await Promise.all([row.save(undefined, options), row.save(undefined, options)]);
    expect([link.mutations.length, row.id]).toEqual([1, 5]);
  });

  it('go in turn on one row, each with the patch of its own moment, while other rows go on', async () => {
    const { link, album, hold } = stage();
    const [row, second] = [await album(1), await album(2)];
    hold();
    void start(Object.assign(row, { title: 'One' }).save());
    void start(Object.assign(row, { year: 1 }).save());
    void start(Object.assign(second, { year: 2 }).save());
    row.year = 3;
    expect(link.open).toHaveLength(2);
    await link.open[0]!.reply();
    expect(link.calls.map(({ variables }) => variables.entity)).toEqual([
      { id: 1, title: 'One' },
      { id: 2, year: 2 },
      { id: 1, year: 3 },
    ]);
    expect(row.$state.saving).toBe(true);
  });

  it('go on after the one before them failed', async () => {
    const { link, album, hold, stored } = stage();
    const row = await album(1);
    hold();
    void start(Object.assign(row, { title: 'One' }).save());
    const second = start(Object.assign(row, { year: 1 }).save());
    link.holding = false;
    await link.open[0]!.fail();
    expect(await second).toBe(row);
    expect(await stored(1)).toMatchObject({ title: 'One', year: 1 });
  });

  it('delete a row whose create is still on its way', async () => {
    const { options, stored } = stage();
    const row = new Album({ title: 'Tea' });
    await Promise.all([start(row.save(undefined, options)), row.delete(options)]);
    expect([row.$state.deleted, await stored(5)]).toEqual([true, undefined]);
  });

  it('do not bring back a row that was deleted ahead of them', async () => {
    const { link, album } = stage();
    const row = await album(1);
    row.title = 'Late';
    const [, error] = await Promise.all([start(row.delete()), start(row.save())]);
    expect([error, link.mutations.length]).toEqual([expect.any(NotFoundError), 1]);
  });

  it('are settled even if the caller unsubscribes', async () => {
    const { link, album, hold } = stage();
    const row = await album(1);
    hold();
    record(Object.assign(row, { title: 'Sent' }).save()).stop();
    await link.open[0]!.reply();
    expect(row.$state).toMatchObject({ dirty: false, saving: false, initial: { title: 'Sent' } });
  });

  it('show up in lists when their reply was lost', async () => {
    const { options, link, watch, hold } = stage();
    const list = await watch(Album.watchAll({}, ['title'], options));
    hold();
    void start(Album.deleteOne(1, options));
    link.holding = false;
    await (await link.open[0]!.run()).fail();
    await pass();
    expect(ids(list.last)).toEqual([2, 3, 4]);
  });

  it('update the rows that pointed to a row whose delete lost its reply', async () => {
    const { options, link, watch, hold } = stage();
    const list = await watch(Album.watchAll({ where: { artistId: 1 } }, ['title'], options));
    hold();
    void start(Artist.deleteOne(1, options));
    link.holding = false;
    await (await link.open[0]!.run()).fail();
    await pass();
    expect(list.last.total).toBe(0);
  });
});

describe('late replies', () => {
  it('do not overwrite a later request, but fill what that did not ask for', async () => {
    const { options, link, hold, elsewhere } = stage();
    hold();
    const slow = start(Album.findOne({ id: 1 }, ['title', 'year'], options));
    const call = await link.open[0]!.run();
    await elsewhere(1, { title: 'Later' });
    link.holding = false;
    await Album.findAll({}, ['title'], options);
    await call.reply();
    expect((await slow).serialize()).toEqual({ id: 1, title: 'Later', year: 1970 });
  });

  it('do not undo a create, a move or a delete in a live list', async () => {
    const { options, link, album, hold } = stage();
    const row = await album(1);
    hold();
    const list = record(Album.watchAll({ sort: 'year' }, ['year'], options));
    await pass();
    const call = await link.open[0]!.run();
    link.holding = false;
    await new Album({ title: 'First', year: 1 }).save(undefined, options);
    await Object.assign(row, { year: 2020 }).save();
    await Album.deleteOne(2, options);
    await call.reply();
    expect([ids(list.last), list.last.total]).toEqual([[5, 3, 4, 1], 4]);
  });

  it('do not put a moved row back into its old parent', async () => {
    const { options, link, hold } = stage();
    const ada = (await Artist.findOne({ id: 1 }, [{ albums: ['title'] }], options))!;
    hold();
    void start(Artist.findAll({}, [{ albums: ['title'] }], options));
    const call = await link.open[0]!.run();
    link.holding = false;
    await Object.assign(ada.albums[0]!, { artistId: 2 }).save();
    await call.reply();
    expect(ids({ result: ada.albums })).toEqual([2]);
  });

  it('bring a null key that a later reply only implied', async () => {
    const { options, other, link, album, hold } = stage();
    const row = await album(1);
    await Artist.deleteOne(1, other);
    hold();
    void start(Album.findAll({}, ['artistId'], options));
    void start(Album.findAll({}, [{ artist: ['name'] }], options));
    for (const call of link.open.reverse()) await call.reply();
    expect([row.artist, row.artistId]).toEqual([null, null]);
  });

  it('take a moved row out of a list that knew better than its key', async () => {
    const { options, album, elsewhere } = stage();
    const row = await album(1);
    await elsewhere(1, { artistId: 2 });
    const bo = (await Artist.findOne({ id: 2 }, [{ albums: ['title'] }], options))!;
    await Object.assign(row, { artistId: null }).save();
    expect(ids({ result: bo.albums })).toEqual([3, 4]);
  });

  it('take a row out of its old parent when a read has shown the move first', async () => {
    const { options, link, hold, album } = stage();
    const ada = (await Artist.findOne({ id: 1 }, [{ albums: ['title'] }], options))!;
    hold();
    void start(Object.assign(ada.albums[0]!, { artistId: 2 }).save());
    const call = await link.open[0]!.run();
    link.holding = false;
    await album(1);
    await call.reply();
    expect(ids({ result: ada.albums })).toEqual([2]);
  });
});

describe('a row that arrives before the reply to its create', () => {
  async function race(optimistic = false) {
    const staged = stage();
    const { options, link, watch, hold } = staged;
    const live = Album.watchAll({}, ['title'], options);
    const list = await watch(live);
    hold();
    const row = new Album({ title: 'Tea' });
    void start(row.save(undefined, { ...options, optimistic }));
    const create = await link.open[0]!.run();
    link.holding = false;
    await live.refetch();
    return { ...staged, list, row, create, early: Album.peek(5, options)! };
  }

  it.each([false, true])('becomes the instance that was saved (optimistic: %s)', async (optimistic) => {
    const { options, list, row, create, early } = await race(optimistic);
    early.year = 1999;
    await create.reply();
    expect([list.last.total, list.last.result.indexOf(row as never), Album.peek(5, options) === row]).toEqual([
      5,
      4,
      true,
    ]);
    await early.save();
    expect(row.year).toBe(1999);
  });

  it.each(['reply', 'fail'] as const)('keeps an optimistic save that was made on it, until its %s', async (outcome) => {
    const { link, hold, list, row, create, early } = await race();
    hold();
    void start(Object.assign(early, { title: 'Guess' }).save(undefined, { optimistic: true }));
    await create.reply();
    expect([row.title, list.last.total]).toEqual(['Guess', 5]);
    await link.open[0]![outcome]();
    expect([row.title, early.title, early.$state.dirty]).toEqual(
      outcome === 'reply' ? ['Guess', 'Guess', false] : ['Tea', 'Guess', true],
    );
  });

  it('keeps an optimistic delete that was made on it', async () => {
    const { link, hold, list, row, create, early } = await race();
    hold();
    void start(early.delete({ optimistic: true }));
    await create.reply();
    expect(list.last.total).toBe(4);
    await link.open[0]!.reply();
    expect([list.last.total, row.$state.deleted]).toEqual([4, true]);
  });

  it('protects a save that was made on it from an older read', async () => {
    const { options, link, hold, row, create, early } = await race();
    hold();
    void start(Object.assign(early, { title: 'Second' }).save());
    await create.reply();
    void start(Album.findAll({}, ['title'], options));
    const [save, read] = link.open;
    await read!.run();
    await save!.reply();
    await read!.reply();
    expect([row.title, early.title]).toEqual(['Second', 'Second']);
  });

  it('keeps what a finished save wrote to it', async () => {
    const { row, create, early } = await race();
    await Object.assign(early, { title: 'Second' }).save();
    await create.reply();
    expect([row.title, row.$state.dirty]).toEqual(['Second', false]);
  });

  it('stays deleted if it was deleted meanwhile', async () => {
    const { list, row, create, early } = await race();
    await early.delete();
    await create.reply();
    await pass();
    expect([ids(list.last), list.last.total, row.$state.deleted]).toEqual([[1, 2, 3, 4], 4, true]);
  });
});

describe('writes to one identifier', () => {
  it('let a create wait for the delete before it', async () => {
    const { options, link, album, stored, hold } = stage();
    const old = await album(1);
    hold();
    const again = new Album({ id: 1, title: 'Again' });
    const writes = [start(old.delete()), start(again.save(undefined, options))];
    await pass();
    expect(link.open).toHaveLength(1);
    link.holding = false;
    await link.open[0]!.reply();
    await Promise.all(writes);
    expect([again.$state.deleted, again.title, (await stored(1))!.title]).toEqual([false, 'Again', 'Again']);
  });

  it('let a delete wait for the create before it', async () => {
    const { options, link, stored, hold } = stage();
    hold();
    const row = new Album({ id: 9, title: 'Brief' });
    const writes = [start(row.save(undefined, options)), start(Album.deleteOne(9, options))];
    await pass();
    expect(link.open).toHaveLength(1);
    link.holding = false;
    await link.open[0]!.reply();
    expect([(await Promise.all(writes))[1], row.$state.deleted, await stored(9)]).toEqual([true, true, undefined]);
  });
});

describe('after the reply to an update is lost', () => {
  async function lost(applied: boolean) {
    const staged = stage();
    const row = await staged.album(1);
    staged.hold();
    void start(Object.assign(row, { year: 2020 }).save());
    await pass();
    staged.link.holding = false;
    if (applied) await staged.link.open[0]!.run();
    await staged.link.open[0]!.fail();
    row.year = 1970;
    return { ...staged, row };
  }

  it('a return to the old value is sent', async () => {
    const { row, stored } = await lost(true);
    await row.save();
    expect([(await stored(1))!.year, row.$state.dirty]).toEqual([1970, false]);
  });

  it('a read that finds the old value ends that edit', async () => {
    const { row } = await lost(false);
    expect(row.$state.dirty).toBe(true);
    await row.find();
    expect(row.$state.dirty).toBe(false);
  });
});
