import { QuerierError, ValidationError } from '@rxrepo/data';
import type { Factories } from './factory.js';
import type { Server } from './server.js';

/** What all cases of one run share. */
export interface Context {
  readonly server: Server;
  readonly factories: Factories;
}

/** A name, and a check that throws unless it passes. */
export type Case = readonly [name: string, check: (context: Context) => Promise<void>];

/** Ends a case that has nothing to check with. */
export class Skipped extends Error {}

export function skip(reason: string): never {
  throw new Skipped(reason);
}

/** Ends a case whose result is wrong. */
export function fail(message: string, cause?: unknown): never {
  throw new Error(cause === undefined ? message : `${message} ${messageOf(cause)}`, { cause });
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Whether the server or the model said no to a write, as a constraint does. */
export function isRefusal(error: unknown): error is Error {
  return error instanceof ValidationError || (error instanceof QuerierError && /^(graphql|http)$/.test(error.kind));
}
