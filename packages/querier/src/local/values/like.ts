/** Tests text, ignoring case. */
export type Matcher = (text: string) => boolean;

function escape(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}

/** Finds each part after the one before. Parts have no quantifiers, so no pattern can make the search backtrack. */
function inTurn(sources: readonly string[]): Matcher {
  const parts = sources.filter(Boolean).map((source) => new RegExp(source, 'gisu'));
  return (text) => {
    let position = 0;
    return parts.every((part) => {
      part.lastIndex = position;
      const found = part.test(text);
      position = part.lastIndex;
      return found;
    });
  };
}

/** Matches text that holds `literal`. */
export function contains(literal: string): Matcher {
  return inTurn([escape(literal)]);
}

/** Matches SQL's `LIKE` anywhere in a text: `%` is any run, `_` any one character, and a backslash escapes the next. */
export function like(pattern: string): Matcher {
  const parts = [''];
  for (const [token, escaped] of pattern.matchAll(/\\(.)|./gsu)) {
    if (token === '%') parts.push('');
    else parts[parts.length - 1] += token === '_' ? '.' : escape(escaped ?? token);
  }
  return inTurn(parts);
}
