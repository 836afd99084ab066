const TOKEN = /#[^\n\r]*|"""(?:\\"""|[^])*?"""|"(?:\\.|[^"\\])*"|[{}()]|\w+/g;
/** The type of a document's first operation, found without parsing it. */
export function operationType(document) {
    let depth = 0;
    let inFragment = false;
    for (const [token] of document.matchAll(TOKEN)) {
        if (!depth && !inFragment) {
            if (token === 'mutation' || token === 'subscription')
                return token;
            if (token === 'query' || token === '{')
                break;
            inFragment = token === 'fragment';
        }
        if (token === '{' || token === '(')
            depth++;
        else if ((token === '}' || token === ')') && !--depth && token === '}')
            inFragment = false;
    }
    return 'query';
}
