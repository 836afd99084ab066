import { LimitError, QuerierError } from '@rxrepo/data';
import { markRounded } from '../dialects/shared/rounded.js';
import { absolute, valuesOf, type Call } from './call.js';
import { gatewayErrors, type Client, type Send } from './client.js';
import { secretsOf } from './headers.js';
import type { HttpQuerierOptions } from './options.js';
import { readText } from './read-text.js';
import { redact } from './redact.js';
import { notJson } from './variables.js';

/** How one attempt ended. */
export interface Outcome {
  /** The reply's `data`, also where a failure does not pass it on. */
  readonly data?: unknown;
  readonly error?: QuerierError;
  /** The `Retry-After` header of a failure. */
  readonly retryAfter?: string | null;
}

/** Where and how a querier posts. */
export interface Endpoint {
  readonly url: string;
  readonly client: Client;
  readonly options: HttpQuerierOptions;
}

/**
 * Sends an operation once. It throws what no further attempt could mend. No foreign error is kept as a `cause`,
 * since those of graphql-request, `Headers`, `fetch` and `JSON.parse` all quote their input.
 */
export async function post(
  { url, client, options }: Endpoint,
  call: Call,
  headers: Headers,
  signal: AbortSignal,
): Promise<Outcome> {
  const { subject, operation, variables, outline } = call;
  const { fetch: request = fetch, credentials, maxResponseBytes = 2 ** 27 } = options;
  const target = absolute(url) ?? (options.fetch && url);
  if (!target) throw new QuerierError(`${subject}: outside a browser the URL must be absolute.`, { kind: 'network' });

  let sent = false;
  let response: Response | undefined;
  let text: string | undefined;
  let fault: { message?: string; cause?: { code?: string } } | undefined;
  const send: Send = async ({ headers, body }) => {
    if (signal.aborted) throw signal.reason;
    sent = true;
    try {
      response = await request(target, { method: 'POST', headers, body, credentials, signal });
      text = await readText(response, maxResponseBytes);
    } catch (error) {
      fault = Object(error) as Error & typeof fault;
    }
    return text === undefined ? undefined : { headers: response!.headers, text };
  };
  const body = { query: operation, variables, operationName: outline?.name };
  const result = await client(body, headers, send).catch(() => undefined);
  if (!sent) throw notJson(call);

  const status = response?.status;
  const quote = (foreign: unknown): string => redact(String(foreign), [valuesOf(call), target, secretsOf(headers)]);
  const failure = (kind: QuerierError['kind'], message: string, details?: object): Outcome => ({
    data: result?.data,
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
  const reported = result?.errors?.length ? result.errors : undefined;
  const errors = reported ?? (response.ok ? undefined : gatewayErrors(text));
  const said = errors ? `: ${quote(errors[0]!.message)}` : '.';
  // Under a bad status, plain JSON may come from a proxy. Servers that predate the media type use 400 for bad input.
  if (reported && (response.ok || status === 400 || /graphql-response/i.test(type))) {
    return failure('graphql', `the server reports an error${said}`, { errors, data });
  }
  if (!response.ok) return failure('http', `the server answered with HTTP ${status}${said}`, { errors });
  if (data) return { data };
  return failure('response', `the reply (${text ? quote(type) : 'empty'}) is not a GraphQL result. Check the URL.`);
}
