import { isExact } from '../fields/types/decimal.js';
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
/** How two stored, non-null values compare on every server; `undefined` where that depends on the server. */
export function compare({ kind }, a, b) {
    if (a === b)
        return 0;
    // Some servers put NaN above every number, and others let no comparison with it pass.
    if (a === 'NaN' || b === 'NaN')
        return undefined;
    if (kind === 'decimal') {
        const difference = Number(a) - Number(b);
        return difference || (isExact(a) && isExact(b) ? 0 : undefined);
    }
    const collated = kind === 'string' && !(UUID.test(a) && UUID.test(b));
    if (collated || kind === 'enum' || kind === 'json' || kind === 'custom')
        return undefined;
    return a < b ? -1 : 1;
}
