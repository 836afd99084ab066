import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient } from 'graphql-ws';
import { afterAll, describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { readChinook } from '../chinook.js';
import { models } from '../models.js';
import { startServer } from '../server.js';
import { counts, runTour, steps } from './run.js';

const folder = mkdtempSync(join(tmpdir(), 'tour-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(content: string | Uint8Array, name = 'data.json') {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const track = { TrackId: 7, Name: 'Frühlied 春', AlbumId: null, Composer: '', UnitPrice: 0.99 };
const json = (tables: object = {}) =>
  JSON.stringify({ ...Object.fromEntries(models.map(({ type }) => [type, []])), Track: [track], ...tables }, null, 2);

describe('the tour', { timeout: 120_000 }, () => {
  it('shows each step on the built-in catalogue, and the same over HTTP', async () => {
    const local = await runTour();
    expect(local).toMatchObject({ code: 0, stderr: '' });
    expect(counts(local.stdout)).toMatchObject({ Artist: 6, Album: 12, Track: 60 });
    expect(Object.keys(counts(local.stdout))).toHaveLength(12);
    expect(local.stdout).toContain('Page 2, of 20 tracks in all');
    expect(local.stdout).toContain('"Hard Hat Lullaby" costs 1.49 (unsaved)');
    expect(local.stdout).toContain('{"entity":{"id":1,"unitPrice":"1.49"}}');
    expect(local.stdout.match(/Live list: .*/g)).toEqual(['Live list: []', 'Live list: [Tour Demo]', 'Live list: []']);
    expect(local.stdout).toContain('Album 13 belongs to artist 7');
    expect(local.stdout).toContain('Looking for artist 7 gives null');
    expect(local.stdout).toContain('Media types: Wax cylinder, Cassette\n   Artists, still from the store: 6');

    const http = await runTour(['--http']);
    expect(http).toMatchObject({ code: 0, stderr: '' });
    expect(http.stdout).toContain('HttpQuerier at http://127.0.0.1:');
    expect(steps(http.stdout)).toBe(steps(local.stdout));
  });

  it('reads --data relative to the folder that npm was called from', async () => {
    file(`\uFEFF${json()}`, 'mine.json');
    const { code, stdout } = await runTour(['--data', 'mine.json'], { INIT_CWD: folder });
    expect([code, counts(stdout).All]).toEqual([0, 1]);
    expect(stdout).toContain('"Frühlied 春" costs 0.99');
  });

  it('says in --help where the data file comes from', async () => {
    expect((await runTour(['--help'])).stdout).toMatch(/MIT.*lerocha\/chinook-database/);
  });

  it.each([
    ['a missing file', () => ['--data', join(folder, 'none.json')], 'none.json: No such file.'],
    ['a malformed file', () => ['--data', file('{\n"Genre":\n[\n}\n')], 'data.json: The file is not valid JSON'],
    ['an unknown flag', () => ['--htp'], '--htp'],
    ['two servers', () => ['--postgres', '--http'], 'Give --http or --postgres, not both'],
  ])('ends with one line and exit code 1 for %s', async (_, args, message) => {
    const { code, stdout, stderr } = await runTour(args());
    expect([code, stdout]).toEqual([1, '']);
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(message)]);
  });
});

describe('a data file', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');

  it.each([
    ['UTF-8', json()],
    ['UTF-8 with a byte-order mark and CRLF', `\uFEFF${json().replaceAll('\n', '\r\n')}`],
    ['UTF-16LE', utf16(`\uFEFF${json()}`)],
    ['UTF-16BE', utf16(`\uFEFF${json()}`).swap16()],
    ['UTF-16LE without a mark', utf16(json())],
    ['UTF-16BE without a mark', utf16(json()).swap16()],
  ])('is read as %s', async (_, content) => {
    const { Track } = await readChinook(file(content));
    expect(Track).toEqual([{ id: 7, name: 'Frühlied 春', albumId: null, composer: null, unitPrice: 0.99 }]);
  });

  it.each([
    ['is empty', '', 'not valid JSON'],
    ['is in a legacy code page', Buffer.from(json(), 'latin1'), 'Save it as UTF-8'],
    ['holds something else', 'null', 'no array "Genre"'],
    ['lacks a table', json({ Invoice: undefined }), 'no array "Invoice"'],
    ['has a row that is no object', json({ Genre: [3] }), 'Genre.0: Expected an object'],
    ['has a row without an identifier', json({ Genre: [{ Name: 'Polka' }] }), 'Genre.0.id'],
    ['has an identifier twice', json({ Track: [track, track] }), 'Track.1: The row has the same identifier as Track.0'],
    ['has an unknown column', json({ Track: [{ ...track, Tempo: 1 }] }), 'Track.0.tempo: No such field'],
    [
      'has a decimal comma',
      json({ Track: [{ ...track, UnitPrice: '0,99' }] }),
      'Track.0.unitPrice: Expected a decimal',
    ],
  ])('is refused with the cause if it %s', async (_, content, cause) => {
    await expect(readChinook(file(content))).rejects.toThrow(cause);
  });
});

describe('the server', () => {
  it('tells WebSocket clients of writes over HTTP, and closes while they are connected', async () => {
    const server = await startServer();
    const client = createClient({ url: server.wsUrl, webSocketImpl: WebSocket, retryAttempts: 0 });
    const events = client.iterate({ query: 'subscription { changed(types: ["Genre"]) }' });
    expect((await events.next()).value).toEqual({ data: { changed: [] } });

    const body = JSON.stringify({ query: 'mutation { saveGenre(entity: { name: "Polka" }) { id } }' });
    const post = () => fetch(server.url, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
    expect(await (await post()).json()).toEqual({ data: { saveGenre: { id: 5 } } });
    expect((await events.next()).value).toEqual({ data: { changed: ['Genre'] } });

    await Promise.all([expect(events.next()).rejects.toMatchObject({ code: 1001 }), server.close()]);
    await expect(post()).rejects.toThrow();
  });
});
