import type { Scope } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Album, Artist, pass, record, stage, start } from './stage.js';

/** The stream is not public yet, so these tests alone reach for a member that the types leave out. */
function eventsOf(scope: Scope, type: string) {
  const seen = record((scope as any).events);
  return () => seen.all.filter((event: any) => event.type === type) as any[];
}

describe("a scope's events", () => {
  it('pair each request with its reply, its error or its abort', async () => {
    const { scope, options, link, hold } = stage();
    const [requests, replies] = [eventsOf(scope, 'request'), eventsOf(scope, 'reply')];
    hold();
    void start(Album.findOne({ id: 1 }, undefined, options));
    void start(Artist.findAll({}, undefined, options));
    record(Album.findAll({}, undefined, options)).stop();
    await link.open[0]!.reply();
    await link.open[0]!.fail();
    expect(
      requests().map(({ id, model, kind }) => [model, kind, replies().find((reply) => reply.id === id).result]),
    ).toEqual([
      ['Album', 'findOne', 'data'],
      ['Artist', 'findAll', 'error'],
      ['Album', 'findAll', 'aborted'],
    ]);
  });

  it('show pending writes as JSON, each with the patch of its turn', async () => {
    const { scope, link, album, hold } = stage();
    const row = await album(1);
    const queue = eventsOf(scope, 'queue');
    const entries = () => [...new Map(queue().map(({ entry }) => [entry.seq, entry])).values()];
    hold();
    void start(Object.assign(row, { title: 'One' }).save());
    void start(Object.assign(row, { year: 1 }).save());
    void start(row.delete());
    const [first, second] = entries();
    expect(entries()).toMatchObject([
      { op: 'update', type: 'Album', id: { id: 1 }, set: { title: 'One' }, base: { title: 'Dawn' }, state: 'sending' },
      { op: 'update', after: [first.seq], state: 'waiting' },
      { op: 'delete', after: [second.seq], state: 'waiting' },
    ]);
    expect(second.set).toEqual({});
    await link.open[0]!.reply();
    expect(entries()[1]).toMatchObject({ set: { year: 1 }, base: { year: 1970 }, after: [], state: 'sending' });
    link.holding = false;
    await link.open[0]!.reply();
    await pass();
    expect(queue().filter(({ change }) => change === 'removed')).toHaveLength(3);
    expect(JSON.parse(JSON.stringify(queue()))).toStrictEqual(queue());
  });

  it('name a new row by its ref in the entries that link to it', async () => {
    const { scope, options } = stage();
    const queue = eventsOf(scope, 'queue');
    await new Album({ title: 'Debut', artist: { name: 'New' } }).save(undefined, options);
    const [album, artist] = queue().flatMap(({ entry }) => (entry.state === 'sending' ? entry : []));
    expect([artist.op, album.links.artist.members]).toEqual([
      'create',
      [{ ref: artist.ref, added: true, nested: artist.seq }],
    ]);
  });

  it('give the reason for each refetch, and outlast a clear', async () => {
    const { scope, options, watch } = stage();
    const refetches = eventsOf(scope, 'refetch');
    scope.clear();
    await watch(Album.watchAll({ sort: 'title', size: 2 }, ['title'], options));
    for (const act of [
      () => new Album({ title: 'Eve' }).save(undefined, options),
      () => Album.deleteOne(1, options),
      () => Promise.resolve().then(() => scope.invalidate()),
    ]) {
      await act();
      await pass();
    }
    expect(refetches().map(({ reasons }) => reasons)).toEqual([['start'], ['order'], ['page'], ['invalidated']]);
  });
});
