import type { Model } from '@rxrepo/data';
import { printKeys } from '../shared/keys.js';
import { countAt, listAt, misfit } from '../shared/reply.js';
import type { Outcome, Table } from '../shared/transactions.js';
import { namesOf } from './names.js';
import type { Server } from './server.js';
import { whereIds } from './where.js';

/** The mutations of a model. They go by `where` and not `_by_pk`, so that any unique key can be the identifier. */
export function tableOf({ options, words }: Server, model: Model.Type): Table {
  const names = namesOf(model, options);
  const response = (selection: string): string => `{${words.affectedRows} returning${selection}}`;
  const outcome = (data: unknown, ...path: string[]): Outcome => ({
    affected: countAt(model, data, ...path, words.affectedRows),
    rows: listAt(model, data, ...path, 'returning'),
  });

  return {
    insert(operation, rows, selection) {
      const objects = operation.variable('objects', `[${names.insertInput}!]!`, rows);
      const key = operation.field(names.insert, { objects }, response(selection));
      return (data) => outcome(data, key);
    },
    update(operation, writes, selection) {
      const patches = writes.map(({ id, data }) => ({ where: whereIds(model, [id!]), _set: data }));
      const updates = operation.variable('updates', `[${names.updates}!]!`, patches);
      const key = operation.field(names.updateMany, { updates }, response(selection));
      return (data) => {
        // Some versions give a lone response in place of a list.
        const responses = [data[key] ?? []].flat();
        if (responses.length !== writes.length) throw misfit(model, `response for each update in ${key}`);
        return responses.map((each) => outcome(each));
      };
    },
    delete(operation, ids) {
      const where = operation.variable('where', `${names.boolExp}!`, whereIds(model, ids));
      const key = operation.field(names.delete, { where }, response(printKeys(model)));
      return (data) => outcome(data, key);
    },
  };
}
