import { text } from './string.js';
/** A server may gain members before the model does, so any text is read. */
export function enumeration(values) {
    const member = (value) => (values.includes(value) ? value : undefined);
    return {
        form: `one of ${values.join(', ')}`,
        decode: text,
        keep: text,
        parse: (input) => member(input) ?? (typeof input === 'string' ? member(input.trim()) : undefined),
    };
}
