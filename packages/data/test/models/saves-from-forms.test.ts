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
        return { saved };
      };
      hold();
      const saves = [await toggle(addsFirst), await toggle(!addsFirst)];
      link.holding = false;
      await link.open[0]!.reply();
      await Promise.all(saves.map(({ saved }) => saved));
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
    expect([form.$state.disposed, Hooked.peek(1, options) === form]).toEqual([true, false]);
    expect(await saved).toBe(form);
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
