import { Querier, Scope, ValidationError, defaultScope, type BaseModel, type Model } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { concatMap, defer, of, type Observable } from 'rxjs';
import { onTestFinished } from 'vitest';

/** A local server that keeps a log, and whose replies can be held back, altered or made to fail. */
export class Server extends Querier {
  readonly types = new Set<Querier.Type>(['query', 'mutation', 'subscription']);
  readonly log: { operation: string; variables: any }[] = [];
  override readonly dialect;
  alter = (data: any): unknown => data;
  failure: Error | undefined;
  private gate: Promise<void> | undefined;
  private readonly local: LocalQuerier;

  constructor(models: Model.Type[], data: Record<string, any[]> = {}) {
    super();
    this.local = new LocalQuerier(models, { data });
    this.dialect = this.local.dialect;
  }

  /** The variables of the mutations so far. */
  get sent() {
    const mutations = this.log.filter(({ operation }) => operation.startsWith('mutation'));
    return mutations.map(({ variables }) => variables.entity ?? variables.entities ?? variables);
  }

  /** Options for another client of the same rows, which is not logged. */
  other() {
    return { scope: new Scope({ queriers: [this.local] }) };
  }

  /** Holds back the replies to requests from now on, until the returned function is called. */
  hold() {
    let open!: () => void;
    this.gate = new Promise((resolve) => (open = resolve));
    return () => ((this.gate = undefined), open());
  }

  priority(model: Model.Type) {
    return this.local.priority(model);
  }

  commit(operation: string, variables?: Querier.Variables): Observable<unknown> {
    return defer(() => {
      const { gate, failure } = this;
      this.log.push({ operation, variables });
      if (failure) throw failure;
      return this.local
        .commit(operation, variables)
        .pipe(concatMap((data) => (gate ? gate.then(() => this.alter(data)) : of(this.alter(data)))));
    });
  }
}

/** Registers a querier on the default scope, which is emptied when the test ends. */
export function register<Q extends Querier>(querier: Q) {
  const undo = Querier.register(querier);
  onTestFinished(() => (undo(), defaultScope.clear()));
  return querier;
}

export const serve = (models: Model.Type[], data?: Record<string, any[]>) => register(new Server(models, data));

/** Hydrates a row into a scope of its own. */
export function stored<M extends BaseModel>(model: Model.Type<M>, row: object): M {
  return (model as any).hydrate(row, { scope: new Scope() });
}

/** What an Observable emits after those values that it gives at once. */
export function later<T, Seen = T>(source: Observable<T>, pick: (value: T) => Seen = (value) => value as never) {
  const seen: Seen[] = [];
  const subscription = source.subscribe((value) => seen.push(pick(value)));
  onTestFinished(() => subscription.unsubscribe());
  seen.length = 0;
  return seen;
}

export const codes = (issues: readonly { path: string; code: string }[]) =>
  issues.map(({ path, code }) => `${path}:${code}`);

/** The issues of the `ValidationError` that a function throws. */
export function refusal(run: () => unknown) {
  try {
    run();
  } catch (error) {
    if (error instanceof ValidationError) return codes(error.issues);
    throw error;
  }
  return 'not refused';
}
