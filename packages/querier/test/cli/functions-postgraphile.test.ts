import { Scope, defineModel, t } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { defineDocument } from '@rxrepo/querier/documents';
import { postgraphile } from '@rxrepo/querier/postgraphile';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { embedded, type Database } from '../postgraphile/databases.js';
import { serve } from '../postgraphile/servers.js';
import { functionsOf } from './functions-server.js';
import { Project } from './project.js';

const sql = `
  drop schema if exists shop cascade;
  create schema shop;
  create type shop.mood as enum ('calm', 'very_loud');
  create type shop.stats as (id int, total numeric, latest date);
  create table shop.artist (id serial primary key, name text not null unique);
  create table shop.album (
    id serial primary key, title text not null, artist_id int references shop.artist, mood shop.mood, extra jsonb
  );
  insert into shop.artist (name) values ('Queen');
  insert into shop.album (title, artist_id, mood, extra) values
    ('Jazz', 1, 'very_loud', '{"a": 1}'), ('Innuendo', 1, 'calm', null), ('Jazz II', 1, 'calm', null);

  create function shop.add(a int, b bigint) returns bigint language sql immutable strict as 'select a + b';
  create function shop.wrap(value jsonb) returns jsonb language sql immutable as 'select jsonb_build_array(value)';
  create function shop.album_by_position(id int) returns shop.album language sql stable strict
    as 'select * from shop.album order by title offset $1 limit 1';
  create function shop.search(term text, moods shop.mood[]) returns setof shop.album language sql stable
    as $$select * from shop.album where title like term || '%' and (moods is null or mood = any(moods)) order by id$$;
  create function shop.shelf() returns shop.album[] language sql stable as 'select array_agg(a order by id) from shop.album a';
  create function shop.count_to(n int) returns setof int language sql stable as 'select generate_series(1, n)';
  create function shop.summary() returns shop.stats language sql stable as $$select 1, 2.5, date '1978-11-10'$$;
  create function shop.rename(album int, new_title text) returns shop.album language sql strict
    as 'update shop.album set title = new_title where id = $1 returning *';
  create function shop.calm_all() returns setof shop.album language sql as $$update shop.album set mood = 'calm' returning *$$;
  create function shop.double(s shop.stats) returns numeric language sql as 'select s.total * 2 + s.id';
  create function shop.touch() returns void language sql as '';`;

let database: Database;

beforeAll(async () => void (database = await embedded()), 120_000);

afterAll(() => database.close());

describe.each([4, 5] as const)('on PostGraphile %i', { timeout: 120_000 }, (version) => {
  async function start() {
    await database.pool.query(sql);
    const server = await serve(database.pool, { version, schema: 'shop', everything: true });
    onTestFinished(() => server.close());
    return server.url;
  }

  it('pulled functions compile, pass check and run', async () => {
    const url = await start();
    const project = new Project();
    const { exports } = await project.pull(url);
    expect(functionsOf(exports).sort().join(' ')).toBe(
      'add albumByPosition calmAll countTo double rename search shelf summary touch wrap',
    );
    expect(project.compile('models.ts')).toEqual([]);
    await project.expectCheckToPass(url);

    const options = { scope: new Scope({ queriers: [new HttpQuerier(url, { dialect: exports.dialect })] }) };
    const call = (name: string, args?: object, graph?: unknown) => exports[name](args, graph, options);
    const [calm, loud] = exports.Album.fields.get('mood').values;
    expect(await call('add', { a: 1, b: 9007199254740992n })).toBe(9007199254740993n);
    expect(await call('wrap', { value: { a: 1 } })).toEqual([{ a: 1 }]);
    expect(await call('countTo', { n: 3, first: 2 })).toMatchObject({ nodes: [1, 2], totalCount: 3 });
    const id = version === 5 ? 'rowId' : 'id';
    expect(await call('summary')).toEqual({ [id]: 1, total: 2.5, latest: '1978-11-10' });
    expect(await call('double', { s: { [id]: 1, total: 2.5 } })).toBe(6);
    await call('touch');

    const jazz = await call('albumByPosition', { id: 1 }, ['title', 'extra', { artist: ['name'] }]);
    expect(jazz).toMatchObject({ title: 'Jazz', extra: { a: 1 }, artist: { name: 'Queen' } });
    expect(await call('search', { term: 'Jazz', moods: [loud] })).toEqual([jazz]);
    expect(await call('shelf')).toHaveLength(3);

    let titles: string[] = [];
    const live = exports.search.watch({ term: 'Jazz' }, ['title'], options);
    const subscription = live.subscribe(({ result }: any) => (titles = result.map(({ title }: any) => title)));
    onTestFinished(() => subscription.unsubscribe());
    await vi.waitFor(() => expect(titles).toEqual(['Jazz', 'Jazz II']), 30_000);
    expect(await call('rename', { album: 1, newTitle: 'Flash' })).toBe(jazz);
    await vi.waitFor(() => expect(titles).toEqual(['Jazz II']), 30_000);
    expect(await call('calmAll')).toContain(jazz);
    expect(jazz).toMatchObject({ title: 'Flash', mood: calm });
  });

  it('a document enters its rows under the names and values of the models', async () => {
    class Artist extends defineModel('Artist', {
      id: t.int(),
      name: t.string(),
      albums: t.many<Album>(() => Album, { inverse: 'artist' }),
    }) {}
    class Album extends defineModel('Album', {
      id: t.int(),
      mood: t.enum(['calm', 'very_loud']),
      extra: t.json(),
      artistId: t.int(),
      artist: t.one<Artist>(() => Artist, { key: 'artistId' }),
    }) {}
    const options = {
      scope: new Scope({ queriers: [new HttpQuerier(await start(), { dialect: postgraphile({ version }) })] }),
    };
    const id = version === 5 ? 'rowId' : 'id';
    const text = `{ allAlbums(first: 1) { nodes {
      ${id} mood extra artistByArtistId { ${id} name albumsByArtistId { edges { node { ${id} } } } }
    } } }`;
    const { allAlbums } = await defineDocument(text, { into: { 'allAlbums.nodes': Album } })({}, options);
    const [jazz] = allAlbums.nodes;
    expect(jazz).toMatchObject({ id: 1, mood: 'very_loud', extra: { a: 1 }, artistId: 1, artist: { name: 'Queen' } });
    expect(jazz.artist.albums.map((album: Album) => album.id)).toEqual([1, 2, 3]);
    expect(await Album.findOne({ id: 1 }, undefined, options)).toBe(jazz);

    const global = defineDocument(`{ allAlbums { nodes { ${version === 5 ? 'id' : 'nodeId'} } } }`, {
      into: { 'allAlbums.nodes': Album },
    });
    await expect(global({}, options)).rejects.toThrow(`Select ${id} there.`);
  });
});
