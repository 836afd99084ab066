import { defineModel, defineMutation, defineQuery, QuerierError, Scope, t } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { postgraphile } from '@rxrepo/querier/postgraphile';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { ids, range } from '../hasura/limits.js';
import { embedded, type Database } from './databases.js';
import { serve, type Server } from './servers.js';

const stages = ['draft', 'in_review'] as const;
class Band extends defineModel('Band', {
  id: t.int(),
  songs: t.many<Song>(() => Song, { inverse: 'band' }),
}) {}
class Song extends defineModel('Song', {
  id: t.int(),
  stage: t.enum(stages),
  notes: t.json(),
  bandId: t.int(),
  band: t.one<Band>(() => Band, { key: 'bandId' }),
}) {}

let database: Database;
beforeAll(async () => {
  database = await embedded();
  await database.pool.query(`
    create type stage as enum ('draft', 'in_review');
    create type review as (verdict stage, details jsonb);
    create table bands (id int primary key);
    create table songs (id int primary key, stage stage, notes jsonb, band_id int references bands);
    create function songs_at(at stage) returns setof songs stable language sql
      as 'select * from songs where stage = at order by id desc';
    create function top_songs() returns songs[] stable language sql
      as 'select array_agg(songs order by id) from songs where id < 3';
    create function find_band(id int) returns bands stable language sql as 'select * from bands where bands.id = $1';
    create function describe(at timestamptz, day date, sum numeric, big bigint, doc jsonb, stages stage[])
      returns jsonb stable language sql
      as $$ select jsonb_build_array(extract(epoch from at), day, sum, big::text, doc -> 'a', stages) $$;
    create function latest(out id int, out stage stage, out notes jsonb) stable language sql
      as 'select id, stage, notes from songs order by id desc limit 1';
    create function judge(id int, review review) returns songs volatile language sql
      as 'update songs set stage = review.verdict, notes = review.details where songs.id = $1 returning *';
    create function submit_all() returns setof songs volatile language sql
      as $$ update songs set stage = 'in_review' where stage = 'draft' returning * $$`);
}, 180_000);
afterAll(() => database?.close());
beforeEach(() =>
  database.pool.query(`
    truncate bands, songs;
    insert into bands values (1);
    insert into songs select n, (case when n < 3 then 'draft' else 'in_review' end)::stage, jsonb_build_object('n', n), 1
      from generate_series(1, 7) n`),
);

