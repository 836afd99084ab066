import { DecodeError, QuerierError } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import type { Call } from './link.js';
import { Album, Artist, ids, pass, record, stage, start } from './stage.js';

describe('equal reads in flight', () => {
  it('share one request, live or not, and each get an array of their own', async () => {
    const { options, link, hold } = stage();
    hold();
    const reads = [1, 2].map(() => start(Album.findAll({ where: { year: 1970 } }, ['title'], options)));
    const list = record(Album.watchAll({ where: { year: { eq: 1970 } } }, ['title'], options));
    await pass();
    await link.open[0]!.reply();
    const [first, second] = await Promise.all(reads);
    expect([link.calls.length, first.result[0] === list.last.result[0], first.result === second.result]).toEqual([
      1,
      true,
      false,
    ]);
  });

  it('are aborted when the last of them unsubscribes', () => {
    const { options, link, hold } = stage();
    hold();
    const [first, second] = [1, 2].map(() => record(Album.findAll({}, ['title'], options)));
    first!.stop();
    expect(link.open).toHaveLength(1);
    second!.stop();
    expect(link.calls.map(({ aborted }) => aborted)).toEqual([true]);
  });

  it('do not share a request from before a write', async () => {
    const { options, link, hold } = stage();
    hold();
    void start(Album.findAll({}, ['title'], options));
    await link.open[0]!.run();
    link.holding = false;
    await new Album({ title: 'Tea' }).save(undefined, options);
    expect((await Album.findAll({}, ['title'], options)).total).toBe(5);
  });

  it('all get the error, and the next read asks again', async () => {
    const { options, link, hold } = stage();
    hold();
    const reads = [1, 2].map(() => start(Album.findAll({}, ['title'], options)));
    await link.open[0]!.fail();
    link.holding = false;
    expect(await Promise.all(reads)).toEqual([expect.any(QuerierError), expect.any(QuerierError)]);
    expect((await Album.findAll({}, ['title'], options)).total).toBe(4);
  });

  it('lower the loading flag when they are aborted', async () => {
    const { album, hold } = stage();
    const row = await album(1);
    hold();
    const finding = record(row.find());
    expect(row.$state.loading).toBe(true);
    finding.stop();
    expect(row.$state.loading).toBe(false);
  });
});

describe('maxAge', () => {
  async function loaded() {
    const staged = stage();
    const first = await Album.findAll({ sort: 'year' }, ['title', { artist: ['name'] }], staged.options);
    staged.link.calls = [];
    return { ...staged, first, cached: { ...staged.options, maxAge: 100 } };
  }

  it('answers a list, a narrower graph and a row from the store until they are too old', async () => {
    const { link, first, cached } = await loaded();
    await pass(50);
    expect(await Album.findAll({ sort: 'year' }, ['title'], cached)).toEqual(first);
    expect(await Artist.findOne({ id: 1 }, ['name'], cached)).toBe(first.result[0]!.artist);
    expect(link.calls).toEqual([]);
    await pass(60);
    await Album.findAll({ sort: 'year' }, ['title'], cached);
    expect(link.calls).toHaveLength(1);
  });

  it('asks for a field or a filter that it does not have', async () => {
    const { link, cached } = await loaded();
    await Album.findOne({ id: 1 }, ['year'], cached);
    await Album.findAll({ sort: 'title' }, ['title'], cached);
    expect(link.calls).toHaveLength(2);
  });

  it('never gives a list from before a write, or anything from before an invalidation', async () => {
    const { scope, options, cached, elsewhere } = await loaded();
    await new Album({ title: 'First', year: 1 }).save(undefined, options);
    expect(ids(await Album.findAll({ sort: 'year' }, ['title'], cached))).toEqual([5, 1, 2, 3, 4]);
    await elsewhere(1, { title: 'Later' });
    scope.invalidate(Album);
    expect((await Album.findOne({ id: 1 }, ['title'], cached))!.title).toBe('Later');
  });

  it('never gives a list from before the delete of a row that its rows point to', async () => {
    const { options } = stage();
    const cached = { ...options, maxAge: 100 };
    const before = await Album.findAll({ where: { artistId: 1 } }, ['title'], options);
    await Artist.deleteOne(1, options);
    expect([before.total, (await Album.findAll({ where: { artistId: 1 } }, ['title'], cached)).total]).toEqual([2, 0]);
  });

  it('starts a live query with its answer', async () => {
    const { link, cached } = await loaded();
    const list = record(Album.watchAll({ sort: 'year' }, ['title'], cached));
    await pass();
    expect([list.all.map(({ total, loading }) => [total, loading]), link.calls]).toEqual([[[4, false]], []]);
  });
});

