import { isList, isPlain } from './plain.js';
/**
 * Where a querier that saw a reply's text lists, on each array and object, the numbers inside it that parsing rounded.
 * An entry is the keys that lead to the number, without indexes, and the number: `order/ref/0.1`.
 */
const ROUNDED = Symbol.for('rxrepo.rounded');
/** Those lists, by stored value. */
const lists = new WeakMap();
/** Carries the list of rounded numbers over from a wire value to its stored form, and returns that. */
export function trackRounded(wire, stored) {
    const list = typeof wire === 'object' && wire?.[ROUNDED];
    if (list && (isList(stored) || isPlain(stored)))
        lists.set(stored, list);
    return stored;
}
/** A server written in JavaScript rounds before it sends, so this is all that shows: many digits, past 2^53. */
const looksRounded = (number) => Math.abs(number) >= 2 ** 53 && +number.toPrecision(12) !== number;
/** The numbers that a stored value sends, each under its entry, with whether it was rounded. */
function numbersIn(root, stored) {
    const found = new Map();
    const listed = new Set();
    const visit = (field, value, path) => {
        const { kind, codec, element } = field;
        if (field.generated || (field.linked && !element))
            return;
        for (const entry of lists.get(value) ?? [])
            listed.add(path + entry);
        if (isList(value)) {
            for (const item of value)
                visit(element ?? field, item, path);
        }
        else if (isPlain(value)) {
            for (const [key, item] of Object.entries(value)) {
                const member = codec ? undefined : field.fields.get(key);
                visit(member ?? field, item, `${path}${member?.wire ?? key}/`);
            }
        }
        else if (typeof value === 'number' || (kind === 'decimal' && typeof value === 'string')) {
            const number = +value;
            const rounded = listed.has(path + number) || ((kind === 'json' || kind === 'custom') && looksRounded(number));
            found.set(path + number, { number, rounded });
        }
    };
    visit(root, stored, '');
    return found;
}
/**
 * Whether sending `stored` would overwrite a number in `confirmed` with its rounded form. The number counts wherever
 * it has moved, except under keys where the confirmed value holds exactly that number.
 */
export function rewritesNumber(field, stored, confirmed) {
    const known = numbersIn(field, confirmed);
    const rounded = new Set([...known.values()].flatMap(({ number, rounded }) => (rounded ? number : [])));
    if (!rounded.size)
        return false;
    return [...numbersIn(field, stored)].some(([entry, { number }]) => known.get(entry)?.rounded ?? rounded.has(number));
}
export const ROUNDED_NUMBER = 'It holds a number with more digits than JavaScript keeps, which a save would round. Replace or remove that number, or store it as text.';
