import { Querier, QuerierError, type Dialect, type Model } from '@rxrepo/data';
import { defer, Observable, Subject, takeUntil, tap } from 'rxjs';
import { markRounded } from '../dialects/shared/rounded.js';
import { callOf, valuesOf, type Call } from '../http/call.js';
import { latestLogins } from '../http/headers.js';
import { priorityOf } from '../http/priority.js';
import { redact } from '../http/redact.js';
import { checkVariables, notJson } from '../http/variables.js';
import type { Connection } from './connect.js';
import type { WsQuerierOptions } from './options.js';
import { shareSocket } from './share-socket.js';
import { staySignedIn } from './stay-signed-in.js';

/** The events of one subscription on one socket. */
function events({ client, secrets, guard, lastMessage }: Connection, call: Call): Observable<unknown> {
  const { operation, variables, outline, subject } = call;
  return new Observable((subscriber) => {
    const refuse = (errors: readonly QuerierError.Entry[], data?: unknown): void => {
      const message = `${subject}: the server reports an error: ${redact(String(errors[0]?.message), [valuesOf(call), secrets])}`;
      subscriber.error(new QuerierError(message, { kind: 'graphql', errors, data }));
    };
    subscriber.add(guard(call));
    return client.subscribe(
      { query: operation, variables, operationName: outline?.name },
      {
        next({ data, errors }) {
          if (call.echoesNumbers) markRounded({ payload: { data } }, lastMessage());
          if (errors?.length) refuse(errors, data);
          else if (data) subscriber.next(data);
          else
            subscriber.error(new QuerierError(`${subject}: an event is not a GraphQL result.`, { kind: 'response' }));
        },
        // Anything else is the loss of the socket, which the connection reports.
        error: (errors) => Array.isArray(errors) && refuse(errors),
        complete: () => subscriber.complete(),
      },
    );
  });
}

/** Carries subscriptions over a shared WebSocket, which is open only while there are any, and reopens if it drops. */
export class WsQuerier extends Querier {
  /** Subscriptions. */
  readonly types = new Set<Querier.Type>(['subscription']);
  /** How the server spells requests. */
  declare readonly dialect: Dialect;

  readonly #options: WsQuerierOptions;
  readonly #connection: Observable<Connection | undefined>;
  readonly #disposal = new Subject<void>();
  #disposed = false;
  /** The login of the socket that brought the latest event. */
  #login: Headers | undefined;

  /** `url` may start with `ws` or `http`, and in a browser may be relative to the page. */
  constructor(url: string | URL, options: WsQuerierOptions = {}) {
    super();
    this.#options = options;
    this.#connection = shareSocket(String(url), options, this.#disposal);
    if (options.dialect) this.dialect = options.dialect;
  }

  /** What the `priority` option says about a model. */
  priority(model: Model.Type): number {
    return priorityOf(model, this.#options.priority);
  }

  /** Emits the `data` of each event until the server completes the subscription. A new socket subscribes anew. */
  commit(operation: string, variables?: Querier.Variables, request?: Querier.Request): Observable<unknown> {
    const call = callOf('WsQuerier', operation, variables, request);
    return defer(() => {
      if (this.#disposed) {
        throw new QuerierError(`${call.subject}: the WsQuerier is disposed. Register a new one.`, { kind: 'network' });
      }
      checkVariables(call);
      try {
        // Left to graphql-ws, the failure would also cause an unhandled rejection when the socket closes.
        JSON.stringify(variables);
      } catch {
        throw notJson(call);
      }
      const eventsOn = (connection: Connection): Observable<unknown> =>
        events(connection, call).pipe(tap(() => (this.#login = connection.login)));
      return staySignedIn(this.#connection, eventsOn, this.#options, request).pipe(takeUntil(this.#disposal));
    });
  }

  /**
   * Whether the latest event is known to have come under the login of `reader`'s latest request. Only then does a live
   * query take the rows in an event for those that it would read.
   */
  override sharesLogin(reader: Querier): boolean {
    const [own, other] = [this.#login, latestLogins.get(reader)];
    return !!own && !!other && JSON.stringify([...own]) === JSON.stringify([...other]);
  }

  /** Completes all subscriptions and closes the socket. Later subscriptions fail. */
  dispose(): void {
    this.#disposed = true;
    this.#disposal.next();
  }
}
