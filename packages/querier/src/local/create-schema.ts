import type { Model } from '@rxrepo/data';
import { GraphQLSchema } from 'graphql';
import { Database } from './rows/database.js';
import { byType, reachable } from './rows/models.js';
import { seed } from './rows/seed.js';
import { Names } from './schema/names.js';
import { roots } from './schema/roots.js';
import { Types } from './schema/types.js';

/** The options of {@link createSchema} and {@link LocalQuerier}. */
export interface LocalOptions {
  /**
   * The rows to start with, by type name: `{ Album: [{ id: 1, title: 'Jazz' }] }`. A row has wire names or the model's,
   * and wire values, `Date`s or bigints. The rows are copied. One that does not fit is a `ValidationError`.
   */
  readonly data?: Readonly<Record<string, readonly object[] | undefined>>;
}

/**
 * The default dialect as an executable graphql-js schema over rows in memory, which any GraphQL server can serve.
 *
 * It assigns identifiers and timestamps, and each mutation field is atomic. Deleting a row sets the foreign keys that
 * point to it to null, and deletes the rows whose identifier holds such a key. Any other foreign key is taken on trust.
 *
 * @param models - The models to serve. Those that their relations lead to are served as well.
 */
export function createSchema(models: Iterable<Model.Type>, { data = {} }: LocalOptions = {}): GraphQLSchema {
  const classes = [...byType(reachable(models)).values()];
  const database = new Database(classes);
  const names = new Names('Rename the model or the scalar.');
  const schema = new GraphQLSchema(roots(database, new Types(database, names, classes), names));
  seed(database, data);
  return schema;
}
