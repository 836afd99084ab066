import { defineModel, t, type Dialect } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { Subject } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { Backend, dialects, stageOn } from './backend.js';
import { altering, failing, intercept, losing, refused, timedOut } from './failures.js';
import { drain, offline, type Link } from './link.js';
import { Album, Artist, ids, pass, record, stage, start } from './stage.js';

class Note extends defineModel('Note', {
  id: t.string({ default: () => crypto.randomUUID() }),
  text: t.string(),
  stars: t.int(),
}) {}

/** Starts an operation and holds its request, which the server has not seen yet. Later calls are answered. */
async function held(link: Link, operation: () => PromiseLike<unknown>) {
  link.holding = true;
  void start(operation());
  await drain();
  link.holding = false;
  return link.open.at(-1)!;
}

/** As `held`, but the server has run the request, and only the reply is late. */
const late = async (link: Link, operation: () => PromiseLike<unknown>) => (await held(link, operation)).run();

const retitle = (row: Album, title: string) => Object.assign(row, { title }).save();
const albumsOf = (artist: Artist) => ids({ result: artist.albums! }).sort();
const withAlbums = [{ albums: ['title'] }] as const;

describe('the line of a row that gets its identifier', () => {
  it('keeps the writes that waited for the create ahead of later ones', async () => {
    const { options, link, hold, stored } = stage();
    const row = new Album({ title: 'Tea' });
    hold();
    void start(row.save(undefined, options));
    for (const title of ['First', 'Second']) void start(retitle(row.fork(), title));
    await link.open[0]!.reply();
    void start(retitle(row.fork(), 'Third'));
    while (link.open.length) await link.open[0]!.reply();
    expect((await stored(5))!.title).toBe('Third');
  });

  it('puts a waiting write behind the one in flight, and ahead of a later call', async () => {
    const { options, link, hold, album, stored } = stage();
    const row = new Album({ title: 'Tea' });
    const create = await late(link, () => row.save(undefined, options));
    void start(retitle(row.fork(), 'Earlier'));
    const early = await album(5);
    hold();
    for (const title of ['In flight', 'Later']) void start(retitle(early.fork(), title));
    await create.reply();
    expect(link.open).toHaveLength(1);
    while (link.open.length) await link.open[0]!.reply();
    expect((await stored(5))!.title).toBe('Later');
  });

  it('lets a save that has its turn finish before an earlier call that still waits', async () => {
    const { options, link, hold, artist } = stage({ dialect: dialects.flat });
    const ada = await artist(1);
    const rename = await held(link, () => Object.assign(ada, { name: 'Ava' }).save());
    hold();
    void start(Artist.deleteAll([1, 3], options));
    void start(new Artist({ name: 'Cy', albums: [{ title: 'Tea' }] }).save(undefined, options));
    await link.open[0]!.reply();
    await rename.reply();
    expect(link.open.map(({ request }) => request!.kind)).toEqual(['saveOne']);
    await link.open[0]!.reply();
    expect(link.open.map(({ request }) => request!.kind)).toEqual(['deleteAll']);
  });
});

describe('a write that has waited', () => {
  it('lines up for a row that it reaches only now', async () => {
    const { options, link, album, stored } = stage();
    const [ada, dusk] = [(await Artist.findOne({ id: 1 }, withAlbums, options))! as Artist, await album(3)];
    const rename = await held(link, () => Object.assign(ada, { name: 'Ava' }).save());
    void start(ada.save());
    const unlink = await held(link, () => Object.assign(dusk.fork(), { artistId: null }).save());
    ada.albums!.push(dusk);
    await rename.reply();
    await unlink.reply();
    expect((await stored(3))!.artistId).toBe(1);
  });

  it('gives up its turn to do so, so that two saves never wait for each other', async () => {
    class Dancer extends defineModel('Dancer', {
      id: t.int(),
      name: t.string(),
      partnerId: t.int(),
      partner: t.one<Dancer>(() => Dancer, { key: 'partnerId', cascade: true }),
    }) {}
    const { options, link } = stageOn(new LocalQuerier([Dancer], { data: { Dancer: [{ id: 1 }, { id: 2 }] } }));
    const both = (await Dancer.findAll({}, undefined, options)).result as [Dancer, Dancer];
    for (const dancer of both) dancer.name = 'Named';
    const first = await held(link, () => Dancer.saveAll(both));
    for (const dancer of both) void start(dancer.save());
    [both[0].partner, both[1].partner] = [both[1], both[0]];
    await first.reply();
    await pass();
    for (const { $state } of both) expect($state).toMatchObject({ saving: false, dirty: false });
  });

  it('lines up for the row whose identifier its new model was given meanwhile, if it is a delete', async () => {
    const { options, link, album } = stage();
    const [row, dawn] = [new Album({ title: 'Tea' }), await album(1)];
    const create = await held(link, () => row.save(undefined, options));
    void start(row.delete(options));
    const update = await held(link, () => retitle(dawn, 'Last words'));
    row.id = 1;
    await create.fail(refused());
    expect(link.mutations).toHaveLength(2);
    await update.reply();
    expect(dawn.$state.deleted).toBe(true);
  });
});

