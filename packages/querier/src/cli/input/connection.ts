/** How to ask a server for its schema. */
export interface Connection {
  /** The user's headers. Their values are never printed. */
  readonly headers: Headers;
  /** How long to wait for the whole reply. */
  readonly seconds: number;
}

/** Checks the `--header` and `--timeout` options. */
export function connectionOf(lines: readonly string[], timeout = '30'): Connection {
  const headers = new Headers();
  for (const line of lines) {
    const [, name, value] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:\s*(\S.*?)\s*$/s.exec(line) ?? [];
    if (!name || !value) throw new Error(`A header needs a name and a value, in quotes: --header 'Name: value'.`);
    if (/[^\t\x20-\x7e\xa0-\xff]/.test(value)) {
      throw new Error(`The header ${name} holds a line break or another character that HTTP forbids. Remove it.`);
    }
    headers.append(name, value);
  }
  const seconds = Number(timeout);
  if (!(seconds > 0 && seconds <= 86_400)) throw new Error('--timeout takes seconds, above 0 and up to 86400.');
  return { headers, seconds };
}

/** A URL or path without the parts that may be secret: user, password, query and fragment. */
export function shown(source: string): string {
  const bare = source.replace(/^([a-z][\w+.-]*:\/\/).*@|^[^/\\]{2,}:[^/\\]*@/is, '$1');
  return bare.replace(/\?.*$/s, '').replace(/(?<=:\/\/.*)#.*$/s, '');
}
