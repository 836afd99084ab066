import { Scope, defineModel, t } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { postgraphile } from '@rxrepo/querier/postgraphile';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { until } from '../http/server.js';
import { record } from '../ws/server.js';
import { embedded, type Database } from './databases.js';
import { serve, type Server } from './servers.js';

const stage = t.enum(['open', 'done']);
const Offer = defineModel('Offer', {
  id: t.int(),
  note: t.string({ required: true }),
  rank: t.int(),
  stage,
  stages: t.array(stage),
  until: t.date(),
  since: t.day(),
  price: t.decimal(),
  ratio: t.number(),
  doc: t.json(),
});

let database: Database;
const sql = async (text: string) => (await database.pool.query({ text, rowMode: 'array' })).rows;

beforeAll(async () => {
  database = await embedded();
  await database.pool.query(`
    create type stage as enum ('open', 'done', '2nd_try');
    create table offers (id int primary key, note text not null, rank int, stage stage, stages stage[],
      until timestamptz, since date, price numeric, ratio numeric, doc jsonb)`);
}, 180_000);
afterAll(() => database?.close());
beforeEach(() =>
  database.pool.query(`
    truncate offers;
    insert into offers values
      (1, '', 1, '2nd_try', '{2nd_try}', 'infinity', '-infinity', 'NaN', '-Infinity', null),
      (2, 'b', 2, 'open', '{}', '2024-01-01Z', '2024-01-01', 5, 5, null),
      (3, 'c', 3, 'done', '{}', '-infinity', 'infinity', 'Infinity', 'NaN', null)`),
);

describe.each([4, 5] as const)('PostGraphile %i', (version) => {
  // Version 5 sends an infinite date as null.
  const sortable = version === 4 ? (['price', 'ratio', 'until', 'since'] as const) : (['price', 'ratio'] as const);
  let server: Server;
  beforeAll(async () => {
    server = await serve(database.pool, { version, schema: 'public', filter: true, everything: true });
  }, 180_000);
  afterAll(() => server?.close());
  const connect = () => ({
    scope: new Scope({ queriers: [new HttpQuerier(server.url, { dialect: postgraphile({ version }) })] }),
  });

  it('loads values that the model has no other form for, and writes them back as they were', async () => {
    const table = 'select note, stage, stages::text, until::text, since::text, price, ratio from offers order by id';
    const before = await sql(table);
    const { result } = await Offer.findAll({ sort: 'id' }, ['note', 'stage', 'stages', ...sortable], connect());
    expect(result.map(({ price }) => price)).toEqual([NaN, 5, Infinity]);
    if (version === 4) expect(result.map(({ until }) => +until!)).toEqual([864e13, Date.UTC(2024, 0), -864e13]);
    for (const offer of result) await offer.save(undefined, { full: true });
    expect(await sql(table)).toEqual(before);
  });

  it('keeps an unknown member of an array that is edited', async () => {
    const offer = (await Offer.findOne({ id: 1 }, ['note', 'stages'], connect()))!;
    offer.stages!.unshift('done');
    await offer.save();
    expect(await sql('select stages::text from offers where id = 1')).toEqual([['{done,2nd_try}']]);
    expect([offer.$state.dirty, offer.$state.valid]).toEqual([false, true]);
  });

  it.each(sortable)('keeps a live list by %s in the order of SQL', async (sort) => {
    const on = connect();
    const list = record(Offer.watchAll({ sort, where: { rank: { gt: 1 } } }, ['rank', sort], on));
    await until(() => expect(list.values.at(-1)!.result).toHaveLength(2));
    for (const [id, rank] of [
      [1, 9],
      [2, 0],
      [2, 9],
    ] as const) {
      const offer = (await Offer.findOne({ id }, ['rank', sort], on))!;
      offer.rank = rank;
      await offer.save();
      const ids = (await sql(`select id from offers where rank > 1 order by ${sort}`)).flat();
      await until(() => expect(list.values.at(-1)!.result.map(({ id }) => id)).toEqual(ids));
    }
  });

  it('refuses an edit beside a long JSON number, which the server has rounded already', async () => {
    await sql(`update offers set doc = '{"ref": 1234567890123456789, "seen": false}' where id = 2`);
    const offer = (await Offer.findOne({ id: 2 }, ['rank', 'doc'], connect()))!;
    offer.rank = 7;
    await offer.save(undefined, { full: true });
    offer.doc.seen = true;
    await expect(offer.save()).rejects.toThrow(/^Offer\.doc: It holds a number/);
    expect(await sql(`select rank, doc->>'ref' from offers where id = 2`)).toEqual([[7, '1234567890123456789']]);
    offer.doc.ref = 6.02e23;
    await offer.save();
    offer.doc.sum = 0.1 + 0.2;
    await offer.save();
    expect(await sql('select doc from offers where id = 2')).toEqual([[{ ref: 6.02e23, seen: true, sum: 0.1 + 0.2 }]]);
  });

  it('leaves it to the server whether NaN passes a filter', async () => {
    const on = connect();
    const list = record(Offer.watchAll({ where: { price: { lte: 9 }, rank: 2 } }, ['rank', 'price'], on));
    await until(() => expect(list.values.at(-1)!.total).toBe(1));
    const offer = (await Offer.findOne({ id: 1 }, ['rank', 'price'], on))!;
    offer.rank = 2;
    await offer.save();
    expect(list.values.at(-1)!.result.map(({ id }) => id)).toEqual([2]);
  });
});