describe('an edit', () => {
  it('back to the old value is kept while the new one is in flight', async () => {
    const { link, album } = stage();
    const row = await album(1);
    const save = await held(link, () => retitle(row, 'New'));
    row.title = 'Dawn';
    expect(row.$state.dirty).toBe(true);
    await save.reply();
    expect([row.title, row.$state.dirty]).toEqual(['Dawn', true]);
  });

  it('back to the value in flight outlasts an optimistic save that still waits', async () => {
    const { link, album, stored } = stage();
    const [row, noon] = [await album(1), await album(2)];
    const first = await held(link, () => retitle(row, 'A'));
    const blocker = await held(link, () => retitle(noon, 'Slow'));
    row.title = 'B';
    void start(Album.saveAll([row, noon], undefined, { optimistic: true }));
    row.title = 'A';
    await first.reply();
    expect(row.title).toBe('A');
    await blocker.reply();
    expect([row.title, (await stored(1))!.title, row.$state.dirty]).toEqual(['A', 'A', false]);
  });

  it('that takes a member out again is kept while its link is in flight', async () => {
    const { options, link, album, stored } = stage();
    const ada = (await Artist.findOne({ id: 1 }, withAlbums, options))! as Artist;
    ada.albums!.push(await album(3));
    const save = await held(link, () => ada.save());
    ada.albums!.pop();
    expect(ada.$state.dirty).toBe(true);
    await save.reply();
    await ada.save();
    expect([albumsOf(ada), (await stored(3))!.artistId]).toEqual([[1, 2], null]);
  });

  it('that puts a member back is sent while its removal is in doubt', async () => {
    const { options, link, stored } = stage();
    const ada = (await Artist.findOne({ id: 1 }, withAlbums, options))! as Artist;
    const noon = ada.albums!.pop()!;
    await intercept(link, () => ada.save(), losing());
    ada.albums!.push(noon);
    await ada.save();
    expect([albumsOf(ada), (await stored(2))!.artistId]).toEqual([[1, 2], 1]);
  });

  it.each(Object.entries(dialects))(
    'that takes a member out is sent while its link is in doubt: %s',
    async (_, dialect) => {
      const { options, link, album, stored } = stage({ dialect });
      const ada = (await Artist.findOne({ id: 1 }, withAlbums, options))! as Artist;
      ada.albums!.push(await album(3));
      await intercept(link, () => ada.save(), losing());
      ada.albums!.pop();
      await ada.save();
      expect([albumsOf(ada), (await stored(3))!.artistId, ada.$state.dirty]).toEqual([[1, 2], null, false]);
    },
  );

  it.each([
    ['went through', losing(), null],
    ['never arrived', failing(offline()), 2],
  ])('that takes a member out ends once a read shows that its link %s', async (_, fault, artistId) => {
    const { options, link, album, stored } = stage();
    const ada = (await Artist.findOne({ id: 1 }, withAlbums, options))! as Artist;
    ada.albums!.push(await album(3));
    await intercept(link, () => ada.save(), fault);
    ada.albums!.pop();
    await album(3);
    await ada.save();
    expect([albumsOf(ada), (await stored(3))!.artistId, ada.$state.dirty]).toEqual([[1, 2], artistId, false]);
  });

  it('stays in doubt through a read from before the write was lost', async () => {
    const { options, link, album, stored } = stage();
    const row = await album(1);
    const read = await late(link, () => Album.findAll({}, ['title'], options));
    await (await late(link, () => retitle(row, 'Lost'))).fail();
    await read.reply();
    await retitle(row, 'Dawn');
    expect((await stored(1))!.title).toBe('Dawn');
  });

  it('is sent if only one of two unconfirmed creates had it', async () => {
    const { options, other, link } = stageOn(new LocalQuerier([Note]));
    const note = new Note({ text: 'First' });
    const save = () => note.save(undefined, options);
    const first = await held(link, save);
    await first.fail(timedOut());
    note.text = 'Second';
    await intercept(link, save, failing(offline()));
    await first.run();
    await save();
    expect([note.text, (await Note.findOne({ id: note.id! }, ['text'], other))!.text]).toEqual(['Second', 'Second']);
  });
});

