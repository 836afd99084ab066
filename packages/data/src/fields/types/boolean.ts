import type { Codec } from '../codec.js';

export const boolean: Codec = {
  form: 'true or false',
  decode: (wire) => (typeof wire === 'boolean' ? wire : undefined),
  parse(input) {
    const text = typeof input === 'string' || typeof input === 'boolean' ? String(input).trim().toLowerCase() : '';
    return text === 'true' || (text === 'false' ? false : undefined);
  },
};
