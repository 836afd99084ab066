import { DecodeError, defineModel, enumerate, LimitError, t, UnsupportedError, type Filter } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { column, connect, failure, Maker, Product, Shelf, type Body, type Shop } from './shop.js';

export function describeReading(shop: Shop) {
  const { version } = shop;
  const names = async (server: keyof Shop['urls'], filter: Filter<Product>) =>
    (await Product.findAll(filter, ['name'], connect(shop, server).on)).result.map(({ name }) => name);
  const refusal = async (operation: PromiseLike<unknown>) => {
    const error = await failure(operation);
    expect(error).toBeInstanceOf(UnsupportedError);
    return error.message as string;
  };

  describe('names', () => {
    it('derives those of keys and of relations in both directions', async () => {
      const { on } = connect(shop, 'plain');
      const graph = ['name', { products: ['name', { maker: ['town'] }] }, { profile: ['motto'] }] as const;
      const { result } = await Maker.findAll({}, graph, on);
      expect(result.map(({ id, products, profile }) => [id, products.map(({ name }) => name), profile?.motto])).toEqual(
        [
          [1, ['Axe', 'Bolt'], undefined],
          [2, ['Clamp'], 'Blow by blow'],
          [3, [], undefined],
        ],
      );
      expect(result[0]!.products[0]!.maker).toBe(result[0]);
    });

    it("lets a field's name option win over the convention", async () => {
      class Item extends defineModel(
        'Item',
        {
          number: t.int({ name: version === 4 ? 'id' : 'rowId' }),
          globalId: t.string({ name: version === 4 ? 'nodeId' : 'id' }),
          label: t.string({ name: 'name' }),
          brand: t.one(() => Maker, { name: 'makerByMakerId' }),
        },
        { identifier: 'number', entity: 'Product' },
      ) {}
      const { on } = connect(shop, 'plain');
      const { result } = await Item.findAll(
        { sort: 'label', dir: 'desc' },
        ['label', 'globalId', { brand: ['name'] }],
        on,
      );
      expect([result[1]!.number, result[1]!.label, result[1]!.brand?.name]).toEqual([3, 'Clamp', 'Bellows']);
      expect(JSON.parse(atob(result[1]!.globalId!)).at(-1)).toBe(3);
    });

    it('takes every name from the options', async () => {
      class Ware extends defineModel(
        'Ware',
        { no: t.int(), line: t.string(), state: t.enum(['new', 'checked']) },
        { identifier: 'no' },
      ) {}
      const [id, by] = version === 4 ? ['id', 'ById'] : ['rowId', 'ByRowId'];
      const spelling = {
        type: 'Product',
        row: 'product',
        findAll: 'allProducts',
        findOne: `product${by}`,
        create: 'createProduct',
        update: `updateProduct${by}`,
        delete: `deleteProduct${by}`,
        fields: { no: id, line: 'line2', state: 'stage' },
        orderBy: { line: 'LINE_2' },
        enums: {
          state: version === 4 ? { new: 'DRAFT', checked: 'IN_REVIEW' } : { new: 'draft', checked: 'in_review' },
        },
      };
      const { on } = connect(shop, 'open', { names: { Ware: spelling } });
      const bolt = (await Ware.findOne({ no: 2 }, undefined, on))!;
      expect(bolt.state).toBe('checked');
      await bolt.assign({ line: 'z', state: 'new' });
      await bolt.save();
      const { result } = await Ware.findAll({ where: { state: 'new' }, sort: 'line', dir: 'desc' }, undefined, on);
      expect(result.map(({ no }) => no)).toEqual([3, 2]);
      await bolt.delete();
      expect(await column(shop, 'select id from shop.product order by 1')).toEqual([1, 3, 4]);
    });

    it('passes field arguments to relations and computed columns', async () => {
      const { on } = connect(shop, 'plain');
      const { NAME_DESC } = enumerate({ NAME_DESC: 'NAME_DESC' });
      const maker = await Maker.findOne(
        { id: 1 },
        [{ products: () => ({ products: ['name'], first: 1, orderBy: [NAME_DESC] }) }],
        on,
      );
      expect(maker!.products.map(({ name }) => name)).toEqual(['Bolt']);
      const axe = await Product.findOne({ id: 1 }, [{ banner: () => ({ banner: [], times: 2 }) }], on);
      expect(axe!.banner).toBe('AxeAxe');
    });
  });

  describe('without the filter plugin', () => {
    it('filters by equality and by null', async () => {
      expect(await names('plain', { where: { makerId: 1, name: 'Bolt' } })).toEqual(['Bolt']);
      expect(await names('plain', { where: { makerId: null } })).toEqual(['Drill']);
      expect(await names('plain', { where: { id: { in: [3] } } })).toEqual(['Clamp']);
      expect((await Product.findOne({ name: 'Clamp' }, ['stock'], connect(shop, 'plain').on))!.id).toBe(3);
    });

    it('names the plugin for any other filter', async () => {
      expect(await refusal(names('plain', { where: { id: { gt: 1 } } }))).toMatch(/^Product: .*connection-filter/);
    });

    it('does not let a second equality on a column replace the first', async () => {
      const where = { and: [{ name: 'Axe' }, { name: 'Bolt' }] };
      await refusal(names('plain', { where }));
      expect(await names('filter', { where })).toEqual([]);
    });
  });

  describe('filters', () => {
    it('never sends the empty or null filters that the plugin refuses', async () => {
      expect(await names('filter', { where: {} })).toHaveLength(4);
      expect(await names('filter', { where: { and: [], id: { gt: 3 } } })).toEqual(['Drill']);
      expect(await names('filter', { where: { or: [{ makerId: null }, { id: 1 }] } })).toEqual(['Axe', 'Drill']);
      expect(await names('filter', { where: { makerId: { ne: null } } })).toEqual(['Axe', 'Bolt', 'Clamp']);
    });

    it('matches nothing for an empty or, which the plugin takes for everything', async () => {
      expect(await names('filter', { where: { or: [] } })).toEqual([]);
      expect(await names('filter', { where: { id: { in: [] } } })).toEqual([]);
      expect(await names('filter', { where: { or: [{ or: [] }, { id: 2 }] } })).toEqual(['Bolt']);
    });

    it('compares computed columns and the members of composite ones', async () => {
      await shop.pool.query("update shop.product set box.width_mm = id * 10, box.stage = 'onSale' where id < 3");
      expect(await names('filter', { where: { banner: 'Bolt' } })).toEqual(['Bolt']);
      expect(await names('open', { where: { 'box.widthMm': { gt: 10 }, 'box.stage': 'onSale' } })).toEqual(['Bolt']);
      expect(await names('open', { where: { 'box.widthMm': null } })).toEqual(['Clamp', 'Drill']);
    });

    it('takes a field behind a missing relation for null', async () => {
      expect(await names('open', { where: { 'maker.town': null } })).toEqual(['Clamp', 'Drill']);
      expect(await names('open', { where: { 'maker.profile.motto': null } })).toEqual(['Axe', 'Bolt', 'Drill']);
      expect(await names('open', { where: { 'maker.products.stock': null } })).toEqual(['Clamp']);
    });

    it('refuses to sort through a relation, before any request', async () => {
      const { on, sent } = connect(shop, 'open');
      expect(await refusal(Product.findAll({ sort: 'maker.name' }, ['name'], on))).toContain('maker.name');
      expect(sent).toEqual([]);
    });

    if (version === 4) {
      it('names the option that allows filters through relations, and not the value', async () => {
        const message = await refusal(names('filter', { where: { 'maker.name': 'secret' } }));
        expect(message).toMatch(/makerByMakerId.*connectionFilterRelations/);
        expect(message).not.toContain('secret');
      });
    } else {
      it('filters through relations by default', async () => {
        expect(await names('filter', { where: { 'maker.id': { gt: 1 } } })).toEqual(['Clamp']);
      });

      it('names a column that has no index, and not the value', async () => {
        expect(await refusal(names('filter', { sort: 'stock' }))).toMatch(/STOCK_ASC.*indexed/);
        for (const where of [{ stock: 7654 }, { stock: { gt: 7654 } }]) {
          const message = await refusal(names('filter', { where }));
          expect(message).toMatch(/filter by stock.*indexed/);
          expect(message).not.toContain('7654');
        }
      });
    }
  });

  describe('pages', () => {
    it('breaks ties by the identifier, and sorts nulls as the largest value', async () => {
      await shop.pool.query('update shop.product set stock = stock where id = 1');
      expect(await names('open', { sort: 'stock', dir: 'desc' })).toEqual(['Clamp', 'Axe', 'Drill', 'Bolt']);
      const { result } = await Shelf.findAll({ sort: 'aisle', dir: 'desc' }, undefined, connect(shop, 'plain').on);
      expect(result.map(({ aisle, slot }) => `${aisle![0]}${slot}`)).toEqual(['b1', 'b2', 'a1']);
    });

    it('counts all matches on a page past the end', async () => {
      const { on } = connect(shop, 'plain');
      expect(await Product.findAll({ page: 2 ** 30, size: 10 }, ['name'], on)).toEqual({ result: [], total: 4 });
    });

    const capAt = (cap: (body: Body) => number) =>
      connect(shop, 'plain', {}, (body, forward) =>
        forward({
          ...body,
          variables: { ...body.variables, first: Math.min(body.variables?.first ?? Infinity, cap(body)) },
        }),
      );

    it('follows a cap on the page size', async () => {
      const { on } = capAt(() => 1);
      expect((await Product.findAll({}, ['name'], on)).result.map(({ id }) => id)).toEqual([1, 2, 3, 4]);
      const { result, total } = await Product.findAll({ page: 1, size: 2 }, ['name'], on);
      expect([result.map(({ id }) => id), total]).toEqual([[3, 4], 4]);
    });

    it('fails rather than truncate when the server stops early', async () => {
      const { on } = capAt(({ variables }) => (variables?.offset ? 0 : 3));
      expect(await failure(Product.findAll({}, ['name'], on))).toBeInstanceOf(DecodeError);
    });
  });

  describe('long lists', () => {
    const odd = Array.from({ length: 30_000 }, (_, at) => ((at * 7919) % 30_000) * 2 + 1);
    const fill = () =>
      shop.pool.query(`
        insert into shop.product (id, name, sold, made_at)
        select n * 197, n, nullif(n % 7, 0) + 9007199254740990, '2020-01-01'::timestamp + n % 5 * interval '250 microseconds'
        from generate_series(1, 300) n`);

    it('splits an in list that exceeds the body limit, and keeps order, page and total', async () => {
      await fill();
      const { on, sent } = connect(shop, 'open');
      const sort = [
        { path: 'sold', dir: 'desc' },
        { path: 'madeAt', dir: 'asc' },
      ] as const;
      const where = { id: { in: [...odd, ...odd.slice(0, 5000)] }, name: { ne: 'Axe' } };
      const { result, total } = await Product.findAll({ where, sort, page: 1, size: 40 }, ['name'], on);
      const expected = await column(
        shop,
        "select id from shop.product where id % 2 = 1 and name <> 'Axe' order by sold desc, made_at, id",
      );
      expect([result.map(({ id }) => id), total]).toEqual([expected.slice(40, 80), expected.length]);
      expect(sent.length).toBeGreaterThan(1);
    });

    it('explains a list that it cannot split', async () => {
      for (const filter of [{ where: { id: { notIn: odd } } }, { where: { id: { in: odd } }, sort: 'name' }] as const) {
        const error = await failure(names('filter', filter));
        expect(error).toBeInstanceOf(LimitError);
        expect(error.message).toMatch(/^Product: .*fewer values/);
      }
    });
  });
}
