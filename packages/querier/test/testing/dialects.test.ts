import { LocalQuerier } from '@rxrepo/querier/local';
import { describe, expect, it, onTestFinished } from 'vitest';
import { models as library } from '../conformance/models.js';
import { rows } from '../conformance/rows.js';
import { hasuraEngine } from '../hasura/server.js';
import { embedded } from '../postgraphile/databases.js';
import { libraryBackend, libraryTables } from '../postgraphile/library.js';
import { supabaseEngine } from '../supabase/server.js';
import { run, type Report } from './run.js';

const all = Object.values(library);
// Between them, these have every type of value, relations both ways and a composite key.
const models = [library.Book, library.BookTag];

/** Expects no failure and no skip, and that exactly the cases that match are unsupported. */
function expectRight({ failed, skipped, unsupported, passed }: Report, lacking = /^$/) {
  expect({ failed, skipped }).toEqual({ failed: {}, skipped: {} });
  expect(Object.keys(unsupported).filter((name) => !lacking.test(name))).toEqual([]);
  expect(Object.keys(passed).filter((name) => lacking.test(name))).toEqual([]);
  expect(Object.keys(passed).length).toBeGreaterThan(300);
}

describe('the exported suite', { timeout: 120_000 }, () => {
  it('passes on LocalQuerier', async () => {
    expectRight(await run({ models: all, querier: new LocalQuerier(all, { data: rows }) }), /sort: .*, then/);
  });

  it('passes on Hasura, for a role with a row limit and no aggregates', async () => {
    expectRight(
      await run({ models, querier: hasuraEngine(all, rows, { stringify: true, limit: 50, aggregates: false }) }),
    );
  });

  it('passes on Supabase', async () => {
    const lacking = /extra is|sort: by \w+\.|filter by (?!(not )?(author|book|tag)\.id )/;
    expectRight(await run({ models, querier: supabaseEngine(all, rows, {}) }), lacking);
  });

  it('passes on PostGraphile', async () => {
    const database = await embedded();
    onTestFinished(() => database.close());
    await database.pool.query(libraryTables);
    const backend = libraryBackend(4, () => database.pool);
    await backend.start!();
    onTestFinished(() => backend.stop!());
    expectRight(await run({ models, querier: await backend.reset() }), /sort: by \w+\.\w+/);
  });
});
