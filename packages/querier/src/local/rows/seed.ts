import { refuse } from '../refuse.js';
import { isPlain } from '../values/json.js';
import type { Database } from './database.js';
import { Writer } from './writer.js';

/** Fills an empty database with copies of the rows in `data`. */
export function seed(database: Database, data: unknown): void {
  if (!isPlain(data)) refuse('data', 'Expected arrays of rows by type name, such as { Album: [{ id: 1 }] }.');
  database.transact((transaction) => {
    const writer = new Writer(database, transaction, 'seed');
    const inputs = Object.entries(data).flatMap(([type, rows = []]) => {
      const table = database.tables.get(type);
      if (!table) refuse(type, `No such model. The models are ${[...database.tables.keys()].join(', ')}.`, 'strict');
      if (!Array.isArray(rows)) refuse(type, 'Expected an array of rows.');
      const positions = new Map<string, number>();
      return Array.from(rows, (given, index) => {
        const path = `${type}.${index}`;
        const input = writer.read(table, given, path);
        const id = table.idOf(input);
        if (id !== undefined) {
          if (positions.has(id)) refuse(path, `The row has the same identifier as ${type}.${positions.get(id)}.`);
          positions.set(id, index);
        }
        return { table, input, path };
      });
    });
    for (const { table, input, path } of inputs) writer.write(table, input, path);
  });
}
