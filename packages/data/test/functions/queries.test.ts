import {
  DecodeError,
  DefinitionError,
  QuerierError,
  Scope,
  UnsupportedError,
  ValidationError,
  defineMutation,
  defineQuery,
  t,
} from '@rxrepo/data';
import { throwError } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { pass, record, start } from '../live/stage.js';
import { Album, Artist, Tag, openShop, titles } from './shop.js';

const search = defineQuery('search', { args: { text: t.string({ required: true }) }, returns: t.many(() => Album) });
const best = defineQuery('best', { returns: t.one(() => Artist) });
const plays = defineQuery('plays', { returns: t.int(), dependsOn: [() => Album] });
const rank = defineQuery('rank', {
  args: { text: t.string() },
  returns: t.object({ count: t.int(), hits: t.array(t.object({ score: t.int(), album: t.one(() => Album) })) }),
});
const echo = defineQuery('echo', {
  args: {
    key: t.string({ name: 'id', scalar: 'ID' }),
    ids: t.array(t.int({ rules: { positive: (id) => id > 0 } })),
    holes: t.array(t.int()),
    at: t.date(),
    span: t.object({ from: t.int({ required: true }), to: t.int() }, { scalar: 'Span' }),
    mood: t.enum(['CALM', 'WILD'], { scalar: 'Mood' }),
    price: t.decimal(),
    raw: t.json(),
  },
  returns: t.json(),
});

describe('a query', () => {
  it('gives the shared instances, under their edits', async () => {
    const { options } = openShop();
    const dawn = (await Album.findOne({ id: 1 }, ['title'], options))!;
    dawn.title = 'Typed';
    const found = await search({ text: 'D' }, ['title', { artist: ['name'] }], options);
    expect(found[0]).toBe(dawn);
    expect(found.map(({ title, artist }) => [title, artist!.name])).toEqual([
      ['Typed', 'Ada'],
      ['Dusk', 'Bo'],
    ]);
  });

  it('gives scalars, and objects with the rows in them', async () => {
    const { options } = openShop();
    expect(await plays({}, undefined, options)).toBe(0);
    const whole = await rank({ text: 'Du' }, undefined, options);
    expect([whole!.count, whole!.hits![0]!.score, whole!.hits![0]!.album!.title]).toEqual([1, 9, 'Dusk']);
    expect(whole!.hits![0]!.album).toBe(Album.peek(3, options));
    const named = await rank({ text: 'Noon' }, ['hits'], options);
    expect([Object.keys(named!), named!.hits![0]!.album!.title]).toEqual([['hits'], 'Noon']);
  });

  it('keeps rows that were fetched with field arguments out of the shared record', async () => {
    const { options } = openShop();
    const artist = await best({}, [{ albums: () => ({ albums: ['title'], first: 1 }) }], options);
    expect(titles(artist!.albums)).toEqual(['Dawn']);
    expect(Artist.peek(1, options)!.albums).toBeUndefined();
  });

  it('is cold, shares a request, and answers from the cache under maxAge until its model is written', async () => {
    const { shop, scope, options } = openShop();
    const ask = () => search({ text: 'D' }, ['title'], { scope, maxAge: 60_000 });
    const cold = ask();
    expect(shop.sent).toEqual([]);
    await Promise.all([cold, ask()]);
    await ask();
    expect(shop.sent).toHaveLength(1);
    await new Album({ title: 'Day' }).save(undefined, options);
    expect(titles(await ask())).toEqual(['Dawn', 'Dusk', 'Day']);
    shop.row('Album', 2).title = 'Dune';
    scope.invalidate(Album);
    expect(titles(await ask())).toContain('Dune');
  });

  it('travels in a snapshot for as long as its result is held', async () => {
    const { shop, scope, options } = openShop();
    const held = await rank({ text: 'D' }, undefined, options);
    await pass();
    globalThis.gc!();
    const client = new Scope({ queriers: [shop] });
    client.restore(scope.snapshot());
    const { last } = record(rank.watch({ text: 'D' }, undefined, { scope: client }));
    await pass();
    expect(last.result!.hits!.map((hit) => hit.album!.title)).toEqual(['Dawn', 'Dusk']);
    expect([last.loading, shop.sent.length, held!.count]).toEqual([false, 1, 2]);
  });

  it('leaves a snapshot readable after a row of its result was deleted', async () => {
    const { shop, scope, options } = openShop();
    const held = await rank({ text: 'D' }, undefined, options);
    await Album.deleteOne(1, options);
    const client = new Scope({ queriers: [shop] });
    await rank({ text: 'N' }, undefined, { scope: client });
    client.restore(scope.snapshot());
    expect([held!.count, (await rank({ text: 'D' }, undefined, { scope: client }))!.count]).toEqual([2, 1]);
  });

  it("goes through the dialect's call, and through the commit of its model", async () => {
    const { options } = openShop({
      *call({ name, args, model, result }) {
        expect([name, args, model, result.field.kind]).toEqual(['search', { text: 'x' }, Logged, 'many']);
        return (yield { operation: '{rows:search(text:"Noon"){id title}}' }).rows;
      },
    });
    const operations: string[] = [];
    class Logged extends Album {
      static override commit(operation: string, variables?: Record<string, unknown>) {
        operations.push(operation);
        return super.commit(operation, variables);
      }
    }
    const logged = defineQuery('search', { args: { text: t.string() }, returns: t.many(() => Logged) });
    expect(titles(await logged({ text: 'x' }, ['title'], options))).toEqual(['Noon']);
    expect(operations).toHaveLength(1);
  });

  it('names the path or the field where a reply does not fit', async () => {
    const { options } = openShop();
    const wrong = defineQuery('plays', { returns: t.boolean() });
    await expect(wrong({}, undefined, options)).rejects.toThrow(DecodeError);
    await expect(wrong({}, undefined, options)).rejects.toThrow(/plays\(\)\.result/);
  });
});

