import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { counts, root, runTour } from './run.js';

const path = resolve(process.env.RXREPO_SHARED ?? resolve(root, '../shared'), 'data/chinook/ChinookData.json');
const chinook: Record<string, any[]> = JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));

/** The tracks of the tour's query, found in the file itself. */
function longestRockTracks() {
  const rock = chinook.Genre!.find(({ Name }) => Name === 'Rock').GenreId;
  const artists = chinook.Artist!.filter(({ Name }) => /the/i.test(Name)).map(({ ArtistId }) => ArtistId);
  const albums = chinook.Album!.filter(({ ArtistId }) => artists.includes(ArtistId)).map(({ AlbumId }) => AlbumId);
  const tracks = chinook.Track!.filter(({ GenreId, AlbumId }) => GenreId === rock && albums.includes(AlbumId));
  return tracks.sort((a, b) => b.Milliseconds - a.Milliseconds);
}

it.each([
  ['in process', []],
  ['over HTTP', ['--http']],
])('tours the Chinook database %s', { timeout: 120_000 }, async (_, flags) => {
  const { code, stdout, stderr } = await runTour(['--data', path, ...flags]);
  expect([code, stderr]).toEqual([0, '']);
  const tables = Object.entries(chinook).map(([table, rows]) => [table, rows.length]);
  expect(counts(stdout)).toEqual({ ...Object.fromEntries(tables), All: 15_607 });

  const tracks = longestRockTracks();
  expect(stdout).toContain(`Page 2, of ${tracks.length} tracks in all`);
  expect(stdout.match(/^ +\d+ s .*/gm)).toEqual(
    tracks.slice(0, 6).map(({ Name }) => expect.stringContaining(` s  ${Name} (`)),
  );
  expect(stdout).toContain('{"entity":{"id":1,"unitPrice":"1.49"}}');
  expect(stdout.match(/Live list: .*/g)).toEqual(['Live list: []', 'Live list: [Tour Demo]', 'Live list: []']);
  expect(stdout).toContain('Album 348 belongs to artist 276');
});
