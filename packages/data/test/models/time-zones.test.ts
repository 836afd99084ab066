import { defineModel, t } from '@rxrepo/data';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { serve, stored } from './support.js';

const Event = defineModel('Event', { id: t.int(), at: t.date(), on: t.day() });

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
