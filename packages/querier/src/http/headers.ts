import { QuerierError, type Querier } from '@rxrepo/data';
import type { HeaderList, HttpQuerierOptions } from './options.js';

/** What the `headers` option gives now. */
export async function headersOf(options: Pick<HttpQuerierOptions, 'headers'>): Promise<HeaderList | undefined> {
  return typeof options.headers === 'function' ? options.headers() : options.headers;
}

/** Checks and normalises headers. The error of `Headers` would quote them. */
export function toHeaders(subject: string, given: HeaderList | undefined): Headers {
  try {
    return new Headers(given);
  } catch {
    throw new QuerierError(`${subject}: a header is invalid. Check for line breaks and non-Latin letters.`, {
      kind: 'network',
    });
  }
}

/** The values of headers, whole and in parts, which no message may repeat. */
export function secretsOf(headers: Headers): unknown {
  return [...headers].map(([, value]) => [value, value.split(/[ ;=]/)]);
}

/** The headers of each querier's latest request, where they are all that tells the server who is asking. */
export const latestLogins = new WeakMap<Querier, Headers | undefined>();
