import type { Dialect, Model } from '@rxrepo/data';
import { printKeys } from '../shared/keys.js';
import { countAt, listAt } from '../shared/reply.js';
import type { Outcome, Table } from '../shared/transactions.js';
import { filterIds } from './filter.js';
import { namesOf, type SupabaseOptions } from './names.js';

/** The mutations of a model. `atMost` makes the server refuse one that would touch more rows than were named. */
export function tableOf(options: SupabaseOptions, model: Model.Type): Table {
  const names = namesOf(model, options);
  const response = (selection: string): string => `{affectedCount records${selection}}`;
  const outcome = (data: Dialect.Row, key: string): Outcome => ({
    affected: countAt(model, data, key, 'affectedCount'),
    rows: listAt(model, data, key, 'records'),
  });

  return {
    insert(operation, rows, selection) {
      const objects = operation.variable('objects', `[${names.insertInput}!]!`, rows);
      const key = operation.field(names.insert, { objects }, response(selection));
      return (data) => outcome(data, key);
    },
    update(operation, writes, selection) {
      const keys = writes.map(({ id, data }) => {
        const set = operation.variable('set', `${names.updateInput}!`, data);
        const filter = operation.variable('filter', `${names.filter}!`, filterIds(model, [id!]));
        return operation.field(names.update, { set, filter, atMost: 1 }, response(selection));
      });
      return (data) => keys.map((key) => outcome(data, key));
    },
    delete(operation, ids) {
      const filter = operation.variable('filter', `${names.filter}!`, filterIds(model, ids));
      const atMost = operation.variable('atMost', 'Int!', ids.length);
      const key = operation.field(names.delete, { filter, atMost }, response(printKeys(model)));
      return (data) => outcome(data, key);
    },
  };
}