describe('a reply with errors', () => {
  /** Answers as a server does whose resolver threw at `path`. The null goes up by `bubbles` levels. */
  async function spoil(call: Call, path: (string | number)[], bubbles = 0) {
    const { data } = (await call.run()).outcome as any;
    const nulled = path.slice(0, path.length - bubbles);
    nulled.slice(0, -1).reduce((parent, key) => parent[key], data)[nulled.at(-1)!] = null;
    await call.fail(
      new QuerierError('No access.', { kind: 'graphql', data, errors: [{ message: 'No access.', path }] }),
    );
  }

  async function changed() {
    const staged = stage();
    const row = await staged.album(1);
    await staged.elsewhere(1, { title: 'Later' });
    staged.hold();
    return { ...staged, row, tolerant: { ...staged.options, allowErrors: true } };
  }

  it('changes nothing by default', async () => {
    const { options, link, row } = await changed();
    const read = start(Album.findAll({}, undefined, options));
    await spoil(link.open[0]!, ['getAlbums', 'result', 0, 'year']);
    expect([await read, row.title, row.year, Album.peek(2, options)]).toEqual([
      expect.any(QuerierError),
      'Dawn',
      1970,
      undefined,
    ]);
  });

  it('changes nothing if a late row cannot be decoded', async () => {
    const { options, link, row } = await changed();
    const read = start(Album.findAll({}, undefined, options));
    const call = await link.open[0]!.run();
    (call.outcome!.data as any).getAlbums.result[3].year = 'soon';
    await call.reply();
    expect([await read, row.title, Album.peek(2, options)]).toEqual([expect.any(DecodeError), 'Dawn', undefined]);
  });

  it('under allowErrors gives the good part and the errors, and leaves the failed field alone', async () => {
    const { link, row, tolerant } = await changed();
    const read = start(Album.findAll({}, undefined, tolerant));
    await spoil(link.open[0]!, ['getAlbums', 'result', 0, 'year']);
    expect(await read).toMatchObject({ total: 4, errors: [{ message: 'No access.' }] });
    expect([row.title, row.year]).toEqual(['Later', 1970]);
  });

  it('under allowErrors leaves out a row that the error took whole', async () => {
    const { link, tolerant } = await changed();
    const read = start(Album.findAll({}, undefined, tolerant));
    await spoil(link.open[0]!, ['getAlbums', 'result', 1, 'title'], 1);
    expect(ids(await read)).toEqual([1, 3, 4]);
  });

  it('under allowErrors still fails if there is no good part', async () => {
    const { link, tolerant } = await changed();
    const read = start(Album.findOne({ id: 1 }, undefined, tolerant));
    await spoil(link.open[0]!, ['getAlbum', 'title'], 1);
    expect(await read).toBeInstanceOf(QuerierError);
  });

  it('under allowErrors shows in a live list until a clean answer comes', async () => {
    const { link, tolerant } = await changed();
    const live = Album.watchAll({}, undefined, tolerant);
    const list = record(live);
    await pass();
    await spoil(link.open[0]!, ['getAlbums', 'result', 0, 'year']);
    expect(list.last).toMatchObject({ total: 4, error: undefined, errors: [{ message: 'No access.' }] });
    link.holding = false;
    await live.refetch();
    expect(list.last.errors).toBeUndefined();
  });
});
