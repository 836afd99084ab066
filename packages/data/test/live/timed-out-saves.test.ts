import type { Scope } from '@rxrepo/data';
import { describe, expect, it, vi } from 'vitest';
import { dialects, stageOn, variants } from './backend.js';
import { failing, intercept, noisy, timedOut } from './failures.js';
import { offline, type Call } from './link.js';
import { Album, Artist, pass, record } from './stage.js';

const reads: Record<string, (options: { scope: Scope }) => PromiseLike<unknown>> = {
  find: (options) => Album.peek(1, options)!.find(),
  findAll: (options) => Album.findAll({}, undefined, options),
  'a relation': (options) => Artist.findAll({}, [{ albums: ['year', 'artistId'] }], options),
  'a live query': (options) => (record(Album.watchOne({ id: 1 }, undefined, options)), pass()),
};

/** Times a write out. Gives the function with which the server, still at work on it, commits it. */
async function timeOut({ link }: ReturnType<typeof stageOn>, write: () => PromiseLike<unknown>) {
  let running!: Call;
  await intercept(link, write, (call) => (running = call).fail(timedOut()));
  return () => running.run();
}

/** Album 1, whose year was 1970, after a save of 2020 has timed out. */
async function doubted(dialect = dialects.nested, optimistic = false) {
  const staged = stageOn(undefined, dialect);
  const row = await staged.album(1);
  const commit = await timeOut(staged, () => Object.assign(row, { year: 2020 }).save(undefined, { optimistic }));
  return { ...staged, row, commit };
}

describe.each(variants)('while a save that timed out may still commit ($name)', ({ dialect, optimistic }) => {
  it.each(Object.keys(reads))('a return to the old value is sent, though %s has shown that value', async (read) => {
    const { row, options, commit, stored } = await doubted(dialect, optimistic);
    await reads[read]!(options);
    await commit();
    row.year = 1970;
    expect(row.$state.changed).toEqual(['year']);
    await row.save();
    expect([(await stored(1))!.year, row.year, row.$state.dirty]).toEqual([1970, 1970, false]);
  });

  it('a return that was typed before the reads outlasts them', async () => {
    const { row, commit, stored } = await doubted(dialect, optimistic);
    row.year = 1970;
    await row.find();
    await pass(60_000);
    await row.find();
    await commit();
    await row.save();
    expect((await stored(1))!.year).toBe(1970);
  });

  it.each(['artistId', 'artist'] as const)('a return to the old parent through %s is sent', async (field) => {
    const staged = stageOn(undefined, dialect);
    const [row, first, second] = [await staged.album(1), await staged.artist(1), await staged.artist(2)];
    const moveTo = (artist: Artist) => Object.assign(row, { [field]: field === 'artist' ? artist : artist.id });
    const commit = await timeOut(staged, () => moveTo(second).save(undefined, { optimistic }));
    await row.find(['artistId', { artist: ['name'] }]);
    await commit();
    await moveTo(first).save();
    expect((await staged.stored(1))!.artistId).toBe(1);
  });

  it('each row of a batch is in doubt, on every instance', async () => {
    const staged = stageOn(undefined, dialect);
    const { options, album, stored } = staged;
    const rows = [await album(1), await album(2)];
    const forms = rows.map((row) => Object.assign(row.fork(), { year: 2020 }));
    const commit = await timeOut(staged, () => Album.saveAll(forms, undefined, { ...options, optimistic }));
    await reads.findAll!(options);
    await commit();
    await Album.saveAll([Object.assign(forms[0]!, { year: 1970 }), Object.assign(rows[1]!, { year: 1980 })]);
    expect([(await stored(1))!.year, (await stored(2))!.year]).toEqual([1970, 1980]);
  });
});

describe('the doubt about a field', () => {
  /** Whether typing something else and then the value again leaves an edit. */
  function inDoubt(row: Album, year: number) {
    row.year = 1;
    row.year = year;
    return row.$state.dirty;
  }

  it.each(Object.keys(reads))('ends when %s shows the value that was sent', async (read) => {
    const { row, options, commit } = await doubted();
    await reads.findAll!(options);
    await commit();
    await reads[read]!(options);
    expect([row.$state.dirty, inDoubt(row, 2020)]).toEqual([false, false]);
  });

  it.each([1970, 1999, 2020])('ends when a later write of %i to it is confirmed', async (year) => {
    const { row, link } = await doubted();
    await Object.assign(row, { year }).save();
    expect([link.mutations.length, inDoubt(row, year)]).toEqual([1, false]);
  });

  it('outlasts the confirmed write of another field', async () => {
    const { row } = await doubted();
    await Object.assign(row.fork(), { title: 'Other' }).save(['title', 'year']);
    expect(inDoubt(row, 1970)).toBe(true);
  });

  it('does not spread to fields that were not sent', async () => {
    const { row } = await doubted();
    row.title = 'Other';
    row.title = 'Dawn';
    expect(row.$state.changed).toEqual(['year']);
  });

  it.each(Object.keys(reads))('ends with %s if the connection was lost instead', async (read) => {
    const { link, options, album } = stageOn();
    const row = await album(1);
    await intercept(link, () => Object.assign(row, { year: 2020 }).save(), failing(offline()));
    expect(inDoubt(row, 1970)).toBe(true);
    await reads[read]!(options);
    expect(inDoubt(row, 1970)).toBe(false);
  });
});

describe.each(variants)('a write that commits after its time-out ($name)', ({ dialect, optimistic }) => {
  const writes: Record<string, (row: Album, options: object) => PromiseLike<unknown>> = {
    update: (row, options) => Object.assign(row.fork(), { year: 2020 }).save(undefined, options),
    create: (_, options) => new Album({ title: 'New', year: 1 }).save(undefined, options),
    delete: (row, options) => row.delete(options),
  };
  const years = ({ result }: { result: readonly { year: number | null }[] }) => result.map(({ year }) => year);

  describe.each([500, 29_000])('by %i ms', (delay) => {
    it.each(Object.entries(writes))('reaches a live list quietly (%s)', async (_, write) => {
      const staged = stageOn(undefined, dialect);
      const { options, other, link } = staged;
      const list = await staged.watch(Album.watchAll({}, ['year'], options));
      const row = await staged.album(1);
      const commit = await timeOut(staged, () => write(row, { ...options, optimistic }));
      await pass(delay);
      await commit();
      await pass(60_000 - delay);
      expect(years(list.last)).toEqual(years(await Album.findAll({}, ['year'], other)));
      expect([link.queries.length, noisy(list), vi.getTimerCount()]).toEqual([4, 0, 0]);
    });
  });

  it('is not looked for once the list has no subscriber', async () => {
    const staged = stageOn(undefined, dialect);
    const list = await staged.watch(Album.watchAll({}, ['year'], staged.options));
    await timeOut(staged, () => Album.deleteOne(1, { ...staged.options, optimistic }));
    list.stop();
    expect(vi.getTimerCount()).toBe(0);
  });
});
