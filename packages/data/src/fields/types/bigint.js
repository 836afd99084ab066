import { INTEGER } from './int.js';
/** A number beyond 2^53 has lost digits already, so it is refused. */
function parse(value) {
    const exact = typeof value === 'bigint' || Number.isSafeInteger(value) || (typeof value === 'string' && INTEGER.test(value));
    return exact ? BigInt(value) : undefined;
}
export const bigint = { form: 'a whole number, as text if beyond 2^53', decode: parse, parse, encode: String };
