/** Comments and names are matched only so that nothing inside them is taken for a value. */
const tokens =
  /#[^\n\r]*|[A-Z_]\w*|"""((?:\\"""|[^])*?)"""|"([^"\\\n\r]*(?:\\.[^"\\\n\r]*)*)"|(-?\d+(?:\.\d+)?(?:E[+-]?\d+)?)/gi;
const escapes: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

function unescaped(text: string): string {
  return text.replace(/\\u{([\dA-Fa-f]+)}|\\u([\dA-Fa-f]{4})|\\(.)/g, (all, long?: string, short?: string) => {
    const hex = long ?? short;
    if (!hex) return escapes[all.slice(1)] ?? all.slice(1);
    const code = parseInt(hex, 16);
    return code > 0x10ffff ? all : String.fromCodePoint(code);
  });
}

/** The strings and numbers in an operation, as written and as a server reads them. It need not be valid GraphQL. */
export function literalsOf(operation: string): unknown[] {
  const literals: unknown[] = [];
  for (const [, block, text, number] of operation.matchAll(tokens)) {
    // A server strips the indentation of a block, so each line counts by itself.
    if (block) literals.push([block, block.replaceAll('\\"""', '"""')].map((form) => form.match(/\S(?:.*\S)?/g)));
    else if (text) literals.push(text, unescaped(text));
    else if (number) literals.push(number, Number(number));
  }
  return literals;
}
