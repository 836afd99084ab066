import { defineModel, t, type Dialect, type Scope } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Backend, stageOn, variants } from './backend.js';
import { ids, pass, start } from './stage.js';

class Bill extends defineModel('Bill', {
  id: t.int(),
  total: t.int({ generated: true }),
  items: t.many<Item>(() => Item, { inverse: 'bill', cascade: true }),
}) {}

class Item extends defineModel('Item', {
  id: t.int(),
  price: t.int(),
  label: t.string({ generated: true }),
  billId: t.int(),
  bill: t.one<Bill>(() => Bill, { key: 'billId' }),
}) {}

/** Bill 1 has items 1 and 2, for 1 and 2. Bill 2 has item 3, for 4. A new item goes on bill 1 by default. */
function till(dialect?: Dialect) {
  const server = new Backend([Bill], {
    Bill: [{ id: 1 }, { id: 2 }],
    Item: [
      { id: 1, price: 1, billId: 1 },
      { id: 2, price: 2, billId: 1 },
      { id: 3, price: 4, billId: 2 },
    ],
  });
  server.compute('Bill', 'total', (_, related) =>
    related('items').reduce((sum: number, { price }: any) => sum + price, 0),
  );
  server.compute('Item', 'label', ({ price, billId }) => `${price} on ${billId}`);
  server.trigger = ({ field, rows }) => {
    for (const row of field.startsWith('saveItem') ? rows : []) if (!row.id && !row.bill) row.billId ??= 1;
  };
  return stageOn(server, dialect);
}

type Options = { scope: Scope; optimistic: boolean };
const item = async (id: number, options: Options) => (await Item.findOne({ id }, ['price'], options))! as Item;

async function editItems(options: Options, edit: (items: Item[]) => unknown) {
  const bill = (await Bill.findOne({ id: 1 }, [{ items: ['price'] }], options))! as Bill;
  await edit(bill.items!);
  await bill.save(undefined, options);
}

const update = async (id: number, shape: object, options: Options) =>
  Object.assign(await item(id, options), shape).save(undefined, options);

const moveThroughMany = (options: Options) => editItems(options, async (items) => items.push(await item(3, options)));

/** Writes to items, each with the totals of both bills after it. */
const writes: [string, number[], (options: Options) => PromiseLike<unknown>][] = [
  ['an update', [12, 4], (options) => update(1, { price: 10 }, options)],
  ['an update through the parent', [12, 4], (options) => editItems(options, ([first]) => (first!.price = 10))],
  ['a create', [13, 4], (options) => new Item({ price: 10, billId: 1 }).save(undefined, options)],
  [
    'a create through the many',
    [13, 4],
    (options) => editItems(options, (items) => items.push(new Item({ price: 10 }))),
  ],
  ['a create whose key is a default', [13, 4], (options) => new Item({ price: 10 }).save(undefined, options)],
  ['a delete', [2, 4], (options) => Item.deleteOne(1, options)],
  ['a move by key', [2, 5], (options) => update(1, { billId: 2 }, options)],
  ['a move through the many', [7, 0], moveThroughMany],
  ['a removal from the many', [2, 4], (options) => editItems(options, (items) => items.shift())],
];

