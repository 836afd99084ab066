import { Querier, RepoError, Scope, defaultScope } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { filter, firstValueFrom, repeat } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { Random } from '../simulation/random.js';
import { Link, drain } from './link.js';
import { Album, Artist, ids, pass, record, stage, start } from './stage.js';

describe('scopes', () => {
  it('each have their own instance of a row, which stays in its scope', async () => {
    const { other, link, album, stored } = stage();
    const [mine, theirs] = [await album(1), (await Album.findOne({ id: 1 }, undefined, other))!];
    await Object.assign(mine, { title: 'Mine' }).save();
    expect([theirs.title, link.mutations.length, (await stored(1))!.title]).toEqual(['Dawn', 1, 'Mine']);
    expect(await start(mine.save(undefined, other))).toBeInstanceOf(RepoError);
    expect(Album.peek(1, { scope: defaultScope })).toBeUndefined();
  });

  it('keep 200 interleaved server renders apart', async () => {
    /** Serves the same identifiers to everybody, with the token that came as their text. */
    class Session extends Querier {
      readonly types = new Set<Querier.Type>(['query', 'mutation']);
      private readonly server: LocalQuerier;
      constructor(token: string) {
        super();
        const data = { Artist: [{ id: 1, name: token }], Album: [{ id: 1, title: token, artistId: 1 }] };
        this.server = new LocalQuerier([Album], { data });
      }
      priority = () => 0;
      commit = (operation: string, variables?: Querier.Variables) => this.server.commit(operation, variables);
    }

    async function render(token: string, link: Link) {
      const options = { scope: new Scope({ queriers: [link] }), maxAge: 60_000 };
      const live = Album.watchAll({}, ['title', { artist: ['name'] }], options);
      const { result } = await firstValueFrom(live.pipe(filter(({ loading }) => !loading)));
      const artist = (await Artist.findOne({ id: 1 }, ['name'], options))!;
      const note = await new Album({ title: token, artist }).save(undefined, { optimistic: true });
      return JSON.stringify([result, artist, note, options.scope.snapshot()]);
    }

    const tokens = Array.from({ length: 200 }, (_, index) => `token-${index}`);
    const links = tokens.map((token) => Object.assign(new Link(new Session(token)), { holding: true }));
    const pages = Promise.all(tokens.map((token, index) => render(token, links[index]!)));
    const random = new Random(1);
    await drain();
    for (let open; (open = links.flatMap((link) => link.open)).length;) await random.pick(open).reply();
    expect((await pages).map((page) => [...new Set(page.match(/token-\d+/g))])).toEqual(tokens.map((token) => [token]));
  });
});

describe('clear', () => {
  it('aborts requests, ends their callers and completes live queries', async () => {
    const { scope, options, link, watch, album, hold } = stage();
    const row = await album(1);
    const live = Album.watchAll({}, ['title'], { ...options, poll: 1000, push: true });
    const list = await watch(live);
    hold();
    const pending = [
      start(Artist.findAll({}, undefined, options)),
      start(Object.assign(row, { title: 'Sent' }).save(undefined, { optimistic: true })),
      start(Object.assign(row, { year: 1 }).save()),
      start(row.delete()),
    ];
    const refetching = live.refetch();
    scope.clear();
    expect(await Promise.all(pending)).toEqual(pending.map(() => expect.any(RepoError)));
    await refetching;
    await pass();
    expect([list.completed, link.calls.length, link.open, link.feeds, vi.getTimerCount()]).toEqual([true, 3, [], 0, 0]);
    expect(row.$state).toMatchObject({ saving: false, deleting: false });
  });

  it('forgets everything, and ignores a reply that comes after it', async () => {
    const { scope, options, link, album, hold } = stage();
    const before = await album(1);
    hold();
    void start(Album.findAll({}, undefined, options));
    const call = await link.open[0]!.run();
    scope.clear();
    await call.reply();
    expect([Album.peek(1, options), scope.snapshot()]).toEqual([undefined, new Scope().snapshot()]);
    link.holding = false;
    expect(await album(1)).not.toBe(before);
    expect(await start(Object.assign(before, { title: 'Old user' }).save())).toBeInstanceOf(RepoError);
    expect(link.mutations).toEqual([]);
  });

  it('can be called by a subscriber, and the same live query starts afresh', async () => {
    const { scope, options } = stage();
    const live = Album.watchAll({}, ['title'], options);
    live.subscribe(({ total }) => total && scope.clear());
    await pass();
    expect(Album.peek(1, options)).toBeUndefined();
    const list = record(live);
    await pass();
    expect(list.all.map(({ total }) => total)).toEqual([0, 4]);
  });
});

describe('invalidate', () => {
  it('refetches the live queries that involve a model, or all, once each', async () => {
    const { scope, options, link, watch } = stage();
    await watch(Album.watchAll({}, ['title'], options));
    await watch(Album.watchAll({}, [{ artist: ['name'] }], options));
    await watch(Album.watchAll({ sort: 'artist.born' }, ['title'], options));
    scope.invalidate(Artist);
    scope.invalidate(Artist);
    await pass();
    expect(link.calls).toHaveLength(2);
    scope.invalidate();
    await pass();
    expect(link.calls).toHaveLength(5);
  });

  it('is not satisfied by a reply that was already on its way', async () => {
    const { scope, options, other, link, hold } = stage();
    hold();
    const list = record(Album.watchAll({}, ['title'], options));
    await pass();
    const call = await link.open[0]!.run();
    await Album.deleteOne(1, other);
    scope.invalidate();
    link.holding = false;
    await call.reply();
    await pass();
    expect([ids(list.last), list.last.loading]).toEqual([[2, 3, 4], false]);
  });
});

it('starts a shared live query anew for those who subscribe again when their scope is cleared', async () => {
  const { scope, options } = stage();
  const live = Album.watchAll({}, ['title'], options);
  const lists = [record(live.pipe(repeat())), record(live.pipe(repeat()))];
  await pass();
  const [before] = lists[0]!.last.result;
  scope.clear();
  await pass();
  expect(lists.map(({ last }) => [last.total, last.result[0] === before])).toEqual([
    [4, false],
    [4, false],
  ]);
});
