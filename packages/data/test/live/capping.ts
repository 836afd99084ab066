import type { Querier } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { map } from 'rxjs';

/** A server that also knows `albums(first: n)`. */
export class Capping extends LocalQuerier {
  override commit(operation: string, variables?: Querier.Variables) {
    const [argument = '', first] = /\(first: ?(\d+)\)/.exec(operation) ?? [];
    const cap = (key: string, value: any) => (key === 'albums' && first ? value.slice(0, Number(first)) : value);
    return super
      .commit(operation.replace(argument, ''), variables)
      .pipe(map((data) => JSON.parse(JSON.stringify(data), cap) as unknown));
  }
}
