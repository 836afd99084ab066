import { QuerierError, UnsupportedError } from '@rxrepo/data';
import { CloseCode, createClient, GRAPHQL_TRANSPORT_WS_PROTOCOL, type Client } from 'graphql-ws';
import { Observable } from 'rxjs';
import { absolute, valuesOf, type Call } from '../http/call.js';
import { secretsOf } from '../http/headers.js';
import { redact } from '../http/redact.js';
import { limit } from '../http/within.js';
import type { WsQuerierOptions } from './options.js';
import { headersIn, loginIn, type Parameters } from './parameters.js';

/** A socket that the server has accepted. */
export interface Connection {
  readonly client: Client;
  /** The round of renewal in which it read its credentials. */
  readonly round: number;
  /** The headers by which the server knows its user, if nothing else tells. */
  readonly login: Headers | undefined;
  /** What the server was told, and messages must not repeat. */
  readonly secrets: unknown;
  /** Keeps a call's values out of the reason for a closure, and gives the function to call when it has ended. */
  readonly guard: (call: Call) => () => void;
  /** The text of the message that the client is handling. */
  readonly lastMessage: () => string;
}

/** The end of a socket. */
export interface Loss {
  readonly error: QuerierError;
  /** Its close code, if the server closed it. */
  readonly code?: number;
  /** Whether a new socket that says the same would meet the same end. */
  readonly fatal: boolean;
}

/** The credentials of one socket. */
export interface Greeting {
  /** The round of renewal in which they were read. */
  readonly round: number;
  /** Reads them. */
  parameters(): Promise<Parameters>;
}

/** Milliseconds that connecting or a ping may take. */
export const defaultTimeout = 10_000;

/** How many ended calls stay guarded, since a closure that one of them caused may still be on its way. */
const maxEnded = 32;

/** The close codes of faults that a new socket would meet again. The first four are of WebSocket itself. */
const fatalCodes: readonly number[] = [
  1002,
  1003,
  1007,
  1009,
  CloseCode.BadRequest,
  CloseCode.Unauthorized,
  CloseCode.SubprotocolNotAcceptable,
  CloseCode.SubscriberAlreadyExists,
  CloseCode.TooManyInitialisationRequests,
  CloseCode.InternalServerError,
];

/** `terminate` is of the `ws` package, whose `close` alone waits half a minute for a dead peer. */
type Socket = WebSocket & { terminate?(): void };

function open(url: string, Impl: WsQuerierOptions['webSocketImpl']): Socket {
  if (!Impl) throw new UnsupportedError("WsQuerier: there is no global WebSocket. Pass that of 'ws' as webSocketImpl.");
  try {
    return new Impl(absolute(url)!.replace(/^http/, 'ws'), GRAPHQL_TRANSPORT_WS_PROTOCOL) as Socket;
  } catch {
    const message = 'WsQuerier: the URL was refused. It must be absolute outside a browser, and wss: on a secure page.';
    throw new QuerierError(message, { kind: 'network' });
  }
}

/** Before 2.30, Hasura refuses a token with a message of the older protocol. */
function isOldRefusal(message: string): boolean {
  return /"type"\s*:\s*"connection_error"/.test(message);
}

/**
 * The life of one socket: the connection, if it comes about, and then its loss. A fault on this side is an
 * error. Unsubscribing closes the socket in whatever state it is.
 *
 * Each socket has a client of its own, because the reconnects of graphql-ws cannot be cancelled while they wait or
 * connect, and follow a normal closure without any pause.
 */
export function connect(url: string, options: WsQuerierOptions, greeting: Greeting): Observable<Connection | Loss> {
  const { webSocketImpl = globalThis.WebSocket, keepAlive = 10_000, timeout = defaultTimeout } = options;

  return new Observable((subscriber) => {
    const socket = open(url, webSocketImpl);
    const secrets: unknown[] = [url];
    const running: Call[] = [];
    const ended: Call[] = [];
    const guard = (call: Call): (() => void) => {
      running.push(call);
      return () => {
        if (ended.push(...running.splice(running.indexOf(call), 1)) > maxEnded) ended.shift();
      };
    };
    const lose = (kind: QuerierError['kind'], message: string, code?: number): void => {
      const error = new QuerierError(`WsQuerier: ${message}`, { kind });
      subscriber.next({ error, code, fatal: kind === 'response' || fatalCodes.includes(code!) });
      subscriber.complete();
    };
    const expectAnswer = (): ReturnType<typeof limit> =>
      limit(timeout, () => lose('timeout', `the server did not answer within ${timeout} ms. Check the network.`));
    let watchdog = expectAnswer();

    let login: Headers | undefined;
    let message = '';
    // Added before the client's own listener, so that it runs first.
    socket.addEventListener?.('message', ({ data }) => (message = String(data)));

    const client: Client = createClient({
      url,
      keepAlive,
      lazy: false,
      retryAttempts: 0,
      webSocketImpl: new Proxy(webSocketImpl, { construct: () => socket }),
      // The listeners below have reported it by then.
      onNonLazyError: () => undefined,
      async connectionParams() {
        try {
          const params = await greeting.parameters();
          secrets.push(params, secretsOf(headersIn(params) ?? new Headers()));
          login = loginIn(params);
          return params;
        } catch (error) {
          // Thrown on, its message would go to the server as the reason for closing.
          subscriber.error(error);
        }
      },
      on: {
        connected() {
          clearTimeout(watchdog);
          subscriber.next({ client, round: greeting.round, login, secrets, guard, lastMessage: () => message });
        },
        ping(received) {
          if (!received && !subscriber.closed) watchdog = expectAnswer();
        },
        pong(received) {
          if (received) clearTimeout(watchdog);
        },
        error(error) {
          if (!(error instanceof Error)) lose('network', 'the socket failed. Check the URL and the network.');
          else if (isOldRefusal(message)) lose('response', 'the server refused the login.', CloseCode.Forbidden);
          else lose('response', 'the exchange broke the graphql-ws protocol. Check the server.');
        },
        closed(event) {
          if (subscriber.closed) return;
          const { code, reason } = event as CloseEvent;
          const said = reason ? `: ${redact(reason, [secrets, [...running, ...ended].map(valuesOf)])}` : '.';
          lose('network', `the socket closed with code ${code}${said}`, code);
        },
      },
    });

    return () => {
      clearTimeout(watchdog);
      client.dispose()?.catch(() => undefined);
      socket.close(1000);
      socket.terminate?.();
    };
  });
}
