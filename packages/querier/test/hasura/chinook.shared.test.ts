import { defineModel, enumerate, NotFoundError, t } from '@rxrepo/data';
import { buildSchema } from 'graphql';
import { describe, expect, it, vi } from 'vitest';
import type { Row } from './database.js';
import { within } from './limits.js';
import { hasuraEngine } from './server.js';
import { readShared } from './shared-data.js';

class Artist extends defineModel(
  'Artist',
  { ArtistId: t.int(), Name: t.string(), Albums: t.many<Album>(() => Album, { inverse: 'Artist' }) },
  { identifier: 'ArtistId' },
) {}

class Album extends defineModel(
  'Album',
  {
    AlbumId: t.int(),
    Title: t.string({ required: true }),
    ArtistId: t.int(),
    Artist: t.one<Artist>(() => Artist, { key: 'ArtistId' }),
    Tracks: t.many<Track>(() => Track, { inverse: 'Album' }),
  },
  { identifier: 'AlbumId' },
) {}

class Track extends defineModel(
  'Track',
  {
    TrackId: t.int(),
    Name: t.string({ required: true }),
    Composer: t.string(),
    Milliseconds: t.int(),
    UnitPrice: t.decimal(),
    AlbumId: t.int(),
    Album: t.one<Album>(() => Album, { key: 'AlbumId' }),
  },
  { identifier: 'TrackId' },
) {}

class PlaylistTrack extends defineModel(
  'PlaylistTrack',
  { PlaylistId: t.int(), TrackId: t.int(), Track: t.one<Track>(() => Track, { key: 'TrackId' }) },
  { identifier: ['PlaylistId', 'TrackId'] },
) {}

class Employee extends defineModel(
  'Employee',
  {
    EmployeeId: t.int(),
    HireDate: t.date(),
    ReportsTo: t.int(),
    boss: t.one<Employee>(() => Employee, { key: 'ReportsTo', name: 'Employee' }),
    staff: t.many<Employee>(() => Employee, { inverse: 'boss', name: 'Employees' }),
  },
  { identifier: 'EmployeeId' },
) {}

const models = [Artist, Album, Track, PlaylistTrack, Employee];
// The dump has the subscription type, but does not name it as a root.
const roots = 'extend schema { subscription: subscription_root }';
const schema = buildSchema(`${readShared('schemas/hasura-v2-chinook.graphql')} ${roots}`);
const chinook: Record<string, Row[]> = JSON.parse(readShared('chinook/ChinookData.json'));
const seed = Object.fromEntries(models.map(({ type }) => [type, chinook[type]!]));
const trackIds = (tracks: readonly { TrackId?: unknown }[]) => tracks.map(({ TrackId }) => TrackId);
const tracksWhere = (test: (track: Row) => boolean) => trackIds(chinook.Track!.filter(test));

