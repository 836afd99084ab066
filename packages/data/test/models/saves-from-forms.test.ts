import { describe, expect, it } from 'vitest';
import { stageOn, variants } from '../live/backend.js';
import { intercept, losing, refused } from '../live/failures.js';
import { drain } from '../live/link.js';
import { Artist, ids, start } from '../live/stage.js';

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

    it('is still due if the member was taken out during an earlier save', async () => {
      const { link, options, album, hold, stored } = stageOn(undefined, variant.dialect);
      const artist = (await Artist.findOne({ id: 1 }, [{ albums: ['artistId'] }], options))! as Artist;
      const [mine, theirs, member] = [artist.fork(), artist.fork(), await album(3)];
      hold();
      mine.albums!.shift();
      const first = start(mine.save());
      theirs.albums!.push(member);
      const second = start(theirs.save(undefined, optimistic));
      await drain();
      expect(mine.albums!.pop()).toBe(member);
      link.holding = false;
      await link.open[0]!.reply();
      await Promise.all([first, second]);
      expect(mine.$state.changed).toEqual(['albums']);
      await mine.save();
      expect((await stored(3))!.artistId).toBe(null);
    });

    it('is still due if the first is in doubt, and only the row of the member was refused', async () => {
      const { link, options, album, hold, stored } = stageOn(undefined, variant.dialect);
      const artist = (await Artist.findOne({ id: 1 }, ['name', { albums: ['artistId'] }], options))! as Artist;
      artist.albums!.push(await album(3));
      await intercept(link, () => artist.save(), losing());
      artist.albums!.pop();
      hold();
      const saved = start(Object.assign(artist, { name: 'Eve' }).save());
      await drain();
      await link.open[0]!.reply();
      link.holding = false;
      await link.open[0]!.fail(refused());
      await saved;
      expect(artist.$state.changed).toEqual(['albums']);
      await artist.save();
      expect((await stored(3))!.artistId).toBe(null);
    });
  },
);
