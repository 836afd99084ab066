import { Querier, QuerierError, type Dialect, type Model } from '@rxrepo/data';
import { Observable, firstValueFrom, type Subscriber } from 'rxjs';

/** Lets every promise that can go on do so. No timer runs. */
export async function drain() {
  await Promise.resolve();
  await new Promise((resolve) => process.nextTick(resolve));
}

export const offline = () => new QuerierError('The connection was lost.', { kind: 'network' });

/** One operation on its way. The test decides when the server sees it, and what comes back. */
export class Call {
  /** Whether the client stopped listening before the call ended. */
  aborted = false;
  ended = false;
  outcome: { data?: unknown; error?: unknown } | undefined;

  constructor(
    private readonly server: Querier,
    private readonly subscriber: Subscriber<unknown>,
    readonly operation: string,
    readonly variables: any,
    readonly request: Querier.Request | undefined,
  ) {
    subscriber.add(() => (this.aborted = !this.ended));
  }

  get type() {
    return /^\w*/.exec(this.operation)![0] || 'query';
  }

  /** The server runs it, and the reply stays on its way. */
  async run() {
    this.outcome ??= await firstValueFrom(this.server.commit(this.operation, this.variables)).then(
      (data) => ({ data }),
      (error: unknown) => ({ error }),
    );
    return this;
  }

  /** The reply arrives. */
  async reply() {
    await this.run();
    await this.end(this.outcome!);
  }

  /** An error arrives in place of a reply. After `run`, this is a reply that was lost. */
  async fail(error: unknown = offline()) {
    await this.end({ error });
  }

  async end({ data, error }: { data?: unknown; error?: unknown }) {
    this.ended = true;
    if (error) this.subscriber.error(error);
    else this.subscriber.next(data);
    this.subscriber.complete();
    await drain();
  }
}

/** The network between a scope and a server. While `holding`, queries and mutations wait for the test. */
export class Link extends Querier {
  readonly types = new Set<Querier.Type>(['query', 'mutation', 'subscription']);
  /** The queries and mutations that were sent. */
  calls: Call[] = [];
  holding = false;
  /** How many subscriptions are open. */
  feeds = 0;

  constructor(
    readonly server: Querier,
    override readonly dialect: Dialect = server.dialect,
  ) {
    super();
  }

  /** The calls that the client still waits for, oldest first. */
  get open() {
    return this.calls.filter(({ ended, aborted }) => !ended && !aborted);
  }

  get queries() {
    return this.calls.filter(({ type }) => type === 'query');
  }

  get mutations() {
    return this.calls.filter(({ type }) => type === 'mutation');
  }

  priority(model: Model.Type) {
    return this.server.priority(model);
  }

  commit(operation: string, variables?: Querier.Variables, request?: Querier.Request) {
    return new Observable((subscriber) => {
      if (operation.startsWith('subscription')) {
        this.feeds++;
        subscriber.add(() => this.feeds--);
        return this.server.commit(operation, variables).subscribe(subscriber);
      }
      const call = new Call(this.server, subscriber, operation, variables, request);
      this.calls.push(call);
      if (!this.holding) void call.reply();
      return undefined;
    });
  }
}
