import type { QuerierError } from '@rxrepo/data';
import { CloseCode } from 'graphql-ws';
import { defer, finalize, map, of, repeat, ReplaySubject, share, takeUntil, tap, timer, type Observable } from 'rxjs';
import { absolute } from '../http/call.js';
import { renewalOf } from '../http/renewal.js';
import { isUnauthorized } from '../http/unauthorized.js';
import { connect, type Connection, type Loss } from './connect.js';
import type { WsQuerierOptions } from './options.js';
import { parametersOf, type Parameters } from './parameters.js';

/** One socket and those that replace it. */
export interface Line {
  /** The current connection, or `undefined` between two. Subscribers share it, and it closes after the last one. */
  readonly connections: Observable<Connection | undefined>;
  /** Whether a new socket would go to the same URL and say the same as the current one, if there is one. */
  isCurrent(): Promise<boolean>;
}

/** The end of a line whose login `onUnauthorized` may renew. Subscribers get its `error` at most. */
export class Refusal extends Error {
  constructor(
    readonly error: QuerierError,
    /** The round of renewal of the credentials that were refused. */
    readonly round: number,
  ) {
    super();
  }
}

const { Forbidden, Unauthorized }: Record<'Forbidden' | 'Unauthorized', number> = CloseCode;

function isRefusal({ error, code }: Loss, options: WsQuerierOptions): boolean {
  return code === Forbidden || code === Unauthorized || (code !== undefined && isUnauthorized(error, options));
}

/** Milliseconds that a socket must last for the pauses to start over. Each reconnect makes live queries refetch. */
export const steady = 5000;

/** The default `retryDelay`. */
export function backoff(attempt: number): number {
  return Math.min(250 * 2 ** attempt, 7500) * (1 + Math.random());
}

/** A line that connects when it is subscribed to, and is closed by `disposal` even while it lingers. */
export function stayConnected(url: string, options: WsQuerierOptions, disposal: Observable<void>): Line {
  const { retry = Infinity, retryDelay = backoff, linger = 0 } = options;
  const renewal = renewalOf(options);
  /** Where the current socket leads, its round of renewal and, once it has asked for its parameters, their JSON. */
  let socket:
    { readonly address: string | undefined; readonly round: number; told?: Promise<string | null> } | undefined;

  const attempts = defer(() => {
    const own: NonNullable<typeof socket> = (socket = { address: absolute(url), round: renewal.round });
    const parameters = (): Promise<Parameters> => {
      const told = parametersOf(options);
      own.told = told.then(JSON.stringify).catch(() => null);
      return told;
    };
    return connect(url, options, { round: own.round, parameters }).pipe(
      tap((event) => {
        if (options.onUnauthorized && 'error' in event && isRefusal(event, options))
          throw new Refusal(event.error, own.round);
      }),
      finalize(() => {
        if (socket === own) socket = undefined;
      }),
    );
  });

  const connections = defer(() => {
    let failures = 0;
    let attempt = 0;
    /** When the server accepted the current socket. */
    let accepted: number | undefined;
    let pause = 0;
    return attempts.pipe(
      map((event) => {
        if ('client' in event) {
          failures = 0;
          accepted = Date.now();
          return event;
        }
        // A token that expired on an open socket deserves a new try with fresh parameters; a refused one does not.
        if (event.fatal || failures++ >= retry || (event.code === Forbidden && accepted === undefined))
          throw event.error;
        if (accepted !== undefined && Date.now() - accepted >= steady) attempt = 0;
        accepted = undefined;
        pause = retryDelay(attempt++, event.error);
        return undefined;
      }),
      repeat({ delay: () => timer(pause) }),
    );
  }).pipe(
    takeUntil(disposal),
    share({
      connector: () => new ReplaySubject(1),
      resetOnRefCountZero: () => (socket && linger > 0 ? timer(Math.min(linger, 2 ** 31 - 1)) : of(0)),
    }),
  );

  return {
    connections,
    async isCurrent() {
      if (!socket) return true;
      const { address, round, told } = socket;
      // A renewal may have changed a cookie, which the parameters do not show.
      if (address !== absolute(url) || round !== renewal.round) return false;
      return !told || JSON.stringify(await parametersOf(options)) === (await told);
    },
  };
}
