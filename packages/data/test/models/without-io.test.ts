import { LimitError, Scope, defineModel, t } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Album, Artist, Track, data, models } from './catalogue.js';
import { codes, serve, stored } from './support.js';

const tree = { id: 1, title: 'Jazz', artistId: 1, artist: { id: 1, name: 'Queen' }, tracks: [{ id: 1, name: 'a' }] };

it('serialises the set fields, and maps them to a graph', () => {
  const album = stored(Album, tree);
  expect([Album.serialize(album), JSON.parse(JSON.stringify(album))]).toEqual([tree, tree]);
  expect(album.serialize(true)).toEqual({ id: 1, title: 'Jazz', artistId: 1 });
  expect(Album.treemap(album, true)).toEqual(['id', 'title', 'artistId']);
  expect(Album.unravel(album.treemap()!)).toBe('{id title artistId artist{id name} tracks{id name}}');
  expect(Album.unravel(['title', { artist: ['name'] }])).toBe('{title artist{name}}');
  expect([new Album().serialize(), new Album().treemap()]).toEqual([undefined, undefined]);
});

it('hydrates one row or many as server data, which peek finds', () => {
  const options = { scope: new Scope() };
  const [album, bare] = Album.hydrate([tree, { id: 2 }], options);
  expect(album!.$state).toMatchObject({ new: false, dirty: false, loaded: true });
  expect(bare!.$state).toMatchObject({ new: false, loaded: false });
  album!.title = 'Typing';
  expect(Album.hydrate({ id: '1', title: 'Later' }, options)).toBe(album);
  expect([album!.title, album!.$state.initial.title]).toEqual(['Typing', 'Later']);
  expect(Track.peek(1, options)).toBe(album!.tracks![0]);
  expect([Track.peek(2, options), Track.peek(1)]).toEqual([undefined, undefined]);
});

it('knows a UUID in either letter case, also in a foreign or composite key, and other text only as it is', () => {
  const uuid = t.string({ scalar: 'uuid' });
  class Team extends defineModel('Team', { id: uuid }) {}
  const fields = { teamId: uuid, role: t.string(), team: t.one(() => Team, { key: 'teamId' }) };
  class Seat extends defineModel('Seat', fields, { identifier: ['teamId', 'role'] }) {}
  const on = { scope: new Scope() };
  const [lower, upper] = ['0a000000-0000-4000-8000-00000000000f', '0A000000-0000-4000-8000-00000000000F'];

  const team = Team.hydrate({ id: upper }, on);
  expect(Team.peek(lower, on)).toBe(team);
  expect(team.id).toBe(upper);
  const seat = Seat.hydrate({ teamId: lower, role: 'lead', team: { id: lower } }, on);
  expect(Seat.hydrate({ teamId: upper, role: 'lead' }, on)).toBe(seat);
  expect(seat.team).toBe(team);
  expect(Seat.peek([lower, 'LEAD'], on)).toBeUndefined();
});

describe('cycles', () => {
  it('are cut at the identifier, and close again in hydrate', async () => {
    serve(models, data());
    const artist = (await Artist.findOne({ id: 2 }, ['name', { albums: ['title', { artist: [] }] }]))!;
    const json = artist.serialize()!;
    expect(json).toEqual({
      id: 2,
      name: 'Nina',
      albums: [{ id: 3, title: 'Pastel Blues', artistId: 2, artist: { id: 2 } }],
    });
    expect(Artist.unravel(artist.treemap() as never)).toBe('{id name albums{id title artistId artist{id}}}');
    const copy = stored(Artist, json);
    expect(copy.albums![0]!.artist).toBe(copy);
  });

  it('of new models end too', () => {
    const artist = new Artist({ name: 'a' });
    artist.best = new Album({ title: 'b', artist });
    const json = { name: 'a', best: { title: 'b', artist: {} } };
    expect([artist.serialize(), artist.serializeDiff(), artist.validate()]).toEqual([json, json, []]);
  });

  it('cannot be made of embedded models, which are copied', () => {
    class Link extends defineModel('Link', { n: t.int(), next: t.one<Link>(() => Link) }) {}
    const link = new Link({ n: 1, next: { n: 2 } });
    link.next!.next = link;
    link.next!.next.next = link.next;
    expect(link.serialize()).toMatchObject({ next: { next: { n: 1, next: { n: 2, next: { n: 1 } } } } });
  });
});

