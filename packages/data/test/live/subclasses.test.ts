import { describe, expect, it } from 'vitest';
import { intercept, losing } from './failures.js';
import { Album, Artist, ids, pass, stage } from './stage.js';

class Special extends Album {}
class Star extends Artist {}

describe('a row that is loaded under a class and its subclass', () => {
  async function both() {
    const staged = stage();
    const { result } = await Artist.findAll({}, [{ albums: ['title', 'artistId'] }], staged.options);
    const special = (await Special.findOne({ id: 1 }, undefined, staged.options))!;
    return {
      ...staged,
      special,
      plain: result[0]!.albums[0]!,
      lists: () => result.map((a) => ids({ result: a.albums })),
    };
  }

  it('shows the saves of either in the other, under its edits', async () => {
    const { special, plain } = await both();
    plain.year = 1;
    await Object.assign(special, { title: 'New', year: 2 }).save();
    expect([plain.title, plain.year]).toEqual(['New', 1]);
    await plain.save();
    expect(special.year).toBe(1);
  });

  it('moves between relations once, and leaves them when it is deleted', async () => {
    const { special, plain, lists } = await both();
    await Object.assign(special, { artistId: 2 }).save();
    expect(lists()).toEqual([[2], [1, 3, 4]]);
    await special.delete();
    expect([lists(), plain.$state.deleted]).toEqual([[[2], [3, 4]], true]);
  });

  it('is in doubt under both after a lost reply, until either writes it', async () => {
    const { link, special, plain, stored } = await both();
    await intercept(link, () => Object.assign(special, { title: 'New' }).save(), losing());
    await Object.assign(plain, { title: 'Dawn' }).save();
    expect((await stored(1))!.title).toBe('Dawn');
    special.title = 'Dawn';
    expect(special.$state.dirty).toBe(false);
  });

  it.each([
    ['save', (row: Album) => Object.assign(row, { title: 'New' }).save(), ['New', 'Noon']],
    ['move', (row: Album) => Object.assign(row, { artistId: 2 }).save(), ['Noon']],
    ['delete', (row: Album) => row.delete(), ['Noon']],
  ])("is refetched in the other's live relations after a %s whose reply was lost", async (_, write, titles) => {
    const { link, options, watch, special } = await both();
    const artist = await watch(Artist.watchOne({ id: 1 }, [{ albums: ['title'] }], options));
    await intercept(link, () => write(special), losing());
    await pass();
    expect(artist.last.result!.albums.map(({ title }) => title)).toEqual(titles);
  });

  it("joins the other's live lists", async () => {
    const { options, watch } = stage();
    const lists = [await watch(Album.watchAll({}, [], options)), await watch(Special.watchAll({}, [], options))];
    await new Album({ title: 'Plain' }).save(undefined, options);
    await new Special({ title: 'Special' }).save(undefined, options);
    await pass();
    expect(lists.map(({ last }) => last.total)).toEqual([6, 6]);
  });
});

describe('a live many under a subclass of the parent', () => {
  it.each([
    ['a create', (options: object) => new Album({ title: 'New', artistId: 1 }).save(undefined, options), [1, 2, 5]],
    ['a row that joins', (_: object, rows: Album[]) => Object.assign(rows[2]!, { artistId: 1 }).save(), [1, 2, 3]],
    ['a row that leaves', (_: object, rows: Album[]) => Object.assign(rows[0]!, { artistId: 2 }).save(), [2]],
  ])('follows %s', async (_, write, expected) => {
    const { options, watch } = stage();
    const { result } = await Album.findAll({}, undefined, options);
    const star = await watch(Star.watchOne({ id: 1 }, [{ albums: ['title'] }], options));
    await write(options, [...result]);
    await pass();
    expect(ids({ result: star.last.result!.albums })).toEqual(expected);
  });
});