describe('the reply to a write', () => {
  it('wins in the field that it wrote over a read that was sent later and ran first', async () => {
    const { link, album } = stage();
    const row = await album(1);
    const save = await held(link, () => retitle(row, 'Mine'));
    await album(1);
    await save.reply();
    expect([row.title, row.$state.dirty]).toEqual(['Mine', false]);
  });

  it('yields in other fields to a read that was sent later', async () => {
    const { link, album, elsewhere } = stage();
    const row = await album(1);
    const save = await late(link, () => Object.assign(row, { title: 'Mine' }).save(['title', 'year']));
    await elsewhere(1, { year: 2020 });
    await album(1);
    await save.reply();
    expect(row.year).toBe(2020);
  });

  describe('that was overlapped by a read of a generated field', () => {
    class Bill extends defineModel('Bill', {
      id: t.int(),
      tip: t.int(),
      total: t.int({ generated: true }),
    }) {}

    async function overlapped() {
      const server = new Backend([Bill], { Bill: [{ id: 1, tip: 1 }] });
      server.compute('Bill', 'total', ({ tip }) => 10 + tip);
      const { options, link } = stageOn(server);
      const read = (maxAge?: number) => Bill.findOne({ id: 1 }, undefined, { ...options, maxAge });
      const bill = (await read())!;
      const save = await held(link, () => Object.assign(bill, { tip: 5 }).save());
      await read();
      return { bill, save, read };
    }

    it('wins in that field', async () => {
      const { bill, save } = await overlapped();
      await save.reply();
      expect(bill.total).toBe(15);
    });

    it('outdates that field if it does not show it', async () => {
      const { save, read } = await overlapped();
      await altering((row) => delete row.total)(save);
      expect((await read(60_000))!.total).toBe(15);
    });
  });
});

