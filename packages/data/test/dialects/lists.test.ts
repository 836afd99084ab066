import { DecodeError, Scope, UnsupportedError, ValidationError } from '@rxrepo/data';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Album, Tag, openShop, titles } from '../functions/shop.js';
import * as local from '../live/stage.js';

const { pass, record } = local;
const sizeOf = ({ result, total, hasMore, counted }: any) => [result.length, total, hasMore, counted];

describe('a list without a count', () => {
  it('tells the matches so far, and whether more follow', async () => {
    const { options } = openShop();
    const page = async (filter: object) => sizeOf(await Album.findAll(filter, ['title'], options));
    expect(await page({ size: 3 })).toEqual([3, 3, true, false]);
    expect(await page({ size: 3, page: 1 })).toEqual([1, 4, false, false]);
    expect(await page({ size: 4 })).toEqual([4, 4, false, false]);
    expect(await page({})).toEqual([4, 4, false, false]);
    expect(await page({ size: 3, page: 5 })).toEqual([0, 0, false, false]);
  });

  it('is what count: false gives, and a counted one has hasMore too', async () => {
    const { options } = local.stage();
    const page = async (filter: object, count?: boolean) =>
      sizeOf(await local.Album.findAll(filter, ['title'], { ...options, count, maxAge: 1000 }));
    expect(await page({ size: 3 }, false)).toEqual([3, 3, true, false]);
    expect(await page({ size: 3 })).toEqual([3, 4, true, true]);
    expect(await page({ size: 2, page: 1 })).toEqual([2, 4, false, true]);
    expect(await page({ where: { id: { in: [] } } }, false)).toEqual([0, 0, false, false]);
  });

  it('keeps that through maxAge and a snapshot', async () => {
    const { shop, scope } = openShop();
    const read = (from: Scope) => Album.findAll({ size: 2 }, ['title'], { scope: from, maxAge: 1000 });
    await read(scope);
    const client = new Scope({ queriers: [shop] });
    client.restore(scope.snapshot());
    expect([sizeOf(await read(scope)), sizeOf(await read(client)), shop.sent.length]).toEqual([
      [2, 2, true, false],
      [2, 2, true, false],
      1,
    ]);
  });

  it('is refused if the dialect says neither how many there are nor how to reach the rest', async () => {
    for (const page of [{ rows: [] }, { rows: [{ id: 1 }], hasMore: true }]) {
      const { options } = openShop({
        *findAll() {
          yield { operation: '{plays}' };
          return page;
        },
      });
      await expect(Album.findAll({}, ['id'], options)).rejects.toThrow(DecodeError);
    }
  });

  it('stays equal to a fresh read through creates and deletes', async () => {
    const step = fc.record({ creates: fc.boolean(), at: fc.nat(9), optimistic: fc.boolean() });
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: 5 }), fc.nat(2), fc.array(step), async (size, page, steps) => {
        const { shop, options } = openShop();
        const live = record(Album.watchAll({ size, page }, ['title'], options));
        for (const { creates, at, optimistic } of steps) {
          await pass(20);
          const id = shop.rows.Album![at]?.id;
          if (creates || !id) await new Album({ title: 'New' }).save(undefined, { ...options, optimistic });
          else await Album.deleteOne(id, { ...options, optimistic });
          await pass(20);
          const fresh = await Album.findAll({ size, page }, ['title'], { scope: new Scope({ queriers: [shop] }) });
          expect([local.ids(live.last), live.last.hasMore]).toEqual([local.ids(fresh), fresh.hasMore]);
          // Past the end, a live list may know the total where a fresh one does not.
          expect([fresh.total, fresh.result.length ? fresh.total : shop.rows.Album!.length]).toContain(live.last.total);
        }
        live.stop();
      }),
      { seed: 11, numRuns: 40 },
    );
  });
});

describe('a cursor', () => {
  const page = (at: number, options: object) => Album.findAll({ size: 1, page: at }, ['title'], options);

  it('makes each next page one request', async () => {
    const { shop, options } = openShop();
    for (const [at, title] of ['Dawn', 'Noon', 'Dusk', 'Night'].entries()) {
      expect([titles((await page(at, options)).result), shop.sent.length]).toEqual([[title], at + 1]);
    }
  });

  it('is not used after a write, for another list, or after five minutes', async () => {
    const { shop, options } = openShop();
    await page(0, options);
    await Album.deleteOne(1, options);
    expect(titles((await page(1, options)).result)).toEqual(['Dusk']);
    shop.row('Album', 2).tags = shop.row('Album', 3).tags = shop.row('Album', 4).tags = [1];
    shop.rows.Album!.unshift({ id: 1, title: 'Back', tags: [1] });
    const tagged = await Album.findAll({ size: 1, page: 2, args: { tag: 'jazz' } }, ['title'], options);
    expect(titles(tagged.result)).toEqual(['Dusk']);
    vi.advanceTimersByTime(300_001);
    expect(titles((await page(2, options)).result)).toEqual(['Dusk']);
  });

  it('that the server refuses is done without', async () => {
    const { shop, options } = openShop();
    await page(0, options);
    shop.epoch++;
    expect(titles((await page(1, options)).result)).toEqual(['Noon']);
  });
});

describe("a list's args", () => {
  it('reach the dialect, and tell one read from another', async () => {
    const { shop, scope } = openShop();
    const read = async (args: any) => titles((await Album.findAll({ args }, ['title'], { scope, maxAge: 999 })).result);
    expect([await read({ tag: 'jazz' }), await read({ tag: 'live' })]).toEqual([['Dawn'], []]);
    expect([await read({ other: undefined, tag: 'jazz' }), shop.sent.length]).toEqual([['Dawn'], 2]);
    expect(await read({ tag: undefined })).toHaveLength(4);
  });

  it('are never dropped', async () => {
    const { shop, options } = openShop({ takesArgs: undefined });
    await expect(Album.findAll({ args: { tag: 'jazz' } }, [], options)).rejects.toThrow(UnsupportedError);
    await expect(Album.findAll({ args: { tag: [() => 1] } }, [], options)).rejects.toThrow(/args\.tag\.0/);
    await expect(Album.findAll({ args: 'jazz' as never }, [], options)).rejects.toThrow(ValidationError);
    expect(shop.sent).toEqual([]);
  });

  it('leave it to the server which rows are in a live list', async () => {
    const { options } = openShop();
    const live = record(Album.watchAll({ args: { tag: 'jazz' } }, ['title'], options));
    await pass();
    await new Album({ title: 'Plain' }).save(undefined, { ...options, optimistic: true });
    await pass();
    expect(live.all.flatMap(({ result }) => titles(result))).not.toContain('Plain');
    const [jazz, noon] = [
      (await Tag.findOne({ id: 1 }, [], options))!,
      await Album.findOne({ id: 2 }, [{ tags: [] }], options),
    ];
    noon!.tags.push(jazz);
    await noon!.save();
    await pass();
    expect(titles(live.last.result)).toEqual(['Dawn', 'Noon']);
    jazz.name = 'swing';
    await jazz.save();
    await pass();
    expect(live.last.result).toEqual([]);
  });
});
