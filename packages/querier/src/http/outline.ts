const tokens = /#[^\n\r]*|"""(?:\\"""|[^])*?"""|"(?:\\.|[^"\\])*"|@[\s,]*\w+|\w+|\.{3}|[{}():]/g;

/** A field at the top of an operation. */
export interface RootField {
  /** Its key in the reply. */
  readonly key: string;
  name: string;
}

/** An operation, as far as it can be told without a parser. */
export interface Outline {
  /** `query`, `mutation` or `subscription`, if the document is valid. */
  readonly type: string;
  name?: string;
  /** Its root fields in order, or `undefined` if a fragment hides some. */
  fields: RootField[] | undefined;
}

/** The operations that a document defines. It need not be valid GraphQL. */
export function outlinesOf(document: string): Outline[] {
  const definitions: Outline[] = [];
  /** The brackets that are open. */
  let open = '';
  let current: Outline | undefined;
  let previous = '';
  for (const [token] of document.matchAll(tokens)) {
    if (/^[#"@]/.test(token)) continue;
    const isName = /\w/.test(token);
    if (!current) definitions.push((current = { type: token === '{' ? 'query' : token, fields: [] }));
    else if (!open && isName) current.name ??= token;
    else if (open === '{' && token === '...') current.fields = undefined;
    else if (open === '{' && isName) {
      const aliased = previous === ':' && current.fields?.at(-1);
      if (aliased) aliased.name = token;
      else current.fields?.push({ key: token, name: token });
    }
    if ('{('.includes(token)) open += token;
    if ('})'.includes(token)) open = open.slice(0, -1);
    if (!open && token === '}') current = undefined;
    previous = token;
  }
  return definitions.filter(({ type }) => type !== 'fragment');
}
