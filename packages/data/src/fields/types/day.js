import { isInfinity, midnight } from './date.js';
function dayIn(value, pattern) {
    if (isInfinity(value))
        return value;
    const day = typeof value === 'string' && pattern.exec(value.trim())?.[1];
    return day && !isNaN(midnight(+day.slice(0, 4), +day.slice(5, 7), +day.slice(8))) ? day : undefined;
}
export const day = {
    form: 'a day, such as 2024-01-02',
    // Some servers spell a day as its midnight in UTC.
    decode: (wire) => dayIn(wire, /^(\d{4}-\d\d-\d\d)([T ]00:00:00(\.0+)?(Z|\+00(:?00)?)?)?$/),
    parse: (input) => dayIn(input, /^(\d{4}-\d\d-\d\d)$/),
};
