import type { Field } from '@rxrepo/data';

/** Whether a field is a timestamp column: a date, or a string that keeps the digits which a `Date` would lose. */
export function isTimestamp({ kind, scalar = '' }: Field): boolean {
  return kind === 'date' || (kind === 'string' && /^(datetime|timestamp(tz)?)$/i.test(scalar));
}

/** Microseconds since 1970, or `undefined` for text such as `infinity`. A timestamp without a zone is in UTC. */
export function microseconds(text: string): bigint | undefined {
  const [, day, time, fraction = '', hours = '+00', minutes = '00'] =
    /^([+-]?[\d-]+)[T ]([\d:]+)(?:\.(\d+))?(?:Z|([+-]\d\d)(?::?(\d\d))?)?$/.exec(text) ?? [];
  const whole = day ? Date.parse(`${day}T${time}${hours}:${minutes}`) : NaN;
  return Number.isNaN(whole) ? undefined : BigInt(whole) * 1000n + BigInt(fraction.padEnd(6, '0').slice(0, 6));
}
