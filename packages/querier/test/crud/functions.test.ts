import { defineMutation, defineQuery, t } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Album } from './models.js';
import { failure, range, seeded, years } from './seed.js';
import { connection, errors, relay, relayConfig } from './servers/relay.js';

const text = t.string({ required: true });
const search = defineQuery('search', {
  args: { text, first: t.int(), after: t.string() },
  returns: t.many(() => Album),
});
const retitle = defineMutation('retitle', { args: { id: text, title: text }, returns: t.one(() => Album) });

const functions = { 'query.search': { members: connection }, retitle: { result: '(AlbumSuccess).album', errors } };
const serve = (albums: number, tags = 0) => relay(seeded(albums, tags), { ...relayConfig, functions });

describe('a function', () => {
  it('follows a paged result to its end, unless the caller pages it', async () => {
    const { options } = serve(70);
    expect(years(await search({ text: 'Album' }, ['year'], options))).toEqual(range(0, 70));
    expect(years(await search({ text: 'Album', first: 2 }, ['year'], options))).toEqual([0, 1]);
  });

  it('gives as many rows as the caller asked for, or fails', async () => {
    const { options } = serve(70);
    expect(years(await search({ text: 'Album', first: 50 }, ['year'], options))).toEqual(range(0, 50));
    const after = btoa('10');
    expect(years(await search({ text: 'Album', first: 2, after }, ['year'], options))).toEqual([10, 11]);
    expect((await failure(search({ text: 'Album', first: 50, after }, ['year'], options))).message).toMatch(
      /only 30 rows/,
    );
  });

  it('finds its result in a union, with whole relations', async () => {
    const album = await retitle({ id: 'a00000', title: '$id' }, ['title', { tags: ['name'] }], serve(1, 40).options);
    expect([album!.title, album!.tags!.length]).toEqual(['$id', 40]);
  });

  it('fails on errors as data, and on any other member of the union', async () => {
    const { options } = serve(1);
    const taken = await failure(retitle({ id: 'a00000', title: 'taken' }, ['title'], options));
    expect(taken).toMatchObject({ kind: 'graphql', issues: [{ path: 'title', message: 'Choose another.' }] });
    expect((await failure(retitle({ id: 'a00000', title: 'throttled' }, ['title'], options))).message).toMatch(
      /Throttled/,
    );
  });

  it('needs no entry if its declaration says all, and has relations inside objects spelled by the config', async () => {
    const returns = t.object({ edges: t.array(t.object({ node: t.one(() => Album) })) });
    const page = defineQuery('search', { args: { text }, returns });
    const found = await page(
      { text: 'Album 1' },
      [{ edges: [{ node: [{ tags: ['name'] }] }] }] as never,
      relay(seeded(2, 40)).options,
    );
    expect((found as any).edges.map(({ node }: any) => node.tags.length)).toEqual([40]);
  });
});
