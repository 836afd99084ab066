import { describe, expect, it } from 'vitest';
import { Album, Artist, data, ids, pass, stage, start } from './stage.js';
import { Capping } from './capping.js';

describe('a live graph with arguments', () => {
  const graph = ['name', { albums: () => ({ albums: ['title'] as const, first: 1 }) }] as const;
  const capped = () => stage({ server: new Capping([Album], { data }) });

  it('stays on one fork throughout, and out of the shared record', async () => {
    const { options, watch } = capped();
    const live = Artist.watchAll({}, graph, options);
    const list = await watch(live);
    const { result } = list.last;
    await live.refetch();
    expect(list.last.result).toBe(result);
    expect(ids({ result: result[0]!.albums })).toEqual([1]);
    expect(Artist.peek(1, options)).not.toBe(result[0]);
    expect(Artist.peek(1, options)!.albums).toBeUndefined();
  });

  it('makes an instance that finds with it a fork, until it finds without', async () => {
    const { options, artist } = capped();
    const whole = [{ albums: ['title'] }] as const;
    const mine = await artist(1);
    mine.born = 1;
    await mine.find(graph);
    const shared = (await Artist.findOne({ id: 1 }, whole, options))!;
    expect([shared.albums.length, mine.albums!.length, mine.$state.changed]).toEqual([2, 1, ['born']]);
    await mine.find(whole);
    await mine.save();
    expect([mine.albums!.length, shared.born]).toEqual([2, 1]);
  });

  it('follows saves of the row and of its members', async () => {
    const { options, watch, artist } = capped();
    const one = await watch(Artist.watchOne({ id: 1 }, graph, options));
    const fork = one.last.result!;
    await Object.assign(await artist(1), { name: 'Adah' }).save();
    await Album.deleteOne(1, options);
    await pass();
    expect(one.last.result).toBe(fork);
    expect([fork.name, ids({ result: fork.albums })]).toEqual(['Adah', [2]]);
  });

  it('takes in a created row, and hides one that is deleted optimistically', async () => {
    const { options, link, watch, hold } = capped();
    const list = await watch(Artist.watchAll({}, graph, options));
    await new Artist({ name: 'Cy' }).save(undefined, options);
    await pass();
    expect(list.last.result.map(({ albums }) => albums.length)).toEqual([1, 1, 0]);
    const [fork] = list.last.result;
    hold();
    void start(fork!.delete({ optimistic: true }));
    expect(ids(list.last)).toEqual([2, 3]);
    await link.open[0]!.fail();
    expect(list.last.result[0]).toBe(fork);
  });
});
