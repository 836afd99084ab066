const NUMERAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;
export function toNumber(value) {
    if (typeof value === 'string' && NUMERAL.test(value))
        value = Number(value);
    return Number.isFinite(value) ? value : undefined;
}
/** The text of a number that is not finite. JSON has no other form for it, and unlike `NaN` it equals itself. */
export function nonFinite(value) {
    const text = typeof value === 'number' ? String(value) : value;
    return text === 'NaN' || text === 'Infinity' || text === '-Infinity' ? text : undefined;
}
export const number = {
    form: 'a number, such as 1.5',
    decode: (wire) => toNumber(wire) ?? nonFinite(wire),
    parse: toNumber,
    keep: nonFinite,
    view: Number,
};
