import { DecodeError, NotFoundError, Scope } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { describe, expect, it } from 'vitest';
import { Backend, dialects, stageOn, variants } from './backend.js';
import {
  altering,
  expectBackoff,
  failing,
  intercept,
  losing,
  noisy,
  outage,
  refusals,
  refused,
  unknownOutcomes,
} from './failures.js';
import { offline, type Call } from './link.js';
import { Album, Artist, data, ids, pass, record } from './stage.js';

type Options = { scope: Scope; optimistic?: boolean };

/** Edits go on a fork, so that the live queries show only what the scope takes for stored. */
const form = (id: number, shape: object, options: Options) => Object.assign(Album.peek(id, options)!.fork(), shape);

/** Writes that concern albums 1 and 2 and new albums, but neither album 3 nor any artist's own fields. */
const writes: Record<string, (options: Options) => PromiseLike<unknown>> = {
  'an update': (options) => form(1, { year: 2020 }, options).save(undefined, options),
  'a move to another parent': (options) => form(1, { artistId: 2 }, options).save(undefined, options),
  'a create': (options) => new Album({ title: 'New', year: 1975, artistId: 1 }).save(undefined, options),
  'a batch': (options) =>
    Album.saveAll([form(1, { year: 2020 }, options), new Album({ title: 'New', year: 1975 })], undefined, options),
  'a create through a many': (options) => {
    const artist = Artist.peek(1, options)!.fork();
    artist.albums!.push(new Album({ title: 'New', year: 1975 }));
    return artist.save(undefined, options);
  },
  'a delete': (options) => Album.peek(1, options)!.delete(options),
  'a delete by identifiers': (options) => Album.deleteAll([1, 2], options),
};

/** Opens live queries that those writes can change, and gives a function that tells what they show. */
async function screen(options: Options) {
  const row = record(Album.watchOne({ id: 1 }, ['year', 'artistId'], options));
  const match = record(Album.watchOne({ year: 1975 }, ['year'], options));
  const list = record(Album.watchAll({ sort: 'year' }, ['year'], options));
  const page = record(Album.watchAll({ where: { artistId: 1 }, sort: 'year', size: 1 }, ['year'], options));
  const parent = record(Artist.watchOne({ id: 1 }, [{ albums: ['year'] }], options));
  await pass(10);
  const queries = [row, match, list, page, parent];
  for (const { all } of queries) all.length = 0;
  const shown = () => ({
    row: [row.last.result?.year, row.last.result?.artistId],
    match: match.last.result?.id,
    list: [ids(list.last), list.last.total],
    page: [ids(page.last), page.last.total],
    members: parent.last.result!.albums.map(({ id }) => id).sort(),
  });
  return { queries, shown };
}

async function watched(dialect = dialects.nested) {
  const staged = stageOn(undefined, dialect);
  const { options, server, watch } = staged;
  const { queries, shown } = await screen(options);
  const bystanders = [
    await watch(Album.watchOne({ id: 3 }, ['title'], options)),
    await watch(Artist.watchAll({}, ['name'], options)),
  ];
  return {
    ...staged,
    shown,
    noise: () => noisy(...queries, ...bystanders),
    /** What a client that starts now would show. */
    truth: async () => (await screen({ scope: new Scope({ queriers: [server] }) })).shown(),
  };
}

const isBystander = ({ request }: Call) =>
  request?.kind === 'findOne' ? request.id?.id === 3 : request?.model === Artist;

