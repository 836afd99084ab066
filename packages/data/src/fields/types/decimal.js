import { nonFinite, toNumber } from './number.js';
/** The significant digits of a numeral. */
const digits = (numeral) => /[1-9](.*[1-9])?/.exec(numeral.replace(/e.*|\D/gi, ''))?.[0] ?? '';
/** Whether a number holds every digit of a numeral. */
export const isExact = (numeral) => digits(numeral) === digits(String(Number(numeral)));
/** A number without an exponent, which not every server reads. */
function spell(value) {
    const [mantissa = '', exponent] = String(Math.abs(value)).split('e');
    const figures = mantissa.replace('.', '');
    const point = Number(exponent) + 1;
    const text = !exponent ? mantissa : point > 0 ? figures.padEnd(point, '0') : `0.${'0'.repeat(-point)}${figures}`;
    return value < 0 ? `-${text}` : text;
}
/** Stored as the server's text, so that an untouched value keeps every digit. */
export const decimal = {
    form: 'a number of at most 15 digits, such as 1.5',
    decode: (wire) => (toNumber(wire) === undefined ? nonFinite(wire) : typeof wire === 'number' ? spell(wire) : wire),
    parse: (input) => (typeof input === 'string' && !isExact(input) ? undefined : toNumber(input)),
    keep: nonFinite,
    store: (value, previous) => (typeof previous === 'string' && +previous === value ? previous : spell(value)),
    view: Number,
};
