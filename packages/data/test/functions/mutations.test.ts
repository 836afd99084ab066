import { QuerierError, ValidationError, defineMutation, defineQuery, t } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { pass, record, start } from '../live/stage.js';
import { Album, Artist, Tag, openShop, titles } from './shop.js';

const id = t.int({ required: true });
const album = t.one(() => Album);
const play = defineMutation('play', { args: { id, at: t.date() }, input: 'PlayInput', path: 'album', returns: album });
const copy = defineMutation('copy', { args: { id }, returns: album, affects: [] });
const move = defineMutation('move', { args: { id, to: id }, returns: t.boolean(), affects: [Artist, Album] });
const purge = defineMutation('purge', { args: { id }, returns: album });
const lost = () => new QuerierError('The line is cut.', { kind: 'network' });

/** A shop with a live list of albums and one of tags, both answered. */
async function watched() {
  const opened = openShop();
  const albums = record(Album.watchAll({ size: 3 }, ['title', 'plays'], opened.options));
  const tags = record(Tag.watchAll({}, ['name'], opened.options));
  await pass();
  opened.shop.sent.length = 0;
  const refetched = () => opened.shop.sent.flatMap(({ variables }) => variables?.type ?? []).sort();
  return { ...opened, albums, tags, refetched };
}

