import { DecodeError, defineModel, t } from '@rxrepo/data';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { column, connect, Coupon, failure, Product, Shelf, type Shop } from './shop.js';

export function describeValues(shop: Shop) {
  describe('values', () => {
    const box = { id: 7, widthMm: 30, stage: 'in_review', notes: { id: [1] } } as const;
    const values = () => ({
      name: 'File "№ 2"\n\\',
      stage: '2nd_hand' as const,
      history: ['draft', 'onSale', 'in_review'] as ('draft' | 'onSale' | 'in_review')[],
      specs: { id: 1, nodes: [null, 'DRAFT'], text: '{"a":1}' },
      drafts: [[1, 2], 'text', { a: null }],
      size: { id: 2, depth: 0.5 },
      box: structuredClone(box) as any,
      boxes: [structuredClone(box) as any],
      price: 12.5,
      prices: [0.1, 100],
      sold: 2n ** 63n - 1n,
      madeAt: new Date('2024-03-10T02:30:00.123+05:30'),
      seenAt: new Date('2024-03-10T02:30:00.123-08:00'),
      launch: '2024-02-29',
    });

    it.each(['plain', 'open'] as const)('stores and reads every type on the %s server', async (server) => {
      const saved = await new Product(values()).save(undefined, connect(shop, server).on);
      const loaded = await Product.findOne({ id: saved.id! }, undefined, connect(shop, server).on);
      expect(loaded!.serialize()).toMatchObject(new Product(values()).serialize()!);
      expect(saved.serialize()).toMatchObject(new Product(values()).serialize()!);

      const [stored] = await column(
        shop,
        `select array[stage::text, history::text, specs->>'text', drafts[1]::text, size->>'id', (box).notes::text,
          boxes[1].stage::text, sold::text, made_at::text, (seen_at at time zone 'UTC')::text, launch::text]
        from shop.product where id = 5`,
      );
      expect(stored).toEqual([
        '2nd_hand',
        '{draft,onSale,in_review}',
        '{"a":1}',
        '[1, 2]',
        '2',
        '{"id": [1]}',
        'in_review',
        '9223372036854775807',
        '2024-03-09 21:00:00.123',
        '2024-03-10 10:30:00.123',
        '2024-02-29',
      ]);
    });

    it.each(['plain', 'open'] as const)(
      'keeps JSON of every kind apart from its text on the %s server',
      async (server) => {
        const kinds = ['12', 12, '', 0, false, 'null', null, [], [[1]], '{"a":1}'];
        const products = kinds.map((specs, at) => new Product({ name: `json ${at}`, specs }));
        await Product.saveAll(products, ['name'], connect(shop, server).on);
        expect(await column(shop, 'select specs from shop.product where id > 4 order by id')).toEqual(kinds);
        const { result } = await Product.findAll({}, ['specs'], connect(shop, server).on);
        expect(result.slice(4).map(({ specs }) => specs)).toEqual(kinds);
      },
    );

    it('names the option when JSON does not come as text', async () => {
      await shop.pool.query(`update shop.product set specs = '{"a":1}'`);
      const { on } = connect(shop, shop.version === 4 ? 'open' : 'plain', { dynamicJson: false });
      const error = await failure(Product.findAll({}, ['specs'], on));
      expect(error).toBeInstanceOf(DecodeError);
      expect(error.message).toMatch(/Product\.specs.*dynamicJson/);
    });

    it('filters by enum members as the database spells them', async () => {
      const { on } = connect(shop, 'open');
      const found = await Product.findAll({ where: { stage: { in: ['onSale', 'in_review'] } } }, ['stage'], on);
      expect(found.result.map(({ stage }) => stage)).toEqual(['onSale', 'in_review']);
      expect((await Product.findOne({ stage: 'in_review' }, ['name'], on))!.name).toBe('Bolt');
    });

    it('reads and compares a timestamp without a zone as UTC', async () => {
      await shop.pool.query(
        "update shop.product set made_at = '2024-06-01 12:00:00'::timestamp + id * interval '1 hour'",
      );
      const where = { madeAt: { gt: new Date('2024-06-01T17:30:00+02:00') } };
      const { result } = await Product.findAll({ where }, ['madeAt'], connect(shop, 'open').on);
      expect(result.map(({ madeAt }) => madeAt!.toISOString())).toEqual(['2024-06-01T16:00:00.000Z']);
    });

    it('leaves a numeric with more digits than a number holds as it is', async () => {
      await shop.pool.query('update shop.product set price = 12345678901234567890.10');
      const axe = (await Product.findOne({ id: 1 }, ['price'], connect(shop, 'plain').on))!;
      await axe.save(undefined, { full: true });
      expect(await column(shop, 'select price from shop.product where id = 1')).toEqual(['12345678901234567890.10']);
    });

    it('works with a UUID key whose scalar the model does not name', async () => {
      const { code } = await new Coupon({ percent: 5 }).save(undefined, connect(shop, 'plain').on);
      const coupon = (await Coupon.findOne({ code: code! }, undefined, connect(shop, 'plain').on))!;
      coupon.percent = 10;
      await coupon.save();
      expect(await column(shop, 'select code || percent::text from shop.coupon')).toEqual([`${code}10`]);
      await coupon.delete();
      expect(await column(shop, 'select code from shop.coupon')).toEqual([]);
    });

    it('takes a UUID in either letter case for the same row', async () => {
      const fields = { code: t.string({ scalar: 'UUID' }), percent: t.int() };
      class Voucher extends defineModel('Coupon', fields, { identifier: 'code' }) {}
      const { on } = connect(shop, 'plain');
      const code = '0A000000-0000-4000-8000-00000000000F';
      const voucher = await new Voucher({ code, percent: 5 }).save(undefined, on);
      expect(voucher.code).toBe(code.toLowerCase());
      let listed: Voucher[] = [];
      const subscription = Voucher.watchAll({}, undefined, on).subscribe(({ result }) => (listed = result));
      onTestFinished(() => subscription.unsubscribe());
      await vi.waitFor(() => expect(listed).toHaveLength(1), 10_000);

      expect(Voucher.peek(code, on)).toBe(voucher);
      await Voucher.hydrate({ code }, on).assign({ percent: 7 });
      await voucher.save();
      expect(await column(shop, 'select percent from shop.coupon')).toEqual([7]);
      expect(await Voucher.deleteOne(code, on)).toBe(true);
      expect([voucher.$state.deleted, listed]).toEqual([true, []]);
    });

    it('works with a composite key that holds quotes', async () => {
      const { on } = connect(shop, 'plain');
      const shelf = (await Shelf.findOne({ aisle: 'a"\\', slot: 1 }, undefined, on))!;
      shelf.note = 'top';
      await shelf.save();
      expect(
        await Shelf.deleteAll(
          [
            ['b', 2],
            ['a"\\', 2],
          ],
          on,
        ),
      ).toBe(false);
      expect(await column(shop, 'select aisle || slot || note from shop.shelf order by 1')).toEqual([
        'a"\\1top',
        'b1x',
      ]);
    });
  });
}
