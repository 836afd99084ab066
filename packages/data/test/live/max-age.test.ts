import { describe, expect, it, vi } from 'vitest';
import { stageOn } from './backend.js';
import { Counter, Line, collect } from './lines.js';
import { Album, Artist, pass } from './stage.js';

const HOUR = 3_600_000;

/** Subscribes just long enough for an answer. */
async function visit(live: { subscribe(next: (state: any) => void): { unsubscribe(): void } }) {
  let title: string | undefined;
  const subscription = live.subscribe(({ result }) => (title = [result].flat()[0]?.title));
  await pass(0);
  subscription.unsubscribe();
  return title;
}

/** Ways to read the title of album 1, none of which holds on to a model. */
const reads = Object.entries<(options: object) => PromiseLike<unknown>>({
  findOne: (options) => Album.findOne({ id: 1 }, ['title'], options).then((row) => row!.title),
  'findOne by a field': (options) => Album.findOne({ year: 1970 }, ['title'], options).then((row) => row!.title),
  findAll: (options) => Album.findAll({ sort: 'year' }, ['title'], options).then(({ result }) => result[0]!.title),
  'a relation': (options) =>
    Artist.findOne({ id: 1 }, [{ albums: ['title'] }], options).then((row) => row!.albums[0]!.title),
  watchOne: (options) => visit(Album.watchOne({ id: 1 }, ['title'], options)),
  watchAll: (options) => visit(Album.watchAll({ sort: 'year' }, ['title'], options)),
});

describe.each(reads)('maxAge for %s', (_, read) => {
  async function cached() {
    const staged = stageOn();
    const again = () => read({ ...staged.options, maxAge: 1000 });
    expect(await again()).toBe('Dawn');
    await staged.elsewhere(1, { title: 'Later' });
    staged.link.calls = [];
    return { ...staged, again };
  }

  it('runs out on time after the clock was set back', async () => {
    const { again } = await cached();
    vi.setSystemTime(Date.now() - HOUR);
    await pass(1010);
    expect(await again()).toBe('Later');
  });

  it('counts from a read that was made after the clock was set back', async () => {
    const { again, elsewhere, scope } = await cached();
    vi.setSystemTime(Date.now() - HOUR);
    scope.invalidate();
    expect(await again()).toBe('Later');
    await elsewhere(1, { title: 'Latest' });
    await pass(990);
    expect(await again()).toBe('Later');
    await pass(20);
    expect(await again()).toBe('Latest');
  });

  it('runs out while the device sleeps, when only the wall clock moves', async () => {
    const { again } = await cached();
    vi.setSystemTime(Date.now() + HOUR);
    expect(await again()).toBe('Later');
  });

  it('still answers after garbage collection', async () => {
    const { again, link } = await cached();
    await pass(990);
    await collect();
    expect([await again(), link.calls.length]).toEqual(['Dawn', 0]);
  });

  it('lets go of the rows once it has run out', async () => {
    const { options, link } = await cached();
    await pass(2000);
    await Artist.findOne({ id: 2 }, ['name'], options).then(() => undefined);
    link.calls = [];
    await collect();
    expect(Album.peek(1, options)).toBeUndefined();
  });
});

describe('the answers that a scope keeps', () => {
  const readPage = (page: number, options: object) => Line.findAll({ page, size: 2 }, undefined, options);

  it.each([
    [500, 0],
    [501, 1],
  ])('are those of the last 500 reads: of %i, the oldest is number %i', async (count, oldest) => {
    const { link, options } = stageOn(new Counter(10_000));
    const held = [];
    for (let page = 0; page < count; page++) held.push(await readPage(page, options));
    link.calls = [];
    for (const page of [oldest, count - 1])
      expect(await readPage(page, { ...options, maxAge: HOUR })).toEqual(held[page]);
    expect(link.calls).toHaveLength(0);
    await readPage(0, { ...options, maxAge: HOUR });
    expect(link.calls).toHaveLength(oldest);
  });

  it('hold a bounded number of rows, however long maxAge is', async () => {
    const { link, options } = stageOn(new Counter(10_000));
    for (let page = 0; page < 2000; page++) await readPage(page, { ...options, maxAge: HOUR }).then(() => undefined);
    link.calls = [];
    await collect();
    expect([Line.peek(0, options)?.id, Line.peek(3999, options)?.id]).toEqual([undefined, 3999]);
  });

  it('hold nothing after the scope is cleared', async () => {
    const { link, scope, options } = stageOn(new Counter(10));
    const row = await readPage(0, { ...options, maxAge: HOUR }).then(({ result }) => new WeakRef(result[0]!));
    scope.clear();
    link.calls = [];
    await collect();
    expect([row.deref(), vi.getTimerCount()]).toEqual([undefined, 0]);
  });
});
