import type { Querier } from '@rxrepo/data';
import { literalsOf } from './literals.js';

/** One operation on its way to a server. */
export interface Call {
  readonly operation: string;
  readonly variables: Querier.Variables | undefined;
  /** What messages start with: the model's name, if the operation has one. */
  readonly subject: string;
}

/** The user's values in a call, which no message may repeat. They travel as variables or as literals. */
export function valuesOf({ operation, variables }: Omit<Call, 'subject'>): unknown {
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