describe('the late reply to a read', () => {
  it('does not clear a key that was written since, though the server hides its target', async () => {
    const { options, link, album } = stage();
    const row = await album(1);
    await Object.assign(row, { artistId: null }).save();
    const read = await late(link, () => Album.findAll({}, ['artistId'], options));
    await Object.assign(row, { artistId: 2 }).save();
    const hiding = await held(link, () =>
      Album.findAll({ where: { id: 1 } }, ['artistId', { artist: ['name'] }], options),
    );
    await altering(({ result }) => (result[0].artist = null))(hiding);
    await read.reply();
    expect(row.artistId).toBe(2);
  });

  it('does not move a row between lists that were read later', async () => {
    const { options, link, album, elsewhere } = stage();
    await album(1);
    await elsewhere(1, { artistId: 2 });
    const read = await late(link, () => Album.findAll({}, ['artistId'], options));
    await elsewhere(1, { artistId: 1 });
    const { result } = await Artist.findAll({ sort: 'id' }, withAlbums, options);
    await read.reply();
    expect((result as Artist[]).map(albumsOf)).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  it('does not bring a parent that a later key contradicts', async () => {
    const { options, link, album, elsewhere } = stage();
    const read = await late(link, () => Album.findAll({}, [{ artist: ['name'] }], options));
    await elsewhere(1, { artistId: 2 });
    const row = await album(1);
    await read.reply();
    expect([row.artistId, row.artist?.id ?? 2]).toEqual([2, 2]);
  });

  it('is not reused for rows whose parent was deleted meanwhile', async () => {
    const { options, link } = stage();
    const read = await late(link, () => Album.findAll({}, ['artistId'], options));
    await Artist.deleteOne(1, options);
    await read.reply();
    expect((await Album.findOne({ id: 1 }, ['artistId'], { ...options, maxAge: 60_000 }))!.artistId).toBe(null);
  });

  it('does not replace the answer that a later read left for maxAge', async () => {
    const { options, other, link } = stage();
    const read = await late(link, () => Album.findAll({}, ['title'], options));
    await Album.deleteOne(4, other);
    await Album.findAll({}, ['title', 'year'], options);
    await read.reply();
    expect(ids(await Album.findAll({}, ['title'], { ...options, maxAge: 60_000 }))).toEqual([1, 2, 3]);
  });

  it('does not undo a relation that the reply to a save has brought', async () => {
    const { options, link, elsewhere } = stage();
    const read = () => Artist.findOne({ id: 1 }, withAlbums, options);
    const ada = (await read())! as Artist;
    const save = await held(link, () => Object.assign(ada, { name: 'Ava' }).save(withAlbums));
    const old = await late(link, read);
    await elsewhere(3, { artistId: 1 });
    await save.reply();
    await old.reply();
    expect(albumsOf(ada)).toEqual([1, 2, 3]);
  });

  it('does not undo a move that the list showed before it was confirmed', async () => {
    const { options, link, album } = stage();
    const row = await album(3);
    const ada = (await Artist.findOne({ id: 1 }, withAlbums, options))! as Artist;
    const save = await held(link, () => Object.assign(row, { artistId: 1 }).save());
    const fresh = await held(link, () => Artist.findOne({ id: 1 }, withAlbums, options));
    const old = await late(link, () => Artist.findAll({}, withAlbums, options));
    await save.run();
    for (const call of [fresh, save, old]) await call.reply();
    expect(albumsOf(ada)).toEqual([1, 2, 3]);
  });

  it('does not undo a save that was made under another class', async () => {
    class Special extends Album {}
    const { options, link, album } = stage();
    const special = (await Special.findOne({ id: 1 }, ['title'], options))!;
    const read = await late(link, () => Special.findAll({}, ['title'], options));
    await retitle(await album(1), 'Mine');
    await read.reply();
    expect(special.title).toBe('Mine');
  });

  it('wins over a snapshot that was restored meanwhile', async () => {
    const { options, other, scope, link, elsewhere } = stage();
    const theirs = await Album.findAll({}, undefined, other);
    const snapshot = other.scope.snapshot();
    await elsewhere(theirs.result[0]!.id, { title: 'Newer' });
    const read = await late(link, () => Album.findAll({}, ['title'], options));
    scope.restore(snapshot);
    await read.reply();
    expect(Album.peek(1, options)!.title).toBe('Newer');
  });

  it('does not turn a new model into a row that was deleted meanwhile', async () => {
    const { options, link } = stage();
    const row = new Album({ title: 'Dawn' });
    const read = await late(link, () => row.find(undefined, undefined, options));
    await Album.deleteOne(1, options);
    await read.reply();
    expect([row.$state.new, Album.peek(1, options)]).toEqual([true, undefined]);
  });

  it('does not undo a save if the read is a query of the model’s own', async () => {
    const { link, album } = stage();
    const row = await album(1);
    const read = await held(link, () => row.commit('query{title}'));
    await retitle(row, 'Mine');
    await read.end({ data: { title: 'Dawn' } });
    expect(row.title).toBe('Mine');
  });
});

it('shows a cleared field again only when a read brings that field', async () => {
  const row = await stage().album(1);
  row.clear(['title']);
  await row.find(['year']);
  expect(row.title).toBeUndefined();
  await row.find(['title']);
  expect(row.title).toBe('Dawn');
});

describe('a request in flight', () => {
  it('is not shared by a refetch that is asked for later', async () => {
    const { options, link, watch, elsewhere } = stage();
    const live = Album.watchAll({}, ['title'], options);
    const list = await watch(live);
    const read = await late(link, () => Album.findAll({}, ['title'], options));
    await elsewhere(1, { title: 'Theirs' });
    void start(live.refetch());
    await read.reply();
    expect(list.last.result[0]!.title).toBe('Theirs');
  });

  it('is not shared by a read that a subscriber starts on hearing of its reply', async () => {
    const { options, link, watch, elsewhere } = stage();
    const live = Album.watchAll({}, ['title'], options);
    const read = () => Album.findAll({}, ['title'], options);
    await watch(live);
    const subscription = live.subscribe(({ result }) => result[0]!.title === 'Theirs' && void start(read()));
    await elsewhere(1, { title: 'Theirs' });
    await read();
    subscription.unsubscribe();
    expect(link.queries).toHaveLength(2);
  });

  it('is still shared after an equal one from before a write has ended', async () => {
    const { options, link } = stage();
    const read = () => Album.findAll({}, ['title'], options);
    const old = await held(link, read);
    await Album.deleteOne(1, options);
    await held(link, read);
    await old.reply();
    await held(link, read);
    expect(link.queries).toHaveLength(2);
  });
});

describe('the total of a page counts a new row once', () => {
  it.each(['before', 'after'])('if an answer that has counted it comes %s the reply to its create', async (order) => {
    const { options, link, watch } = stage();
    const live = Album.watchAll({ sort: 'year', size: 2 }, ['year'], options);
    const page = await watch(live);
    const create = await late(link, () => new Album({ title: 'Tea', year: 2020 }).save(undefined, options));
    const refetch = await late(link, () => live.refetch());
    for (const call of order === 'before' ? [refetch, create] : [create, refetch]) await call.reply();
    await pass();
    expect(page.last.total).toBe(5);
  });

  it('if its create is confirmed by a look-up', async () => {
    const server = new LocalQuerier([Note], { data: { Note: [1, 2].map((stars) => ({ id: `${stars}`, stars })) } });
    const { options, link, watch } = stageOn(server);
    const note = new Note({ stars: 5 });
    await intercept(link, () => note.save(undefined, options), losing());
    const page = await watch(Note.watchAll({ sort: 'stars', size: 1 }, ['stars'], options));
    await note.save(undefined, options);
    await pass();
    expect(page.last.total).toBe(3);
  });
});

describe('a live query fetches its members again', () => {
  it('if a later read of one member overtook its answer', async () => {
    const { options, link, watch, album, elsewhere } = stage();
    const live = Artist.watchOne({ id: 1 }, [{ albums: ['artistId'] }], options);
    const ada = await watch(live);
    await elsewhere(3, { artistId: 1 });
    const refetch = await late(link, () => live.refetch());
    await elsewhere(2, { artistId: 2 });
    await album(2);
    await refetch.reply();
    await pass();
    expect(albumsOf(ada.last.result as Artist)).toEqual([1, 3]);
  });

  it('if a move overtook its first answer', async () => {
    const { options, link, album, hold } = stage();
    const row = await album(3);
    hold();
    const ada = record(Artist.watchOne({ id: 1 }, withAlbums, options));
    await drain();
    const first = await link.open[0]!.run();
    link.holding = false;
    await Object.assign(row, { artistId: 1 }).save();
    await first.reply();
    await pass();
    expect(albumsOf(ada.last.result as Artist)).toEqual([1, 2, 3]);
  });
});

describe('a pushed event that holds the answer', () => {
  /** A list of the albums of 1970, for which the test sends the events. */
  async function pushed() {
    const push = () => ({ operation: 'subscription{albums}', read: (data: unknown) => data as Dialect.Page });
    const staged = stage({ dialect: { ...dialects.nested, push } });
    const { link, options, watch } = staged;
    const events = new Subject<Dialect.Page>();
    const commit = link.commit.bind(link);
    vi.spyOn(link, 'commit').mockImplementation((...call) => (call[0] === push().operation ? events : commit(...call)));
    const live = Album.watchAll({ where: { year: 1970 } }, ['title'], { ...options, push: true });
    const list = await watch(live);
    const emit = (...titles: string[]) =>
      events.next({ rows: titles.map((title, index) => ({ id: index + 1, title })), total: titles.length });
    // The first event causes a refetch, and the second is taken.
    for (let count = 0; count < 2; count++) {
      emit('Dawn');
      await pass();
    }
    link.calls = [];
    const titles = () => list.last.result.map(({ title }) => title);
    return { ...staged, live, emit, titles, row: list.last.result[0] as Album };
  }

  it('is shown without a request', async () => {
    const { link, emit, titles } = await pushed();
    emit('Theirs');
    await pass();
    expect([titles(), link.calls.length]).toEqual([['Theirs'], 0]);
  });

  it('does not undo a write that was confirmed since the event before it', async () => {
    const { row, emit, titles } = await pushed();
    await retitle(row, 'Mine');
    emit('Dawn');
    await pass();
    expect(titles()).toEqual(['Mine']);
  });

  it('does not undo an answer that came since the event before it', async () => {
    const { live, elsewhere, emit, titles } = await pushed();
    await elsewhere(1, { title: 'Theirs' });
    await live.refetch();
    emit('Dawn');
    await pass();
    expect(titles()).toEqual(['Theirs']);
  });

  it('is not undone by an older answer that was on its way', async () => {
    const { link, live, elsewhere, emit, titles } = await pushed();
    const refetch = await late(link, () => live.refetch());
    await elsewhere(2, { year: 1970 });
    emit('Dawn', 'Noon');
    await refetch.reply();
    await pass();
    expect(titles()).toEqual(['Dawn', 'Noon']);
  });

  it('does not outrank the reply to a write that is in flight', async () => {
    const { link, row, elsewhere, emit, titles } = await pushed();
    await elsewhere(1, { title: 'Theirs' });
    const save = await late(link, () => Object.assign(row, { artistId: 2 }).save(['title']));
    emit('Dawn');
    await save.reply();
    expect(titles()).toEqual(['Theirs']);
  });
});
