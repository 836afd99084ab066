export const text = (value) => (typeof value === 'string' ? value : undefined);
const textOrInteger = (value) => Number.isSafeInteger(value) ? String(value) : text(value);
export const string = { form: 'text', decode: text, parse: text };
/** A string that identifies a row, so that `5` and `'5'` are one identity. */
export const stringKey = { form: 'text', decode: textOrInteger, parse: textOrInteger };