describe.each(variants)('a failed write ($name)', ({ dialect, optimistic }) => {
  it.each(Object.keys(writes))('refetches nothing if %s is refused', async (write) => {
    const { link, options, shown, noise } = await watched(dialect);
    const [before, error] = [shown(), refused()];
    expect(await intercept(link, () => writes[write]!({ ...options, optimistic }), failing(error))).toBe(error);
    await pass(3000);
    expect([link.calls.length, noise(), shown()]).toEqual([0, 0, before]);
  });

  it.each(Object.keys(writes))('quietly refetches what %s can affect, if its reply is lost', async (write) => {
    const { link, options, shown, noise, truth } = await watched(dialect);
    const before = shown();
    await intercept(link, () => writes[write]!({ ...options, optimistic }), losing());
    await pass();
    expect(shown()).not.toEqual(before);
    expect(shown()).toEqual(await truth());
    expect([noise(), link.queries.filter(isBystander).length]).toEqual([0, 0]);
  });

  it.each(Object.keys(writes))('ends where it began if %s never reached the server', async (write) => {
    const { link, options, shown, noise } = await watched(dialect);
    const before = shown();
    await intercept(link, () => writes[write]!({ ...options, optimistic }), failing(offline()));
    await pass();
    expect([shown(), noise()]).toEqual([before, 0]);
  });
});

describe.each(['an update', 'a create', 'a delete'])('the failure of %s', (write) => {
  it.each(Object.entries(refusals))('is a refusal if it is %s', async (_, error) => {
    const { link, options, noise } = await watched();
    await intercept(link, () => writes[write]!(options), failing(error()));
    await pass(3000);
    expect([link.calls.length, noise()]).toEqual([0, 0]);
  });

  it.each([
    ...Object.entries(unknownOutcomes).map(([name, error]) => [name, losing(error())] as const),
    ['a reply without its root field', async (call: Call) => (await call.run()).end({ data: {} })] as const,
  ])('leaves the outcome unknown if it is %s', async (_, end) => {
    const { link, options, shown, noise, truth } = await watched();
    expect(await intercept(link, () => writes[write]!(options), end)).toBeInstanceOf(Error);
    await pass();
    expect(shown()).toEqual(await truth());
    expect([noise(), link.queries.filter(isBystander).length]).toEqual([0, 0]);
  });
});

describe('among 200 watched rows', () => {
  async function grid() {
    const rows = Array.from({ length: 200 }, (_, index) => ({ id: index + 1, title: 'Row', year: index }));
    const staged = stageOn(new LocalQuerier([Album], { data: { Album: rows } }));
    const cells = rows.map(({ id }) => record(Album.watchOne({ id }, ['year'], staged.options)));
    await pass(10);
    for (const { all } of cells) all.length = 0;
    return { ...staged, cells, save: () => form(7, { year: 2020 }, staged.options).save() };
  }

  it('a refused save sends no query, and no other row emits', async () => {
    const { link, cells, save } = await grid();
    await intercept(link, save, failing(refused()));
    await pass();
    expect([link.calls.length, noisy(...cells)]).toEqual([0, 0]);
    expect(cells.filter(({ all }, index) => index !== 6 && all.length)).toHaveLength(0);
  });

  it('a lost reply refetches the one row', async () => {
    const { link, cells, save } = await grid();
    await intercept(link, save, losing());
    await pass();
    expect([link.calls.length, noisy(...cells), cells[6]!.last.result!.year]).toEqual([1, 0, 2020]);
  });
});