describe.each(variants)('($name)', ({ dialect, optimistic }) => {
  describe.each(writes)('%s of a child shows in the generated total', (_, totals, write) => {
    it('of each watched parent', async () => {
      const { options, watch } = till(dialect);
      const bill = (id: number) => watch(Bill.watchOne({ id }, ['total', { items: ['price'] }], options));
      const bills = [await bill(1), await bill(2)];
      expect(bills.map(({ last }) => last.result!.total)).toEqual([3, 4]);
      await write({ ...options, optimistic });
      await pass();
      expect(bills.map(({ last }) => last.result!.total)).toEqual(totals);
    });

    it('in a list of parents', async () => {
      const { options, watch } = till(dialect);
      const list = await watch(Bill.watchAll({}, ['total', { items: ['price'] }], options));
      await write({ ...options, optimistic });
      await pass();
      expect(list.last.result.map(({ total }) => total)).toEqual(totals);
    });

    it('that a list of children reaches through their one', async () => {
      const { options, watch } = till(dialect);
      const list = await watch(Item.watchAll({}, ['price', { bill: ['total'] }], options));
      await write({ ...options, optimistic });
      await pass();
      expect(list.last.result.find(({ id }) => id === 2)!.bill!.total).toBe(totals[0]);
    });
  });

  describe("a row's own generated field", () => {
    it.each([
      ['an update', '10 on 2', (options: Options) => update(3, { price: 10 }, options)],
      ['a move through a many', '4 on 1', moveThroughMany],
      [
        'a move into a new parent',
        '4 on 3',
        async (options: Options) => new Bill({ items: [await item(3, options)] }).save(undefined, options),
      ],
      [
        'a save that reads nothing back',
        '10 on 2',
        async (options: Options) => Object.assign(await item(3, options), { price: 10 }).save([], options),
      ],
    ])('follows %s', async (_, label, write) => {
      const { options, watch } = till(dialect);
      const row = await watch(Item.watchOne({ id: 3 }, ['label', 'billId'], options));
      await write({ ...options, optimistic });
      await pass();
      expect(row.last.result!.label).toBe(label);
    });
  });

  describe('a new row whose foreign key is a default of the server', () => {
    const create = (options: object) => new Item({ price: 10 }).save(undefined, { ...options, optimistic });

    it('joins the many of its watched parent, and of no other', async () => {
      const { options, watch } = till(dialect);
      const bill = (id: number) => watch(Bill.watchOne({ id }, [{ items: ['price'] }], options));
      const bills = [await bill(1), await bill(2)];
      await create(options);
      await pass();
      expect(bills.map(({ last }) => ids({ result: last.result!.items }))).toEqual([[1, 2, 4], [3]]);
    });

    it('joins the list that is filtered by that key, and no other', async () => {
      const { options, watch } = till(dialect);
      const list = (billId: number | null) => watch(Item.watchAll({ where: { billId } }, ['price'], options));
      const lists = [await list(1), await list(2), await list(null)];
      await create(options);
      await pass();
      expect(lists.map(({ last }) => ids(last))).toEqual([[1, 2, 4], [3], []]);
    });
  });
});

describe('a write causes no request', () => {
  it('for a graph without generated fields', async () => {
    const { link, options, watch } = till();
    const bill = await watch(Bill.watchOne({ id: 1 }, [{ items: ['price'] }], options));
    await Object.assign(bill.last.result!.items[0]!, { price: 10 }).save();
    await pass();
    expect(link.queries).toHaveLength(0);
  });

  it('for a generated total whose graph does not hold the row', async () => {
    const { link, options, watch } = till();
    const row = (await Item.findOne({ id: 1 }, ['price', 'billId'], options))!;
    await watch(Bill.watchOne({ id: 2 }, ['total', { items: ['price'] }], options));
    await Object.assign(row, { price: 10 }).save();
    await pass();
    expect(link.queries).toHaveLength(0);
  });
});

describe('a read that is sent after a write but runs before it', () => {
  it.each([
    ['a parent', (options: Options) => Item.deleteOne(1, options), 2],
    ['a parent, after an update', (options: Options) => update(1, { price: 10 }, options), 12],
  ])('does not pass for the new total of %s', async (_, write, total) => {
    const { options, link, watch, hold } = till();
    const live = Bill.watchOne({ id: 1 }, ['total', { items: ['price'] }], options);
    const bill = await watch(live);
    const fresh = { ...options, optimistic: false, maxAge: 1000 };
    hold();
    const written = start(write(fresh));
    await pass();
    link.holding = false;
    await live.refetch();
    await link.open[0]!.reply();
    await written;
    await pass();
    expect(bill.last.result!.total).toBe(total);
  });

  it('does not fill in a generated field that the reply to the write left unknown', async () => {
    const { options, link, hold } = till();
    const row = await item(1, { ...options, optimistic: false });
    hold();
    void start(Object.assign(row, { price: 10 }).save());
    void start(Item.findOne({ id: 1 }, ['label'], options));
    const [write, read] = link.open;
    await read!.run();
    link.holding = false;
    await write!.reply();
    await read!.reply();
    expect((await Item.findOne({ id: 1 }, ['label'], { ...options, maxAge: 1000 }))!.label).toBe('10 on 1');
  });
});
