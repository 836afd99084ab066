import { DecodeError, Scope, sgrud, type Querier } from '@rxrepo/data';
import { ProviderQuerier } from '@rxrepo/querier';
import { LocalQuerier } from '@rxrepo/querier/local';
import { describe, expect, it, vi } from 'vitest';
import { models } from '../conformance/models.js';
import { ids, range, tags, within } from '../hasura/limits.js';
import { hasuraEngine } from '../hasura/server.js';
import { until } from '../http/server.js';
import { supabaseEngine } from '../supabase/server.js';
import { record } from '../ws/server.js';

const { Tag } = models;
const all = Object.values(models);

/** A server of the default dialect that changes the parameters of each list before it answers. */
function defaultServer(length: number, change: (params: any) => object): Querier {
  const local = new LocalQuerier(all, { data: { Tag: tags(length) } });
  return {
    dialect: sgrud(),
    types: local.types,
    priority: () => 0,
    commit: (operation, variables = {}) =>
      local.commit(
        operation,
        Object.fromEntries(Object.entries(variables).map(([key, value]) => [key, change(value)])),
      ),
  };
}

const servers: Record<string, (length: number, cap: number) => Querier> = {
  Hasura: (length, limit) => hasuraEngine(all, { Tag: tags(length) }, { limit }),
  Supabase: (length, maxRows) => supabaseEngine(all, { Tag: tags(length) }, { maxRows, totalCount: true }),
  'the default dialect': (length, cap) =>
    defaultServer(length, (params) => ({ ...params, size: Math.min(params.size ?? cap, cap) })),
  'a provider': (length, cap) =>
    new ProviderQuerier(Tag, {
      findAll({ page = 0, size = cap }) {
        const end = page * size + Math.min(size, cap);
        return { result: tags(length).slice(page * size, end), hasMore: end < length };
      },
    }),
};

async function read(querier: Querier, filter: { page?: number; size?: number }) {
  const commit = vi.spyOn(querier, 'commit');
  const scope = new Scope({ queriers: [querier] });
  const { result, hasMore, counted } = await Tag.findAll(filter, [], { scope, count: false });
  const operations = commit.mock.calls.map(([operation]) => operation);
  commit.mockRestore();
  return { page: [ids(result), hasMore, counted], operations };
}

describe.each(Object.entries(servers))('count: false on %s', (_, serve) => {
  it.each([1, 3, 4, 100])('gives every page and an exact hasMore, with pages capped at %i', async (cap) => {
    for (const length of [0, 1, 6, 9]) {
      const querier = serve(length, cap);
      expect((await read(querier, {})).page).toEqual([range(length), false, false]);
      for (const size of [1, 3, 5]) {
        for (const page of [0, 1, 2]) {
          const found = await read(querier, { page, size });
          const expected = range(length).slice(page * size, (page + 1) * size);
          expect(found.page, `${length} rows, page ${page} of ${size}`).toEqual([
            expected,
            (page + 1) * size < length,
            false,
          ]);
          expect(found.operations.join()).not.toMatch(/total|count|aggregate/i);
        }
      }
    }
  });

  it('takes one request for a full page, whether or not it is the last', async () => {
    const querier = serve(60, 30);
    for (const page of [0, 1, 2]) expect((await read(querier, { page, size: 20 })).operations).toHaveLength(1);
  });
});

it('stops with an error at a server of the default dialect that ignores paging', async () => {
  const querier = defaultServer(9, () => ({ size: 3 }));
  await expect(read(querier, {})).rejects.toThrow(DecodeError);
});

it('stops with an error at a provider that has more, but gives the same rows', async () => {
  const querier = new ProviderQuerier(Tag, { findAll: () => ({ result: tags(2), hasMore: true }) });
  await expect(read(querier, {})).rejects.toThrow(/has more rows but stops after 2/);
});

it.each([
  ['a cursor', { sort: 'id' }, 'after'],
  ['an offset where a cursor would lose nulls', { sort: 'label' }, 'offset'],
] as const)('starts the next page on Supabase at %s', async (_, filter, position) => {
  const engine = supabaseEngine(all, { Tag: tags(5) });
  const options = { ...within(engine), count: false } as const;
  await Tag.findAll({ ...filter, size: 2 }, [], options);
  const { result, hasMore } = await Tag.findAll({ ...filter, page: 1, size: 2 }, [], options);
  expect([ids(result), hasMore]).toEqual([[3, 4], true]);
  expect(Object.keys(engine.sent[1]!.variables)).toEqual(['orderBy', 'first', position]);
});

it('follows a pushed page on Hasura with one subscription that does not count', async () => {
  const engine = hasuraEngine(all, { Tag: tags(2) });
  const list = record(Tag.watchAll({ size: 2 }, [], { ...within(engine), count: false, push: true }));
  await until(() => expect(list.values.at(-1)).toMatchObject({ loading: false, hasMore: false }));
  await new Tag({ label: 'third' }).save(undefined, within(engine));
  await until(() => expect(list.values.at(-1)!.hasMore).toBe(true));
  expect(engine.only('subscription')).toHaveLength(1);
  expect(engine.sent.map(({ operation }) => operation).join()).not.toContain('aggregate');
});
