import { defineModel, t } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Backend, stageOn, variants } from '../live/backend.js';
import { drain } from '../live/link.js';
import { Album, Artist, ids, pass, start } from '../live/stage.js';

class Order extends defineModel('Order', {
  id: t.int(),
  note: t.string(),
  lines: t.many<Line>(() => Line, { inverse: 'order', cascade: true }),
}) {}

class Line extends defineModel('Line', {
  id: t.int(),
  count: t.int(),
  orderId: t.int(),
  order: t.one<Order>(() => Order, { key: 'orderId' }),
}) {}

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

  it('is not what a read gives meanwhile, and leaves it no later edit', async () => {
    const { link, album, hold, stored } = stageOn(undefined, dialect);
    const closed = Object.assign(await album(1), { year: 2020 });
    hold();
    const saved = start(closed.save(undefined, { optimistic }));
    await drain();
    Object.assign(closed, { title: 'Abandoned' }).dispose();
    link.holding = false;
    const opened = Object.assign(await album(1), { artistId: 2 });
    await link.open[0]!.reply();
    await saved;
    await opened.save();
    expect(await stored(1)).toEqual({ id: 1, title: 'Dawn', year: 2020, artistId: 2 });
  });

  it("has its edits sent by its parent's save that is waiting", async () => {
    const server = new Backend([Order], { Order: [{ id: 1 }], Line: [{ id: 1, count: 1, orderId: 1 }] });
    const { link, options, hold } = stageOn(server, dialect);
    const order = (await Order.findOne({ id: 1 }, ['note', { lines: ['count'] }], options))! as Order;
    hold();
    void start(Object.assign(order.fork(), { note: 'First' }).save());
    const line = Object.assign(order.lines![0]!, { count: 2 });
    const saved = start(order.save(undefined, { optimistic }));
    await drain();
    line.dispose();
    link.holding = false;
    await link.open[0]!.reply();
    expect([await saved, order.lines![0]!.count, order.$state.dirty]).toEqual([order, 2, false]);
    expect((await Line.findOne({ id: 1 }, ['count'], server.direct()))!.count).toBe(2);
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

describe.each(variants)("a model that is disposed while another's edit names it ($name)", ({ dialect, optimistic }) => {
  it.each([
    { edit: 'put in', id: 3, members: [1, 2, 3], artistId: 1 },
    { edit: 'taken out', id: 2, members: [1], artistId: null },
  ])('is still $edit', async ({ id, members, artistId }) => {
    const { options, album, stored } = stageOn(undefined, dialect);
    const artist = (await Artist.findOne({ id: 1 }, [{ albums: ['artistId'] }], options))! as Artist;
    const member = await album(id);
    if (artistId) artist.albums!.push(member);
    else artist.albums!.pop();
    member.dispose();
    await artist.save(undefined, { optimistic });
    expect([ids({ result: artist.albums! }), artist.$state.dirty]).toEqual([members, false]);
    expect((await stored(id))!.artistId).toBe(artistId);
  });

  it('gives way to the new main instance in a one', async () => {
    const { options, album, artist, stored } = stageOn(undefined, dialect);
    const [row, target] = [await album(3), await artist(1)];
    row.artist = target;
    target.dispose();
    expect(row.artist).toBe(Artist.peek(1, options));
    await row.save(undefined, { optimistic });
    expect([(await stored(3))!.artistId, row.$state.dirty]).toEqual([1, false]);
  });
});
