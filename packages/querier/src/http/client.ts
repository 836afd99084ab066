import type { Querier, QuerierError } from '@rxrepo/data';

/** The JSON of a request. */
export interface Body {
  readonly query: string;
  readonly variables: Querier.Variables | undefined;
  readonly operationName: string | undefined;
}

/** A GraphQL result, with both its parts. */
export interface Result {
  readonly data: unknown;
  readonly errors?: readonly QuerierError.Entry[];
}

/** Posts a request. It gives nothing if no whole reply came. */
export type Send = (
  init: Pick<RequestInit, 'headers' | 'body'>,
) => Promise<{ readonly headers: Headers; readonly text: string } | undefined>;

/** Spells a request, gives it to `send` and reads the reply. It rejects if the one or the other is not GraphQL's JSON. */
export type Client = (body: Body, headers: Headers, send: Send) => Promise<Result>;

/** Gateways send bare strings as errors. */
function entryOf(entry: unknown): QuerierError.Entry {
  return typeof entry === 'object' && entry ? (entry as QuerierError.Entry) : { message: String(entry) };
}

/** Reads a reply leniently: some servers write `null` for entries that they should leave out. */
export function parseResult(text: string): Result {
  const { data, errors } = JSON.parse(text) as Record<string, unknown>;
  return { data: data ?? null, errors: [errors ?? []].flat().map(entryOf) };
}

/** The `{ code, message }` with which PostgREST, in front of Supabase's GraphQL, refuses a request. */
export function gatewayErrors(text: string): QuerierError.Entry[] | undefined {
  try {
    const { code, message } = JSON.parse(text) as Record<string, unknown>;
    return typeof message === 'string' ? [{ message, extensions: { code } }] : undefined;
  } catch {
    return undefined;
  }
}
