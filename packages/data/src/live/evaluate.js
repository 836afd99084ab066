import { compare } from './compare.js';
import { valueAt } from './values.js';
const not = (verdict) => (verdict === undefined ? verdict : !verdict);
function some(items, test) {
    let verdict = false;
    for (const item of items) {
        const outcome = test(item);
        if (outcome)
            return true;
        if (outcome === undefined)
            verdict = undefined;
    }
    return verdict;
}
/** A string with another scalar, such as a time of day, may have several spellings of one value. */
export const isPlainText = ({ kind, scalar }) => kind === 'string' && /^(string|id|uuid)$/i.test(scalar ?? 'id');
/** Some collations ignore case, accents and trailing spaces, so texts that differ only in those may be equal. */
function equals(field, a, b) {
    if (a === b)
        return true;
    if (field.kind === 'enum')
        return false;
    if (field.kind !== 'string') {
        const order = compare(field, a, b);
        return order === undefined ? order : !order;
    }
    if (!isPlainText(field))
        return undefined;
    return a.trimEnd().localeCompare(b.trimEnd(), 'en', { sensitivity: 'base' })
        ? false
        : undefined;
}
/** Finds the parts between the `%` one after another, so that no pattern takes long. */
function isLike(text, pattern) {
    const parts = [''];
    for (const [token, escaped] of pattern.matchAll(/\\(.)|./gsu)) {
        if (token === '%')
            parts.push('');
        else
            parts[parts.length - 1] += token === '_' ? '.' : `\\u{${(escaped ?? token).codePointAt(0).toString(16)}}`;
    }
    let position = 0;
    const found = (flags) => {
        position = 0;
        return parts.every((part) => {
            const expression = new RegExp(part, flags);
            expression.lastIndex = position;
            const matches = expression.test(text);
            position = expression.lastIndex;
            return matches;
        });
    };
    // Servers agree on the case of ASCII letters only.
    return /[^\0-\x7f]/.test(text + pattern) ? found('gsu') || undefined : found('gsui');
}
function passes({ path, operator, value }, record, values) {
    const field = path.at(-1);
    const actual = valueAt(record, path, values);
    if (actual === undefined)
        return undefined;
    if (operator === 'isNull' || actual === null)
        return operator === 'isNull' && actual === null;
    if (operator === 'notNull')
        return true;
    if (operator === 'like' || operator === 'notLike') {
        const verdict = isLike(actual, value);
        return operator === 'like' ? verdict : not(verdict);
    }
    const stored = (wire) => field.codec.decode(wire);
    if (operator[0] !== 'g' && operator[0] !== 'l') {
        const listed = operator === 'in' || operator === 'notIn' ? value : [value];
        const verdict = some(listed, (item) => equals(field, actual, stored(item)));
        return operator[0] === 'n' ? not(verdict) : verdict;
    }
    const order = compare(field, actual, stored(value));
    return order === undefined ? order : order ? order > 0 === (operator[0] === 'g') : operator.endsWith('e');
}
function evaluate(condition, record, values) {
    if (!condition)
        return true;
    if (condition.kind === 'test')
        return passes(condition, record, values);
    if (condition.kind === 'none')
        return undefined;
    const holds = (operand) => evaluate(operand, record, values);
    return condition.kind === 'or'
        ? some(condition.operands, holds)
        : not(some(condition.operands, (operand) => not(holds(operand))));
}
/** Whether a record meets a read's condition. */
export function matches({ request, searches }, record, values) {
    const verdict = evaluate(request.condition, record, values);
    // A server's own search may look at more than the model declares.
    return searches && !verdict ? undefined : verdict;
}
