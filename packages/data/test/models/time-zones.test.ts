import { DefinitionError, Model, Property, defineModel, t } from '@rxrepo/data';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { serve, stored } from './support.js';

const Event = defineModel('Event', { id: t.int(), at: t.date(), on: t.day() });

const Slot = defineModel('Slot', {
  id: t.int(),
  at: t.date({ zone: 'local', rules: { open: (at) => at.getHours() < 18 } }),
  breaks: t.array(t.date({ zone: 'local' })),
});

const spellings = [
  // Hours that Berlin and Los Angeles skip, and have twice.
  ['2024-03-31T02:30:00', '2024-03-31T02:30:00.000'],
  ['2024-10-27 02:30', '2024-10-27T02:30:00.000'],
  ['2024-03-10T02:30', '2024-03-10T02:30:00.000'],
  ['2024-11-03 01:30:00', '2024-11-03T01:30:00.000'],
  ['2024-03-31', '2024-03-31T00:00:00.000'],
  ['2024-03-31 03:30:00.123456+02', '2024-03-31T01:30:00.123'],
  ['2024-03-10T03:00:00,5-0700', '2024-03-10T10:00:00.500'],
  ['20240331T023000Z', '2024-03-31T02:30:00.000'],
  ['2024-03-31T24:00:00+05:45', '2024-03-31T18:15:00.000'],
  ['1890-01-01 00:00:00+00:53:28', '1889-12-31T23:06:32.000'],
  ['0099-01-01T00:00:00.000Z', '0099-01-01T00:00:00.000'],
  ['0044-03-15 12:00:00+00 BC', '-000043-03-15T12:00:00.000'],
  [1711852200000, '2024-03-31T02:30:00.000'],
] as const;

describe.each([
  ['Europe/Berlin', -60, -120],
  ['America/Los_Angeles', 480, 420],
  ['Australia/Lord_Howe', -660, -630],
  ['Pacific/Pago_Pago', 660, 660],
])('in %s', (zone, january, july) => {
  beforeEach(() => {
    vi.stubEnv('TZ', zone);
    expect([0, 6].map((month) => new Date(2024, month).getTimezoneOffset())).toEqual([january, july]);
  });
  afterEach(() => vi.unstubAllEnvs());

  it('reads each spelling as the same instant, from a server and from a form', () => {
    for (const [text, utc] of spellings) {
      for (const event of [stored(Event, { id: 1, at: text }), new Event({ at: text as never })]) {
        expect(event.at).toEqual(new Date(`${utc}Z`));
        expect(event.serialize()!.at).toBe(`${utc}+00:00`);
      }
    }
  });

  it("reads input without a zone as local time under `zone`, and the server's as UTC", () => {
    const at = (text: string) => new Slot({ at: text }).at;
    expect(at('2024-07-01T09:30')).toEqual(new Date(2024, 6, 1, 9, 30));
    expect(at('2024-01-01 09:30:15.250')).toEqual(new Date(2024, 0, 1, 9, 30, 15, 250));
    expect(at('2024-07-01')).toEqual(new Date(2024, 6, 1));
    expect(at('0099-07-01T09:30')!.getFullYear()).toBe(99);
    for (const suffix of ['Z', ' UTC', '+00', '+00:00']) {
      expect(at(`2024-07-01T09:30${suffix}`)).toEqual(new Date('2024-07-01T09:30Z'));
    }
    for (const text of ['2023-02-30T09:30', '+275761-01-01']) expect(at(text)).toBe(text);
    expect(new Slot({ breaks: ['2024-07-01T12:00'] }).breaks).toEqual([new Date(2024, 6, 1, 12)]);
    expect([17, 18].map((hour) => Slot.check({ at: `2024-07-01T${hour}:30` }).length)).toEqual([0, 1]);
    expect(stored(Slot, { id: 1, at: '2024-07-01T09:30' }).at).toEqual(new Date('2024-07-01T09:30Z'));
  });

  it('saves and filters local times in UTC', async () => {
    const server = serve([Slot]);
    await new Slot({ at: '2024-07-01T09:30' }).save();
    expect(server.sent).toEqual([{ at: new Date(2024, 6, 1, 9, 30).toISOString().replace('Z', '+00:00') }]);
    expect((await Slot.findAll({ where: { at: '2024-07-01T09:30' } }, ['at'], server.other())).total).toBe(1);
  });

  it('saves and filters instants and days without moving them', async () => {
    const server = serve([Event]);
    const days = ['2024-03-10', '2024-03-31', '2024-10-06', '2024-11-03'];
    await Event.saveAll(days.map((on) => new Event({ on, at: `${on}T02:30` as never })));
    const where = { on: { gte: '2024-03-31' }, at: { lte: new Date('2024-10-06T02:30Z') } };
    const { result } = await Event.findAll({ where }, ['on', 'at'], server.other());
    expect(result.map(({ on, at }) => [on, at!.toISOString()])).toEqual(
      days.slice(1, 3).map((on) => [on, `${on}T02:30:00.000Z`]),
    );
  });
});

describe('zone', () => {
  afterEach(() => vi.unstubAllEnvs());

  it.each([
    ['America/Los_Angeles', '2024-03-10T02:30', '2024-03-10T03:30-07:00'],
    ['America/Los_Angeles', '2024-11-03T01:30', '2024-11-03T01:30-07:00'],
    ['America/Santiago', '2024-09-08', '2024-09-08T01:00-03:00'],
  ])('moves a skipped time forward, and takes the first of a repeated one: %s, %s', (zone, text, instant) => {
    vi.stubEnv('TZ', zone);
    expect(new Slot({ at: text }).at).toEqual(new Date(instant));
  });

  it('applies to a decorated identifier', () => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    class Shift extends Model<Shift> {
      static override identifier = 'start';
      protected [Symbol.toStringTag]: string = 'Shift';
      @Property(() => Date, { zone: 'local' }) accessor start: Date | undefined;
    }
    expect(new Shift({ start: '2024-07-01T09:30' }).start).toEqual(new Date('2024-07-01T07:30Z'));
  });

  it('is refused with another value, or on another type', () => {
    for (const at of [t.date({ zone: 'Europe/Berlin' as never }), t.day({ zone: 'local' } as never)]) {
      expect(() => defineModel('Slot', { at })).toThrow(DefinitionError);
      expect(() => defineModel('Slot', { at })).toThrow('Slot.at has a wrong `zone`');
    }
  });
});
