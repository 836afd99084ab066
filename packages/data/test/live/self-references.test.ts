import { defineModel, t, type Scope } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Backend, stageOn } from './backend.js';
import { intercept, losing } from './failures.js';
import { ids, pass } from './stage.js';

class Topic extends defineModel('Topic', {
  id: t.int(),
  name: t.string(),
  parentId: t.int(),
  parent: t.one<Topic>(() => Topic, { key: 'parentId' }),
  children: t.many<Topic>(() => Topic, { inverse: 'parent' }),
}) {}

/** Two trees: 1 over 2 over 3, and 4 over 5. The server sets keys to null unless it is told to cascade. */
function forest(cascade: boolean) {
  const rows = [null, 1, 2, null, 4].map((parentId, index) => ({ id: index + 1, name: 'Topic', parentId }));
  const server = new Backend([Topic], { Topic: rows });
  const deleteBelow = async (parentId: number) => {
    for (const { id } of (await Topic.findAll({ where: { parentId } }, [], server.direct())).result) {
      await deleteBelow(id);
      await Topic.deleteOne(id, server.direct());
    }
  };
  if (cascade) server.trigger = ({ ids }) => Promise.all(ids.map((id) => deleteBelow(Number(id))));
  return stageOn(server);
}

const deletes: Record<string, (options: { scope: Scope }) => PromiseLike<unknown>> = {
  delete: async (options) => (await Topic.findOne({ id: 1 }, [], options))!.delete(),
  'an optimistic delete': async (options) =>
    (await Topic.findOne({ id: 1 }, [], options))!.delete({ optimistic: true }),
  deleteOne: (options) => Topic.deleteOne(1, options),
  deleteAll: (options) => Topic.deleteAll([1], options),
};

describe.each(Object.entries(deletes))('after %s of a parent in a table that refers to itself', (_, remove) => {
  describe('with CASCADE', () => {
    it.each([[['name']], [['parentId']], [[{ parent: ['name'] }]]])(
      'a list of %j loses the descendants',
      async (graph: any) => {
        const { options, watch } = forest(true);
        const list = await watch<any>(Topic.watchAll({}, graph, options));
        await remove(options);
        await pass();
        expect([ids(list.last), list.last.total]).toEqual([[4, 5], 2]);
      },
    );

    it('a page counts the descendants on other pages out', async () => {
      const { options, watch } = forest(true);
      const page = await watch(Topic.watchAll({ sort: 'id', dir: 'desc', size: 2 }, ['parentId'], options));
      await remove(options);
      await pass();
      expect([ids(page.last), page.last.total]).toEqual([[5, 4], 2]);
    });

    it('a grandchild goes from queries that never held the rows above it', async () => {
      const { options, watch } = forest(true);
      const row = await watch(Topic.watchOne({ id: 3 }, ['parentId'], options));
      const siblings = await watch(Topic.watchAll({ where: { parentId: 2 } }, ['parentId'], options));
      await remove(options);
      await pass();
      expect([row.last.result?.id, siblings.last.total]).toEqual([undefined, 0]);
    });

    it('maxAge does not answer with the descendants', async () => {
      const { options } = forest(true);
      const read = () => Topic.findOne({ id: 3 }, ['name'], { ...options, maxAge: 60_000 });
      const before = await read();
      await remove(options);
      expect([(await read())?.id, before]).toEqual([undefined, expect.any(Topic)]);
    });
  });

  describe('with SET NULL', () => {
    it('a list shows the children without their parent', async () => {
      const { options, watch } = forest(false);
      const list = await watch(Topic.watchAll({}, ['parentId'], options));
      await remove(options);
      await pass();
      expect([list.last.result.map(({ parentId }) => parentId), list.last.total]).toEqual([[null, 2, null, 4], 4]);
    });

    it('a watched child loses its key', async () => {
      const { options, watch } = forest(false);
      const child = await watch(Topic.watchOne({ id: 2 }, ['parentId'], options));
      await remove(options);
      await pass();
      expect(child.last.result!.parentId).toBeNull();
    });

    it('the children move from the list of their parent to the list of roots', async () => {
      const { options, watch } = forest(false);
      const roots = await watch(Topic.watchAll({ where: { parentId: null } }, ['name'], options));
      const children = await watch(Topic.watchAll({ where: { parentId: 1 } }, ['name'], options));
      await remove(options);
      await pass();
      expect([ids(roots.last), children.last.total]).toEqual([[2, 4], 0]);
    });
  });
});

it('follows a cascade within one table when the reply to the delete is lost', async () => {
  const { link, options, watch } = forest(true);
  const row = await watch(Topic.watchOne({ id: 3 }, ['name'], options));
  await intercept(link, () => Topic.deleteOne(1, options), losing());
  await pass();
  expect(row.last.result?.id).toBeUndefined();
});
