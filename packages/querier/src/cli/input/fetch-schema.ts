import { unescape } from 'node:querystring';
import { getIntrospectionQuery } from 'graphql';
import { reasonOf } from '../terminal.js';
import { shown, type Connection } from './connection.js';

const maxBytes = 128 * 2 ** 20;
const sendCredentials = `Send credentials that it accepts with --header 'Name: value'.`;

/** The parts of a GraphQL result that tell whether introspection worked. */
interface Reply {
  readonly data?: { readonly __schema?: unknown } | null;
  readonly errors?: unknown;
}

/** The request for `source`. Credentials in the URL become a header, as `fetch` refuses them. */
function requestFor(source: string, connection: Connection): { url: URL; headers: Headers; secrets: string[] } {
  if (!URL.canParse(source)) throw new Error('The URL is not valid. It should look like https://host/graphql.');
  const url = new URL(source);
  const headers = new Headers(connection.headers);
  const credentials = [unescape(url.username), unescape(url.password)];
  if (credentials.some(Boolean) && !headers.has('authorization')) {
    headers.set('authorization', `Basic ${Buffer.from(credentials.join(':')).toString('base64')}`);
  }
  const values = [...headers.values()].flatMap((value) => [value, ...value.split(/[\s,;=]+/)]);
  const secrets = [...values, ...credentials, ...url.searchParams.values()].filter((secret) => secret.length > 2);
  url.username = url.password = '';
  headers.set('content-type', 'application/json');
  if (!headers.has('accept')) headers.set('accept', 'application/graphql-response+json, application/json');
  return { url, headers, secrets: secrets.sort((a, b) => b.length - a.length) };
}

async function bodyOf(response: Response, most: number): Promise<string | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    if ((size += chunk.length) > most) return undefined;
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

function replyOf(body: string): Reply {
  try {
    return (JSON.parse(body) as Reply | null) ?? {};
  } catch {
    return {};
  }
}

function unreachable(error: unknown, seconds: number): string {
  const { name, cause } = error as Error & { cause?: NodeJS.ErrnoException };
  if (name === 'TimeoutError') return `did not answer within ${seconds} s. Check the server, or raise --timeout.`;
  const code = cause?.code ?? (cause?.message === 'bad port' ? 'a port that fetch blocks' : 'network error');
  return /CERT|SIGNATURE/.test(code)
    ? `has a certificate that is not trusted (${code}). Name its authority in NODE_EXTRA_CA_CERTS.`
    : `cannot be reached (${code}). Check the address, and that the server is running.`;
}

function hidden(text: string, secrets: readonly string[]): string {
  return secrets.reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}

/** Why a response holds no schema, and the way out. */
function refusal({ status, headers }: Response, { errors }: Reply, url: URL, secrets: readonly string[]): string {
  const hide = (text: string): string => hidden(text, secrets);
  const location = headers.get('location');
  if (status >= 300 && status < 400 && location && URL.canParse(location, url.href)) {
    return `redirects to ${hide(shown(new URL(location, url).href))}. If you trust that address, use it instead.`;
  }
  const messages = (Array.isArray(errors) ? (errors as ({ message?: unknown } | null)[]) : [])
    .map((error) => error?.message)
    .filter((message) => typeof message === 'string');
  if (status !== 401 && messages.some((message) => /introspect|__schema/i.test(message))) {
    return 'has introspection disabled. Enable it, send a --header of a role that has it, or give a schema file.';
  }
  if (status === 401 || status === 403) return `refused the request (HTTP ${status}). ${sendCredentials}`;
  if (messages[0] !== undefined) {
    return `answered with an error: ${reasonOf(hide(messages[0]))} Check the --header options, or give a schema file.`;
  }
  if (status >= 500 || status === 429) return `failed (HTTP ${status}). Try again later, or give a schema file.`;
  return `did not answer with a GraphQL schema (HTTP ${status}). Give the endpoint, such as /graphql or /v1/graphql.`;
}

async function post(
  { url, headers }: ReturnType<typeof requestFor>,
  body: object,
  seconds: number,
  most: number,
): Promise<readonly [Response, string | undefined]> {
  const response = await fetch(url, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
    // Following a redirect would hand headers such as an admin secret to another host.
    redirect: 'manual',
    signal: AbortSignal.timeout(Math.ceil(seconds * 1000)),
  });
  return [response, await bodyOf(response, most)];
}

/** The reply to a small query, with the secrets hidden in its errors. `undefined` if none comes, or one over 1 MiB. */
export async function fetchReply(
  source: string,
  connection: Connection,
  body: { query: string; variables: object },
): Promise<{ data?: unknown; errors?: unknown } | undefined> {
  const request = requestFor(source, connection);
  const [, text] = await post(request, body, Math.min(connection.seconds, 5), 2 ** 20).catch(() => []);
  const { data, errors } = replyOf(text ?? '');
  const hide = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? hidden(value, request.secrets) : value;
  return data || errors ? { data, errors: JSON.parse(JSON.stringify(errors ?? [], hide)) } : undefined;
}

/** The introspection result of the server at `source`. No failure repeats a header value or the URL's secrets. */
export async function fetchSchema(source: string, connection: Connection): Promise<unknown> {
  const request = requestFor(source, connection);
  const { url, secrets } = request;
  const fail = (problem: string): Error => new Error(`${shown(url.href)} ${problem}`);
  const [response, body] = await post(request, { query: getIntrospectionQuery() }, connection.seconds, maxBytes).catch(
    (error: unknown) => Promise.reject(fail(unreachable(error, connection.seconds))),
  );
  if (body === undefined) throw fail('sent more than 128 MiB. Check the address, or give a schema file.');
  const reply = replyOf(body);
  if (reply.data?.__schema) return reply;
  throw fail(refusal(response, reply, url, secrets));
}
