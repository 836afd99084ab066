export const boolean = {
    form: 'true or false',
    decode: (wire) => (typeof wire === 'boolean' ? wire : undefined),
    parse(input) {
        const text = typeof input === 'string' || typeof input === 'boolean' ? String(input).trim().toLowerCase() : '';
        // A ticked checkbox without a value of its own gives 'on'.
        return text === 'true' || text === 'on' || (text === 'false' ? false : undefined);
    },
};
