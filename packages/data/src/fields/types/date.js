const INSTANT = /^([+-]\d{6}|\d{4,6}(?=-)|\d{4})(-?)(\d\d)\2(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)? ?(Z|UTC|([+-])(\d\d)(?::?(\d\d)(?::?(\d\d))?)?)?)?( BC)?$/i;
const DAY = 864e5;
/** The time of the largest `Date`. */
const LATEST = 864e13;
/** How `infinity` is stored: after every `Date`, so that it sorts last and differs from the largest one. */
const INFINITY = LATEST + 1;
/** The largest and smallest dates that stand for an infinity, and not for themselves. */
const infinite = new WeakSet();
export const isInfinity = (value) => value === 'infinity' || value === '-infinity';
/** Midnight UTC of a calendar day, or `NaN` if there is no such day. */
export function midnight(year, month, day) {
    const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
    const length = month === 2 ? 28 + +leap : 30 + ((month + (month >> 3)) & 1);
    if (!(month >= 1 && month <= 12 && day >= 1 && day <= length))
        return NaN;
    // Counted from March, the leap day ends the year.
    const years = month > 2 ? year : year - 1;
    const leaps = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
    return (years * 365 + leaps + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 719469) * DAY;
}
const COMMON = /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}(?:Z|\+00:00)$/;
const pair = (text, at) => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;
/** The instant at which local clocks show what UTC clocks show at `time`. The engine settles changes of the clocks. */
const inLocalZone = (time) => Date.parse(new Date(time).toJSON()?.slice(0, -1));
/** `Date.parse` would read a missing zone as local time, and roll 30 February over. */
function timeOf(text, zone) {
    if (COMMON.test(text)) {
        const seconds = (pair(text, 11) * 60 + pair(text, 14)) * 60 + pair(text, 17);
        const fraction = pair(text, 20) * 10 + text.charCodeAt(22) - 48;
        return midnight(pair(text, 0) * 100 + pair(text, 2), pair(text, 5), pair(text, 8)) + seconds * 1000 + fraction;
    }
    const parts = INSTANT.exec(text.trim());
    if (!parts)
        return NaN;
    const at = (index) => Number(parts[index] ?? 0);
    const seconds = (index) => at(index + 1) < 60 && at(index + 2) < 60 ? (at(index) * 60 + at(index + 1)) * 60 + at(index + 2) : NaN;
    const clock = seconds(5) * 1000 + Number(`${parts[8] ?? ''}000`.slice(0, 3));
    const offset = seconds(11) * (parts[10] === '-' ? -1000 : 1000);
    if (clock > DAY || Math.abs(offset) >= DAY)
        return NaN;
    const time = midnight(parts[14] ? 1 - at(1) : at(1), at(3), at(4)) + clock - offset;
    return zone && !parts[9] ? inLocalZone(time) : time;
}
function toTime(value, zone) {
    const time = typeof value === 'string' ? timeOf(value, zone) : typeof value === 'number' || value instanceof Date ? +value : NaN;
    if (Math.abs(time) <= LATEST)
        return Math.trunc(time);
    return isInfinity(value) ? (value === 'infinity' ? INFINITY : -INFINITY) : undefined;
}
function toDate(stored) {
    if (Math.abs(stored) < INFINITY)
        return new Date(stored);
    const end = new Date(Math.sign(stored) * LATEST);
    infinite.add(end);
    return end;
}
/** A copy of an infinite date has lost its mark, and is still the same value where it replaces that infinity. */
function store(value, previous) {
    const time = Number(value);
    if (Math.abs(time) !== LATEST)
        return time;
    const endless = Math.sign(time) * INFINITY;
    return previous === endless || infinite.has(value) ? endless : time;
}
/** Stored as epoch milliseconds. */
export const date = {
    form: 'an ISO 8601 date, such as 2024-01-02 or 2024-01-02T10:30:00Z',
    mutable: true,
    decode: (wire) => toTime(wire),
    encode(stored) {
        if (Math.abs(stored) === INFINITY)
            return stored > 0 ? 'infinity' : '-infinity';
        return new Date(stored).toISOString().replace('Z', '+00:00');
    },
    parse(input, zone) {
        const time = toTime(input, zone);
        return time === undefined ? time : toDate(input instanceof Date ? store(input) : time);
    },
    store,
    view: toDate,
};
/** A date that identifies a row. Dropping digits from it would make it another row's. */
export const dateKey = {
    ...date,
    form: 'an ISO 8601 date in whole milliseconds (an identifier with more digits must be a t.string())',
    decode: (wire) => (typeof wire === 'string' && /[.,]\d{3}0*[1-9]/.test(wire) ? undefined : toTime(wire)),
    parse: (input, zone) => (dateKey.decode(input) === undefined ? undefined : date.parse(input, zone)),
};
