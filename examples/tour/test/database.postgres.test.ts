import { resolve } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { withPostgres } from '../postgres.js';
import { counts, root, runTour } from './run.js';

const chinook = resolve(process.env.RXREPO_SHARED ?? resolve(root, '../shared'), 'data/chinook/ChinookData.json');
const { DATABASE_URL } = process.env;
if (!DATABASE_URL) throw new Error('Set DATABASE_URL, or run .ci/with-postgres npm run test:postgres.');

describe('the tour at DATABASE_URL', { timeout: 120_000 }, () => {
  const client = new pg.Client(DATABASE_URL);
  const own = `bystander_${process.pid}`;
  const schemas = async () => (await client.query('select nspname from pg_namespace order by 1')).rows;

  beforeAll(async () => {
    await client.connect();
    await client.query(`create schema ${own}; create table ${own}."Track" as select 1 as id, 0.5 as "unitPrice"`);
  });
  afterAll(async () => {
    await client.query(`drop schema ${own} cascade`);
    await client.end();
  });

  it('runs on Chinook, leaves no schema behind and does not touch a table of the same name', async () => {
    const before = await schemas();
    const { code, stdout, stderr } = await runTour(['--postgres', '--data', chinook], {
      PGOPTIONS: `-c search_path=${own}`,
    });
    expect([code, stderr, counts(stdout).All]).toEqual([0, '', 15_607]);
    expect(stdout).toContain('Album 348 belongs to artist 276');
    expect(await schemas()).toEqual(before);
    expect((await client.query(`select * from ${own}."Track"`)).rows).toEqual([{ id: 1, unitPrice: '0.5' }]);
  });

  it('drops its schema when the rows do not fit', async () => {
    const before = await schemas();
    const data = { Album: [{ id: 1, title: 'Orphan', artistId: 9 }] };
    await expect(withPostgres(data, DATABASE_URL, () => Promise.resolve())).rejects.toThrow('foreign key');
    expect(await schemas()).toEqual(before);
  });

  it('ends with one line, and without the password, when the database refuses it', async () => {
    const url = new URL(DATABASE_URL);
    [url.password, url.pathname] = ['hunter2', 'no_such_database'];
    const { code, stderr } = await runTour(['--postgres'], { DATABASE_URL: url.href });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^Error: .*Correct DATABASE_URL.*\n$/)]);
    expect(stderr).not.toContain('hunter2');
  });
});
