import { Model, Property, defineModel, t } from '@rxrepo/data';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { Album, Artist, Artist, stage } from '../live/stage.js';
import { stored } from './support.js';

class Event extends defineModel('Event', {
  id: t.int(),
  name: t.string({ name: 'event_name' }),
  note: t.string(),
  seats: t.int({ default: 10 }),
  at: t.date(),
  tags: t.array(t.string()),
  place: t.object({ city: t.string() }),
  extra: t.json(),
}) {}

class Card extends Model<Card> {
  protected [Symbol.toStringTag] = 'Card';
  @Property(() => String) accessor text: string | undefined;
}

const shape = {
  name: 'Launch',
  note: null,
  seats: 0,
  at: new Date(86_400_000),
  tags: ['open'],
  place: { city: 'Ely' },
  extra: { depth: [1] },
};

const events = Object.entries({
  new: () => new Event(shape),
  stored: () => stored(Event, { id: 1, ...shape }),
  forked: () => stored(Event, { id: 1, ...shape }).fork(),
  edited: () => Object.assign(stored(Event, { id: 1, ...shape, name: 'Before' }), { name: 'Launch' }),
});

/** What `console.log` prints, on one line. */
const logged = (value: unknown) => inspect(value, { breakLength: Infinity, compact: true });

describe('logging a model', () => {
  it.each(events)('shows the class and the fields of one that is %s, and nothing of the inside', (_, make) => {
    const text = logged(make());
    const fields = ["name: 'Launch'", 'note: null', 'seats: 0', 'at: 1970-01-02', "tags: [ 'open' ]", "city: 'Ely'"];
    for (const field of fields) expect(text).toContain(field);
    expect(text).toMatch(/^Event /);
    expect(text).not.toMatch(/Symbol\(|Getter|Before/);
    expect(text.length).toBeLessThan(300);
  });

  it('shows the fields of a decorated class', () => {
    expect(logged(stored(Card, { uuid: 'a', text: 'Hello' }))).toMatch(/^Card .*text: 'Hello'/);
  });

  it('shows related models, and ends where they lead back', async () => {
    const { options } = stage();
    const artist = await Artist.findOne({ id: 1 }, ['name', { albums: ['title', { artist: ['name'] }] }], options);
    expect(logged(artist)).toMatch(/name: 'Ada'.*Album .*title: 'Dawn'/);
    expect(inspect(artist, { depth: null }).length).toBeLessThan(2000);
  });

  it('works for one that was deleted or disposed', async () => {
    const { album } = stage();
    const [deleted, disposed] = [await album(1), await album(2)];
    await deleted.delete();
    disposed.dispose();
    for (const model of [deleted, disposed]) expect(logged(model)).toMatch(/^Album (?!.*Symbol\()/);
  });
});

describe('a model that is made by spreading another', () => {
  it.each(events)('has the values of one that is %s', (_, make) => {
    const copy = new Event({ ...make(), id: undefined });
    expect([copy.serialize(), copy.$state.new]).toEqual([new Event(shape).serialize(), true]);
  });

  it('takes the keys after the spread over those in it', () => {
    const copy = new Event({ ...stored(Event, { id: 1, ...shape }), id: 2, name: 'Encore', seats: undefined });
    expect([copy.id, copy.name, copy.seats, copy.tags]).toEqual([2, 'Encore', 10, ['open']]);
  });

  it('keeps the identifier unless it is overridden', () => {
    expect(new Card({ ...stored(Card, { uuid: 'a', text: 'Hello' }) })).toMatchObject({ uuid: 'a', text: 'Hello' });
  });

  it('shares no array or object with the original', () => {
    const original = stored(Event, { id: 1, ...shape });
    const copy = new Event({ ...original, id: undefined });
    copy.tags!.push('late');
    copy.place!.city = 'Bath';
    expect([original.tags, original.place, original.$state.dirty]).toEqual([['open'], { city: 'Ely' }, false]);
  });

  it('is saved as a second row with the same parent', async () => {
    const { options, stored } = stage();
    const original = (await Album.findOne({ id: 1 }, ['title', 'year', { artist: ['name'] }], options))!;
    const copy = await new Album({ ...original, id: undefined, year: 2020 }).save(undefined, options);
    expect(await stored(copy.id!)).toEqual({ id: 5, title: 'Dawn', year: 2020, artistId: 1 });
    expect([original.year, original.$state.dirty]).toEqual([1970, false]);
  });

  it('leaves the original its children', async () => {
    const { options, stored } = stage();
    const original = (await Artist.findOne({ id: 1 }, ['name', { albums: ['title'] }], options))!;
    const copy = await new Artist({ ...original, id: undefined }).save(undefined, options);
    expect([copy.name, original.albums.length, (await stored(1))!.artistId]).toEqual(['Ada', 2, 1]);
  });

  it.each(['assign', 'replace'] as const)('leaves the original its children through %s too', async (method) => {
    const { options, stored } = stage();
    const original = (await Artist.findOne({ id: 1 }, ['name', { albums: ['title'] }], options))!;
    const copy = new Artist();
    copy[method]({ ...original, id: undefined });
    await copy.save(undefined, options);
    expect([copy.name, (await stored(1))!.artistId]).toEqual(['Ada', 1]);
  });

  it('keeps the children where a spread is given back to its own model', async () => {
    const original = (await Artist.findOne({ id: 1 }, ['name', { albums: ['title'] }], stage().options))!;
    original.replace({ ...original, name: 'Eve' });
    expect(original.$state.changed).toEqual(['name']);
  });

  it('passes a strict model, which refuses unknown keys', () => {
    const Strict = defineModel('Strict', { id: t.int(), text: t.string() }, { strict: true });
    expect(new Strict({ ...new Strict({ text: 'Hello' }) }).text).toBe('Hello');
  });
});
