import { describe, expect, it } from 'vitest';
import { stageOn, variants } from '../live/backend.js';
import { refused } from '../live/failures.js';
import { drain } from '../live/link.js';
import { Album, Artist, ids, pass, start } from '../live/stage.js';

describe.each(variants.filter(({ optimistic }) => optimistic))(
  'a save that undoes a pending one ($name)',
  (variant) => {
    const optimistic = { optimistic: true };

    /** Saves each shape through a fork of its own, and holds the requests. */
    async function saving(...shapes: object[]) {
      const staged = stageOn(undefined, variant.dialect);
      const row = await staged.album(1);
      staged.hold();
      const saves = [];
      for (const shape of shapes) {
        saves.push(start(Object.assign(row.fork(), shape).save(undefined, optimistic)));
        await drain();
      }
      staged.link.holding = false;
      return { ...staged, row, saves };
    }

    it.each([
      ['year', 2020, 1970],
      ['artistId', 2, 1],
    ] as const)('is sent although its %s equals the stored one', async (name, other, original) => {
      const { link, row, saves, stored } = await saving(
        ...[other, original, other, original].map((value) => ({ [name]: value })),
      );
      expect(row[name]).toBe(original);
      await link.open[0]!.reply();
      await Promise.all(saves);
      expect([row[name], (await stored(1))![name], link.mutations.length]).toEqual([original, original, 4]);
    });

    it('is not sent if the pending one is refused', async () => {
      const { link, row, saves } = await saving({ year: 2020 }, { year: 1970 });
      await link.open[0]!.fail(refused());
      await Promise.all(saves);
      expect([row.year, link.mutations.length]).toEqual([1970, 1]);
    });

    it.each([true, false])('is sent for the member of a many (added first: %s)', async (addsFirst) => {
      const { link, options, album, hold, stored } = stageOn(undefined, variant.dialect);
      const artist = (await Artist.findOne({ id: 1 }, [{ albums: ['artistId'] }], options))! as Artist;
      const member = await album(addsFirst ? 3 : 2);
      const toggle = async (adds: boolean) => {
        const form = artist.fork();
        form.albums = adds ? [...form.albums!, member] : form.albums!.filter((other) => other !== member);
        const saved = start(form.save(undefined, optimistic));
        await drain();
        return { saved, form };
      };
      hold();
      const saves = [await toggle(addsFirst), await toggle(!addsFirst)];
      link.holding = false;
      await link.open[0]!.reply();
      await Promise.all(saves.map(({ saved }) => saved));
      expect(saves.map(({ form }) => [form.$state.dirty, ids({ result: form.albums! })])).toEqual([
        [false, [1, 2]],
        [false, [1, 2]],
      ]);
      expect([ids({ result: artist.albums! }), (await stored(member.id!))!.artistId]).toEqual([
        [1, 2],
        addsFirst ? null : 1,
      ]);
    });
  },
);

describe.each(variants)('a model that is disposed just after its save began ($name)', ({ dialect, optimistic }) => {
  class Hooked extends Album {
    override async beforeSave() {}
  }

  it.each(['a fork', 'the main instance'])('is saved after its hooks, as %s', async (which) => {
    const { options, stored } = stageOn(undefined, dialect);
    const row = (await Hooked.findOne({ id: 1 }, undefined, options))!;
    const form = Object.assign(which === 'a fork' ? row.fork() : row, { year: 2020 });
    const saved = start(form.save(undefined, { optimistic }));
    form.dispose();
    expect(form.$state.disposed).toBe(true);
    expect([await saved, Hooked.peek(1, options)!.$state.disposed]).toEqual([form, false]);
    expect([(await stored(1))!.year, Hooked.peek(1, options)!.year]).toEqual([2020, 2020]);
  });

  it('is created, and shows once in a live list', async () => {
    const { options, watch } = stageOn(undefined, dialect);
    const list = await watch(Hooked.watchAll({ where: { year: 2020 } }, ['title', 'year'], options));
    const form = new Hooked({ title: 'New', year: 2020 });
    const saved = start(form.save(undefined, { ...options, optimistic }));
    form.dispose();
    expect(await saved).toBe(form);
    await pass();
    expect(list.last.result.map(({ id, title, $state }) => [id, title, $state.disposed])).toEqual([[5, 'New', false]]);
  });

  it.each(['in flight', 'waiting'])(
    "is created once, with its values, by its parent's save that is %s",
    async (when) => {
      const { link, options, hold, stored } = stageOn(undefined, dialect);
      const artist = (await Artist.findOne({ id: 1 }, ['name', { albums: ['title'] }], options))! as Artist;
      hold();
      if (when === 'waiting') void start(Object.assign(artist.fork(), { name: 'First' }).save());
      const child = new Album({ title: 'New' });
      artist.albums!.push(child);
      const saved = start(artist.save(undefined, { optimistic }));
      await drain();
      child.dispose();
      link.holding = false;
      await link.open[0]!.reply();
      expect([await saved, await stored(5)]).toMatchObject([artist, { title: 'New', artistId: 1 }]);
      expect([artist.albums!.map(({ id, $state }) => $state.disposed || id), artist.$state.dirty]).toEqual([
        [1, 2, 5],
        false,
      ]);
    },
  );

  it("is unlinked by its parent's save that is waiting", async () => {
    const { link, options, hold, stored } = stageOn(undefined, dialect);
    const artist = (await Artist.findOne({ id: 1 }, ['name', { albums: ['artistId'] }], options))! as Artist;
    hold();
    void start(Object.assign(artist.fork(), { name: 'First' }).save());
    const child = artist.albums!.pop()!;
    const saved = start(artist.save(undefined, { optimistic }));
    await drain();
    child.dispose();
    link.holding = false;
    await link.open[0]!.reply();
    expect([await saved, (await stored(2))!.artistId]).toEqual([artist, null]);
  });

  it('is saved when its turn comes, and is detached from then on', async () => {
    const { link, album, hold, stored } = stageOn(undefined, dialect);
    const row = await album(1);
    hold();
    const first = start(Object.assign(row, { title: 'First' }).save());
    const form = Object.assign(row.fork(), { year: 2020 });
    const second = start(form.save(undefined, { optimistic }));
    form.dispose();
    link.holding = false;
    await drain();
    await link.open[0]!.reply();
    expect([await first, await second]).toEqual([row, form]);
    expect(await stored(1)).toMatchObject({ title: 'First', year: 2020 });
    await Object.assign(row, { year: 1 }).save();
    expect(form.year).toBe(2020);
    await expect(form.save()).rejects.toThrow('was disposed');
  });
});
