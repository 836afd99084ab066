import { ValidationError, defineModel, t } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Album, Artist, data, models } from './catalogue.js';
import { codes, refusal, serve, stored } from './support.js';

const Stop = defineModel('Stop', { city: t.string(), note: t.string() });
const Route = defineModel('Route', {
  id: t.int(),
  stops: t.many(() => Stop),
  legs: t.array(t.object({ city: t.string(), note: t.string() })),
});

describe.each(['stops', 'legs'] as const)('an element of %s that is held', (field) => {
  const list = (...cities: string[]) => cities.map((city) => ({ city, note: null }));

  it('stays itself when a revert moves it', () => {
    const route = stored(Route, { id: 1, [field]: list('A', 'B') });
    const held = route[field]![1]!;
    route[field]!.shift();
    void route.revert();
    held.note = 'for B';
    expect(route.serialize()![field]).toEqual([...list('A'), { city: 'B', note: 'for B' }]);
  });

  it('stays itself when another client inserts one before it', async () => {
    const server = serve([Route], { Route: [{ id: 1, [field]: list('A', 'B') }] });
    const route = (await Route.findOne({ id: 1 }))!;
    const held = route[field]![0]!;
    const theirs = (await Route.findOne({ id: 1 }, undefined, server.other()))!;
    await theirs.assign({ [field]: list('Z', 'A', 'B') });
    await theirs.save();
    await route.find();
    expect([held.city, route[field]![1] === held]).toEqual(['A', true]);
  });

  it('never turns into its neighbour', () => {
    const route = stored(Route, { id: 1, [field]: list('A', 'B') });
    const held = route[field]![1]!;
    route[field]!.shift();
    held.note = 'moved and changed';
    void route.revert();
    expect(held.city).toBe('B');
  });
});

describe('a custom value', () => {
  const set = { serialize: (value: Set<number>) => [...value], deserialize: (wire: number[]) => new Set(wire) };
  const Bag = defineModel('Bag', { id: t.int(), items: t.custom({ ...set, scalar: 'JSON' }, { default: new Set() }) });

  it('is not shared through a default', () => {
    new Bag().items!.add(1);
    expect(new Bag().items).toEqual(new Set());
  });

  it('is not shared with a copy of its model', () => {
    const bag = stored(Bag, { id: 1, items: [1] });
    new Bag(bag).items!.add(2);
    expect(bag.$state.dirty).toBe(false);
  });
});

describe('a refused write', () => {
  it('leaves the stored rows that its shapes name alone', async () => {
    serve(models, data());
    const [album, queen] = [(await Album.findOne({ id: 3 }))!, (await Artist.findOne({ id: 1 }))!];
    expect(refusal(() => album.assign({ artist: { id: 1, name: 'Refused' }, id: 7 }))).toEqual(['id:readonly']);
    expect(() => (queen.albums = [{ id: 3, title: 'Refused' }] as never)).toThrow(ValidationError);
    expect([queen.name, album.title]).toEqual(['Queen', 'Pastel Blues']);
  });

  it('includes an unknown key inside an object, under strict', () => {
    const Box = defineModel('Box', { id: t.int(), size: t.object({ w: t.int() }) }, { strict: true });
    expect(codes(Box.check({ size: { d: 1 } }))).toEqual(['size.d:strict']);
    expect(refusal(() => Object.assign(new Box({ size: { w: 1 } }).size!, { d: 1 }))).toEqual(['size.d:strict']);
  });
});