describe('a mutation', () => {
  it('sends its arguments in one input, and enters the row at its path under any edits', async () => {
    const { shop, options } = openShop();
    const dawn = (await Album.findOne({ id: 1 }, undefined, options))!;
    dawn.title = 'Typed';
    expect(await play({ id: 1, at: new Date(0) }, undefined, options)).toBe(dawn);
    expect([dawn.title, dawn.plays, dawn.$state.dirty]).toEqual(['Typed', 1, true]);
    expect(shop.sent[1]!.variables).toEqual({ input: { id: 1, at: '1970-01-01T00:00:00.000+00:00' } });
  });

  it('runs once for each call that is awaited, and keeps its result out of snapshots', async () => {
    const { shop, scope, options } = openShop();
    const login = defineMutation('login', { returns: t.string() })({}, undefined, options);
    expect(shop.sent).toEqual([]);
    expect([await login, await login, shop.sent.length]).toEqual(['secret-token', 'secret-token', 1]);
    expect(scope.snapshot()).not.toContain('secret');
  });

  it('refetches every live query quietly, or those that it affects', async () => {
    const { options, albums, refetched, shop } = await watched();
    const total = record(defineQuery('plays', { returns: t.int() }).watch({}, undefined, options));
    await pass();
    await play({ id: 1 }, ['id'], options);
    await pass();
    expect([refetched(), albums.last.result[0]!.plays, total.last.result]).toEqual([['Album', 'Tag'], 1, 1]);
    expect(albums.all.slice(1).some(({ loading }) => loading)).toBe(false);
    shop.sent.length = 0;
    await play({ id: 1 }, ['id'], { ...options, affects: [Tag] });
    await pass();
    expect([refetched(), total.last.result]).toEqual([['Tag'], 1]);
  });

  it('trusts the reply under affects: [], and puts a new row into its lists', async () => {
    const { shop, options } = openShop();
    const ada = record(Artist.watchOne({ id: 1 }, [{ albums: ['title'] }], options));
    const all = record(Album.watchAll({}, ['title'], options));
    await pass();
    shop.sent.length = 0;
    await copy({ id: 1 }, ['title', { artist: [] }], options);
    await pass();
    expect(titles(ada.last.result!.albums)).toEqual(['Dawn', 'Noon', 'Copy']);
    expect([titles(all.last.result).at(-1), shop.sent.length]).toEqual(['Copy', 1]);
  });

  it('does not flash a row that it deleted and returned', async () => {
    const { options, albums } = await watched();
    await purge({ id: 4 }, ['title', 'plays'], options);
    await pass();
    expect(albums.all.flatMap(({ result }) => titles(result))).not.toContain('Night');
    expect(albums.last.hasMore).toBe(false);
  });

  it('outranks a read that overlapped it, but not a save that was confirmed meanwhile', async () => {
    const { options, hold } = openShop();
    const dawn = (await Album.findOne({ id: 1 }, undefined, options))!;
    let release = hold();
    const playing = start(play({ id: 1 }, undefined, options));
    await pass();
    dawn.title = 'Saved';
    await dawn.save();
    release();
    await playing;
    expect([dawn.title, dawn.plays]).toEqual(['Saved', 1]);

    release = hold();
    const reading = start(Album.findOne({ id: 1 }, undefined, options));
    await pass();
    await play({ id: 1 }, undefined, options);
    release();
    await reading;
    expect(dawn.plays).toBe(2);
  });

  it.each([[[0, 1, 2]], [[2, 1, 0]], [[1, 2, 0]]])(
    'ends with the last of three that are answered in the order %j',
    async (order) => {
      const { options, hold } = openShop();
      const dawn = (await Album.findOne({ id: 1 }, undefined, options))!;
      const releases = [];
      while (releases.length < 3) {
        releases.push(hold());
        void start(play({ id: 1 }, undefined, { ...options, affects: [] }));
        await pass(10);
      }
      for (const at of order) {
        releases[at]!();
        await pass(10);
      }
      expect(dawn.plays).toBe(3);
    },
  );

  it('is not undone by the late reply to an earlier save, also where its own reply names no row', async () => {
    const { options, hold } = openShop();
    const live = record(Album.watchOne({ id: 1 }, ['title', 'plays', { artist: [] }], options));
    await pass();
    const dawn: Album = live.last.result!;
    let release = hold();
    dawn.title = 'Saved';
    let saving = start(dawn.save());
    await pass();
    await play({ id: 1 }, undefined, options);
    release();
    await saving;
    expect([dawn.title, dawn.plays]).toEqual(['Saved', 1]);

    dawn.artist = (await Artist.findOne({ id: 2 }, [], options))!;
    await pass();
    release = hold();
    saving = start(dawn.save([{ artist: [] }]));
    await pass();
    await move({ id: 1, to: 1 }, undefined, options);
    await pass();
    release();
    await saving;
    await pass();
    expect(dawn.artist.id).toBe(1);
  });

  it('refetches nothing when it is refused, and all when its reply is lost, but is not sent again', async () => {
    const { shop, options, hold, albums, refetched } = await watched();
    const { issues } = await start(play({ id: 9 }, undefined, options));
    expect(issues).toMatchObject([{ path: 'id', message: 'No such album.', source: 'server' }]);
    await pass();
    expect(refetched()).toEqual([]);
    const release = hold();
    const failed = start(play({ id: 1 }, undefined, options));
    await pass();
    release(lost());
    expect(await failed).toMatchObject({ kind: 'network' });
    await pass(5000);
    expect([albums.last.result[0]!.plays, shop.row('Album', 1).plays]).toEqual([1, 1]);
  });
});

