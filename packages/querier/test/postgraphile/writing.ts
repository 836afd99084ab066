import { defineModel, LimitError, NotFoundError, QuerierError, t, ValidationError } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { column, connect, failure, Maker, Product, Shelf, type Shop } from './shop.js';

export function describeWriting(shop: Shop, bulk: number) {
  const stored = () => column(shop, 'select name from shop.product order by id');
  const unsaved = (...names: string[]) => names.map((name) => new Product({ name }));
  const seeded = ['Axe', 'Bolt', 'Clamp', 'Drill'];

  describe('saving', () => {
    it('sends no empty patch, which one version answers with null and the other with an error', async () => {
      const { on, sent } = connect(shop, 'plain');
      const { result } = await Product.findAll({}, ['name'], on);
      result[1]!.name = 'Bolts';
      await result[0]!.save();
      await Product.saveAll(result, undefined, on);
      const inputs = sent
        .filter(({ query }) => query.startsWith('mutation'))
        .flatMap(({ variables }) => Object.values(variables));
      expect(inputs).toEqual([{ [shop.version === 4 ? 'id' : 'rowId']: 2, productPatch: { name: 'Bolts' } }]);
    });

    it('creates a row that has only defaults', async () => {
      class Profile extends defineModel('Profile', { id: t.int() }) {}
      expect((await new Profile().save(undefined, connect(shop, 'plain').on)).id).toBe(2);
    });

    it('saves related rows in dependency order and carries the keys over', async () => {
      const maker = new Maker({ name: 'Dowel', products: [{ name: 'Peg' }, { name: 'Pin' }] });
      await maker.save(undefined, connect(shop, 'plain').on);
      expect(await column(shop, `select name from shop.product where maker_id = ${maker.id} order by 1`)).toEqual([
        'Peg',
        'Pin',
      ]);
    });

    it('reports the update of a missing row as not found, and settles the others', async () => {
      const { on } = connect(shop, 'plain');
      const { result } = await Product.findAll({}, ['stock'], on);
      for (const product of result) product.stock = 9;
      await shop.pool.query('delete from shop.product where id = 2');
      expect(await failure(Product.saveAll(result, undefined, on))).toBeInstanceOf(NotFoundError);
      expect(result.map(({ $state }) => $state.dirty)).toEqual([false, true, false, false]);
      expect(await column(shop, 'select stock from shop.product')).toEqual([9, 9, 9]);
    });

    it('settles the rows around a failed one, so that saving again creates no duplicates', async () => {
      const { on } = connect(shop, 'plain');
      const products = unsaved('Edger', 'Axe', 'File');
      const error = await failure(Product.saveAll(products, undefined, on));
      expect(error).toBeInstanceOf(QuerierError);
      expect(error.message).toMatch(shop.version === 4 ? /product_name_key/ : /An error occurred/);
      expect(products.map(({ $state }) => $state.new)).toEqual([false, true, false]);

      products[1]!.name = 'Adze';
      await Product.saveAll(products, undefined, on);
      expect(await stored()).toEqual([...seeded, 'Edger', 'File', 'Adze']);
    });

    it('settles the batches before a lost one, and sends no more', async () => {
      let requests = 0;
      const { on } = connect(shop, 'plain', { maxBodyBytes: 1000 }, (body, forward) =>
        ++requests === 2 ? Promise.reject(new TypeError('fetch failed')) : forward(body),
      );
      const names = Array.from({ length: 20 }, (_, at) => `Nail ${at}`);
      const products = unsaved(...names);
      expect(await failure(Product.saveAll(products, ['name'], on))).toMatchObject({ kind: 'network' });
      const settled = products.filter(({ $state }) => !$state.new).map(({ name }) => name);
      expect([requests, settled.length > 0]).toEqual([2, true]);
      expect(await stored()).toEqual([...seeded, ...settled]);

      await Product.saveAll(products, ['name'], on);
      expect(await stored()).toEqual([...seeded, ...names]);
    });

    it.each(['share', 'strictShare'] as const)(
      'knows whether a row was written when its %s cannot be read',
      async (field) => {
        const generated = () => t.int({ generated: true });
        class Product extends defineModel('Product', {
          id: t.int(),
          name: t.string(),
          stock: t.int(),
          share: generated(),
          strictShare: generated(),
        }) {}
        const product = new Product({ name: 'Gouge', stock: 0 });
        const error = await failure(product.save(['name', 'stock', field], connect(shop, 'plain').on));
        expect(error).toBeInstanceOf(QuerierError);
        // Version 4 takes the write back, and version 5 does not.
        const ids = await column(shop, "select id from shop.product where name = 'Gouge'");
        expect(ids).toHaveLength(shop.version === 4 ? 0 : 1);
        expect([product.id, product.$state.new, product.name, product[field]]).toEqual([
          ids[0],
          !ids.length,
          'Gouge',
          undefined,
        ]);
      },
    );

    it('fits batches to the body limit by bytes, not by characters', async () => {
      const { on, sent } = connect(shop, 'plain');
      const products = Array.from(
        { length: 30 },
        (_, at) => new Product({ name: `Saw ${at}`, line2: '鋸'.repeat(3000) }),
      );
      await Product.saveAll(products, ['name'], on);
      expect(await stored()).toHaveLength(34);
      expect(sent).toHaveLength(3);
    });

    it('explains a row that is larger than the body limit, and keeps it', async () => {
      const [small, large] = [new Product({ name: 'Pin' }), new Product({ name: 'Beam', line2: 'x'.repeat(150_000) })];
      const error = await failure(Product.saveAll([small, large], ['name'], connect(shop, 'plain').on));
      expect(error).toBeInstanceOf(LimitError);
      expect(error.message).toMatch(/^Product: .*body limit/);
      expect([small.$state.new, large.$state.new, large.line2!.length]).toEqual([false, true, 150_000]);
    });

    it(`saves ${bulk} rows in one call on a server with default limits`, { timeout: 300_000 }, async () => {
      const makers = Array.from({ length: bulk }, (_, at) => new Maker({ name: `Maker ${at}` }));
      await Maker.saveAll(makers, undefined, connect(shop, 'plain').on);
      const rows = await column(shop, "select id || ' ' || name from shop.maker where id > 3 order by id");
      expect(rows).toHaveLength(bulk);
      expect(makers.map(({ id, name }) => `${id} ${name}`)).toEqual(rows);
    });
  });

  describe('deleting', () => {
    it('gives false for a missing row, which the server reports as an error', async () => {
      const { on } = connect(shop, 'plain');
      const { result } = await Product.findAll({}, ['name'], on);
      expect(await Product.deleteOne(99, on)).toBe(false);
      expect(await Product.deleteAll([1, 99, 3], on)).toBe(false);
      expect(result.map(({ $state }) => $state.deleted)).toEqual([true, false, true, false]);
      expect(await stored()).toEqual(['Bolt', 'Drill']);

      await shop.pool.query('delete from shop.product where id = 2');
      expect(await failure(result[1]!.delete())).toBeInstanceOf(NotFoundError);
    });

    it('tells a refused delete from a missing row, and settles the rows that went', async () => {
      const { on } = connect(shop, 'plain');
      const { result } = await Maker.findAll({}, ['name'], on);
      expect(await failure(Maker.deleteAll([99, 1, 3], on))).toMatchObject({ name: 'QuerierError', kind: 'graphql' });
      expect(result.map(({ $state }) => $state.deleted)).toEqual([false, false, true]);
      expect(await column(shop, 'select id from shop.maker order by 1')).toEqual([1, 2]);
    });

    it('does not take a refused row for gone when it cannot ask', async () => {
      const { on } = connect(shop, 'plain', {}, (body, forward) =>
        body.query.startsWith('query') ? Promise.reject(new TypeError('fetch failed')) : forward(body),
      );
      const maker = Maker.hydrate({ id: 1 }, on);
      expect(await failure(maker.delete())).toMatchObject({ kind: 'graphql' });
      expect(maker.$state.deleted).toBe(false);
    });

    it('deletes more rows than fit one batch', async () => {
      await shop.pool.query('insert into shop.product (name) select generate_series(1, 246)');
      const ids = Array.from({ length: 249 }, (_, at) => at + 2);
      expect(await Product.deleteAll(ids, connect(shop, 'plain').on)).toBe(true);
      expect(await stored()).toEqual(['Axe']);
    });

    it('sends nothing for a partial key', async () => {
      const { on, sent } = connect(shop, 'plain');
      for (const id of [['b'], ['b', null], []]) {
        expect(await failure(Shelf.deleteAll([['b', 1], id] as any, on))).toBeInstanceOf(ValidationError);
      }
      expect(sent).toEqual([]);
    });
  });
}
