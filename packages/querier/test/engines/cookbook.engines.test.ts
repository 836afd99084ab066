import { expect, it } from 'vitest';
import { testPulledFile } from './conformance.js';
import { Engine } from './engine.js';
import { testEverydayUse, watch } from './everyday.js';

const engine = new Engine('cookbook');

testPulledFile(engine);
testEverydayUse(engine, {
  model: 'Recipe',
  table: 'recipe',
  title: 'title',
  number: 'minutes',
  one: 'chef',
  parent: 'Chef',
  parentTable: 'chef',
  parentTitle: 'name',
  many: 'recipes',
  duplicate: 'Has already been taken',
});

it('reads pages that are larger than the server gives', async () => {
  const { Recipe, scope } = await engine.client();
  await engine.sql("insert into recipe (title, minutes) select 'Stew ' || n, 5000 - n from generate_series(1, 130) n");
  const where = { minutes: { gt: 4000 } };
  for (const page of [0, 1, 2]) {
    const { result, total } = await Recipe.findAll({ where, sort: 'minutes', page, size: 50 }, ['title'], { scope });
    const rows = await engine.sql(
      'select title from recipe where minutes > 4000 order by minutes limit 50 offset $1',
      page * 50,
    );
    expect([result.map(({ title }: any) => ({ title })), total]).toEqual([rows, 130]);
  }
});

it('fails a delete that is refused as data', async () => {
  const { Chef, Recipe, scope } = await engine.client();
  const chef = await new Chef({ name: 'Busy', recipes: [new Recipe({ title: 'Signature' })] }).save(undefined, {
    scope,
  });
  await expect(Promise.resolve(chef.delete())).rejects.toThrow('That chef is still in use');
  expect(await engine.sql('select name from chef where id = $1', chef.id)).toEqual([{ name: 'Busy' }]);
});

it('runs a pulled function, which a live list follows', async () => {
  const { Recipe, recipeDuplicate, scope } = await engine.client();
  const { id: recipeId } = await new Recipe({ title: 'Bread', notes: 'Rye' }).save(undefined, { scope });
  const live = Recipe.watchAll({ where: { notes: 'Rye' }, sort: 'title' }, ['title'], { scope });
  const titles = watch(live, ({ title }) => title);
  await titles().toEqual(['Bread']);

  await recipeDuplicate({ recipeId, title: 'Rolls' }, ['title'], { scope });
  await titles().toEqual(['Bread', 'Rolls']);
  await expect(
    Promise.resolve(recipeDuplicate({ recipeId, title: 'Rolls' }, ['title'], { scope })),
  ).rejects.toMatchObject({
    issues: [{ path: 'title', message: 'Has already been taken' }],
  });
});
