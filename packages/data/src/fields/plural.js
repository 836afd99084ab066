/** Endings and what replaces them; the first match wins. `(?<![a-z])` marks the start of a word. */
const RULES = [
    [/([Pp])erson$/, '$1eople'],
    [/([Cc]hild)$/, '$1ren'],
    [/((?<![a-z])(?:[Ww]o)?[Mm]|Wom|M|(?:sales|chair)m)an$/, '$1en'],
    [/(M|^m)ouse$/, '$1ice'],
    [/(F|T|G)oo(t|th|se)$/, '$1ee$2'],
    [/(series|species|sheep|fish|news|data|media|equipment|information)$/i, '$1'],
    [/(criteri|phenomen)on$/i, '$1a'],
    [/(matr|vert|append)[ie]x$/i, '$1ices'],
    [/(quiz)$/i, '$1zes'],
    [/([sx])is$/, '$1es'],
    [/(kni|wi|li)fe$/i, '$1ves'],
    [/(lea|loa|thie|[ae]l|wol)f$/i, '$1ves'],
    [/([^aeiou])y$/, '$1ies'],
    [/(s|x|z|sh|(?<!epo|te|stoma)ch|hero|[pt]o[tm]ato|echo)$/i, '$1es'],
];
/** The English plural of a name's last word. */
export function pluralOf(name) {
    const rule = RULES.find(([ending]) => ending.test(name));
    return rule ? name.replace(...rule) : `${name}s`;
}
