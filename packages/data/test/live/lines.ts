import { Querier, defineModel, t } from '@rxrepo/data';
import { of } from 'rxjs';

export class Line extends defineModel('Line', { id: t.int(), rank: t.int(), text: t.string() }) {}

/** A server that makes up its rows, so that any number of them costs next to nothing. */
export class Counter extends Querier {
  readonly types = new Set<Querier.Type>(['query', 'mutation']);

  constructor(private readonly total: number) {
    super();
  }

  priority() {
    return 0;
  }

  commit(_operation: string, { params, entity }: any) {
    if (entity) return of({ saveLine: entity });
    const { page = 0, size = this.total } = params;
    const result = Array.from({ length: size }, (_, index) => ({ id: page * size + index, rank: index, text: 'line' }));
    return of({ getLines: { result, total: this.total } });
  }
}

/** Collects garbage, lets finalizers run, and gives the size of the heap. */
export async function collect() {
  for (let round = 0; round < 3; round++) {
    await new Promise(setImmediate);
    gc!();
  }
  return process.memoryUsage().heapUsed;
}
