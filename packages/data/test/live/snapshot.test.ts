import { DecodeError, Scope, defineModel, t } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Specimen, everything, specimens } from './specimen.js';
import { Album, Artist, ids, pass, record, stage, start } from './stage.js';

const page = { sort: 'year', dir: 'desc', size: 2 } as const;
const graph = ['title', 'year', { artist: ['name'] }] as const;

/** A browser whose server has rendered a page of albums. */
async function rendered() {
  const staged = stage();
  const shown = await Album.findAll(page, graph, staged.other);
  return { ...staged, shown, text: staged.other.scope.snapshot() };
}

describe('a restored page', () => {
  it('shows its live queries at once, without a request, and keeps them live', async () => {
    const { scope, options, link, text } = await rendered();
    scope.restore(text);
    const list = record(Album.watchAll(page, graph, options));
    expect([ids(list.last), list.last.total, list.last.loading, list.last.result[0]!.artist!.name]).toEqual([
      [4, 3],
      4,
      false,
      'Bo',
    ]);
    await pass();
    expect(link.calls).toEqual([]);
    await Album.deleteOne(4, options);
    await pass();
    expect(ids(list.last)).toEqual([3, 2]);
  });

  it('answers each read once, and asks for what the snapshot lacks', async () => {
    const { scope, options, link, text, shown } = await rendered();
    scope.restore(text);
    expect(JSON.stringify(await Album.findAll(page, graph, options))).toBe(JSON.stringify(shown));
    expect(link.calls).toHaveLength(0);
    await Album.findAll(page, graph, options);
    expect(link.calls).toHaveLength(1);
    scope.restore(text);
    await Album.findAll(page, [{ artist: ['born'] }], options);
    expect(link.calls).toHaveLength(2);
  });

  it('does not fetch a row that another of its reads shows too', async () => {
    const { scope, options, other, link, shown } = await rendered();
    const bo = await Artist.findOne({ id: 2 }, ['name', 'born'], other);
    scope.restore(other.scope.snapshot());
    const list = record(Album.watchAll(page, graph, options));
    await pass();
    const one = record(Artist.watchOne({ id: 2 }, ['name', 'born'], options));
    await pass();
    expect([list.last.total, one.all[0]!.result?.born, link.calls.length]).toEqual([shown.total, bo!.born, 0]);
  });

  it('is not used for a list once a write has changed it', async () => {
    const { scope, options, text } = await rendered();
    scope.restore(text);
    await new Album({ title: 'Newest', year: 2020 }).save(undefined, options);
    expect(ids(await Album.findAll(page, graph, options))).toEqual([5, 4]);
  });

  it('is not used after an invalidation or a logout', async () => {
    for (const method of ['invalidate', 'clear'] as const) {
      const { scope, options, text, elsewhere } = await rendered();
      scope.restore(text);
      await elsewhere(4, { title: 'Later' });
      scope[method]();
      expect((await Album.findOne({ id: 4 }, ['title'], options))!.title).toBe('Later');
    }
  });

  it('keeps the values and edits that the scope had', async () => {
    const { scope, text, album, elsewhere } = await rendered();
    await elsewhere(4, { title: 'Later' });
    const row = Object.assign(await album(4), { year: 1 });
    scope.restore(text);
    expect([row.title, row.year, row.artist!.name]).toEqual(['Later', 1, 'Bo']);
  });

  it('fetches the rows that no longer fit their model', async () => {
    const { scope, options, link, text, hold } = await rendered();
    class Changed extends defineModel('Album', { id: t.int(), title: t.int(), year: t.int() }) {}
    scope.restore(text);
    hold();
    link.priority = () => 0;
    void start(Changed.findAll(page, ['title'], options));
    expect([link.calls.length, Changed.peek(4, options)]).toEqual([1, undefined]);
  });
});

describe('a snapshot', () => {
  it('holds neither edits nor optimistic writes', async () => {
    const { scope, options, album, hold } = stage();
    const row = await album(1);
    const before = scope.snapshot();
    hold();
    void start(Object.assign(row, { title: 'Guess' }).save(undefined, { optimistic: true }));
    void start(new Album({ title: 'Guess', artistId: 1 }).save(undefined, { ...options, optimistic: true }));
    row.year = 1;
    expect(scope.snapshot()).toBe(before);
  });

  it.each<[string, (text: string) => unknown, RegExp]>([
    ['cut short', (text) => text.slice(0, -9), /damaged/],
    ['altered', (text) => text.replace('Night', 'Might'), /damaged/],
    ['empty', () => '', /damaged/],
    ['missing', () => undefined, /damaged/],
    ['already parsed', (text) => JSON.parse(text) as unknown, /not the text/],
    ['other JSON', () => '{"version":1}', /not the text/],
    ['of a later version', (text) => text.replace('"version":1', '"version":2'), /version 2.*version 1/],
  ])('that is %s is a clear error and changes nothing', async (_, damage, message) => {
    const { scope, text, album } = await rendered();
    const row = await album(1);
    const before = scope.snapshot();
    const restore = () => scope.restore(damage(text) as string);
    expect(restore).toThrow(DecodeError);
    expect(restore).toThrow(message);
    expect([scope.snapshot(), row.title]).toEqual([before, 'Dawn']);
  });
});

describe('every type of value', () => {
  async function original() {
    const scope = new Scope({ queriers: [new LocalQuerier([Specimen], { data: specimens })] });
    return { scope, found: await Specimen.findAll({ where: { id: { gte: 0 } }, sort: 'id' }, everything, { scope }) };
  }

  /** The scope has no querier, so the answer can only come from the text. */
  async function expectToOpen(text: string) {
    const scope = new Scope();
    scope.restore(text);
    const restored = await Specimen.findAll({ where: { id: { gte: 0 } }, sort: 'id' }, everything, { scope });
    expect(JSON.stringify(restored)).toBe(JSON.stringify((await original()).found));
    const [full, bare] = restored.result;
    expect([full!.count, full!.at, full!.link]).toEqual([9007199254740993n, expect.any(Date), expect.any(URL)]);
    expect([full!.parts[0]!.specimen === full, bare!.text, full!.$state.dirty]).toEqual([true, null, false]);
  }

  it('survives a snapshot, which is safe inside a script element', async () => {
    const { scope, found } = await original();
    const text = scope.snapshot();
    expect(found.result[0]!.text).toContain('</script>');
    expect(text).not.toMatch(/[<>&\u2028\u2029]/);
    await expectToOpen(text);
  });

  it('survives a scope that passes a snapshot on without reading it', async () => {
    const { scope, found } = await original();
    const relay = new Scope();
    relay.restore(scope.snapshot());
    expect(found.total).toBe(2);
    await expectToOpen(relay.snapshot());
  });

  // Pages in caches hold such text, so this file is never regenerated.
  it('opens from a snapshot of version 1', async () => {
    await expectToOpen(readFileSync(new URL('snapshot-v1.txt', import.meta.url), 'utf8'));
  });
});

it('keeps a read in the snapshot through a write to another table', async () => {
  const { scope, options, other, link } = stage();
  const shown = await Album.findAll(page, graph, other);
  await new Artist({ name: 'Cy' }).save(undefined, other);
  scope.restore(other.scope.snapshot());
  expect([ids(await Album.findAll(page, graph, options)), link.calls]).toEqual([ids(shown), []]);
});
