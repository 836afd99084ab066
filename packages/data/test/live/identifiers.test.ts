import { DecodeError, defineModel, t, type Dialect } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Backend, stageOn, variants } from './backend.js';
import { Album, Artist, data, ids, pass, record, start } from './stage.js';

describe('two rows of a reply with one identifier', () => {
  /** A server whose albums 1 and 2 both answer as 4711, as from a view whose `id` is not unique. */
  function view() {
    const server = new Backend([Album], data);
    const staged = stageOn(server);
    return { ...staged, collide: () => server.compute('Album', 'id', ({ id }) => (id < 3 ? 4711 : id)) };
  }

  function expectNamed(error: unknown, identifier = /4711/) {
    expect(error).toBeInstanceOf(DecodeError);
    expect((error as Error).message).toMatch(identifier);
  }

  it('fail a list if their values differ, and change nothing', async () => {
    const { options, collide, album, elsewhere } = view();
    const third = await album(3);
    await elsewhere(3, { title: 'Later' });
    collide();
    expectNamed(await start(Album.findAll({ sort: 'year', dir: 'desc' }, ['title'], options)));
    expect([third.title, Album.peek(4711, options)]).toEqual(['Dusk', undefined]);
  });

  it('fail a many if their values differ', async () => {
    const { options, collide } = view();
    collide();
    expectNamed(await start(Artist.findOne({ id: 1 }, [{ albums: ['title'] }], options)));
  });

  it('are the error of a live list, which keeps its last answer', async () => {
    const { options, collide } = view();
    const live = Album.watchAll({}, ['title'], options);
    const list = record(live);
    await pass();
    collide();
    await live.refetch();
    expectNamed(list.last.error);
    expect(ids(list.last)).toEqual([1, 2, 3, 4]);
  });

  it('fail a list if they differ only in a relation', async () => {
    const server = new Backend([Album], data);
    server.compute('Album', 'id', () => 4711);
    expectNamed(await start(Album.findAll({}, [{ artist: ['name'] }], stageOn(server).options)));
  });

  it('fail a list under a composite identifier', async () => {
    const Sale = defineModel('Sale', { shop: t.string(), day: t.int(), sum: t.int() }, { identifier: ['shop', 'day'] });
    const server = new Backend([Sale], { Sale: [1, 2].map((day) => ({ shop: 'north', day, sum: day })) });
    server.compute('Sale', 'day', () => 4711);
    expectNamed(await start(Sale.findAll({}, undefined, stageOn(server).options)), /north.*4711/);
  });

  it('are one row if their values agree', async () => {
    const { options, collide } = view();
    collide();
    const { result } = await Album.findAll({}, ['artistId'], options);
    expect(result[0]).toMatchObject({ id: 4711, artistId: 1 });
  });

  it('are no fault where a graph reaches one row by two paths, with different fields', async () => {
    const { options } = view();
    const { result } = await Album.findAll({}, ['title', { artist: ['name', { albums: ['year'] }] }], options);
    expect(result[0]!.artist!.albums[0]).toBe(result[0]);
    expect(result[0]).toMatchObject({ title: 'Dawn', year: 1970 });
  });
});

class Site extends defineModel('Site', { id: t.int(), pages: t.many<Page>(() => Page, { inverse: 'site' }) }) {}

class Page extends defineModel(
  'Page',
  { slug: t.string(), title: t.string(), siteId: t.int(), site: t.one<Site>(() => Site, { key: 'siteId' }) },
  { identifier: 'slug' },
) {}

const titles = (pages: readonly { slug?: string | null; title?: string | null }[]) =>
  pages.map(({ slug, title }) => `${slug}: ${title}`).sort();

