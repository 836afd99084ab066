import { defer, finalize, map, of, repeat, ReplaySubject, share, takeUntil, timer, type Observable } from 'rxjs';
import { absolute } from '../http/call.js';
import { connect, parametersOf, type Connection } from './connect.js';
import type { WsQuerierOptions } from './options.js';

/** One socket and those that replace it. */
export interface Line {
  /** The current connection, or `undefined` between two. Subscribers share it, and it closes after the last one. */
  readonly connections: Observable<Connection | undefined>;
  /** Whether a new socket would go to the same URL and say the same as the current one, if there is one. */
  isCurrent(): Promise<boolean>;
}

/** Milliseconds that a socket must last for the pauses to start over. Each reconnect makes live queries refetch. */
const steady = 5000;

function backoff(attempt: number): number {
  return Math.min(250 * 2 ** attempt, 7500) * (1 + Math.random());
}

/** A line that connects when it is subscribed to, and is closed by `disposal` even while it lingers. */
export function stayConnected(url: string, options: WsQuerierOptions, disposal: Observable<void>): Line {
  const { retry = Infinity, retryDelay = backoff, linger = 0 } = options;
  /** Where the current socket leads and, once it has asked for its parameters, their JSON. */
  let socket: { readonly address: string | undefined; told?: Promise<string | null> } | undefined;

  const attempts = defer(() => {
    const own: typeof socket = (socket = { address: absolute(url) });
    const connectionParams = (): ReturnType<typeof parametersOf> => {
      const parameters = parametersOf(options);
      own.told = parameters.then(JSON.stringify).catch(() => null);
      return parameters;
    };
    return connect(url, { ...options, connectionParams }).pipe(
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
        if (failures++ >= retry || (event.forbidden && accepted === undefined)) throw event.error;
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
      const { address, told } = socket;
      if (address !== absolute(url)) return false;
      return !told || JSON.stringify(await parametersOf(options)) === (await told);
    },
  };
}
