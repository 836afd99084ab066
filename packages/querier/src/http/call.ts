import type { Querier } from '@rxrepo/data';
import { hasWholeValue } from '../dialects/shared/rounded.js';
import { literalsOf } from './literals.js';
import { outlinesOf, type Outline } from './outline.js';

/** One operation on its way to a server. */
export interface Call {
  readonly operation: string;
  readonly variables: Querier.Variables | undefined;
  /** The document's operation, unless it has none or several. */
  readonly outline: Outline | undefined;
  /** Whether the document defines only queries, so that sending it again changes nothing. */
  readonly isQuery: boolean;
  /** What messages start with: the model's name, if the operation has one. */
  readonly subject: string;
  /** Whether the reply may hold numbers that a save would send back untouched, so that their rounding matters. */
  readonly echoesNumbers: boolean;
}

/** The call for the arguments of a querier's `commit`. */
export function callOf(
  querier: string,
  operation: string,
  variables: Querier.Variables | undefined,
  request: Querier.Request | undefined,
): Call {
  const echoesNumbers = !request || ('selection' in request && hasWholeValue(request.selection));
  const outlines = outlinesOf(operation);
  const outline = outlines.length === 1 ? outlines[0] : undefined;
  const isQuery = outlines.every(({ type }) => type === 'query');
  return { operation, variables, outline, isQuery, subject: request?.model?.type ?? querier, echoesNumbers };
}

/** The user's values in a call, which no message may repeat. They travel as variables or as literals. */
export function valuesOf({ operation, variables }: Pick<Call, 'operation' | 'variables'>): unknown {
  return [variables, literalsOf(operation)];
}

/** A URL resolved against the page, or `undefined` if it is relative and there is no page. */
export function absolute(url: string | URL): string | undefined {
  try {
    return new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href).href;
  } catch {
    return undefined;
  }
}
