import { afterAll, beforeAll, beforeEach, describe } from 'vitest';
import { conformance } from '../conformance/suite.js';
import type { Database } from './databases.js';
import { libraryBackend, libraryTables } from './library.js';
import { describeReading } from './reading.js';
import { serve, type Server } from './servers.js';
import { shopRows, shopTables, type Shop } from './shop.js';
import { describeValues } from './values.js';
import { describeWriting } from './writing.js';

/** Declares the conformance suite and the dialect's own tests, for both versions over one database. `bulk` is the rows of the largest save. */
export function describePostgraphile(open: () => Promise<Database>, { bulk }: { bulk: number }) {
  let database: Database;
  beforeAll(async () => {
    database = await open();
    await database.pool.query(libraryTables + shopTables);
  }, 180_000);
  afterAll(() => database?.close());

  for (const version of [4, 5] as const) {
    conformance(
      `conformance of PostGraphile ${version}`,
      libraryBackend(version, () => database.pool),
    );

    describe(`PostGraphile ${version}`, () => {
      const servers: Server[] = [];
      const shop: Shop = {
        version,
        urls: { plain: '', filter: '', open: '' },
        get pool() {
          return database.pool;
        },
      };
      beforeAll(async () => {
        const open = { filter: true, everything: true, dynamicJson: version === 4 };
        for (const [name, setup] of [
          ['plain', {}],
          ['filter', { filter: true }],
          ['open', open],
        ] as const) {
          servers.push(await serve(shop.pool, { version, schema: 'shop', ...setup }));
          shop.urls[name] = servers.at(-1)!.url;
        }
      }, 180_000);
      beforeEach(() => shop.pool.query(shopRows));
      afterAll(() => Promise.all(servers.map((server) => server.close())));

      describeReading(shop);
      describeValues(shop);
      describeWriting(shop, bulk);
    });
  }
}
