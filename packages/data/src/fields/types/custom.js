import { equal, isList, isPlain } from '../plain.js';
import { copyJson } from './json.js';
function attempt(run) {
    try {
        return run();
    }
    catch {
        return undefined;
    }
}
/** Stored in its wire form. */
export function custom(conversion, label) {
    const copy = (wire) => isList(wire) || isPlain(wire) || typeof wire === 'number' ? copyJson(wire, label()) : wire;
    const view = (stored) => conversion.deserialize(copy(stored));
    const serialize = (value) => copy(conversion.serialize(value));
    return {
        form: 'a value that its custom type can convert',
        mutable: true,
        view,
        encode: copy,
        decode(wire) {
            const stored = copy(wire);
            return attempt(() => (view(stored), stored));
        },
        // An input fits if its wire value reads back as the same kind of thing. Text given for a number does not.
        parse: (input) => attempt(() => {
            const stored = serialize(input);
            return stored === null || (stored !== undefined && typeof view(stored) === typeof input) ? input : undefined;
        }),
        store(value, previous) {
            const stored = serialize(value);
            const same = () => {
                const before = view(previous);
                return conversion.equals ? conversion.equals(value, before) : equal(stored, serialize(before));
            };
            return previous !== undefined && previous !== null && attempt(same) ? previous : stored;
        },
    };
}
