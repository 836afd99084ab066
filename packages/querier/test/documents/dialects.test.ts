import { Scope, UnsupportedError, defineModel, t, type Querier } from '@rxrepo/data';
import { ProviderQuerier } from '@rxrepo/querier';
import { crud } from '@rxrepo/querier/crud';
import { defineDocument } from '@rxrepo/querier/documents';
import { LocalQuerier } from '@rxrepo/querier/local';
import { buildSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { Database } from '../hasura/database.js';
import { Engine } from '../hasura/engine.js';
import { hasuraEngine } from '../hasura/server.js';
import { supabaseEngine } from '../supabase/server.js';

class Artist extends defineModel('Artist', {
  id: t.int(),
  extra: t.json(),
  albums: t.many<Album>(() => Album, { inverse: 'artist' }),
}) {}

class Album extends defineModel('Album', {
  id: t.int(),
  title: t.string(),
  artistId: t.int(),
  artist: t.one<Artist>(() => Artist, { key: 'artistId' }),
}) {}

const models = [Artist, Album];
const albums = [1, 2, 3].map((id) => ({ id, title: `No. ${id}`, artistId: 1 }));
const seed = { Artist: [{ id: 1, extra: { a: [1] } }], Album: albums };

/** Runs a document whose rows at `path` are artists, and gives the first with the ids of its albums. */
async function run(querier: Querier, text: string, path: string) {
  const scope = new Scope({ queriers: [querier] });
  const result = await defineDocument(text, { into: { [path]: Artist } })({}, { scope });
  const artist: Artist = path.split('.').reduce((value, key) => [value[key]].flat()[0], result);
  expect(artist).toBeInstanceOf(Artist);
  return { artist, ids: artist.albums?.map(({ id }) => id), scope, $data: result.$data };
}

describe('a document', () => {
  it('runs on the default dialect', async () => {
    const text = 'query Stars { getArtists { result { id extra albums { id title } } } }';
    const { artist, ids } = await run(new LocalQuerier(models, { data: seed }), text, 'getArtists.result');
    expect([artist.extra, ids]).toEqual([{ a: [1] }, [1, 2, 3]]);
  });

  it('is refused by a querier that runs no GraphQL', async () => {
    const scope = new Scope({ queriers: [new ProviderQuerier(Artist, {})] });
    for (const definition of [{ into: { star: Artist } }, { dependsOn: [Artist] }]) {
      const call = defineDocument('{ star { id } }', definition as object)({}, { scope });
      await expect(call).rejects.toThrow(UnsupportedError);
      await expect(call).rejects.toThrow(/GraphQL/);
    }
  });

  it('runs on Hasura', async () => {
    const { artist, ids } = await run(
      hasuraEngine(models, seed),
      '{ Artist { id extra albums { id title } } }',
      'Artist',
    );
    ids!.sort();
    expect([artist.extra, ids]).toEqual([{ a: [1] }, [1, 2, 3]]);
  });

  it.each([
    [3, [1, 2, 3]],
    [2, undefined],
  ])('links a relation on Supabase only if it is whole, at a page size of %i', async (maxRows, whole) => {
    const text = '{ artistCollection { edges { node { id extra albums { edges { node { id title } } } } } } }';
    const engine = supabaseEngine(models, seed, { maxRows });
    const { artist, ids, scope } = await run(engine, text, 'artistCollection.edges.node');
    expect([artist.extra, ids]).toEqual([{ a: [1] }, whole]);
    expect((await Album.findOne({ id: 2 }, ['title'], { scope, maxAge: Infinity }))!.title).toBe('No. 2');
    expect(engine.sent).toHaveLength(1);
  });

  it.each([
    [{ rows: 'items' }, [1, 2, 3]],
    [{ rows: 'items', args: { 'limit: Int': '$limit', 'offset: Int': '$offset' } }, undefined],
  ])('links a relation on crud() unless its config says that it pages: %j', async (members, whole) => {
    const schema = buildSchema(`
      type Album { id: Int title: String }
      type Page { items: [Album] }
      type Artist { id: Int albums(limit: Int, offset: Int): Page }
      type Query { star: Artist }`);
    const star = { id: 1, albums: { items: albums } };
    const resolve = (parent: any, _args: unknown, _context: unknown, { fieldName }: any) => parent?.[fieldName] ?? star;
    const engine = new Engine(crud({ members }), new Database([], {}), schema, resolve);
    const { ids, $data } = await run(engine, '{ star { id albums { items { id title } } } }', 'star');
    expect(ids).toEqual(whole);
    expect($data.star.albums.items).toHaveLength(3);
  });
});
