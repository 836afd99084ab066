import { headersOf, toHeaders } from '../http/headers.js';
import type { HeaderList } from '../http/options.js';
import type { WsQuerierOptions } from './options.js';

/** What a socket tells the server on connecting. */
export type Parameters = Record<string, unknown> | undefined;

/** The names of headers as the user wrote them. */
function namesOf(given: HeaderList): string[] {
  return Symbol.iterator in given ? [...(given as Iterable<string[]>)].map(([name]) => name!) : Object.keys(given);
}

/**
 * The parameters for a socket that connects now. Headers go under `headers`, where Hasura reads them, and at the top,
 * where other servers look for them in lower case or as they were written. `connectionParams` win over both.
 */
export async function parametersOf(options: WsQuerierOptions): Promise<Parameters> {
  const { connectionParams } = options;
  const own = await (typeof connectionParams === 'function' ? connectionParams() : connectionParams);
  const given = await headersOf(options);
  if (!given) return own;

  const headers = toHeaders('WsQuerier', given);
  const taken = new Set(Object.keys(own ?? {}).map((name) => name.toLowerCase()));
  const names = [...headers.keys(), ...namesOf(given)].filter((name) => !taken.has(name.toLowerCase()));
  return {
    ...Object.fromEntries(names.map((name) => [name, headers.get(name)])),
    ...own,
    headers: Object.fromEntries([...headers, ...toHeaders('WsQuerier', own?.headers as HeaderList | undefined)]),
  };
}

/** The headers in some parameters, if they are valid. */
export function headersIn(parameters: Parameters): Headers | undefined {
  try {
    return new Headers(parameters?.headers as HeaderList | undefined);
  } catch {
    return undefined;
  }
}

/** The headers in some parameters, if nothing else in them could tell the server who is asking. */
export function loginIn(parameters: Parameters): Headers | undefined {
  const headers = headersIn(parameters);
  const known: Record<string, unknown> = Object.fromEntries(headers ?? []);
  const isKnown = ([name, value]: [string, unknown]): boolean =>
    name === 'headers' || known[name.toLowerCase()] === value;
  return Object.entries(parameters ?? {}).every(isKnown) ? headers : undefined;
}
