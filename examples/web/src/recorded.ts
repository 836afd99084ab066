import type { Querier } from '@rxrepo/data';
import { BehaviorSubject, defer, tap, type Observable } from 'rxjs';
import { Logged } from '../../tour/logged.js';

export interface Operation {
  readonly id: number;
  readonly text: string;
  readonly variables: Querier.Variables | undefined;
  readonly status: 'pending' | 'live' | 'done' | 'failed' | 'closed';
}

const KEPT = 50;

/** The latest operations of this tab, newest first. */
export const operations = new BehaviorSubject<readonly Operation[]>([]);

/** Passes everything on to another querier, and lists it in {@link operations}. */
export class Recorded extends Logged {
  override commit(text: string, variables?: Querier.Variables, request?: Querier.Request): Observable<unknown> {
    return defer(() => {
      const id = (operations.value[0]?.id ?? 0) + 1;
      const mark = (status: Operation['status']): void =>
        operations.next(operations.value.map((entry) => (entry.id === id ? { ...entry, status } : entry)));
      operations.next([{ id, text, variables, status: 'pending' }, ...operations.value.slice(0, KEPT - 1)]);

      let done = false;
      return super.commit(text, variables, request).pipe(
        tap({
          next() {
            done = !text.startsWith('subscription');
            mark(done ? 'done' : 'live');
          },
          error: () => mark('failed'),
          unsubscribe: () => done || mark('closed'),
        }),
      );
    });
  }
}