describe.each(variants)('a write that is answered under another identifier ($name)', ({ dialect, optimistic }) => {
  async function wiki(trigger: (row: any, server: Backend) => unknown) {
    const pages = ['Help', 'Home'].map((title) => ({ slug: title.toLowerCase(), title, siteId: 1 }));
    const server = new Backend([Site], { Site: [{ id: 1 }], Page: pages });
    server.trigger = ({ rows }) => Promise.all(rows.map((row) => trigger(row, server)));
    const staged = stageOn(server, dialect);
    const list = await staged.watch(Page.watchAll({}, ['title'], staged.options));
    const site = await staged.watch(Site.watchOne({ id: 1 }, [{ pages: ['title'] }], staged.options));
    const expectListed = async (...expected: string[]) => {
      await pass();
      expect(titles((await Page.findAll({}, ['title'], server.direct())).result)).toEqual(expected);
      expect([titles(list.last.result), list.last.total]).toEqual([expected, expected.length]);
      expect(titles(site.last.result!.pages)).toEqual(expected);
    };
    return { ...staged, options: { ...staged.options, optimistic }, expectListed };
  }

  /** A trigger that derives the key from the title. */
  async function rekey(row: any, server: Backend) {
    await Page.deleteOne(row.slug, server.direct());
    row.slug = row.title.toLowerCase();
    await new Page({ slug: row.slug, siteId: 1 }).save(undefined, server.direct());
  }

  /** A key column that ignores case, and answers in its own spelling. */
  const ignoreCase = (row: any) => (row.slug = row.slug.toLowerCase());

  it.each(['the shared instance', 'a fork'])('keeps what %s saved when a trigger changes the key', async (which) => {
    const { options, watch, expectListed } = await wiki(rekey);
    const old = await watch(Page.watchOne({ slug: 'home' }, ['title'], options));
    const page = which === 'a fork' ? old.last.result!.fork() : old.last.result!;
    await Object.assign(page, { title: 'Start' }).save(undefined, options);
    expect([page.title, page.$state.dirty]).toEqual(['Start', false]);
    await expectListed('help: Help', 'start: Start');
    expect([page.title, old.last.result?.title]).toEqual(['Start', undefined]);
  });

  it('saves and deletes the row under its new key', async () => {
    const { options, expectListed } = await wiki(rekey);
    const page = Page.peek('home', options)!;
    await Object.assign(page, { title: 'Start' }).save(undefined, options);
    await Object.assign(page, { title: 'Welcome' }).save(undefined, options);
    await expectListed('help: Help', 'welcome: Welcome');
    await page.delete(options);
    await expectListed('help: Help');
  });

  it('follows each row of a batch', async () => {
    const { options, expectListed } = await wiki(rekey);
    const pages = [Page.peek('help', options)!, Page.peek('home', options)!];
    for (const page of pages) page.title += '2';
    await Page.saveAll(pages, undefined, options);
    expect(pages.map(({ title }) => title)).toEqual(['Help2', 'Home2']);
    await expectListed('help2: Help2', 'home2: Home2');
  });

  it('updates and deletes the listed row when the key was given in another case', async () => {
    const { options, expectListed } = await wiki(ignoreCase);
    const page = Page.hydrate({ slug: 'HOME', title: 'Home' }, options);
    await Object.assign(page, { title: 'Start' }).save(undefined, options);
    expect([page.title, page.$state.dirty]).toEqual(['Start', false]);
    await expectListed('help: Help', 'home: Start');
    await page.delete(options);
    await expectListed('help: Help');
  });

  it.each([
    ['NEWS', ['help: Help', 'home: Home', 'news: New']],
    ['HOME', ['help: Help', 'home: New']],
  ])('lists a create of %s once, under the key that the server gave', async (slug, expected) => {
    const { options, expectListed } = await wiki(ignoreCase);
    const page = await new Page({ slug, title: 'New', siteId: 1 }).save(undefined, options);
    expect([page.slug, page.title, page.$state.dirty]).toEqual([slug.toLowerCase(), 'New', false]);
    await expectListed(...expected);
  });
});

describe.each(variants)('a create with its own identifier ($name)', ({ dialect, optimistic }) => {
  /** The first two of the albums before 2005, which are all four. */
  async function firstPage(using: Dialect) {
    const staged = stageOn(undefined, using);
    const filter = { where: { year: { lt: 2005 } }, sort: 'year', size: 2 } as const;
    const page = await staged.watch(Album.watchAll(filter, ['year'], staged.options));
    const shown = async () => (await pass(), [ids(page.last), page.last.total]);
    return { options: { ...staged.options, optimistic }, shown };
  }

  it.each([
    ['over a row that stays off the page', { id: 4, year: 2001 }, [[1, 2], 4]],
    ['over a row that comes onto the page', { id: 4, year: 1975 }, [[1, 4], 4]],
    ['over a row that leaves the list', { id: 4, year: 2020 }, [[1, 2], 3]],
    ['over a row on the page', { id: 2, year: 1960 }, [[2, 1], 4]],
    ['as a new row off the page', { id: 9, year: 2001 }, [[1, 2], 5]],
    ['as a new row on the page', { id: 9, year: 1975 }, [[1, 9], 5]],
  ])('is counted right when it is stored %s', async (_, shape, expected) => {
    const { options, shown } = await firstPage(dialect);
    await new Album({ title: 'Stored', ...shape }).save(undefined, options);
    expect(await shown()).toEqual(expected);
  });

  it('is counted right in a batch of new and existing rows', async () => {
    const { options, shown } = await firstPage(dialect);
    const batch = [3, 4, 9].map((id) => new Album({ id, title: 'Stored', year: 2001 }));
    await Album.saveAll(batch, undefined, options);
    expect(await shown()).toEqual([[1, 2], 5]);
  });

  it('is counted right inside a new parent', async () => {
    const { options, shown } = await firstPage(dialect);
    const albums = [new Album({ id: 4, title: 'Stored', year: 2001 })];
    await new Artist({ name: 'Cy', albums }).save(undefined, options);
    expect(await shown()).toEqual([[1, 2], 4]);
  });
});