class Node extends defineModel('Node', {
  id: t.int(),
  name: t.string(),
  meta: t.json(),
  size: t.object({ w: t.int() }),
  parent: t.one<Node>(() => Node),
}) {}

describe('limits', () => {
  const nest = (depth: number, wrap: (inner: any, level: number) => any, core: unknown = null): any =>
    Array.from({ length: depth }).reduce((inner, _, level) => wrap(inner, level), core);

  it('let JSON nest 256 deep', () => {
    expect(new Node({ meta: nest(256, (inner) => [inner]) }).validate()).toEqual([]);
    expect(() => new Node({ meta: nest(257, (inner) => [inner]) })).toThrow(LimitError);
  });

  it('stop deep and cyclic values before the stack overflows', () => {
    const cyclic: any = { name: 'a' };
    cyclic.parent = cyclic;
    const looped = new Node();
    looped.parent = looped;
    const shapes = [
      cyclic,
      { meta: cyclic },
      nest(100_000, (parent) => ({ parent })),
      { meta: nest(100_000, (a) => ({ a })) },
    ];
    for (const shape of shapes) {
      expect(() => new Node(shape)).toThrow(LimitError);
      expect(() => Node.check(shape)).toThrow(LimitError);
    }
    expect(() => looped.assign(cyclic)).toThrow(LimitError);
    expect(() =>
      stored(
        Node,
        nest(100_000, (parent, id) => ({ id, parent })),
      ),
    ).toThrow(LimitError);
    expect(() => nest(5000, (parent) => new Node({ parent })).serialize()).toThrow(LimitError);
  });

  it('stop deep graphs and large filters before any I/O', async () => {
    const server = serve([Node]);
    const calls = [
      Node.findAll(
        {},
        nest(100_000, (parent) => [{ parent }], ['name']),
      ),
      Node.findAll({ where: nest(100_000, (not) => ({ not }), { id: 1 }) }),
      Node.findAll({ where: { id: { in: Array.from({ length: 50_001 }, (_, id) => id) } } }),
      Node.findOne(nest(100_000, (parent) => ({ parent }), { id: 1 })),
    ];
    for (const call of calls) await expect(call).rejects.toThrow(LimitError);
    expect(server.log).toEqual([]);
  });
});

it('keeps __proto__ and constructor keys inert', async () => {
  const keys = '"__proto__":{"polluted":1,"name":"x"},"constructor":{"prototype":{"polluted":1}}';
  const text = `{"id":1,${keys},"size":{"w":1,${keys}},"meta":{${keys}}}`;
  const server = serve([Node]);
  const made = await new Node(JSON.parse(text)).save();
  const loaded = (await Node.findOne({ id: 1 }, made.treemap(), server.other()))!;
  for (const node of [made, loaded, stored(Node, JSON.parse(text))] as any[]) {
    node.assign(JSON.parse(text));
    expect(JSON.stringify(node)).toBe(`{"id":1,"meta":{${keys}},"size":{"w":1}}`);
    node.size.__proto__ = node.meta.__proto__ = { polluted: 2 };
    expect([node.polluted, node.meta.polluted, node.size.polluted, node.constructor]).toEqual([
      undefined,
      undefined,
      undefined,
      Node,
    ]);
  }
  expect(codes(Node.check(JSON.parse(text)))).toEqual([]);
  expect(({} as any).polluted).toBeUndefined();
  await expect(Node.findOne(JSON.parse(`{${keys}}`))).rejects.toThrow('no field "__proto__"');
});