describe('arguments', () => {
  it('travel as variables in their wire form, and those not given stay out', async () => {
    const { shop, options } = openShop();
    const key = '"){x} $ids';
    const given = { key, ids: [1], holes: [null as never], at: new Date(0), span: { from: 1 }, mood: 'CALM' as const };
    expect(await echo({ ...given, price: 0.1, raw: null }, undefined, options)).toEqual({
      ...{ id: key, ids: [1], holes: [null], at: '1970-01-01T00:00:00.000+00:00', span: { from: 1 }, mood: 'CALM' },
      ...{ price: '0.1', raw: null },
    });
    expect(shop.sent[0]!.operation).not.toContain(key);
    expect(await echo({ key: undefined }, undefined, options)).toEqual({});
    expect(await search({ text: '' }, ['title'], options)).toHaveLength(4);
  });

  it('are checked before anything is sent', async () => {
    const { shop, options } = openShop();
    const bad = { typo: 1, ids: [1, -1, 'x'], at: 'soon', span: { to: 1, too: 2 }, mood: 'SAD', raw: new Map() };
    const error = await start(echo(bad as never, undefined, options));
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.issues.map(({ path, code }: any) => `${path} ${code}`)).toEqual([
      ...['typo strict', 'ids.1 positive', 'ids.2 type', 'at type'],
      ...['span.too strict', 'span.from required', 'mood type', 'raw type'],
    ]);
    await expect(search({ text: null as never }, undefined, options)).rejects.toThrow('search().text: A value is');
    await expect(search({ text: '' }, ['titel'] as never, options)).rejects.toThrow(/no field "titel"/);
    await expect(plays({}, options as never)).rejects.toThrow(/takes no graph/);
    expect(shop.sent).toEqual([]);
  });
});

describe('a definition', () => {
  const returns = t.int();
  it.each([
    [() => defineQuery('a b', { returns }), /no GraphQL name/],
    [() => defineQuery('a', {} as never), /`returns`/],
    [() => defineQuery('a', { returns, affects: [] } as never), /no option "affects"/],
    [() => defineMutation('a', { returns, path: 'b{c}' }), /`path`/],
    [() => defineMutation('a', { returns, input: 'X!){' }), /`input`/],
    [() => defineQuery('a', { returns, args: { b: t.one(() => Album) } }).params, /a\(\)\.b is a relation/],
    [() => defineQuery('a', { returns, dependsOn: ['Album' as never] }).request(), /`dependsOn`/],
  ])('that is wrong names the key (%#)', (define, message) => {
    expect(define).toThrow(DefinitionError);
    expect(define).toThrow(message);
  });

  it('must name a type that cannot be told', async () => {
    const unnamed = defineQuery('echo', { args: { mood: t.enum(['CALM']) }, returns: t.json() });
    await expect(unnamed({ mood: 'CALM' }, undefined, openShop().options)).rejects.toThrow(/echo\(\)\.mood.*`scalar`/);
  });
});

