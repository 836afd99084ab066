import { Querier, QuerierError, type Dialect, type Model } from '@rxrepo/data';
import { defer, finalize, throwError, type Observable } from 'rxjs';

/** Stands before the querier under test, to see what is sent and to cut the line. */
export class Tap extends Querier {
  readonly types: Set<Querier.Type>;
  override readonly dialect: Dialect;
  /** How many mutations were sent. */
  mutations = 0;
  /** How many operations await their reply. */
  pending = 0;
  offline = false;

  constructor(private readonly querier: Querier) {
    super();
    this.types = querier.types;
    this.dialect = querier.dialect;
  }

  priority(model: Model.Type): number {
    return this.querier.priority(model);
  }

  commit(operation: string, variables?: Querier.Variables, request?: Querier.Request): Observable<unknown> {
    return defer(() => {
      if (this.offline) return throwError(() => new QuerierError('The line is cut.', { kind: 'network' }));
      if (/^\s*mutation\b/.test(operation)) this.mutations++;
      this.pending++;
      return defer(() => this.querier.commit(operation, variables, request)).pipe(finalize(() => this.pending--));
    });
  }
}