describe.each([{}, { limit: 20, stringify: true }, { limit: 20, aggregates: false }])(
  "Hasura's own schema for Chinook, with %j",
  (setup) => {
    const serve = () => hasuraEngine(models, seed, { ...setup, schema });
    const here = within(serve());

    it('reads a whole table, and a sorted page with its total', async () => {
      expect((await Album.findAll({}, undefined, here)).result.map((album) => album.toJSON())).toEqual(chinook.Album);
      const page = await Track.findAll({ sort: 'Milliseconds', dir: 'desc', page: 1, size: 50 }, ['UnitPrice'], here);
      const longest = [...chinook.Track!].sort((a, b) => b.Milliseconds - a.Milliseconds || a.TrackId - b.TrackId);
      expect([trackIds(page.result), page.total]).toEqual([trackIds(longest.slice(50, 100)), 3503]);
      expect(page.result[0]!.UnitPrice).toBe(longest[50]!.UnitPrice);
    });

    it.each<[object, (track: Row) => boolean]>([
      [{ Name: { contains: '%' } }, ({ Name }) => Name.includes('%')],
      [{ AlbumId: { lte: 3 }, not: { Name: { like: 'e_t' } } }, (row) => row.AlbumId <= 3 && !/e.t/i.test(row.Name)],
      [{ UnitPrice: { gt: 1 }, Milliseconds: { lt: 1e6 } }, (row) => row.UnitPrice > 1 && row.Milliseconds < 1e6],
      [
        { AlbumId: { in: [1, 2] }, TrackId: { notIn: [1], ne: 6 } },
        (row) => row.AlbumId < 3 && ![1, 6].includes(row.TrackId),
      ],
      [{ or: [{ AlbumId: null }, { TrackId: { gte: 3500 } }] }, (row) => row.TrackId >= 3500],
      [{ 'Album.Artist.Name': 'AC/DC', 'Album.Title': { ne: null } }, (row) => [1, 4].includes(row.AlbumId)],
    ])('filters by %j', async (where, test) => {
      expect(trackIds((await Track.findAll({ where }, [], here)).result)).toEqual(tracksWhere(test));
    });

    it('filters through a many, negated too, and searches', async () => {
      const total = async (filter: object) => (await Artist.findAll({ ...filter, size: 1 }, [], here)).total;
      const recorded = new Set(chinook.Album!.map(({ ArtistId }) => ArtistId)).size;
      expect(await total({ where: { 'Albums.Title': { ne: null } } })).toBe(recorded);
      expect(await total({ where: { not: { 'Albums.Title': { ne: null } } } })).toBe(275 - recorded);
      expect(await total({ search: 'ORCHESTRA' })).toBe(
        chinook.Artist!.filter(({ Name }) => /orchestra/i.test(Name)).length,
      );
    });

    it('filters and sorts through a self-relation whose row may be missing', async () => {
      const found = async (filter: object) =>
        (await Employee.findAll(filter, [], here)).result.map((row) => row.EmployeeId);
      expect(await found({ where: { 'boss.HireDate': null } })).toEqual([1]);
      expect(await found({ sort: 'boss.HireDate' })).toEqual([3, 4, 5, 2, 6, 7, 8, 1]);
      const head = await Employee.findOne({ EmployeeId: 1 }, ['HireDate', { staff: [] }], here);
      expect([head!.HireDate, head!.staff.length]).toEqual([new Date('2002-08-14T00:00:00Z'), 2]);
    });

    it('loads relations both ways, with and without arguments', async () => {
      const album = await Album.findOne({ AlbumId: 141 }, [{ Artist: ['Name'] }, { Tracks: ['Name'] }], here);
      const expected = tracksWhere(({ AlbumId }) => AlbumId === 141);
      expect([album!.Artist!.Name, trackIds(album!.Tracks)]).toEqual(['Lenny Kravitz', expected]);
      const order_by = { TrackId: enumerate({ desc: 'desc' }).desc };
      const part = await Album.findOne(
        { AlbumId: 141 },
        [{ Tracks: () => ({ Tracks: [], order_by, limit: 45 }) }],
        here,
      );
      expect(trackIds(part!.Tracks)).toEqual(expected.reverse().slice(0, 45));
    });

    it('creates related rows in order, updates and deletes them', async () => {
      const engine = serve();
      const here = within(engine);
      const tracks = ['One', 'Two'].map((Name) => new Track({ Name, UnitPrice: 1.29 }));
      const album = new Album({ Title: 'Debut', Artist: new Artist({ Name: 'Newcomers' }), Tracks: tracks });
      await album.save(undefined, here);
      for (const track of tracks) track.Composer = `of ${track.Name}`;
      await Track.saveAll(tracks, undefined, here);

      const graph = [{ Tracks: ['Composer', 'UnitPrice'] }] as const;
      expect((await Album.findOne({ ArtistId: album.Artist!.ArtistId }, graph, within(engine)))!.Tracks).toMatchObject([
        { Composer: 'of One', UnitPrice: 1.29 },
        { Composer: 'of Two', UnitPrice: 1.29 },
      ]);
      expect(await Track.deleteAll(trackIds(tracks) as number[], here)).toBe(true);
      await album.delete(here);
      expect(models.map((model) => engine.database.rows(model).length)).toEqual([276, 347, 3503, 8715, 8]);

      const ghost = Track.hydrate({ TrackId: 9999 }, here);
      ghost.Name = 'Nobody';
      await expect(ghost.save(undefined, here)).rejects.toThrow(NotFoundError);
    });

    it('creates, finds and deletes by a composite key', async () => {
      const here = within(serve());
      await PlaylistTrack.saveAll(
        [1, 2].map((TrackId) => new PlaylistTrack({ PlaylistId: 2, TrackId })),
        undefined,
        here,
      );
      const link = await PlaylistTrack.findOne({ PlaylistId: 2, TrackId: 2 }, [{ Track: ['Name'] }], here);
      expect(link!.Track!.Name).toBe('Balls to the Wall');
      expect(
        await PlaylistTrack.deleteAll(
          [
            [2, 1],
            [2, 2],
            [2, 3],
          ],
          here,
        ),
      ).toBe(false);
      expect((await PlaylistTrack.findAll({ size: 1 }, [], here)).total).toBe(8715);
    });

    it('follows a list, a page and a row by live query', async ({ onTestFinished }) => {
      const engine = serve();
      const [where, graph] = [{ ArtistId: 1 }, ['Title'] as const];
      const pushed = () => ({ ...within(engine), push: true });
      const titles: unknown[] = [];
      const subscriptions = [
        Album.watchAll({ where }, graph, pushed()).subscribe(({ result }) => (titles[0] = result[0]?.Title)),
        Album.watchAll({ where, size: 1 }, graph, pushed()).subscribe(({ result }) => (titles[1] = result[0]?.Title)),
        Album.watchOne({ AlbumId: 1 }, graph, pushed()).subscribe(({ result }) => (titles[2] = result?.Title)),
      ];
      onTestFinished(() => subscriptions.forEach((subscription) => subscription.unsubscribe()));
      await vi.waitFor(() => expect(titles).toEqual(Array(3).fill(chinook.Album![0]!.Title)), 10_000);
      const album = Album.hydrate({ AlbumId: 1 }, within(engine));
      album.Title = 'Renamed';
      await album.save();
      await vi.waitFor(() => expect(titles).toEqual(Array(3).fill('Renamed')), 10_000);
    });
  },
);