describe.each([4, 5] as const)('PostGraphile %i', (version) => {
  let server: Server;
  beforeAll(async () => {
    server = await serve(database.pool, { version, schema: 'public', filter: true, everything: true });
  }, 180_000);
  afterAll(() => server?.close());

  /** With a `cap`, each connection is asked for no more rows than that, as a server with a default page size does. */
  function connect({ cap, maxBodyBytes }: { cap?: number; maxBodyBytes?: number } = {}) {
    const querier = new HttpQuerier(server.url, { dialect: postgraphile({ version, maxBodyBytes }) });
    const send = querier.commit.bind(querier);
    const commit = vi.spyOn(querier, 'commit').mockImplementation((operation, variables) => {
      if (!cap) return send(operation, variables);
      if (!operation.includes('$first')) return send(operation.replace('{songsAt(', `$&first:${cap},`), variables);
      return send(operation, { ...variables, first: Math.min((variables!.first as number) ?? cap, cap) });
    });
    return { on: { scope: new Scope({ queriers: [querier] }) }, sent: commit.mock.calls };
  }

  const stage = t.enum(stages, { scalar: 'Stage' });
  const songsAt = defineQuery('songsAt', { args: { at: stage, first: t.int() }, returns: t.many(() => Song) });

  it('reads a set as a connection, with the names, values and relations of a list', async () => {
    const { on, sent } = connect();
    const songs = await songsAt({ at: 'draft' }, ['stage', 'notes', { band: [{ songs: [] }] }], on);
    expect(songs.map(({ id, stage, notes }) => [id, stage, notes])).toEqual([
      [2, 'draft', { n: 2 }],
      [1, 'draft', { n: 1 }],
    ]);
    expect([songs[0]!.band!.songs.length, sent.length]).toEqual([7, 1]);
  });

  it('follows a capped set to its end, or to the number asked for', async () => {
    const { on, sent } = connect({ cap: 2 });
    expect(ids(await songsAt({ at: 'in_review' }, [], on))).toEqual([7, 6, 5, 4, 3]);
    expect(ids(await songsAt({ at: 'in_review', first: 3 }, [], on))).toEqual([7, 6, 5]);
    expect(sent).toHaveLength(5);
  });

  it('reads an array of rows as a list, and remembers that it is one', async () => {
    const topSongs = defineQuery('topSongs', { returns: t.many(() => Song) });
    const { on, sent } = connect();
    expect([ids(await topSongs({}, [], on)), ids(await topSongs({}, [], on))]).toEqual([range(2), range(2)]);
    expect(sent).toHaveLength(3);
  });

  it('reads one row or none, by an argument that keeps the name id', async () => {
    const findBand = defineQuery('findBand', { args: { id: t.int() }, returns: t.one(() => Band) });
    const { on } = connect();
    expect((await findBand({ id: 1 }, [{ songs: [] }], on))!.songs).toHaveLength(7);
    expect(await findBand({ id: 2 }, [], on)).toBeNull();
  });

  it('converts each kind of argument, and a JSON result', async () => {
    const args = {
      at: t.date(),
      day: t.day(),
      sum: t.decimal(),
      big: t.bigint(),
      doc: t.json(),
      stages: t.array(stage),
    };
    const described = await defineQuery('describe', { args, returns: t.json() })(
      { at: new Date(5000), day: '2024-01-02', sum: 1.5, big: 2n ** 60n, doc: { a: ['"'] }, stages: ['in_review'] },
      undefined,
      connect().on,
    );
    expect(described).toEqual([5, '2024-01-02', 1.5, '1152921504606846976', ['"'], ['in_review']]);
  });

  it('reads a record as it is declared', async () => {
    const latest = defineQuery('latest', { returns: t.object({ id: t.int(), stage, notes: t.json() }) });
    expect(await latest({}, undefined, connect().on)).toEqual({ id: 7, stage: 'in_review', notes: { n: 7 } });
  });

  it('converts the values inside an input, and finds the row in the payload', async () => {
    const judge = defineMutation('judge', {
      args: { id: t.int(), review: t.object({ verdict: stage, details: t.json() }, { scalar: 'ReviewInput' }) },
      input: 'JudgeInput',
      path: version === 4 ? 'song' : 'result',
      returns: t.one(() => Song),
    });
    const { on } = connect();
    const review = { verdict: 'in_review', details: { good: true } } as const;
    const song = (await judge({ id: 1, review }, ['stage', 'notes'], on))!;
    expect([song.stage, song.notes]).toEqual(['in_review', { good: true }]);
    expect((await database.pool.query('select notes from songs where id = 1')).rows).toEqual([
      { notes: { good: true } },
    ]);
    expect(await judge({ id: 404, review }, [], on)).toBeNull();
  });

  it.each(['a path', 'an object'])("reads a mutation's set as a plain list, through %s", async (way) => {
    const [name, input, songs] = [version === 4 ? 'songs' : 'result', 'SubmitAllInput', t.many(() => Song)];
    const { on } = connect();
    const returns = t.object({ songs: t.many(() => Song, { name }) });
    const submitted =
      way === 'a path'
        ? await defineMutation('submitAll', { input, path: name, returns: songs })({}, ['stage'], on)
        : (await defineMutation('submitAll', { input, returns })({}, [{ songs: ['stage'] }], on))!.songs;
    expect(submitted!.map(({ stage }) => stage)).toEqual(['in_review', 'in_review']);
  });

  describe('under count: false', () => {
    it.each([undefined, 2])('gives every page and an exact hasMore, with pages capped at %s', async (cap) => {
      for (const [page, size] of [
        [0, 3],
        [1, 3],
        [2, 3],
        [3, 3],
        [0, 7],
        [6, 1],
        [0, undefined],
      ] as const) {
        const { on, sent } = connect({ cap });
        const { result, hasMore } = await Song.findAll(size ? { page, size } : {}, [], { ...on, count: false });
        const [start, end] = [page * (size ?? 0), (page + 1) * (size ?? 7)];
        expect([ids(result), hasMore]).toEqual([range(7).slice(start, end), end < 7]);
        expect(sent.map(([operation]) => operation).join()).not.toContain('totalCount');
        if (!cap) expect(sent).toHaveLength(1);
      }
    });

    it.each([
      [0, [1, 2, 3], true],
      [1, [4, 5, 6], false],
    ])('merges page %i of a long list of values', async (page, expected, more) => {
      const { on, sent } = connect({ maxBodyBytes: 1000 });
      const where = { id: { in: [1, 3, 5, ...range(300, 1000), 2, 4, 6] } };
      const { result, hasMore } = await Song.findAll({ where, page, size: 3 }, [], { ...on, count: false });
      expect([ids(result), hasMore, sent.length > 1]).toEqual([expected, more, true]);
    });
  });

  it("takes only the server's own `jwt expired` for an expired login", () => {
    const expired = (entry: QuerierError.Entry) =>
      postgraphile({ version }).isUnauthorized!(new QuerierError('Refused.', { kind: 'graphql', errors: [entry] }));
    expect(expired({ message: 'jwt expired' })).toBe(true);
    expect(expired({ message: 'jwt expired', path: ['acceptInvitation'] })).toBe(false);
    expect(expired({ message: 'permission denied for table songs' })).toBe(false);
  });
});
