import { text } from 'node:stream/consumers';
import { Scope, UnsupportedError } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { buildSchema, graphql } from 'graphql';
import { expect, it } from 'vitest';
import { listen } from './project.js';
import { pulled } from './pulled.js';

const sdl = `
  enum OrderDirection { asc, desc }
  input InnerOrder { direction: OrderDirection!, priority: Int! }
  input IntFilters { eq: Int, inArray: [Int!] }
  input TextFilters { eq: String, ilike: String, inArray: [String!] }
  input EventsFilters { id: IntFilters, title: TextFilters, day: TextFilters, endsAt: TextFilters }
  input EventsOrderBy { id: InnerOrder }
  input EventsUpdateInput { title: String, day: String, endsAt: String }
  type Event { id: Int!, title: String, day: String, "Date" endsAt: String }
  type Query { events(where: EventsFilters, orderBy: EventsOrderBy, limit: Int, offset: Int): [Event!]! }
  type Mutation { updateEvents(set: EventsUpdateInput!, where: EventsFilters): [Event!]! }`;

/** One row, of which only `title` is text in the database. */
async function connect(schema = sdl) {
  const row = { id: 1, title: 'Fair', day: '2020-01-02', endsAt: '2020-01-02T18:00:00.000Z' };
  const rootValue = {
    events({ where, offset }: any) {
      if (where?.day?.ilike ?? where?.endsAt?.ilike) throw new Error('Failed query');
      return offset ? [] : [row];
    },
    updateEvents: ({ set }: any) => [Object.assign(row, set)],
  };
  const url = await listen(async (request, response) => {
    const { query: source, variables: variableValues } = JSON.parse(await text(request));
    const result = await graphql({ schema: buildSchema(schema), source, variableValues, rootValue });
    response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
  });
  const { stdout, exports } = await pulled(url);
  const scope = new Scope({ queriers: [new HttpQuerier(url, { dialect: exports.dialect })] });
  return {
    row,
    stdout,
    find: async (where = {}) => (await exports.Event.findAll({ where }, undefined, { scope })).result,
  };
}

it('reads a timestamp of drizzle-graphql as a date, and never sends it null', async () => {
  const { row, stdout, find } = await connect();
  const [event] = await find();
  expect(event.endsAt).toEqual(new Date(row.endsAt));
  event.endsAt = new Date('2021-01-01');
  await event.save();

  event.endsAt = null;
  await expect(Promise.resolve(event.save())).rejects.toThrow(UnsupportedError);
  expect(new Date(row.endsAt)).toEqual(new Date('2021-01-01'));
  expect(stdout).toContain('Event.endsAt: drizzle-graphql stores null in a timestamp as 1970-01-01');
});

it('matches patterns only on the columns that take them', async () => {
  const { find } = await connect();
  expect(await find({ title: { like: 'F%' } })).toHaveLength(1);
  await expect(find({ day: { like: '2020%' } })).rejects.toThrow(UnsupportedError);
});

it('takes the description for a type on no other server', async () => {
  const { row, find } = await connect(sdl.replaceAll('InnerOrder', 'Order'));
  const [event] = await find();
  event.endsAt = null;
  await event.save();
  expect(row.endsAt).toBeNull();
});
