import type { Model } from '@rxrepo/data';
import { onTestFinished } from 'vitest';
import type { Database } from '../postgraphile/databases.js';
import { libraryBackend, libraryTables } from '../postgraphile/library.js';
import { expectRight, run } from './run.js';

/** Runs the exported suite on a real PostGraphile, which cannot sort through a relation. */
export async function expectRightOnPostgraphile(
  open: () => Promise<Database>,
  version: 4 | 5,
  models: Model.Type[],
  only?: RegExp,
) {
  const database = await open();
  onTestFinished(() => database.close());
  await database.pool.query(libraryTables);
  const backend = libraryBackend(version, () => database.pool);
  await backend.start!();
  onTestFinished(() => backend.stop!());
  expectRight(await run({ models, querier: await backend.reset() }, only), /sort: by \w+\.\w+/);
}
