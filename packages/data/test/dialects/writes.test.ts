import { UnsupportedError } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Album, Artist, Tag, openShop, titles } from '../functions/shop.js';
import { pass, record } from '../live/stage.js';

describe('links without a foreign key, on a flat dialect', () => {
  it('are written after the new rows that they lead to', async () => {
    const { shop, options } = openShop();
    const album = new Album({ title: 'New', artist: { name: 'Cy' }, tags: [{ name: 'folk' }] });
    await album.save(undefined, options);
    expect(shop.row('Album', album.id!)).toMatchObject({ artist: album.artist!.id, tags: [album.tags![0]!.id] });
    expect([shop.writes.map(({ data }) => data), album.$state.dirty]).toEqual([
      [{ name: 'Cy' }, { name: 'folk' }, { title: 'New' }],
      false,
    ]);
  });

  it('move a row from either end, and live lists follow', async () => {
    const { shop, options } = openShop();
    const live = record(Artist.watchAll({}, [{ albums: ['title'] }], options));
    await pass();
    const [ada, bo] = live.last.result;
    const [dawn, noon] = ada!.albums;
    (dawn as Album).artist = bo;
    await dawn!.save();
    ada!.albums.splice(0, 1, new Album({ title: 'New' }) as never);
    await ada!.save();
    await pass();
    expect([titles(ada!.albums), titles(bo!.albums).sort()]).toEqual([['New'], ['Dawn', 'Dusk', 'Night']]);
    expect(shop.rows.Album!.map(({ artist }) => artist)).toEqual([2, null, 2, 2, 1]);
    expect(noon!.artist).toBeNull();
  });

  it('leave the members of a many that the client has not seen', async () => {
    const { shop, options } = openShop();
    const dawn = (await Album.findOne({ id: 1 }, [{ tags: [] }], options))!;
    shop.row('Album', 1).tags.push(2);
    dawn.tags.splice(0, 1, new Tag({ name: 'folk' }) as never);
    await dawn.save();
    expect(shop.row('Album', 1).tags).toEqual([2, 101]);
  });

  it.each([undefined, () => false])('are refused before any write if takesLinks is %s', async (takesLinks) => {
    const { shop, options } = openShop({ takesLinks });
    await expect(new Album({ artist: { name: 'Cy' } }).save(undefined, options)).rejects.toThrow(UnsupportedError);
    expect(shop.sent).toEqual([]);
  });
});

it('gives an update the stored values without the edits, and a create none', async () => {
  const { shop, options } = openShop();
  const dawn = (await Album.findOne({ id: 1 }, ['title', 'plays', { artist: [] }], options))!;
  dawn.title = 'First';
  await dawn.save(undefined, { optimistic: true });
  dawn.title = 'Second';
  await dawn.save();
  await new Tag({ name: 'folk' }).save(undefined, options);
  expect(shop.writes.map(({ base }) => base)).toEqual([
    { id: 1, title: 'Dawn', plays: 0 },
    { id: 1, title: 'First', plays: 0 },
    undefined,
  ]);
});
