const tokens = /#[^\n\r]*|"""(?:\\"""|[^])*?"""|"(?:\\.|[^"\\])*"|\w+|[{}()]/g;

/** Whether a document defines nothing but queries and fragments, so that sending it again changes nothing. */
export function isQuery(operation: string): boolean {
  let depth = 0;
  let atDefinition = true;
  for (const [token] of operation.matchAll(tokens)) {
    if (/^[#"]/.test(token)) continue;
    if (atDefinition && !/^(query|fragment|{)$/.test(token)) return false;
    if ('{('.includes(token)) depth++;
    if ('})'.includes(token)) depth--;
    atDefinition = !depth && token === '}';
  }
  return true;
}
