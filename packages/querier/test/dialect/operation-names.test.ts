import { Scope, type Querier } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { expect, it, vi } from 'vitest';
import { models } from '../conformance/models.js';
import { rows } from '../conformance/rows.js';
import { hasuraEngine } from '../hasura/server.js';
import { supabaseEngine } from '../supabase/server.js';

const { Tag } = models;
const all = Object.values(models);
const generated = [
  'findAllTag',
  'countTag',
  'findOneTag',
  'findMembersTag',
  'saveOneTag',
  'saveAllTag',
  'deleteOneTag',
];

it.each<[string, () => Querier, string[]]>([
  ['Hasura', () => hasuraEngine(all, rows, { limit: 1, aggregates: false }), generated],
  ['Supabase', () => supabaseEngine(all, rows, { maxRows: 1 }), generated],
  // Servers of this dialect act on the name `updateRows`.
  [
    'the default dialect',
    () => new LocalQuerier(all, { data: rows }),
    ['getTags', 'getTag', 'saveOneTag', 'updateRows', 'deleteTag'],
  ],
])('names operations after their model on %s', async (_, serve, expected) => {
  const querier = serve();
  const commit = vi.spyOn(querier, 'commit');
  const on = { scope: new Scope({ queriers: [querier] }) };
  await Tag.findAll({ size: 1 }, [], on);
  await Tag.findOne({ id: 1 }, [{ bookTags: [] }], on);
  const tag = await new Tag({ label: 'new' }).save(undefined, on);
  tag.label = 'newer';
  await Tag.saveAll([tag], undefined, on);
  await tag.delete();
  const names = commit.mock.calls.map(([operation]) => /^\w+ (\w+)/.exec(operation)?.[1]);
  expect([...new Set(names)]).toEqual(expected);
});
