import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Scope } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { external, type Database } from './databases.js';
import { serve, type Server } from './servers.js';
import { camel, conditions, keyOf, readColumns, tables, type Column } from './sql-oracle.js';

const root = fileURLToPath(new URL('../../../..', import.meta.url));
const shared = process.env.RXREPO_SHARED ?? join(root, '../shared');

let database: Database;
let columns: Record<string, Column[]>;
let folder: string;
const sql = async (text: string) => (await database.pool.query({ text, rowMode: 'array' })).rows;

beforeAll(async () => {
  database = await external();
  await database.pool.query(await readFile(join(shared, 'data/chinook/chinook-postgres.sql'), 'utf8'));
  await database.pool.query('analyze');
  columns = await readColumns(database.pool);
  folder = await mkdtemp(join(tmpdir(), 'rxrepo-chinook-'));
});

afterAll(async () => {
  await database?.close();
  if (folder) await rm(folder, { recursive: true });
});

describe.each([4, 5] as const)('Chinook on PostGraphile %d, with pulled models', (version) => {
  let server: Server;
  let pulled: any;
  const fresh = () => ({ scope: new Scope({ queriers: [new HttpQuerier(server.url, { dialect: pulled.dialect })] }) });

  beforeAll(async () => {
    server = await serve(database.pool, { version, schema: 'public', filter: true, everything: true });
    const out = join(folder, `models-${version}.ts`);
    const command = ['--import', 'tsx', 'packages/querier/src/cli/main.ts', 'pull', server.url, '--out', out];
    await promisify(execFile)(process.execPath, command, { cwd: root });
    pulled = await import(out);
  });
  afterAll(() => server?.close());

  it('loads all 15,607 rows of the eleven tables', async () => {
    const counts: number[] = [];
    for (const model of pulled.models) counts.push((await model.findAll({}, undefined, fresh())).result.length);
    expect([counts.length, counts.reduce((sum, count) => sum + count)]).toEqual([11, 15_607]);
  });

  it.each(tables)('filters, sorts and pages %s as plain SQL does', { timeout: 180_000 }, async (table) => {
    const model = pulled[camel(`_${table}`)];
    const key = keyOf(table);
    const order = fc.record({
      name: fc.constantFrom(...columns[table]!.map(({ name }) => name)),
      dir: fc.constantFrom('asc', 'desc'),
    });
    const orders = fc.uniqueArray(order, { maxLength: 3, selector: ({ name }) => name });
    const paging = fc.option(
      fc.record({ page: fc.nat(3), size: fc.integer({ min: 1, max: 25 }) }, { noNullPrototype: true }),
      { freq: 4 },
    );
    const totals = new Set<number>();

    const property = fc.asyncProperty(conditions(table, columns), orders, paging, async (condition, sorts, page) => {
      const sort = sorts.map(({ name, dir }) => ({ path: camel(name), dir }));
      const { result, total } = await model.findAll({ where: condition.where, sort, ...page }, key.map(camel), fresh());
      const orderBy = [...sorts.map(({ name, dir }) => `${name} ${dir}`), ...key].join();
      const all = await sql(`select ${key.join()} from ${table} t where ${condition.sql} order by ${orderBy}`);
      expect({ total, keys: result.map((row: any) => key.map((name) => row[camel(name)])) }).toEqual({
        total: all.length,
        keys: page ? all.slice(page.page * page.size, (page.page + 1) * page.size) : all,
      });
      totals.add(total);
    });
    await fc.assert(property, { seed: tables.indexOf(table) * 10 + version, numRuns: 60, endOnFailure: true });
    // The filters must be telling: more than all or nothing.
    expect(totals.size).toBeGreaterThan(5);
  });

  it('reads values and relations as SQL has them', async () => {
    const graph = ['total', 'invoiceDate', { customer: ['lastName'] }, { invoiceLines: [{ track: ['name'] }] }];
    const { result } = await pulled.Invoice.findAll({}, graph, fresh());
    const seen = result.map(({ total, invoiceDate, customer, invoiceLines }: any) => [
      total,
      invoiceDate.getTime(),
      customer.lastName,
      invoiceLines.map(({ track }: any) => track.name),
    ]);
    expect(seen).toEqual(
      await sql(`
        select total::float, extract(epoch from invoice_date)::float * 1000, last_name, array_agg(name order by invoice_line_id)
        from invoice join customer using (customer_id) join invoice_line using (invoice_id) join track using (track_id)
        group by invoice_id, last_name order by invoice_id`),
    );
  });

  it('creates, updates and deletes across a relation', async () => {
    const stored = () => sql('select title, name from artist left join album using (artist_id) where artist_id > 275');
    const album = new pulled.Album({ title: 'Demo', artist: { name: 'Nobody Yet' } });
    await album.save(undefined, fresh());
    album.title = 'Debut';
    await album.save();
    expect(await stored()).toEqual([['Debut', 'Nobody Yet']]);
    const { artist } = album;
    await album.delete();
    await artist.delete();
    expect(await stored()).toEqual([]);
  });
});