describe('after an unknown outcome', () => {
  it('an update whose reply has a value that cannot be decoded is refetched quietly', async () => {
    const { link, options, shown, noise, truth } = await watched();
    const spoil = altering((row) => (row.year = 'soon'));
    expect(await intercept(link, () => writes['an update']!(options), spoil)).toBeInstanceOf(DecodeError);
    await pass();
    expect([shown(), noise()]).toEqual([await truth(), 0]);
  });

  it('a query for a missing identifier finds the row that a lost create made', async () => {
    const { link, options, watch } = stageOn();
    const awaited = await watch(Album.watchOne({ id: 9 }, ['title'], options));
    await intercept(link, () => new Album({ id: 9, title: 'Ninth' }).save(undefined, options), losing());
    await pass();
    expect([awaited.last.result?.title, noisy(awaited)]).toEqual(['Ninth', 0]);
  });

  it('a query that only reaches the row through a relation follows it', async () => {
    const { link, options, watch, artist } = stageOn();
    const credit = await watch(Album.watchOne({ id: 1 }, [{ artist: ['born'] }], options));
    const filtered = await watch(Album.watchAll({ where: { 'artist.born': { gt: 1950 } } }, [], options));
    const draft = Object.assign((await artist(1)).fork(), { born: 1955 });
    await intercept(link, () => draft.save(), losing());
    await pass();
    expect([credit.last.result!.artist!.born, filtered.last.total, noisy(credit, filtered)]).toEqual([1955, 4, 0]);
  });

  it('maxAge does not answer with a list from before the write', async () => {
    const { link, options } = stageOn();
    const read = () => Album.findAll({ sort: 'year' }, ['year'], { ...options, maxAge: 60_000 });
    const before = await read();
    await intercept(link, () => writes['an update']!(options), losing());
    expect([ids(await read()), ids(before)]).toEqual([
      [2, 3, 4, 1],
      [1, 2, 3, 4],
    ]);
  });

  const lives = {
    watchOne: (options: Options) => Album.watchOne({ id: 1 }, ['year'], options),
    watchAll: (options: Options) => Album.watchAll({ where: { id: 1 } }, ['year'], options),
  };

  /** Loses the reply to an update, as the connection goes down. */
  async function disconnected(kind: keyof typeof lives) {
    const staged = stageOn();
    const { link, options, watch } = staged;
    const seen = await watch<any>(lives[kind](options));
    const drop = async (call: Call) => {
      link.holding = true;
      await losing()(call);
    };
    await intercept(link, () => writes['an update']!(options), drop);
    return { ...staged, seen };
  }

  it.each(['watchOne', 'watchAll'] as const)('%s retries with backoff until the server is back', async (kind) => {
    const { link, seen } = await disconnected(kind);
    expectBackoff(await outage(link, 300_000), 300_000);
    await pass(30_000);
    expect([[seen.last.result].flat()[0].year, noisy(seen), link.calls.length]).toEqual([2020, 0, 1]);
    await pass(60_000);
    expect(link.calls).toHaveLength(1);
  });

  it('the retries end with the last subscriber', async () => {
    const { link, seen } = await disconnected('watchAll');
    expect((await outage(link, 5000)).length).toBeGreaterThan(1);
    seen.stop();
    expect(await outage(link, 60_000)).toEqual([]);
  });
});

describe('a write that fails in part', () => {
  it('lists the parent that was written before its child was refused, without a refetch', async () => {
    const server = new Backend([Album], data);
    server.trigger = ({ field }) => field.startsWith('saveAlbum') && Promise.reject(refused());
    const { link, options, watch } = stageOn(server, dialects.flat);
    const artists = await watch(Artist.watchAll({}, ['name'], options));
    const albums = await watch(Album.watchAll({}, ['title'], options));
    const artist = new Artist({ name: 'Cy', albums: [{ title: 'Refused' }] });
    await expect(artist.save(undefined, options)).rejects.toThrow('taken');
    await pass();
    expect([ids(artists.last), albums.last.total]).toEqual([[1, 2, 3], 4]);
    expect([link.queries.length, noisy(artists, albums)]).toEqual([0, 0]);
  });

  it('drops a row that an update found to be gone', async () => {
    const { options, other, watch } = stageOn();
    const list = await watch(Album.watchAll({}, ['year'], options));
    await Album.deleteOne(1, other);
    await expect(form(1, { year: 2020 }, options).save()).rejects.toThrow(NotFoundError);
    await pass();
    expect([ids(list.last), list.last.total]).toEqual([[2, 3, 4], 3]);
  });
});

it('stays quiet in an outage after another query has shown what a lost delete did', async () => {
  const { link, options, watch, hold } = stageOn();
  const parents = await watch(Artist.watchAll({}, [{ albums: ['year'] }], options));
  const filtered = await watch(Artist.watchAll({ where: { 'albums.year': 1970 } }, ['name'], options));
  await intercept(link, () => Album.deleteOne(1, options), losing());
  hold();
  await pass(10);
  const [first, second] = link.open;
  const [forParents, forFiltered] = first!.operation.includes('year') ? [first!, second!] : [second!, first!];
  await forFiltered.fail();
  await forParents.reply();
  await outage(link, 500);
  await pass(5000);
  expect([noisy(parents, filtered), ids(filtered.last)]).toEqual([0, []]);
});
