import { expect, it } from 'vitest';
import { testPulledFile } from './conformance.js';
import { Engine } from './engine.js';
import { testEverydayUse, watch } from './everyday.js';

const engine = new Engine('payload');

testPulledFile(engine, {
  closed: ['PayloadKv', 'PayloadLockedDocument', 'PayloadPreference', 'User', 'User_Sessions'],
});
testEverydayUse(engine, {
  model: 'Product',
  table: 'products',
  title: 'title',
  number: 'price',
  one: 'brand',
  parent: 'Brand',
  parentTable: 'brands',
  parentTitle: 'name',
  many: 'products',
  duplicate: 'Value must be unique',
});

it('leaves nulls out of ne, as SQL does and the server does not', async () => {
  const { Product, scope } = await engine.client();
  await engine.sql("insert into products (title, price) values ('Cheap', 5), ('Dear', 50), ('Unpriced', null)");
  const { result } = await Product.findAll({ where: { price: { ne: 5 } }, sort: 'id' }, ['title'], { scope });
  expect(result.map(({ title }: any) => ({ title }))).toEqual(
    await engine.sql('select title from products where price <> 5 order by id'),
  );
});

it('writes a many-to-many', async () => {
  const { Category, Product, scope } = await engine.client();
  const categories = ['Garden', 'Kitchen'].map((name) => new Category({ name }));
  const product = await new Product({ title: 'Shears', categories }).save(undefined, { scope });
  product.categories.splice(0, 1, new Category({ name: 'Tools' }));
  await product.save();
  expect(
    await engine.sql('select name from categories c join products_rels on categories_id = c.id order by 1'),
  ).toEqual([{ name: 'Kitchen' }, { name: 'Tools' }]);
});

it('runs a pulled function, which a live list follows', async () => {
  const { Product, restockProduct, scope } = await engine.client();
  const product = await new Product({ title: 'Sold out', stock: 0 }).save(undefined, { scope });
  const inStock = watch(Product.watchAll({ where: { stock: { gt: 0 } } }, ['stock'], { scope }), ({ stock }) => stock);
  await inStock().toEqual([]);

  expect(await restockProduct({ id: product.id, amount: 12 }, ['title'], { scope })).toBe(product);
  await inStock().toEqual([12]);
});
