import { LimitError, QuerierError } from '@rxrepo/data';
import { GraphQLClient } from 'graphql-request';
import { markRounded } from '../dialects/shared/rounded.js';
import { absolute, valuesOf, type Call } from './call.js';
import type { HttpQuerierOptions } from './options.js';
import { readText } from './read-text.js';
import { redact } from './redact.js';
import { notJson } from './variables.js';

/** How one attempt ended. */
export interface Outcome {
  readonly data?: unknown;
  readonly error?: QuerierError;
  /** The `Retry-After` header of a failure. */
  readonly retryAfter?: string | null;
}

const jsonSerializer = {
  stringify: JSON.stringify,
  /** Some servers write `null` for entries that they should leave out, which graphql-request would refuse. */
  parse(text: string): unknown {
    const { data, errors } = JSON.parse(text) as Record<string, unknown>;
    return { data: data ?? null, errors: [errors ?? []].flat().map(entryOf) };
  },
};

/** Gateways send bare strings as errors. */
function entryOf(entry: unknown): unknown {
  return typeof entry === 'object' && entry ? entry : { message: String(entry) };
}

/**
 * Sends an operation once. It throws what no further attempt could mend. No foreign error is kept as a `cause`,
 * since those of graphql-request, `Headers`, `fetch` and `JSON.parse` all quote their input.
 */
export async function post(
  url: string,
  call: Call,
  options: HttpQuerierOptions,
  signal: AbortSignal,
): Promise<Outcome> {
  const { subject, operation, variables } = call;
  const { fetch: send = fetch, credentials, maxResponseBytes = 2 ** 27 } = options;
  const target = absolute(url) ?? (options.fetch && url);
  if (!target) throw new QuerierError(`${subject}: outside a browser the URL must be absolute.`, { kind: 'network' });

  const given = typeof options.headers === 'function' ? await options.headers() : options.headers;
  let headers: Headers;
  try {
    headers = new Headers(given);
  } catch {
    throw new QuerierError(`${subject}: a header is invalid. Check for line breaks and non-Latin letters.`, {
      kind: 'network',
    });
  }

  let sent = false;
  let response: Response | undefined;
  let text: string | undefined;
  let fault: { message?: string; cause?: { code?: string } } | undefined;
  // The client parses its URL but only hands it to `fetch`, where the real one, which may be relative, takes over.
  const client = new GraphQLClient('about:blank', {
    headers,
    jsonSerializer,
    errorPolicy: 'all',
    excludeOperationName: true,
    async fetch(_url, init) {
      if (signal.aborted) throw signal.reason;
      sent = true;
      try {
        response = await send(target, {
          method: 'POST',
          headers: init!.headers,
          body: init!.body,
          credentials,
          signal,
        });
        text = await readText(response, maxResponseBytes);
      } catch (error) {
        fault = Object(error) as Error & typeof fault;
      }
      // Told of a bad status, the client would serialise the whole reply and the variables into a message.
      return { ok: true, headers: response?.headers, text: () => text } as unknown as Response;
    },
  });
  const result = await client.rawRequest<unknown>(operation, variables).catch(() => undefined);
  if (!sent) throw notJson(call);

  const status = response?.status;
  const quote = (foreign: unknown): string =>
    redact(String(foreign), [valuesOf(call), target, [...headers].map(([, value]) => [value, value.split(/[ ;=]/)])]);
  const failure = (kind: QuerierError['kind'], message: string, details?: object): Outcome => ({
    error: new QuerierError(`${subject}: ${message}`, { kind, status, ...details }),
    retryAfter: response?.headers.get('retry-after'),
  });

  if (fault || !response) {
    const what = response ? 'the reply broke off' : 'the server cannot be reached';
    return failure(
      'network',
      `${what} (${quote(fault?.cause?.code ?? fault?.message)}). Check the URL and the network.`,
    );
  }
  if (text === undefined) {
    throw new LimitError(
      `${subject}: the reply exceeds ${maxResponseBytes} bytes. Ask for less or raise maxResponseBytes.`,
    );
  }

  const type = response.headers.get('content-type') ?? 'no content type';
  const data = result?.data;
  if (data && call.echoesNumbers) markRounded({ data }, text);
  const errors = result?.errors?.length ? result.errors : undefined;
  const said = errors ? `: ${quote(errors[0]!.message)}` : '.';
  // Under a bad status, plain JSON may come from a proxy. Servers that predate the media type use 400 for bad input.
  if (errors && (response.ok || status === 400 || /graphql-response/i.test(type))) {
    return failure('graphql', `the server reports an error${said}`, { errors, data });
  }
  if (!response.ok) return failure('http', `the server answered with HTTP ${status}${said}`, { errors });
  if (data) return { data };
  return failure('response', `the reply (${text ? quote(type) : 'empty'}) is not a GraphQL result. Check the URL.`);
}
