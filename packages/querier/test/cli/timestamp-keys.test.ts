import { Scope, type Model } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { postgraphile } from '@rxrepo/querier/postgraphile';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { embedded, type Database } from '../postgraphile/databases.js';
import { serve } from '../postgraphile/servers.js';
import { Project } from './project.js';
import { readOnlyHasura } from './schemas.js';

let database: Database;

beforeAll(async () => {
  database = await embedded();
}, 120_000);

afterAll(() => database.close());

const tables = (schema: string) => `
  create schema ${schema};
  set search_path = ${schema};
  create table shift (start timestamp primary key, ended timestamp);
  create table reading (
    sensor text, at timestamptz, value int, shift_start timestamp references shift, primary key (sensor, at)
  );
  create table alarm (
    id serial primary key, sensor text, taken_at timestamptz, at timestamptz,
    foreign key (sensor, taken_at) references reading
  );
  insert into shift values ('2024-01-01 08:00:00.000001'), ('2024-01-01 08:00:00.000002');
  insert into reading values
    ('s', '2024-01-01 00:00:00.123+00', 1), ('s', '2024-01-01 00:00:00.123456+00', 2),
    ('s', '2024-01-01 00:00:00.123789+00', 3)`;

/** The timestamp columns of a model, each with its kind. */
const timestampsOf = ({ fields }: Model.Type) =>
  Object.fromEntries(
    [...fields.values()].flatMap(({ name, kind, scalar }) => (/time/.test(scalar ?? '') ? [[name, kind]] : [])),
  );

describe('a timestamp in a key', { timeout: 120_000 }, () => {
  it.each([4, 5] as const)('is pulled as text, and names one row on PostGraphile %i', async (version) => {
    const schema = `plant${version}`;
    await database.pool.query(tables(schema));
    const server = await serve(database.pool, { version, schema, filter: true, everything: true });
    onTestFinished(() => server.close());
    const project = new Project();
    const { exports, stdout } = await project.pull(server.url);
    const { Alarm, Reading, Shift, dialect } = exports;
    expect([Alarm, Reading, Shift].map(timestampsOf)).toEqual([
      { takenAt: 'string', at: 'date' },
      { at: 'string', shiftStart: 'string' },
      { start: 'string', ended: 'date' },
    ]);
    expect(stdout).toContain(
      'Note on Alarm.takenAt, Reading.at, Reading.shiftStart, Shift.start: a timestamp in a key',
    );
    await project.expectCheckToPass(server.url);

    const options = (own = dialect) => ({
      scope: new Scope({ queriers: [new HttpQuerier(server.url, { dialect: own })] }),
    });
    const values = (rows: any[]) => rows.map(({ value }) => value);
    const session = options();
    const { result } = await Reading.findAll({ sort: 'at' }, undefined, session);
    expect(values(result)).toEqual([1, 2, 3]);
    expect(values((await Reading.findAll({ search: 's' }, undefined, session)).result)).toEqual([1, 2, 3]);
    expect(await Reading.findOne({ sensor: 's', at: result[1].at }, undefined, session)).toBe(result[1]);

    result[2].shift = (await Shift.findAll({ sort: 'start' }, undefined, session)).result[1];
    result[2].value = 30;
    await result[2].save();
    await result[1].delete();
    const added = await new Reading({ sensor: 's', at: '2024-01-01T00:00:00.123001Z', value: 4 }).save(
      undefined,
      session,
    );
    expect(await Reading.findOne({ value: 4 }, undefined, session)).toBe(added);
    await new Alarm({ sensor: 's', takenAt: added.at }).save(undefined, session);
    const stored = await database.pool.query(
      `select value, to_char(shift_start, 'US') as shift from ${schema}.reading order by at`,
    );
    expect(stored.rows.map(Object.values)).toEqual([
      [1, null],
      [4, null],
      [30, '000002'],
    ]);

    const sensors = ['s', ...Array.from({ length: 500 }, (_, index) => `sensor ${index}`)];
    const filter = { where: { sensor: { in: sensors } }, sort: 'at', dir: 'desc' };
    const split = await Reading.findAll(filter, undefined, options(postgraphile({ version, maxBodyBytes: 3000 })));
    expect(values(split.result)).toEqual([30, 4, 1]);
  });

  it('is pulled as text from Hasura, as are the columns that are named after it', async () => {
    const sdl = readOnlyHasura({
      reading: 'sensor: String! at: timestamptz! checked: timestamptz',
      alarm: 'id: Int! reading_sensor: String reading_at: timestamptz at: timestamptz reading: reading',
      remark: 'id: Int! sensor: String at: timestamptz written: timestamptz reading: reading',
    }).replace('reading_by_pk(', 'reading_by_pk(at: timestamptz! ');
    const project = new Project({ schema: `${sdl} scalar timestamptz` });
    const { Alarm, Reading, Remark, dialect } = (await project.pull('schema')).exports;
    expect([Alarm, Reading, Remark].map(timestampsOf)).toEqual([
      { readingAt: 'string', at: 'date' },
      { at: 'string', checked: 'date' },
      { at: 'string', written: 'date' },
    ]);
    const scope = new Scope({
      queriers: [new HttpQuerier('http://127.0.0.1/', { dialect, fetch: () => expect.fail() })],
    });
    await expect(Reading.findAll({ where: { at: { like: '2024' } } }, undefined, { scope })).rejects.toThrow(
      'only for text columns',
    );
  });
});
