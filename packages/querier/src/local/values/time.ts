const DAY = /^\d{4}-\d\d-\d\d$/;
const INSTANT =
  /^(\d{4}|[+-]\d{6})-?(\d\d)-?(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)? ?(?:Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;

function parse(text: string): number {
  const match = INSTANT.exec(text);
  if (!match) return NaN;
  const [, year, month, day, hour = '00', minute = '00', second = '00', fraction = '', sign, hours, minutes] = match;
  // Engines move 30 February into March rather than refuse it.
  if (new Date(`${year}-${month}-${day}T00:00Z`).getUTCDate() !== Number(day)) return NaN;
  const zone = sign ? `${sign}${hours}:${minutes ?? '00'}` : 'Z';
  return Date.parse(
    `${year}-${month}-${day}T${hour}:${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}${zone}`,
  );
}

/** The wire form of a `Date`, epoch milliseconds or ISO 8601 text, where no zone means UTC. */
export function readInstant(value: unknown): string | undefined {
  const time = typeof value === 'string' ? parse(value) : value;
  if (typeof time !== 'number' && !(time instanceof Date)) return undefined;
  const date = new Date(time);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().replace('Z', '+00:00');
}

/** The wire form of a calendar day. A `Date` names one only at midnight UTC. */
export function readDay(value: unknown): string | undefined {
  const instant = value instanceof Date || (typeof value === 'string' && DAY.test(value)) ? readInstant(value) : '';
  return instant?.endsWith('T00:00:00.000+00:00') ? instant.split('T')[0] : undefined;
}
