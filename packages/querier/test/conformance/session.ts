import { Querier, QuerierError, Scope, type Dialect, type Model } from '@rxrepo/data';
import { defer, throwError } from 'rxjs';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import type { Backend, Feature } from './backend.js';
import type { Models } from './models.js';

/** Stands before the querier under test, to see what is sent and to cut the line. */
class Tap extends Querier {
  readonly types: Set<Querier.Type>;
  override readonly dialect: Dialect;
  readonly sent: string[] = [];
  offline = false;

  constructor(private readonly querier: Querier) {
    super();
    this.types = querier.types;
    this.dialect = querier.dialect;
  }

  get mutations() {
    return this.sent.filter((operation) => /^\s*mutation\b/.test(operation));
  }

  priority(model: Model.Type) {
    return this.querier.priority(model);
  }

  commit(operation: string, variables?: Querier.Variables, request?: Querier.Request) {
    return defer(() => {
      if (this.offline) return throwError(() => new QuerierError('The line is cut.', { kind: 'network' }));
      this.sent.push(operation);
      return this.querier.commit(operation, variables, request);
    });
  }
}

/** What a test works with. `tap` and `here` are new for each test. */
export interface Session {
  readonly models: Models;
  tap: Tap;
  /** The options that keep a call in the test's scope. */
  here: { scope: Scope };
  /** The options for a call in an empty scope, which sees only what the server holds. */
  elsewhere(): { scope: Scope };
  /** A whole table as the server holds it, serialised. */
  stored(type: keyof Models): Promise<any[]>;
  lacks(feature: Feature): boolean;
}

/** Starts and stops the back end around the tests, and gives each test the seed rows and an empty scope. */
export function useSession(backend: Backend): Session {
  let querier: Querier | undefined;
  const session: Session = {
    get models() {
      return backend.models;
    },
    tap: undefined!,
    here: undefined!,
    elsewhere: () => ({ scope: new Scope({ queriers: [session.tap] }) }),
    async stored(type) {
      const model: any = backend.models[type];
      const { result } = await model.findAll({}, undefined, session.elsewhere());
      return result.map((row: any) => model.serialize(row, true)).sort(byId);
    },
    lacks: (feature) => backend.lacks?.includes(feature) ?? false,
  };

  beforeAll(() => backend.start?.(), 180_000);
  afterAll(() => backend.stop?.());
  beforeEach(async () => {
    if (!querier || session.tap.mutations.length) querier = await backend.reset();
    session.tap = new Tap(querier);
    session.here = session.elsewhere();
  });
  return session;
}

/** The identifier of a row or a model, a composite one as `'1/2'`. */
export const idOf = (row: any): number | string => row.id ?? `${row.bookId}/${row.tagId}`;

/** Orders rows or models by identifier. */
export function byId(a: any, b: any) {
  if (a.id === undefined) return a.bookId - b.bookId || a.tagId - b.tagId;
  return a.id < b.id ? -1 : Number(a.id > b.id);
}

/** The identifiers of rows or models, in identifier order. */
export const idsOf = (rows: readonly any[] | null | undefined) => rows && [...rows].sort(byId).map(idOf);
