import { Querier, type Dialect, type Model } from '@rxrepo/data';
import type { Observable } from 'rxjs';

/** Passes everything on to another querier, and remembers the last operation. */
export class Logged extends Querier {
  readonly types: Set<Querier.Type>;
  override readonly dialect: Dialect;
  last = { operation: '', variables: '' };

  constructor(private readonly querier: Querier) {
    super();
    this.types = querier.types;
    this.dialect = querier.dialect;
  }

  priority(model: Model.Type): number {
    return this.querier.priority(model);
  }

  commit(operation: string, variables?: Querier.Variables, request?: Querier.Request): Observable<unknown> {
    this.last = { operation, variables: JSON.stringify(variables) };
    return this.querier.commit(operation, variables, request);
  }
}
