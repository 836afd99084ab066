import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { defineQuery, NotFoundError, Querier, QuerierError, Scope, t, type Dialect } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { graphql } from 'graphql';
import { defer } from 'rxjs';
import { beforeAll, expect, it, vi } from 'vitest';
import { ids, range } from '../hasura/limits.js';
import { listen } from '../http/server.js';
import { run } from '../testing/run.js';
import { Album, Artist, models, schema, shelfResolver, Tag } from './shelf-server.js';

let shelf: Dialect;

// The dialect under test is the text of the guide.
beforeAll(async () => {
  const page = readFileSync(new URL('../../../../docs/writing-a-dialect.md', import.meta.url), 'utf8');
  const folder = mkdtempSync(join(tmpdir(), 'rxrepo-guide-'));
  for (const [, file, code] of page.matchAll(/^```ts file=(\S+)\n([^]*?)^```/gm)) {
    writeFileSync(join(folder, file!), code!);
  }
  ({ shelf } = await import(/* @vite-ignore */ join(folder, 'shelf.ts')));
  return () => rmSync(folder, { recursive: true });
});

function serve() {
  const fieldResolver = shelfResolver();
  const sent: { operation: string; variables: any }[] = [];
  const querier: Querier = {
    dialect: shelf,
    types: new Set(['query', 'mutation']),
    priority: () => 0,
    commit: (source, variableValues) =>
      defer(async () => {
        sent.push({ operation: source, variables: variableValues });
        const { data, errors } = await graphql({ schema, source, variableValues, fieldResolver });
        if (errors) throw new QuerierError(errors[0]!.message, { kind: 'graphql', errors });
        return JSON.parse(JSON.stringify(data));
      }),
  };
  return { querier, sent, connect: () => ({ scope: new Scope({ queriers: [querier] }) }) };
}

it('passes the conformance suite, and lacks only sorting through a relation', async () => {
  const { passed, failed, unsupported } = await run({ models, querier: serve().querier });
  expect(failed).toEqual({});
  expect(Object.values(unsupported).filter((reason) => !reason.includes('sorts only by'))).toEqual([]);
  expect(Object.keys(passed).length).toBeGreaterThan(200);
}, 120_000);

it('links and unlinks rows that have no foreign key, and takes list arguments', async () => {
  const { connect } = serve();
  const on = connect();
  const album = new Album({ title: 'Jazz', tags: [new Tag({ label: 'live' }), new Tag({ label: 'rock' })] });
  await Album.saveAll([album, new Album({ title: 'Other' })], undefined, on);
  const tagged = async (withTag: string) => ids((await Album.findAll({ args: { withTag } }, [], connect())).result);
  expect(await tagged('live')).toEqual([album.id]);
  album.tags!.shift();
  await album.save();
  expect([await tagged('live'), await tagged('rock')]).toEqual([[], [album.id]]);
});

it('follows capped pages by cursor, and does not count when told not to', async () => {
  const { connect, sent } = serve();
  const tags = range(70).map((id) => new Tag({ label: `tag ${id}` }));
  await Tag.saveAll(tags, undefined, connect());
  sent.length = 0;
  const { result, hasMore } = await Tag.findAll({ size: 60 }, [], { ...connect(), count: false });
  expect([ids(result), hasMore]).toEqual([range(60), true]);
  expect(sent.map(({ variables }) => [variables.take, typeof variables.after])).toEqual([
    [60, 'undefined'],
    [10, 'string'],
  ]);
  expect(sent.some(({ operation }) => operation.includes('count'))).toBe(false);
});

it('puts a problem on its row, and keeps the rows before it', async () => {
  const albums = ['First', 'Taken', 'Third'].map((title) => new Album({ title }));
  await expect(Album.saveAll(albums, undefined, serve().connect())).rejects.toThrow(QuerierError);
  expect(albums.map(({ id }) => id)).toEqual([1, undefined, undefined]);
  expect(albums.map(({ $state }) => $state.issues)).toEqual([
    [],
    [{ path: 'title', code: 'unique', message: 'It is taken.', source: 'server' }],
    [],
  ]);
});

it('tells a delete that matched from one that did not', async () => {
  const { connect } = serve();
  const tag = await new Tag({ label: 'live' }).save(undefined, connect());
  expect(await Tag.deleteAll([tag.id!, 404], connect())).toBe(false);
  await expect(tag.delete()).rejects.toThrow(NotFoundError);
});

it('runs a function', async () => {
  const { connect } = serve();
  await new Album({ title: 'Jazz', year: 1978, tags: [new Tag({ label: 'rock' })] }).save(undefined, connect());
  const releasedBefore = defineQuery('releasedBefore', { args: { at: t.date() }, returns: t.many(() => Album) });
  const albums = await releasedBefore({ at: new Date(Date.UTC(1980, 0)) }, [{ tags: ['label'] }], connect());
  expect(albums.map(({ tags }) => tags.map(({ label }) => label))).toEqual([['rock']]);
});

it('has an ended session renewed', async () => {
  const { url } = await listen(async (request, response) => {
    const source = JSON.parse(await text(request)).query;
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify(await graphql({ schema, source, fieldResolver: shelfResolver() })));
  });
  const onUnauthorized = vi.fn();
  const scope = new Scope({ queriers: [new HttpQuerier(url, { dialect: shelf, onUnauthorized })] });
  await expect(Artist.commit('query { me { id } }', {}, { scope })).rejects.toThrow('Sign in again.');
  expect(onUnauthorized).toHaveBeenCalledOnce();
});
