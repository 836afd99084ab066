export const INTEGER = /^\s*[+-]?\d+\s*$/;
function parse(value) {
    if (typeof value === 'string' && INTEGER.test(value))
        value = Number(value);
    return Number.isSafeInteger(value) ? value : undefined;
}
export const int = { form: 'a whole number, such as 42', decode: parse, parse };
