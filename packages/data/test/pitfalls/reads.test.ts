// Faults in reading and caching that users have reported against similar libraries.
import { QuerierError, Scope } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { LocalQuerier } from '@rxrepo/querier/local';
import { expect, it } from 'vitest';
import { Capping } from '../live/capping.js';
import { Counter, Line, collect } from '../live/lines.js';
import { Album, Artist, data, ids, pass, record, stage, start } from '../live/stage.js';

it('neither a cached query nor a slow reply restores old values or a deleted row', async () => {
  const { options, link, hold } = stage();
  const { result } = await Album.findAll({}, undefined, options);
  hold();
  const slow = start(Album.findAll({}, undefined, options));
  const call = await link.open[0]!.run();
  link.holding = false;
  await Object.assign(result[0]!, { title: 'Saved' }).save();
  await result[1]!.delete();
  await call.reply();
  for (const answer of [await slow, await Album.findAll({}, undefined, { ...options, maxAge: 60_000 })]) {
    expect([ids(answer), answer.total, answer.result[0].title]).toEqual([[1, 3, 4], 3, 'Saved']);
  }
});

it('the cache shrinks again', async () => {
  const options = { scope: new Scope({ queriers: [new Counter(1000)] }) };
  const empty = options.scope.snapshot();
  const full = await Line.findAll({}, undefined, options).then(() => options.scope.snapshot());
  await collect();
  expect([full.length > 10_000, options.scope.snapshot()]).toEqual([true, empty]);
});

it('a snapshot has no answer whose rows were collected just now', async () => {
  const options = { scope: new Scope({ queriers: [new Counter(10)] }) };
  await Line.findAll({}, undefined, options).then(() => undefined);
  await new Promise(setImmediate);
  gc!();
  expect(JSON.parse(options.scope.snapshot()).content).toEqual({ rows: [], reads: [] });
});

it('neither a concurrent render nor the next user sees the data of another', async () => {
  const serverOf = (title: string) => new LocalQuerier([Album], { data: { Album: [{ id: 1, title }] } });
  const scopes = ['Hers', 'His'].map((title) => new Scope({ queriers: [serverOf(title)] }));
  const find = (scope: Scope) => Album.findOne({ id: 1 }, ['title'], { scope, maxAge: 60_000 });
  const rows = await Promise.all(scopes.map(find));
  expect(rows.map((row) => row!.title)).toEqual(['Hers', 'His']);
  scopes[0]!.clear();
  scopes[0]!.register(serverOf('Next'));
  expect((await find(scopes[0]!))!.title).toBe('Next');
});

it('an error does not end a live query', async () => {
  const { options, link, hold } = stage();
  hold();
  const list = record(Album.watchAll({}, ['title'], options));
  await pass();
  await link.open[0]!.fail();
  expect(list.last.error).toBeInstanceOf(QuerierError);
  link.holding = false;
  await new Album({ title: 'Tea' }).save(undefined, options);
  await pass();
  expect([list.last.total, list.last.error, list.completed]).toEqual([5, undefined, false]);
});

it.each([false, true])(
  'a null from a resolver error does not replace good data (allowErrors: %s)',
  async (allowErrors) => {
    const { options, link, album, hold } = stage();
    const row = await album(1);
    hold();
    void start(Album.findOne({ id: 1 }, ['year'], { ...options, allowErrors }));
    const errors = [{ message: 'Timed out.', path: ['getAlbum', 'year'] }];
    await link.open[0]!.fail(
      new QuerierError('Timed out.', { kind: 'graphql', errors, data: { getAlbum: { id: 1, year: null } } }),
    );
    expect(row.year).toBe(1970);
  },
);

it.each([
  ['works', 'fresh'],
  ['is refused too', 'never'],
])('parallel 401s share one refresh and try once more, when the new token %s', async (_, valid) => {
  let [token, refreshes, requests] = ['expired', 0, 0];
  const querier = new HttpQuerier('/graphql', {
    headers: () => ({ authorization: token }),
    onUnauthorized: () => ((token = 'fresh'), refreshes++),
    fetch(_url, init) {
      requests++;
      const allowed = new Headers(init?.headers).get('authorization') === valid;
      return Promise.resolve(
        allowed ? Response.json({ data: { getAlbum: null } }) : new Response(null, { status: 401 }),
      );
    },
  });
  const options = { scope: new Scope({ queriers: [querier] }) };
  const outcomes = await Promise.all([1, 2, 3].map((id) => start(Album.findOne({ id }, undefined, options))));
  const outcome = valid === 'fresh' ? null : expect.objectContaining({ status: 401 });
  expect([outcomes, refreshes, requests]).toEqual([[outcome, outcome, outcome], 1, 6]);
});

it('one field with two sets of arguments gives two values', async () => {
  const { options } = stage({ server: new Capping([Album], { data }) });
  const find = (first: number) =>
    Artist.findOne({ id: 1 }, [{ albums: () => ({ albums: ['title'] as const, first }) }], options);
  const found = await Promise.all([find(1), find(2)]);
  expect(found.map((artist) => artist!.albums.length)).toEqual([1, 2]);
});

it('id 0 is a row, and "20" and 20 are the same one', async () => {
  const rows = [0, 20].map((id) => ({ id, title: 'Old' }));
  const { options, link, album, stored } = stage({ server: new LocalQuerier([Album], { data: { Album: rows } }) });
  await Object.assign(await album(0), { title: 'New' }).save();
  expect([link.mutations[0]!.variables.entity.id, (await stored(0))!.title]).toEqual([0, 'New']);
  expect(await Album.deleteOne(0, options)).toBe(true);
  const twenty = await album(20);
  expect(Album.peek('20', options)).toBe(twenty);
  expect(Album.hydrate({ id: '20' }, options)).toBe(twenty);
});