describe('an optimistic guess', () => {
  it('shows at once, gives way to the reply, and is taken back on a refusal', async () => {
    const { options, hold, albums } = await watched();
    const dawn = albums.last.result[0]!;
    const release = hold();
    const playing = start(play({ id: 1 }, ['plays'], { ...options, optimistic: (show) => show(dawn, { plays: 7 }) }));
    await pass();
    expect([dawn.plays, dawn.$state.dirty]).toEqual([7, false]);
    release();
    expect((await playing).plays).toBe(1);
    await start(play({ id: 9 }, ['plays'], { ...options, optimistic: (show) => show(dawn, { plays: 7 }) }));
    expect(dawn.plays).toBe(1);
  });

  it('stays until the refetch where the reply says nothing, so that the old state never flashes', async () => {
    const { options } = openShop();
    const artists = record(Artist.watchAll({}, [{ albums: ['title', { artist: [] }] }], options));
    await pass();
    const [ada, bo] = artists.last.result;
    const dawn = ada!.albums[0]!;
    const seen = new Set<string>();
    const moving = start(move({ id: 1, to: 2 }, undefined, { ...options, optimistic: (s) => s(dawn, { artist: bo }) }));
    await pass(0);
    const watching = bo!.watch([{ albums: [] }]).subscribe(() => seen.add(titles(bo!.albums).sort().join()));
    await moving;
    await pass();
    watching.unsubscribe();
    expect([[...seen], titles(ada!.albums), dawn.artist]).toEqual([['Dawn,Dusk,Night'], ['Noon'], bo]);
  });

  it('stays after a success without a live query, and gives way to a later save', async () => {
    const { options } = openShop();
    const dawn = (await Album.findOne({ id: 1 }, ['title', { artist: [] }], options))!;
    const bo = (await Artist.findOne({ id: 2 }, [{ albums: [] }], options))!;
    await move({ id: 1, to: 2 }, undefined, {
      ...options,
      optimistic: (show) => show(dawn, { artist: bo, title: 'Guess' }),
    });
    await pass();
    expect([dawn.artist, bo.albums.includes(dawn), dawn.$state.dirty]).toEqual([bo, true, false]);
    dawn.title = 'Saved';
    await dawn.save();
    expect(dawn.title).toBe('Saved');
  });

  it.each([[undefined], [[]]])('can hide a row, with affects: %j', async (affects) => {
    const { options, albums } = await watched();
    const from = albums.all.length;
    await purge({ id: 1 }, ['id'], { ...options, affects, optimistic: (show) => show(albums.last.result[0]!, null) });
    await pass();
    expect(albums.all.slice(from).flatMap(({ result }) => titles(result))).not.toContain('Dawn');
    expect(titles(albums.last.result)).toEqual(['Noon', 'Dusk', 'Night']);
  });

  it('is checked before anything is shown or sent', async () => {
    const { shop, options, albums } = await watched();
    const dawn = albums.last.result[0]!;
    const guess = (optimistic: any) => start(play({ id: 1 }, undefined, { ...options, optimistic }));
    for (const values of [{ title: 'x', plays: 'many' }, { titel: 'x' }, { id: 2 }, { tags: [] }, { artist: dawn }]) {
      expect(await guess((show: any) => show(dawn, values))).toBeInstanceOf(ValidationError);
    }
    expect((await guess(true)).message).toMatch(/`optimistic` must show/);
    expect([dawn.title, shop.sent]).toEqual(['Dawn', []]);
  });
});

describe('a hand-written mutation', () => {
  const operation = 'mutation { play(input: { id: 1 }) { note } }';

  it("refetches another table's lists quietly", async () => {
    const { options, albums } = await watched();
    await Tag.commit(operation, undefined, options);
    await pass();
    expect(albums.last.result[0]!.plays).toBe(1);
    expect(albums.all.slice(1).some(({ loading }) => loading)).toBe(false);
  });

  it('takes affects, on a class and on an instance', async () => {
    const { options, tags, refetched } = await watched();
    await Tag.commit(operation, undefined, { ...options, affects: [] });
    await tags.last.result[0]!.commit(operation, undefined, () => null, { affects: [Album] });
    await pass();
    expect(refetched()).toEqual(['Album']);
  });

  it('refetches after a lost reply, and not after a refusal', async () => {
    const { options, hold, refetched } = await watched();
    await start(Tag.commit('mutation { play(input: { id: 9 }) { note } }', undefined, options));
    await pass();
    expect(refetched()).toEqual([]);
    const release = hold();
    const failed = start(Tag.commit(operation, undefined, options));
    await pass();
    release(lost());
    await failed;
    await pass();
    expect(refetched()).toEqual(['Album', 'Tag']);
  });
});