describe('a live query', () => {
  it('shows edits in place, and refetches quietly after a write to its model only', async () => {
    const { shop, options } = openShop();
    const live = record(search.watch({ text: 'D' }, ['title'], options));
    expect(live.last).toEqual({ result: [], loading: true, error: undefined });
    await pass();
    const { result } = live.last;
    const emitted = live.all.length;
    result[0]!.title = 'Morning';
    expect([live.all.length, live.last.result === result]).toEqual([emitted + 1, true]);
    await new Tag({ name: 'new' }).save(undefined, options);
    await pass();
    expect(shop.sent).toHaveLength(2);
    await result[0]!.save();
    await pass();
    expect(titles(live.last.result)).toEqual(['Dusk']);
    expect(live.all.slice(1).some(({ loading }) => loading)).toBe(false);
  });

  it('drops a deleted row at once, also from inside an object, and takes an optimistic delete back', async () => {
    const { shop, options, hold } = openShop();
    const list = record(search.watch({ text: 'D' }, ['title'], options));
    const ranked = record(rank.watch({ text: 'D' }, undefined, options));
    const shown = () => [titles(list.last.result), ranked.last.result!.hits!.map((hit) => hit.album?.title)];
    await pass();
    const commit = shop.commit.bind(shop);
    shop.commit = () => throwError(() => new QuerierError('Not yours.', { kind: 'graphql' }));
    const emitted = list.all.length;
    await start(Album.deleteOne(1, { ...options, optimistic: true }));
    expect(titles(list.all[emitted]!.result)).toEqual(['Dusk']);
    expect(shown().flat()).toEqual(['Dawn', 'Dusk', 'Dawn', 'Dusk']);
    shop.commit = commit;
    const release = hold();
    const deleting = start(Album.deleteOne(1, { ...options, optimistic: true }));
    await pass();
    expect(shown()).toEqual([['Dusk'], [undefined, 'Dusk']]);
    release();
    await deleting;
    expect(shown()).toEqual([['Dusk'], [undefined, 'Dusk']]);
    await pass();
    expect(shown()).toEqual([['Dusk'], ['Dusk']]);
  });

  it('follows dependsOn, also for a write that overtakes its answer', async () => {
    const { shop, options, hold } = openShop();
    const release = hold();
    const total = record(plays.watch({}, undefined, options));
    await pass();
    expect(total.last.result).toBeNull();
    shop.row('Album', 1).plays = 5;
    await Album.deleteOne(2, options);
    release();
    await pass();
    expect(total.last.result).toBe(5);
  });

  it('polls, refetches, takes the answer of an equal call, and emits only for a change', async () => {
    const { shop, scope, options } = openShop();
    const live = search.watch({ text: 'D' }, ['title'], { scope, poll: 1000 });
    const seen = record(live);
    await pass(2500);
    expect([shop.sent.length, seen.all.length]).toEqual([3, 2]);
    shop.row('Album', 2).title = 'Dune';
    await live.refetch();
    expect(titles(seen.last.result)).toEqual(['Dawn', 'Dune', 'Dusk']);
    shop.row('Album', 4).title = 'Dark';
    await search({ text: 'D' }, ['title'], options);
    await pass();
    expect(titles(seen.last.result)).toEqual(['Dawn', 'Dune', 'Dusk', 'Dark']);
  });

  it('leaves alone an equal call with another graph', async () => {
    const { shop, options } = openShop();
    const scores = record(rank.watch({ text: 'Du' }, [{ hits: ['score'] }], options));
    const albums = record(rank.watch({ text: 'Du' }, [{ hits: [{ album: ['title'] }] }], options));
    await pass(1000);
    expect([scores.last.result, albums.last.result!.hits![0]!.album!.title]).toEqual([
      { hits: [{ score: 9 }] },
      'Dusk',
    ]);
    expect(shop.sent).toHaveLength(2);
  });

  it('gives bad arguments and push as its error', () => {
    const { scope, options } = openShop();
    expect(record(search.watch({} as never, undefined, options)).last.error).toBeInstanceOf(ValidationError);
    expect(record(best.watch({}, undefined, { scope, push: true } as never)).last).toEqual({
      result: null,
      loading: false,
      error: expect.any(UnsupportedError),
    });
  });
});
