import { Scope } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Album, Artist, pass, stage, start } from './stage.js';
import { Counter, Line, collect } from './lines.js';

/** The albums that the scope still has after a collection. */
async function survivors(options: { scope: Scope }) {
  await collect();
  return [1, 2, 3, 4].filter((id) => Album.peek(id, options));
}

describe('the scope holds', () => {
  it('no model that nobody holds', async () => {
    const { options } = stage();
    await Album.findAll({}, ['title', { artist: [{ albums: ['year'] }] }], options).then(() => undefined);
    expect([await survivors(options), Artist.peek(1, options)]).toEqual([[], undefined]);
  });

  it('a model with a subscriber, an edit or a write in flight, until that ends', async () => {
    const { options, link, hold } = stage();
    const subscription = await Album.findAll({}, undefined, options).then(
      ({ result: [first, second, third, fourth] }) => {
        hold();
        second!.title = 'Typed';
        void start(Object.assign(third!.fork(), { year: 1 }).save());
        fourth!.fork().title = 'An abandoned form';
        return first!.changes.subscribe();
      },
    );
    expect(await survivors(options)).toEqual([1, 2, 3]);
    expect(Album.peek(2, options)!.title).toBe('Typed');
    subscription.unsubscribe();
    Album.peek(2, options)!.revert();
    await link.open[0]!.reply();
    link.calls = [];
    expect(await survivors(options)).toEqual([]);
  });

  it('the rows of a live query, until they leave it or it ends', async () => {
    const { options, link } = stage();
    const live = Album.watchAll({ where: { year: { lt: 1995 } } }, ['year', { artist: ['name'] }], options);
    const subscription = live.subscribe();
    await pass();
    await Object.assign(Album.peek(1, options)!, { year: 2020 })
      .save()
      .then(() => undefined);
    link.calls = [];
    expect(await survivors(options)).toEqual([2, 3]);
    subscription.unsubscribe();
    expect(await survivors(options)).toEqual([]);
    await live.refetch();
  });

  it('restored rows, until they are first read', async () => {
    const { scope, options, other, link } = stage();
    scope.restore(await Album.findAll({}, undefined, other).then(() => other.scope.snapshot()));
    // The rows become records when the scope first meets their class.
    expect(Album.peek(99, options)).toBeUndefined();
    await collect();
    expect(await Album.findAll({}, undefined, options).then(({ result }) => result.length)).toBe(4);
    expect([link.calls.length, await survivors(options)]).toEqual([0, []]);
  });
});

describe('memory', () => {
  it('lets go of a scope that nobody holds, edits and all', async () => {
    const { server } = stage();
    const reference = await (async () => {
      const scope = new Scope({ queriers: [server] });
      (await Album.findOne({ id: 1 }, undefined, { scope }))!.title = 'Typed';
      return new WeakRef(scope);
    })();
    await collect();
    expect(reference.deref()).toBeUndefined();
  });

  it('stays flat while a million rows pass in pages', async () => {
    const options = { scope: new Scope({ queriers: [new Counter(1_000_000)] }) };
    const heaps: number[] = [];
    let rows = 0;
    for (let page = 0; page < 100; page++) {
      rows += await Line.findAll({ page, size: 10_000 }, undefined, options).then(({ result }) => result.length);
      if (page % 20 < 19) await new Promise(setImmediate);
      else heaps.push(await collect());
    }
    // Even a map from identifiers to nothing would take 30 MB.
    expect([rows, Math.max(...heaps) - heaps[0]! < 8e6]).toEqual([1_000_000, true]);
  }, 120_000);
});
