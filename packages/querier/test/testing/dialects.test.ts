import { LocalQuerier } from '@rxrepo/querier/local';
import { describe, it } from 'vitest';
import { models as library } from '../conformance/models.js';
import { rows } from '../conformance/rows.js';
import { hasuraEngine } from '../hasura/server.js';
import { embedded } from '../postgraphile/databases.js';
import { supabaseEngine } from '../supabase/server.js';
import { expectRightOnPostgraphile } from './postgraphile.js';
import { expectRight, run } from './run.js';

const all = Object.values(library);
// Between them, these have every type of value, relations both ways and a composite key.
const models = [library.Book, library.BookTag];

describe('the exported suite', { timeout: 120_000 }, () => {
  it('passes on LocalQuerier', async () => {
    expectRight(
      await run({ models: [...models, library.Author], querier: new LocalQuerier(all, { data: rows }) }),
      /sort: .*, then/,
    );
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

  // Each request to PGlite is slow. The other groups run in server.postgres.test.ts.
  it('passes on PostGraphile', () =>
    expectRightOnPostgraphile(embedded, 4, [library.Book], /: (create|find|sort|page|text|delete):|clean up/));
});
